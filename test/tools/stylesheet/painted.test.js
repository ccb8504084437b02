import { expect } from "chai";
import { paintingOn } from "../../../build/tools/stylesheet/painted.js";
import { contextPagesOf, sheetOf } from "../../helpers/scenarios.js";

/** What the last context of a stylesheet paints. */
function paintingIn(css) {
	const sheet = sheetOf(css);
	return paintingOn(contextPagesOf(sheet).at(-1) ?? sheet.plain);
}

function described(css) {
	const { text, fills, fillIs, isOnImage } = paintingIn(css) ?? {};
	return (
		text &&
		`${text.text} on ${fills.map(fill => fill.text).join(" over ")}${fillIs === "own" ? "" : "?"}${isOnImage ? " image" : ""}`
	);
}

describe("what a rule paints", () => {
	const GO = ".go { color: red; background: blue }";

	for (const [css, expected] of [
		[GO, "red on blue"],
		[`${GO} .go:hover { background-color: lime }`, "red on lime"],
		[`${GO} .go--off { color: gray }`, "gray on blue?"],
		[`${GO} .go-danger { background: pink }`, "red on pink?"],
		[`${GO} .go.x { background: pink; width: 0 }`, "red on pink"],
		[`${GO} .go-line { background: pink; height: 1px }`, "red on pink?"],
		[".a { background: blue; width: 0 } .a.b { color: red }", "red on blue"],
		["html { background: #eee } body { color: red; background: #0008 }", "red on #0008 over #eee"],
		["p { background: blue } p a { color: red; background: var(--gone) }", "red on "],
		[`${GO} .go .title { color: gray }`, "gray on blue?"],
		[`${GO} .go .dot { background: gray }`, undefined],
		[`${GO} .go b { color: gray; background: #fff8 }`, "gray on #fff8 over blue"],
		...["none", "transparent", "0 0", "initial"].map(clear => [
			`${GO} .go b { color: gray; background: ${clear} }`,
			"gray on blue?",
		]),
		["html { background: #eee } body { color: red }", "red on #eee"],
		["a { color: red } a:hover { background: blue }", "red on blue"],
		["a { color: red } a.tint { background: blue }", "red on blue?"],
		["a { color: red }", "red on ?"],
		["a { color: red; background: blue !important } a:hover { background: lime }", "red on blue"],
		["a { color: red; background: url(a.png) blue }", "red on url(a.png) blue"],
		["a { color: red; background: url(a.png) }", "red on url(a.png) image"],
		["a { color: red; background: blue; background-image: linear-gradient(red, blue) }", "red on blue image"],
		[
			"p { background: linear-gradient(red, blue) } p a { color: red; background-color: blue }",
			"red on blue",
		],
		["a { color: transparent; background: blue }", undefined],
		["a { color: currentColor; background: blue }", undefined],
		["a { color: red; background: currentcolor }", undefined],
	]) {
		it(`is ${expected ?? "nothing"} in ${css}`, () => expect(described(css)).to.equal(expected));
	}

	it("is put down to the later of its two rules", () => {
		const selectorIn = css => paintingIn(css).rule.preludes[0];
		expect(
			[`${GO} .go:hover { background: lime }`, `${GO} .go:focus { color: lime }`].map(selectorIn),
		).to.deep.equal([".go:hover", ".go:focus"]);
	});

	// WCAG 2: at least 18 points, or 14 points in bold. A point is 4/3 of a pixel.
	for (const [font, isLarge, outer = ""] of [
		["", false],
		["font-size: 24px", true],
		["font-size: 23.9px", false],
		["font-size: 18pt", true],
		["font-size: 17.9pt", false],
		["font-size: 14pt; font-weight: bold", true],
		["font-size: 18.5px; font-weight: 700", false],
		["font-size: 20px; font-weight: 600", false],
		["font-size: 1.5rem", true],
		["font-size: 1.49rem", false],
		["font-size: 1.5rem", false, "html { font-size: 62.5% }"],
		["font-size: 1.5rem", true, "body { font-size: 10px }"],
		["font-size: 2em", false, "body { font-size: 10px }"],
		["font-size: 150%", true],
		["font-size: xx-large", true],
		["font-size: xxx-large", true],
		["", true, "html { font-size: 1.5rem }"],
		["", true, "body { font-size: 30px }"],
		["font: italic 800 19px/1.2 serif", true],
		["font: 19px/30px serif", false],
		["font-size: clamp(1rem, 5vw, 3rem)", false],
		["font-size: clamp(2rem, 5vw, 3rem)", true],
		["font-size: x-large", true],
		["font-size: var(--big)", true, ":root { --big: 2rem }"],
		["font-size: 9vw", undefined],
	]) {
		it(`is ${isLarge ? "" : "not "}large with ${font} ${outer}`, () =>
			expect(paintingIn(`${outer} a { color: red; background: blue; ${font} }`).isLarge).to.equal(isLarge));
	}
});
