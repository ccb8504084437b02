import { expect } from "chai";
import { preludesInTheme } from "../../../../../build/tools/check/fix/page/placeInSheets.js";
import { plainSelectorsOf } from "../../../../../build/tools/check/sources/page/spelling.js";
import { fakePages } from "../../../../helpers/pages.js";

const CSS =
	":root{--gray:#888;--muted:var(--gray);--color-card:#fff} .a{color:var(--muted)} .b{color:#888} .ok{color:#000} .card{background:var(--color-card)}";
const on = (text, fields) => ({ text, fill: ".card", ...fields });
const measured = (texts, options, css = CSS) => fakePages(css, texts, options).measurement;

describe("the findings of pages", () => {
	it("are one for equal colours, with each element counted once", () => {
		const { findings, checked, unchecked, checkedIn } = measured([
			on(".a"),
			on(".b"),
			on(".ok"),
			on(".a", { selector: "#e0", theme: ".dark" }),
		]);
		expect([findings.length, checked, unchecked, [...checkedIn.themes]]).to.deep.equal([
			1,
			2,
			0,
			["light", "dark"],
		]);
		expect(findings[0]).to.deep.include({
			kind: "contrast",
			severity: "error",
			theme: "light",
			message: "muted on color-card",
			required: 4.5,
			colors: ["#888888", "#ffffff"],
		});
		expect(findings[0].source).to.deep.equal({
			kind: "page",
			url: "a.html",
			selector: "#e0",
			count: 2,
			elements: ["#e0", "#e1"].map(selector => ({ url: "a.html", selector })),
		});
	});

	it("say which elements fail only on hover", () => {
		const [{ source }] = measured([
			on(".a"),
			on(".a", { selector: "#e0", state: "hover" }),
			on(".b", { state: "hover" }),
		]).findings;
		expect(source.elements.map(({ state }) => state)).to.deep.equal([undefined, "hover"]);
	});

	for (const [fields, options, expected] of [
		[{ isLarge: true }, {}, []],
		[{ isLarge: true }, { contrast: "AAA" }, ["error 4.5 #888888 on color-card"]],
		[{ ratio: 4.5 }, {}, []],
		[{ state: "hover" }, {}, ["error 4.5 #888888 on color-card, on hover"]],
		[{ doubt: "perhaps" }, {}, ["warning 4.5 #888888 on color-card, perhaps"]],
		[{}, { ignore: ["#888888:card"] }, []],
		[{}, { ignore: ["*:#ffffff"] }, []],
	]) {
		it(`are ${expected} for ${JSON.stringify({ ...fields, ...options })}`, () =>
			expect(
				measured([on(".b", fields)], options).findings.map(
					({ severity, required, message }) => `${severity} ${required} ${message}`,
				),
			).to.deep.equal(expected));
	}

	it("are ignored by any token that they follow, and only then", () => {
		expect(measured([on(".a"), on(".b")], { ignore: ["gray:*"] }).findings[0].source.selector).to.equal(
			"#e1",
		);
		expect(() => measured([on(".a")], { ignore: ["gray:other"] })).to.throw("no pair to ignore");
	});

	it("show the worst ground of one text colour on a picture", () => {
		const pictured = (ground, ratio) =>
			on(".b", { doubt: "pixels", grounds: [ground], colors: ["#888888", ground], ratio });
		expect(
			measured([pictured("#ffffff", 3.5), pictured("#999999", 1.2)]).findings.map(({ ratio, source }) => [
				ratio,
				source.count,
				source.selector,
			]),
		).to.deep.equal([[1.2, 2, "#e1"]]);
	});

	it("count a text that could not be measured", () => {
		const { checked, unchecked, skipped } = measured([
			on(".b", { colors: undefined, ratio: undefined, doubt: "why" }),
		]);
		expect([checked, unchecked, skipped]).to.deep.equal([
			0,
			1,
			[{ kind: "unknown-backdrop", path: ["#e0"], reason: "why", file: "a.html" }],
		]);
	});

	it("take the place of a rule's finding in the same colours, and of its guesses", () => {
		const css = `${CSS} .c{color:#888;background:#fff} .d{color:#999;background:#fff} .e{color:#aaa;background:#fff;opacity:.9} h1{color:#8a8a8a;background:#fff}`;
		expect(
			measured([on(".b")], {}, css).findings.map(({ source }) => source.text ?? source.kind),
		).to.deep.equal(["page", ".d"]);
	});
});

describe("selectors", () => {
	it("are compared without what a minifier changes", () =>
		expect(plainSelectorsOf(['.a > [b = "c"], *::after', "&:hover, p"])).to.deep.equal([
			".a>[b=c]:hover",
			".a>[b=c] p",
			":after:hover",
			":after p",
		]));

	for (const [selector, theme, expected] of [
		[":root, :host", ".dark", [".dark"]],
		["a, b::after", ".dark", ["a:where(.dark, .dark *), b:where(.dark, .dark *)::after"]],
		["a", "@media (prefers-color-scheme: dark)", ["@media (prefers-color-scheme: dark)", "a"]],
	]) {
		it(`override ${selector} under ${theme}`, () =>
			expect(preludesInTheme(selector, theme)).to.deep.equal(expected));
	}
});
