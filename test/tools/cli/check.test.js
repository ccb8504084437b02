import { expect } from "chai";
import { cli, expectRefusal, printedBy, put, useFolder } from "../../helpers/cli.js";
import { expectUnchanged } from "../../helpers/expected.js";
import { C } from "../../helpers/tokens.js";

describe("the check command", () => {
	useFolder();
	beforeEach(() =>
		put({
			"good.css": ":root { --a: #fff; --on-a: #767676; --link: #ccc }",
			"none.css": ":root { --gap: 4px }",
			"none.json": { sea: C("#36c") },
			"globals.css": `:root {
				--background: 0 0% 100%;
				--foreground: 222 84% 5%;
				--card: 0 0% 100%;
				--primary: 221 83% 53%;
				--primary-foreground: 210 40% 98%;
				--muted: 210 40% 96%;
				--muted-foreground: 215 16% 47%;
				--input: 214 32% 91%;
				--chart-1: #d62728;
				--chart-2: #2ca02c;
			}`,
		}),
	);

	it("exits with 1 for errors, and prints them by token", () => {
		const { status, stdout, stderr } = cli("check globals.css");
		expect({ status, stderr }).to.deep.equal({ status: 1, stderr: "" });
		expectUnchanged("cli/check.txt", stdout);
		expect(cli("check globals.css", { hasColor: true }).stdout).to.contain("\u001b[48;2;255;255;255m");
	});

	it("exits with 0 for none, and takes its options", () => {
		expect(printedBy("check good.css")).to.equal(
			"Checked 1 pair in 1 theme: 0 errors, 0 warnings, 0 pairs could not be checked\n",
		);
		expect(
			["--contrast aaa", "--pair link:a"].map(option => cli(`check good.css ${option}`).status),
		).to.deep.equal([1, 1]);
		expect(JSON.parse(printedBy("check good.css --json"))).to.deep.equal({
			checked: 1,
			findings: [],
			skipped: [],
		});
	});

	it("passes a theme written into a project's stylesheet, with only warnings for a pale brand", () => {
		printedBy("theme facc15 --adjust-brand --format shadcn --out globals.css");
		expect(printedBy("check globals.css")).to.match(/0 errors, [1-9] warnings/);
		expect(printedBy("tokens globals.css --format swift")).to.contain("static let primary = Color(");
	});

	it("counts a file as used if a pair takes its colour through an alias", () => {
		put({
			"palette.css": ":root { --ink: #111 }",
			"roles.css": ":root { --card: #fff; --on-card: var(--ink) }",
			"roles.json": { card: C("#fff"), "on-card": C("{sea}") },
		});
		for (const line of ["check palette.css roles.css", "check none.json roles.json"]) {
			expect(cli(line), line).to.include({ status: 0, stderr: "" });
		}
	});

	it("writes its report again", () => {
		for (const name of ["report.txt", "report.json"]) {
			expect(
				[1, 2].map(count => cli(`check globals.css ${count === 2 ? "good.css " : ""}--out ${name}`).status),
			).to.deep.equal([1, 1]);
		}
	});

	for (const [line, message] of [
		["check", "takes one or more files"],
		[
			"check none.css",
			"no pair of colours to check. Name a text colour after its fill, as in card-foreground or on-card, or give --pair",
		],
		["check good.css none.css", "no pair of colours to check in none.css"],
		["check good.css none.json", "no pair of colours to check in none.json"],
		["check missing.css", "no such file"],
		["check good.css --mend", "Unknown option"],
		["check good.css --json --force --out good.css", "one of the files that were read"],
	]) {
		it(`exits with 2 for ${line}`, () => expectRefusal(line, message, 2));
	}
});
