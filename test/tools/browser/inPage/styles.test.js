import { expect } from "chai";
import { stylesOfPage } from "../../../../build/tools/browser/inPage/styles.js";
import { ORIGIN, usePage } from "../../../helpers/inPage.js";

describe("the styles of a page", () => {
	const { show, evaluate, define } = usePage();
	async function declarationsOf(html, others) {
		await show(html, others);
		await define("styles", stylesOfPage);
		return evaluate("styles.declarations()");
	}
	const edit = trials => evaluate(`styles.edit(${JSON.stringify(trials)})`);
	const rules = () =>
		evaluate(() =>
			[...document.styleSheets[1].cssRules]
				.map(({ cssText }) => cssText)
				.join(" ")
				.replace(/\s+/g, " "),
		);

	it("lists each paint and token with its place, through imports, nesting and shadow roots", async () => {
		const declarations = await declarationsOf(
			`<link rel="stylesheet" href="/a.css"><link rel="stylesheet" href="http://127.0.0.1/x.css">
			<p style="fill:red;margin:0"><template shadowrootmode="open"><style>i{-webkit-text-fill-color:red}</style></template></p>`,
			{
				"/a.css":
					'@import "b.css"; @media print { @supports (top:0) { a { b { background: var(--a) } } } } @keyframes k { to { color: red } }',
				"/b.css": ":root { --a: red; --helmlab--a: 1; --empty: ; color: tan }",
				"http://127.0.0.1/x.css": "x { color: red }",
			},
		);
		expect(
			declarations.map(({ sheet, conditions, selectors, property, value }) =>
				[sheet.replace(ORIGIN, ""), conditions, selectors, property, value].join("|"),
			),
		).to.deep.equal([
			"/b.css||:root|--a|red",
			"/b.css||:root|color|tan",
			"/a.css|print|a,& b|background-color|var(--a)",
			"||i|-webkit-text-fill-color|red",
			"|||fill|red",
		]);
	});

	it("sets a marker that wins where its declaration does, and is not inherited", async () => {
		await declarationsOf('<style>p{color:red!important} #p{color:tan}</style><p id="p"><b id="b"></b></p>');
		await evaluate('styles.mark([[0, "--helmlab-color", "0"], [1, "--helmlab-color", "1"]])');
		expect(
			await evaluate('[p, b].map(one => getComputedStyle(one).getPropertyValue("--helmlab-color"))'),
		).to.deep.equal(["0", ""]);
	});

	for (const [old, value, expected] of [
		["red", "tan", "tan"],
		["red !important", "tan", "tan !important"],
		["red", "tan !important", "tan !important"],
	]) {
		it(`tries ${value} for ${old}`, async () => {
			await declarationsOf(`<style>p{color:${old}}</style>`);
			await edit([{ kind: "value", place: 0, property: "color", value }]);
			expect(await rules()).to.equal(`p { color: ${expected}; }`);
		});
	}

	for (const [after, expected] of [
		["own", "@media print { a { & b { color: red; } & u { } & i { } } s { } } q { }"],
		["outermost", "@media print { a { & b { color: red; } & i { } } u { } s { } } q { }"],
		["sheet", "@media print { a { & b { color: red; } & i { } } s { } } q { } u { }"],
	]) {
		it(`tries a rule after the ${after} one`, async () => {
			await declarationsOf("<style>@media print { a { b { color: red } i {} } s {} } q {}</style>");
			await edit([{ kind: "rule", place: 0, css: "u {}", after }]);
			expect(await rules()).to.equal(expected);
		});
	}

	it("tries classes on the elements that had the same classes and words", async () => {
		await declarationsOf('<p class="a b"> One more</p><p class="a b">Two</p><p class="a">One</p>');
		const holders = [
			{ classes: "a b", words: "One" },
			{ classes: "z", words: "" },
		];
		await edit([
			{ kind: "class", holders, old: "a", names: ["c", "d"] },
			{ kind: "class", holders, old: "b", names: ["e"] },
		]);
		expect(await evaluate(() => [...document.querySelectorAll("p")].map(p => p.className))).to.deep.equal([
			"c d e",
			"a b",
			"a",
		]);
	});

	for (const [css, isMatched] of [
		["b { color: red }", true],
		["u { color: red }", false],
		["i { color: red }", true],
		["b { --a: red }", false],
		["p:hover b:focus-visible::after { color: red }", true],
		["p { b { color: red } }", true],
		["p { &.x { color: red } }", false],
		["b { p & { color: red } }", true],
		["@media screen { @media print { b { color: red } } }", false],
		["@media screen { b { color: red } }", true],
	]) {
		it(`${isMatched ? "shows" : "does not show"} ${css}`, async () => {
			await declarationsOf(
				`<style>${css}</style><p style="color:red"><b class="x"><span><template shadowrootmode="open"><i></i></template></span></b></p>`,
			);
			expect(await evaluate("styles.matching()")).to.deep.equal(isMatched ? [0] : []);
		});
	}
});
