import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import tailwind from "@tailwindcss/postcss";
import { expect } from "chai";
import postcss from "postcss";
import { installed, project, ROOT, tarball } from "../../helpers/project.js";
import { C } from "../../helpers/tokens.js";

describe("the command line, from the packed tarball", () => {
	let folder;
	const bin = () => join(folder, "node_modules/.bin/colorjs-helmlab");
	const cli = (line, options) =>
		spawnSync(bin(), line.split(" "), { cwd: folder, encoding: "utf8", ...options });
	const read = name => readFileSync(join(folder, name), "utf8");

	before(function () {
		this.timeout(300000);
		folder = project(tarball(), installed("colorjs.io"));
		const tokens = {
			color: { sea: C("#36c") },
			link: C("{color.sea}"),
			gap: { $type: "dimension", $value: "4px" },
		};
		writeFileSync(join(folder, "tokens.json"), `\uFEFF${JSON.stringify(tokens)}`, "utf16le");
	});

	it("writes a block that Tailwind turns into shadcn/ui's classes", async () => {
		const source = `${cli("theme 3b82f6 --format shadcn").stdout} @tailwind utilities source(none); @source inline("bg-primary text-sidebar-foreground");`;
		const { css } = await postcss([tailwind()]).process(source, { from: `${ROOT}/theme.css` });
		expect(css)
			.to.contain("background-color: var(--primary)")
			.and.contain("color: var(--sidebar-foreground)");
	});

	const shell = line =>
		spawnSync("sh", ["-c", line.replace("CLI", bin())], { cwd: folder, encoding: "utf8" });

	it("answers without escapes in a pipe, and refuses with status 1", () => {
		expect(cli("scale teal").stdout)
			.to.match(/^\d00 {2}#008080$/m)
			.and.not.contain("\u001b");
		expect(cli("--version").stdout).to.match(/^\d+\.\d+\.\d+\n$/);
		expect(cli("scale tael")).to.include({ status: 1, stdout: "" });
	});

	it("adds to a log that standard output is redirected to", () => {
		shell("echo first > log; CLI convert red --to hex --out /dev/stdout >> log");
		expect(read("log")).to.equal("first\n#ff0000\n");
	});

	it("stops quietly if its reader leaves, and fails if the output cannot be written", function () {
		expect(shell("(sleep 0.2; CLI theme teal --adjust-brand; echo $? >&2) | true").stderr).to.equal("0\n");
		if (!existsSync("/dev/full")) {
			this.skip();
		}
		expect(shell("CLI scale teal > /dev/full").status).to.equal(1);
	});

	it("keeps check's status if its reader leaves", () => {
		writeFileSync(join(folder, "a.css"), ":root { --card: #fff; --on-card: #aaa }");
		expect(shell("(sleep 0.2; CLI check a.css; echo $? >&2) | true").stderr).to.equal("1\n");
	});

	it("waits for standard input that is slow, and does not block", () => {
		const slow =
			"(sleep 1; cat tokens.json) | node --import 'data:text/javascript,process.stdin' CLI tokens -";
		expect(shell(slow).stdout).to.contain("--color-sea: #3366cc");
	});

	it("does not write over what standard input is redirected from", () => {
		expect(shell("CLI tokens - --out tokens.json --force < tokens.json").stderr).to.contain(
			"files that were read",
		);
	});

	it("sends warnings and what was skipped to stderr", () => {
		expect(cli("tokens -", { input: readFileSync(join(folder, "tokens.json")) }).stderr).to.equal(
			'Skipped gap: its type is "dimension"\n',
		);
		expect(cli("theme red").stderr).to.contain("mistaken for destructive");
	});

	it("shows swatches on a terminal, unless NO_COLOR is set", function () {
		// util-linux's script gives a command a terminal.
		if (process.platform !== "linux" || !existsSync("/usr/bin/script")) {
			this.skip();
		}
		const onTerminal = NO_COLOR =>
			`${spawnSync("script", ["-qec", `${bin()} scale teal`, "/dev/null"], { env: { ...process.env, TERM: "xterm", NO_COLOR } }).stdout}`;
		expect(onTerminal("")).to.contain("\u001b[48;2;0;128;128m");
		expect(onTerminal("1")).to.contain("#008080").and.not.contain("\u001b");
	});
});
