import { expect } from "chai";
import { sourceText } from "../../../../build/tools/cli/check/report.js";
import { cardSheet, PAGE } from "../../../helpers/check.js";
import { cli, put, useFolder } from "../../../helpers/cli.js";

function reportOf(css, options = "") {
	put({ "a.css": cardSheet(css) });
	return cli(`check a.css${options}`).stdout;
}

describe("the text report of check", () => {
	useFolder();
	const texts = count =>
		`:root{--page:#fff;--a:#fff;--on-a:#000;${[..."wxyz"]
			.slice(0, count)
			.map(name => `--${name}-text-1:#000;`)
			.join("")}}`;

	for (const [css, options, text] of [
		[":root{B:#fff;F:#000} .dark{B:#000}", "", "try #757575: add --card-foreground to .dark"],
		[":root{B:#777;F:#fff}", "", "try #767676 for card\n"],
		[
			":root{--a\\.b:#767676;--on-a\\.b:#fff} .dark{--on-a\\.b:#fdfdfd}",
			" --keep on-*",
			"for a.b: add --a\\.b to .dark",
		],
		[":root{B:#777;F:#888}", " --contrast AAA", /try #\w{6}, and #\w{6} for card/],
		[":root{B:#fff;F:#ccc} .dark{B:#444}", " --fix --keep card", "(dark)  kept at #ccc, added to .dark\n"],
		[":root{B:#fff;F:#000} .dark{B:#000}", " --fix --keep card", "(dark)  #000 → #757575, added to .dark"],
		[
			":root{B:#fff;F:#777}",
			" --fix",
			/#777 → #767676\n\nNo page was looked at.*\nChecked 1 pair in 1 theme: 0 errors, 0 warnings, 1 change made,/,
		],
		[":root{B:#fff;F:#000} p>b{B:#eee}", "", "Checked 2 pairs in 1 theme and 1 context:"],
		["p>b{B:#fff;F:#000}", "", "Checked 1 pair in 1 context:"],
		[texts(1), "", "1 token looks like text and is in no pair (w-text-1). Try --pair text:fill\n"],
		[
			texts(4),
			"",
			"4 tokens look like text and are in no pair (w-text-1, x-text-1, y-text-1, and more that --all lists)",
		],
		[texts(4), " --all", "(w-text-1, x-text-1, y-text-1, z-text-1)"],
		[
			`${PAGE} :root{--text-1:#000;--fg-a:#000}`,
			"",
			"Try --pair 'text-1:background' --pair 'fg-a:background'\n",
		],
	]) {
		it(`has ${JSON.stringify(`${text}`)}`, () =>
			expect(reportOf(css, options))[typeof text === "string" ? "contain" : "match"](text));
	}

	for (const [fills, shown, rest] of [
		["fcfd", ["c", "d"], undefined],
		["fdfafcfb", ["a", "b", "c", "d"], undefined],
		["fefdfafcfb", ["a", "b", "c"], "2"],
	]) {
		it(`shows the worst ${shown.length} of a token's ${fills.length / 2} pairs`, () => {
			const rules = fills
				.match(/../g)
				.map(byte => `.${byte[1]}{color:var(--t);background:#${byte.repeat(3)}}`);
			const report = reportOf(`:root{--t:#aaa} ${rules.join("")}`);
			expect([...report.matchAll(/t on \.(\w)/g)].map(([, name]) => name)).to.deep.equal(shown);
			expect(/and (\d+) more/.exec(report)?.[1]).to.equal(rest);
		});
	}

	it("puts a token's errors before its warnings, however low their ratio", () =>
		expect(
			reportOf(
				`${PAGE} :root{--t:#999} a{color:var(--t)} b{color:var(--t);background:#fff} progress{color:var(--t);background:#eee}`,
			).match(/^ {2}\w+/gm),
		).to.deep.equal(["  error", "  warning", "  warning"]));

	it("gives a source's line where its file has no name", () =>
		expect(sourceText({ kind: "rule", text: "a", line: 3 })).to.equal("from the rule a at line:3"));
});
