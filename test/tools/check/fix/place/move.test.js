import { expect } from "chai";
import { makeMove } from "../../../../../build/tools/check/fix/place/move.js";
import { cardSheet, PAGE } from "../../../../helpers/check.js";
import { paints, previewOf } from "../../../../helpers/preview.js";

/** The edits of moving the card's text on the first page, in the short form of `cardSheet`. */
function moved(css, { key = "card-foreground", scenario, isTarget = () => true, ...options } = {}) {
	const { preview, on, edits } = previewOf(typeof css === "string" ? cardSheet(css) : css, options);
	const worked = makeMove(preview, { reader: on(scenario), key, isTarget });
	expect(worked).to.equal(preview.draft.length > 0);
	expect(preview.draft.editsSince(0).filter(({ cost }) => cost > 0)).to.have.length(Number(worked));
	return edits().map(edit => edit.replace("--card-foreground", "F"));
}

// #767676 is the lightest gray that passes on white, and #757575 the darkest that passes on black.
describe("a move of one colour", () => {
	const BOTH = "color-scheme:light dark";
	const onDark = count => Array.from({ length: count }, (_, i) => `p>.c${i}{B:#44444${i}}`).join("");

	for (const [css, expected, options] of [
		[":root{B:#fff;F:#aaa}", [":root F: #767676"]],
		[":root{B:#fff;F:#000}", []],
		[":root{B:#fff;F:#aaa}", [], { isTarget: () => false }],
		[":root{B:#fff;F:#aaa}", [], { isOpen: () => false }],
		[":root{B:#767676;F:#ddd}", [":root F: #fefefe"]],
		[":root{B:#767676;F:#333}", [":root F: #040404"]],
		[":root{B:#fff;F:#aaa} .dark{B:#000}", [":root F: #767676"]],
		[":root{B:#fff;F:#ccc} .dark{B:#444}", [".dark F: #ccc", ":root F: #767676"]],
		[":root{B:#fff;F:#ccc} .dark{B:#444}", [], { isOpen: ({ declaration }) => !!declaration }],
		[":root{B:#fff;F:#ccc} .dark{B:#444} p>b{B:#333}", [".dark F: #ccc", ":root F: #767676", "p>b F: #ccc"]],
		[`:root{B:#fff;F:#ccc} ${onDark(9)}`, []],
		[
			`:root{${BOTH};B:light-dark(#fff,#444);F:light-dark(#ccc,#ddd)}`,
			[":root F: light-dark(#767676, #ddd)"],
		],
		[`:root{${BOTH};B:light-dark(#fff,#444);F:#ccc}`, [":root F: light-dark(#767676, #ccc)"]],
		[
			`:root{${BOTH};B:light-dark(#fff,#000);F:#555}`,
			[":root F: light-dark(#555, #757575)"],
			{ scenario: "dark" },
		],
		[":root{B:#fff;F:#88888833}", [":root F: #767676"]],
		[`:root{--t:#999;--p:#fff;--q:#111} ${paints("t", "p")} ${paints("t", "q")}`, [], { key: "t" }],
		[
			`:root{--t:#aaa;--p:#fff;--q:#000} ${paints("t", "p")} ${paints("t", "q")}`,
			[":root --t: #767676"],
			{ key: "t" },
		],
		[
			`:root{--t:#aaa;--p:#fff;--q:#ddd} ${paints("t", "p")} ${paints("t", "q")}`,
			[":root --t: #767676"],
			{ key: "t", isTarget: ({ backdrop }) => backdrop === "p" },
		],
	]) {
		it(`makes ${expected.join(", ") || "no edit"} in ${css.slice(0, 90)}`, () =>
			expect(moved(css, options)).to.deep.equal(expected));
	}

	it("shields eight components from a change", () =>
		expect(moved(`:root{B:#fff;F:#ccc} ${onDark(8)}`)).to.have.length(9));

	it("shields any number of themes", () =>
		expect(moved(`:root{B:#fff;F:#ccc} ${onDark(9).replaceAll("p>", "html")}`)).to.have.length(10));

	describe("in a file that two entries import", () => {
		const movedWith = (base, own, other) =>
			moved(
				{
					"a.css": `@import "base.css"; ${cardSheet(own)}`,
					"b.css": `@import "base.css"; ${cardSheet(other)}`,
				},
				{ load: () => cardSheet(base) },
			);

		for (const [why, own, other, expected] of [
			["both fail by it", "html{B:#fff}", "body{B:#fff}", [":root F: #767676"]],
			["the other passes, and the entry has a block", "body{B:#fff}", "body{B:#000}", ["body F: #767676"]],
			["the other has no pair with it", "body{B:#fff}", `${PAGE} body{B:4px}`, [":root F: #767676"]],
		]) {
			it(`is ${expected} where ${why}`, () =>
				expect(movedWith(":root{F:#aaa}", own, other)).to.deep.equal(expected));
		}
	});
});
