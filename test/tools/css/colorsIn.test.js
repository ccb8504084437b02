import { expect } from "chai";
import { visitColorSpans } from "../../../build/tools/css/colorsIn.js";

/** Each span as its text, after the functions that it lies in. An operand ends in `!`. */
function spansIn(value, isColor = true) {
	const spans = [];
	visitColorSpans(value, ({ text, at, inside, isOperand }) => {
		expect(value.startsWith(text, at)).to.equal(true);
		spans.push([...inside, text].join(">") + (isOperand ? "!" : ""));
		return isColor;
	});
	return spans;
}

describe("the spans that may be colours", () => {
	for (const [value, expected] of [
		["#fff", ["#fff"]],
		["RGB(1, 2, 3)", ["RGB(1, 2, 3)"]],
		["blur(1)", []],
		["rotate(1)", []],
		["hsl(1, 2%, 3%)", ["hsl(1, 2%, 3%)"]],
		["1px solid #fff", ["solid", "#fff"]],
		["0 0 rgb(calc((1)) 2 3) red", ["rgb(calc((1)) 2 3)", "red"]],
		["0 rgb(1 2", ["rgb(1 2"]],
		["Darken(f(red), blue) tan", ["darken>f>red", "darken>blue", "tan"]],
		["(a: red) tan", [">a", ">red", "tan"]],
		["rgb(FROM red 0 0 0)", ["from>FROM", "from>red"]],
		["red /* tan */ // blue\n gold // navy", ["red", "gold"]],
		["// a /* b\n red // */ c", ["red"]],
		["tan$ab", []],
		["red / blue", ["red!", "blue!"]],
		["#fff - #111", ["#fff!", "#111!"]],
		["#fff+1", ["#fff!"]],
		["#fff 1", ["#fff"]],
		["$tan 0 colors.tan", []],
		["$ tan", ["tan"]],
		["tan $a", ["tan"]],
		["${a({b: white})} red", ["red"]],
		["{a}red tan{b}", []],
		["url(red) 'tan'", []],
	]) {
		it(`in ${JSON.stringify(value)} are ${expected.join(", ") || "none"}`, () =>
			expect(spansIn(value)).to.deep.equal(expected));
	}

	it("include those inside a function that is no colour after all", () =>
		expect(spansIn("rgba(#000, 0.5)", false)).to.deep.equal(["rgba(#000, 0.5)", "rgba>#000"]));

	it("tell a word from the rest", () => {
		const words = [];
		["red", "#fff", "rgb(1 2 3)", "red #fff"].forEach(value =>
			visitColorSpans(value, ({ isWord }) => words.push(isWord)),
		);
		expect(words).to.deep.equal([true, false, false, true, false]);
	});

	it("end 32 functions deep", () =>
		expect([31, 32].map(depth => spansIn(`${"f(".repeat(depth)}red rgb(0 0 0)`).length)).to.deep.equal([
			2, 0,
		]));
});
