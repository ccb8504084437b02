import { expect } from "chai";
import Color from "colorjs.io";
import { jointRemedies, partialRemedies } from "../../../../build/tools/check/fix/remedies.js";
import { PAGE } from "../../../helpers/check.js";
import { paintedRatio } from "../../../helpers/wcag.js";
import { paints, previewOf } from "../../../helpers/preview.js";

/** The edits of each remedy for the first failure, each tried alone. One that fails must leave none. */
function outcomesOf(css, remediesFor, options) {
	const { preview, failures, edits } = previewOf(css, options);
	return remediesFor(failures[0]).map(remedy => {
		preview.draft.undoTo(0);
		expect(remedy(preview)).to.equal(preview.draft.length > 0);
		return edits().join("; ").replaceAll(":root --", "");
	});
}

// At 7:1, #595959 is the lightest gray under white, and #959595 the darkest under black.
describe("moving a fill with its labels", () => {
	const AAA = { contrast: "AAA" };
	const button = (text, fill) => `:root{--t:${text};--f:${fill}} ${paints("t", "f")}`;
	const [TO_WHITE, TO_BLACK] = ["f: #595959; t: #ffffff", "f: #959595; t: #000000"];

	for (const [why, css, expected, options] of [
		["tries a light label's own side first", button("#eee", "#777"), [TO_WHITE, TO_BLACK, "", ""]],
		["tries a dark label's own side first", button("#111", "#777"), [TO_BLACK, TO_WHITE, "", ""]],
		[
			"leaves a fill that needs no change to the other remedies",
			button("#999", "#555"),
			["", TO_BLACK, "", ""],
		],
		["needs a label that can move", button("#eee", "#777"), ["", "", "", ""], { keep: ["t"] }],
		["never moves the page", ":root{--background:#606060;--foreground:#eee}", ["", "", "", ""]],
		[
			"never moves a surface",
			`${button("#eee", "#606060")} :root{--u:#fff;--v:#fefefe} ${paints("u", "f")} ${paints("v", "f")}`,
			["", "", "", ""],
		],
		["never moves a fill that is guessed", `${PAGE} .a{color:#aaa}`, []],
		[
			"is undone if the label then fails elsewhere",
			`${button("#111", "#777")} :root{--g:#fff} ${paints("t", "g")}`,
			[TO_BLACK, "", "", ""],
		],
		[
			"moves each label that the new fill would spoil",
			`${button("#eee", "#606060")} :root{--u:#ddd} ${paints("u", "f")}`,
			["f: #595959; t: #ffffff; u: #ffffff", "", "", ""],
		],
		[
			"leaves a mark on the fill alone",
			`${button("#eee", "#777")} :root{--u:#eee} ${paints("u", "f", "progress")}`,
			[TO_WHITE, "", "", ""],
		],
	]) {
		it(why, () => expect(outcomesOf(css, jointRemedies, { ...AAA, ...options })).to.deep.equal(expected));
	}

	for (const [scenario, label, fill, text] of [
		["#fff", "white", "#888", "#6c6c6c"],
		["#000", "black", "#666", "#797979"],
	]) {
		it(`moves text on a tint of the fill too, away from a page of ${scenario}`, () => {
			const content = `"text-${label} bg-f" "text-t bg-f/10"`;
			const { preview, failures, hexOf } = previewOf(
				`:root{--background:${scenario};--f:${fill};--t:${text}}`,
				{
					content,
				},
			);
			expect(jointRemedies(failures[0])[0](preview)).to.equal(true);
			expect(paintedRatio(label, hexOf("f"))).to.be.within(4.5, 4.6);
			const tint = new Color(scenario).mix(hexOf("f"), 0.1, { space: "srgb" });
			expect(paintedRatio(hexOf("t"), tint)).to.be.within(4.5, 4.7);
		});
	}

	it("is not tried where the fill's move alone costs more than another remedy", () =>
		expect(outcomesOf(button("#eee", "#777"), failure => jointRemedies(failure, 1), AAA)).to.deep.equal([
			"",
			"",
			"",
			"",
		]));
});

describe("mending only some of a colour's pairs", () => {
	const TOKENS = ":root{--background:#fff;--t:#aaa;--f:#fff;--g:#ddd;--u:#ccc}";
	const outcomesWith = content => outcomesOf(TOKENS, failure => partialRemedies(failure, ["t"]), { content });

	it("leaves the pairs with other tokens to fail", () =>
		expect(outcomesWith('"text-t bg-f" "text-t bg-g" "text-u bg-f"')).to.deep.equal([
			"t: #767676",
			"t: #767676",
		]));

	it("leaves a warning on the same tokens to fail", () =>
		expect(outcomesWith('"text-t bg-f" "bg-f [&_a]:text-t/40"')).to.deep.equal(["t: #767676", "t: #767676"]));

	// No text at 40% reaches 4.5:1 on white.
	it("then leaves the other opacities of the text", () =>
		expect(outcomesWith('"text-t bg-f" "text-t/40 bg-f"')).to.deep.equal(["", "t: #767676"]));

	// #ddd at 60% over white may round to #eaeaea, on which #696969 passes. On #ddd, #616161 does.
	it("then leaves the other opacities of the fill", () =>
		expect(outcomesWith('"text-t bg-g/60" "text-t bg-g"')).to.deep.equal(["t: #616161", "t: #696969"]));
});
