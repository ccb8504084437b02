import { expect } from "chai";
import { baselineText, readBaseline } from "../../../../build/tools/cli/check/baselineFile.js";
import { cardSheet, PAGE } from "../../../helpers/check.js";
import { cli, put, textOf, useFolder } from "../../../helpers/cli.js";

// #aaa on white is 2.3231:1.
const ENTRY = { file: "a.css", theme: "light", pair: "card-foreground on card", ratio: 2.3231 };
const FAILING = ":root{B:#fff;F:#aaa}";

/** How a run stands to a baseline: its status, and how many errors or entries have each fate. */
function compared(files, failures, version = 2, args = "a.css") {
	const sheets = Object.entries(typeof files === "string" ? { "a.css": files } : files);
	put(
		Object.fromEntries(sheets.map(([name, css]) => [name, typeof css === "string" ? cardSheet(css) : css])),
	);
	put({ "base.json": { version, failures } });
	const { status, stdout } = cli(`check ${args} --baseline base.json --json`);
	const { accepted, stale, lost, excused } = JSON.parse(stdout).baseline;
	const counts = { accepted, stale: stale.length, lost: lost?.length, excused };
	return [
		status,
		...Object.entries(counts).flatMap(([fate, count]) => (count ? `${count} ${fate}` : [])),
	].join(" ");
}

describe("an entry of a baseline", () => {
	useFolder();
	const RULE = { ...ENTRY, pair: "t on f", rule: ".a" };

	for (const [why, files, entry, expected, version, args] of [
		["still fails", FAILING, ENTRY, "0 1 accepted"],
		["passes", ":root{B:#fff;F:#000}", ENTRY, "0 1 stale"],
		["is gone", PAGE, ENTRY, "0 1 stale"],
		["is of a file that was not checked", PAGE, { ...ENTRY, file: "b.css" }, "0"],
		["has a colour that cannot be read", `${PAGE} :root{B:#fff;F:var(--x)}`, ENTRY, "1 1 lost"],
		[
			"lies over another page, and cannot be read",
			`${PAGE} :root{B:#fff;F:var(--x)}`,
			{ ...ENTRY, pair: `${ENTRY.pair} over x` },
			"1 1 lost",
		],
		["cannot be read in another theme", `${PAGE} :root{B:#fff;F:#000} .dark{F:var(--x)}`, ENTRY, "0 1 stale"],
		[
			"cannot be read in another entry",
			{ "a.css": ":root{B:#fff;F:#000}", "b.css": ":root{B:#fff;F:var(--x)}" },
			ENTRY,
			"0 1 stale",
			2,
			"a.css b.css",
		],
		["stands in a block that cannot be read", `${PAGE} @mixin m{B:#fff;F:#aaa}`, ENTRY, "1 1 lost"],
		[
			"may stand in a file of the project that is missing",
			`@import "./gone.css"; ${PAGE}`,
			ENTRY,
			"1 1 lost",
		],
		["is gone, beside a package that is missing", `@import "gone"; ${PAGE}`, ENTRY, "0 1 stale"],
		[
			"is of a rule that cannot be measured",
			`${PAGE} .a{color:#aaa;background:url(a.png)}`,
			RULE,
			"1 1 lost",
		],
		[
			"is of a rule that passes, beside one that cannot be measured",
			`${PAGE} .a{color:#000;background:#fff} .b{color:#aaa;background:url(a.png)}`,
			RULE,
			"0 1 stale",
		],
		["is of a theme with another name", FAILING, { ...ENTRY, theme: "day" }, "1 1 stale"],
		["is of a theme that version 1 named otherwise", FAILING, { ...ENTRY, theme: "day" }, "0 1 accepted", 1],
		["is of such a theme, and was better", FAILING, { ...ENTRY, theme: "day", ratio: 3 }, "1 1 stale", 1],
		[
			"is of another theme that still exists",
			`${FAILING} .dark{B:#000}`,
			{ ...ENTRY, theme: "dark" },
			"1 1 stale",
			1,
		],
		[
			"is of version 1's token files, which now pass",
			{ "a.json": { a: { $value: "#fff" }, onA: { $value: "#000" } }, "a.css": PAGE },
			{ ...ENTRY, file: "" },
			"0 1 stale",
			1,
			"a.json a.css",
		],
		["is of version 1's token files, which were not checked", PAGE, { ...ENTRY, file: "" }, "0", 1],
	]) {
		it(`gives "${expected}" if it ${why}`, () =>
			expect(compared(files, [entry], version, args)).to.equal(expected));
	}

	for (const [kind, css] of [
		["a combined page", ":root{B:#eee;F:#000} .dark{B:#000;F:#fff} [data-theme=sea]{F:#222}"],
		[
			"a component on a combined page",
			":root{B:#fff;F:#000} .dark{--k:#fff} [data-theme=sea]{--j:var(--k,#000)} p>b{F:var(--j,#000)}",
		],
		["a rule", `${PAGE} .a{color:#aaa;background:#fff}`],
	]) {
		it(`of version 1 excuses ${kind}, and says so`, () => {
			expect(compared(css, [], 1)).to.equal("0 1 excused");
			expect(cli("check a.css --baseline base.json").stdout)
				.to.contain("Add --update-baseline to record them")
				.and.not.contain("to drop");
		});
	}

	it("that can go is named, with the way to drop it", () => {
		compared(PAGE, [ENTRY]);
		expect(cli("check a.css --baseline base.json").stdout)
			.to.contain(
				"Can go from the baseline: a.css  card-foreground on card (light)\nAdd --update-baseline to drop",
			)
			.and.not.contain("to record");
	});

	it("names the rule that paints it", () => {
		put({ "a.css": ":root{--t:#aaa;--f:#fff} .a{color:var(--t);background:var(--f)}" });
		cli("check a.css --baseline base.json --update-baseline");
		expect(JSON.parse(textOf("base.json")).failures).to.deep.equal([RULE]);
	});
});

describe("the file of a baseline", () => {
	useFolder();

	it("has one entry a line", () =>
		expect(
			[[], [{ from: ["a", "b"] }]].map(failures => baselineText({ version: 2, failures })),
		).to.deep.equal([
			'{\n\t"version": 2,\n\t"failures": []\n}\n',
			'{\n\t"version": 2,\n\t"failures": [\n\t\t{ "from": [ "a", "b" ] }\n\t]\n}\n',
		]));

	const NO_LIST = "it needs a version, and a list of failures";
	for (const [content, message, code = "HELMLAB_CANNOT_READ"] of [
		[undefined, "no such file"],
		["<<<<<<< ours\n{}", "it has the marks of a merge conflict"],
		[{ version: 0, failures: [] }, NO_LIST],
		[{ version: 2, failures: {} }, NO_LIST],
		[{ version: 2, failures: [], pending: ["a", 1] }, NO_LIST],
		[{ version: 2, failures: [], pending: "a" }, NO_LIST],
		[{ version: 2, failures: [{ ratio: 1 }] }, 'entry 1 of its failures has no valid file: {"ratio":1}'],
		[{ version: 2, failures: [ENTRY, { ...ENTRY, from: [1] }] }, "entry 2 of its failures has no valid from"],
		[{ version: 3, failures: [] }, "reads up to version 2", "HELMLAB_UNSUPPORTED_VERSION"],
	]) {
		it(`is refused as ${JSON.stringify(content)}`, () => {
			put(content ? { "base.json": content } : {});
			expect(() => readBaseline("base.json", Buffer.from(content ? textOf("base.json") : "")))
				.to.throw(message)
				.that.includes({ code });
		});
	}
});
