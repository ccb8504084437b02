import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import tailwind from "@tailwindcss/postcss";
import { expect } from "chai";
import postcss from "postcss";
import { installed, project, ROOT, tarball } from "../helpers/project.js";
import { C } from "../helpers/tokens.js";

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
		for (const [name, $ref] of [
			["local", "tokens.json"],
			["remote", "https://example.invalid/tokens.json"],
		]) {
			writeFileSync(
				join(folder, `${name}.json`),
				JSON.stringify({ resolutionOrder: [{ sources: [{ $ref }] }] }),
			);
		}
	});

	it("writes a block that Tailwind turns into shadcn/ui's classes", async () => {
		const source = `${cli("theme 3b82f6 --format shadcn").stdout} @tailwind utilities source(none); @source inline("bg-primary text-sidebar-foreground");`;
		const { css } = await postcss([tailwind()]).process(source, { from: `${ROOT}/theme.css` });
		expect(css)
			.to.contain("background-color: var(--primary)")
			.and.contain("color: var(--sidebar-foreground)");
	});

	for (const [line, expected] of [
		["theme 3b82f6", /^primary +#3b82f6/m],
		["theme 3b82f6 --format css", /--color-primary: #3b82f6/],
		["theme 3b82f6 --format tailwind", /^@theme/],
		["theme 3b82f6 --format json", /"\$type": "color"/],
		["theme 3b82f6 --format swift", /static let primary /],
		["theme 3b82f6 --format android", /name="primary">#FF3B82F6/],
		["scale teal", /^\d00 {2}#008080$/m],
		["diff black #fff", /0\.14905[^]*21\.00:1/],
		["convert f00 --to helmgen", /^color\(--helmgen 0.56321 0.29471 0.18551\)\n$/],
		["tokens tokens.json --format css", /--color-sea: #3366cc/],
		["tokens local.json --format tailwind --aliases", /--color-link: var\(--color-sea\)/],
		["--help", /theme[^]*tokens/],
		["scale --help", /--curve/],
		["--version", /^\d+\.\d+\.\d+\n$/],
	]) {
		it(`answers ${line}, without escapes in a pipe`, () => {
			const { status, stdout } = cli(line);
			expect(status).to.equal(0);
			expect(stdout).to.match(expected).and.not.contain("\u001b");
		});
	}

	it("prints JSON for each command", () => {
		const json = line => JSON.parse(cli(`${line} --json`).stdout);
		expect(json("theme 3b82f6").light.primary).to.equal("#3b82f6");
		expect(json("scale teal --level 700")[700]).to.equal("#008080");
		expect(json("diff 000 fff").contrast.wcag).to.be.closeTo(21, 1e-9);
		expect(json("convert teal --to hex").css).to.equal("#008080");
		expect(json("tokens tokens.json").link.$value).to.equal("{color.sea}");
	});

	it("sends warnings and what was skipped to stderr", () => {
		expect(cli("tokens -", { input: readFileSync(join(folder, "tokens.json")) }).stderr).to.equal(
			'Skipped gap: its type is "dimension"\n',
		);
		expect(cli("theme red").stderr).to.contain("mistaken for destructive");
	});

	it("writes --out whole, or not at all", () => {
		expect(cli("theme teal --out theme.css").stdout).to.equal("");
		const [written, files] = [read("theme.css"), readdirSync(folder)];
		expect(written).to.contain("--color-primary: #008080");
		expect(cli("theme tael --out theme.css").status).to.equal(1);
		expect([read("theme.css"), readdirSync(folder)]).to.deep.equal([written, files]);
		cli("theme teal --format android --out res");
		expect(read("res/values-night/colors.xml")).to.contain('name="background"');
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

	for (const [line, message] of [
		["them teal", "Did you mean theme?"],
		["theme", "takes one colour"],
		["theme a\nb", "brand is not a colour"],
		["theme teal --format yaml", "--format must be one of"],
		["theme teal --format swift --mode dark", "--mode has no effect"],
		["theme teal --out nowhere/a.css", "no such folder"],
		["scale teal --to lab", "no option --to"],
		["scale teal --level 550", "level must be one of"],
		["diff teal red --jsno", "Unknown option"],
		["convert teal --to helmgenlhc", "Did you mean helmgenlch?"],
		["tokens missing.json", "no such file"],
		["tokens remote.json", "No URL is fetched"],
	]) {
		it(`refuses ${JSON.stringify(line)} in one line`, () => {
			const { status, stdout, stderr } = cli(line);
			expect({ status, stdout }).to.deep.equal({ status: 1, stdout: "" });
			expect(stderr)
				.to.contain(message)
				.and.match(/^.+\n$/);
		});
	}
});
