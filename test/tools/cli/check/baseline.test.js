import { expect } from "chai";
import { cli, expectRefusal, printedBy, put, snapshot, textOf, useFolder } from "../../../helpers/cli.js";
import { stock4 } from "../../../helpers/shadcn.js";

const sheet = (b, a = "#aaa") =>
	`:root { --b: #fff; --on-b: ${b}; --a: #fff; --on-a: ${a}; --c: #fff; --on-c: #000 }`;
const CHECK = "check app/a.css --baseline base.json";

describe("check --baseline", () => {
	useFolder();
	beforeEach(() => {
		put({ "app/a.css": sheet("#999") });
		printedBy(`${CHECK} --update-baseline`);
	});

	// By WCAG's formula, #aaa on white is 2.32312 and #999 is 2.84903.
	it("records the errors, sorted, with a version", () =>
		expect(JSON.parse(textOf("base.json"))).to.deep.equal({
			version: 2,
			revision: 1,
			failures: [
				{ file: "app/a.css", theme: "light", pair: "on-a on a", ratio: 2.3231 },
				{ file: "app/a.css", theme: "light", pair: "on-b on b", ratio: 2.849 },
			],
		}));

	it("passes them when lines move, when they get better, and from another folder", () => {
		put({ "app/a.css": `\n\n${sheet("#888")}` });
		const before = snapshot();
		expect(printedBy(CHECK)).to.contain("0 errors, 0 warnings, 2 in the baseline");
		expect(snapshot()).to.deep.equal(before);
		process.chdir("app");
		expect(cli("check a.css --baseline ../base.json").status).to.equal(0);
	});

	it("fails on a pair that is worse, or new", () => {
		put({ "app/a.css": sheet("#9a9a9a") });
		expect(cli(CHECK)).to.include({ status: 1 }).and.property("stdout").to.contain("2.81:1 (was 2.84:1)");
		put({ "app/a.css": sheet("#999").replace("#000", "#888") });
		expect(JSON.parse(cli(`${CHECK} --json`).stdout).findings.map(({ message }) => message)).to.deep.equal([
			"on-c on c",
		]);
	});

	it("says which entries can go, and keeps those of files that were not checked", () => {
		put({ "app/a.css": sheet("#000"), "b.css": sheet("#000") });
		expect(printedBy(CHECK)).to.contain("Can go from the baseline: app/a.css  on-b on b (light)");
		printedBy("check b.css --baseline base.json --update-baseline");
		expect(JSON.parse(textOf("base.json")).failures.map(({ file }) => file)).to.deep.equal([
			"app/a.css",
			"app/a.css",
			"b.css",
		]);
	});

	for (const [options, message] of [
		["--update-baseline", "needs --baseline"],
		["--baseline gone.json", "Add --update-baseline to make it"],
		["--baseline other.json --update-baseline", "is not a baseline"],
		["--baseline newer.json", "version 3"],
		["--baseline base.json --out base.json --force", "one of the files that were read"],
	]) {
		it(`refuses ${options}`, () => {
			put({ "other.json": { name: "app" }, "newer.json": { version: 3, failures: [] } });
			expectRefusal(`check app/a.css ${options}`, message, 2);
		});
	}
});

describe("check's report", () => {
	useFolder();

	it("takes the style from the components.json above the file, unless --style is given", () => {
		put({ "app/src/a.css": stock4(), "app/components.json": { style: "new-york-v4" } });
		expect(cli("check app/src/a.css --all").stdout)
			.to.contain("link badge")
			.and.not.contain("destructive on destructive/20 over card");
		expect(cli("check app/src/a.css --all --style nova").stdout).not.to.contain("link badge");
		put({ "app/components.json": { style: "base-vega" } });
		expect(cli("check app/src/a.css").stderr).to.contain('The pairs of the style "base-vega" are not known');
	});

	it("hides no error that --all does not list", () => {
		put({ "a.css": stock4() });
		const { findings } = JSON.parse(cli("check a.css --style luma --json").stdout);
		expect(cli("check a.css --style luma").stdout).to.match(/and \d+ more, which --all lists/);
		expect(cli("check a.css --style luma --all").stdout.match(/^ {2}(error|warning) /gm)).to.have.length(
			findings.length,
		);
	});

	it("counts what it could not check, and offers pairs for text", () => {
		put({
			"a.css":
				'@import "./gone.css"; :root { --bg: #fff; --fg: #000; --text-muted: #777; --x: var(--y); --on-x: #000 }',
		});
		expect(printedBy("check a.css")).to.equal(
			"Not checked: 1 token looks like text and is in no pair (text-muted). Try --pair 'text-muted:bg'\n" +
				"Checked 1 pair in 1 theme: 0 errors, 0 warnings, 1 pair could not be checked, 1 import not followed\n",
		);
	});

	it("names an import that it could not follow", () => {
		put({ "a.css": '@import "./gone.css"; :root { --bg: #fff; --fg: #000 }' });
		expect(cli("check a.css").stderr).to.equal(
			'Skipped the import of "./gone.css" (a.css:1): the imported file was not found\n',
		);
	});

	it("takes SCSS by a quoted glob, and only notes a matched file without pairs", () => {
		put({
			"src/a.css": ":root { --a: #fff; --on-a: #000 }",
			"src/b.scss": "// b\n:root { --b: #fff; --on-b: #eee }",
			"src/c.css": "a { top: 0 }",
		});
		expect(cli("check src/*.{css,scss}")).to.include({
			status: 1,
			stderr: "There is no pair of colours to check in src/c.css\n",
		});
	});
});
