import { expect } from "chai";
import { insertAfter, replaceValue, ruleAfter, spliced } from "../../../build/tools/css/edit.js";
import { parseSheet } from "../../../build/tools/css/sheet/parse.js";

const ruleOf = css => parseSheet(css, "a.css").root.first;

describe("an edit of a stylesheet's text", () => {
	for (const [before, value, after] of [
		["red", "blue", "blue"],
		["/* a */ rgb(0 0 0) /* b */ ! important", "blue", "/* a */ blue /* b */ ! important"],
		["0 0% 9%", "1 1% 1%", "1 1% 1%"],
		["LIGHT-DARK( red ,  rgb(0  0 0) )", "light-dark(blue, rgb(0 0 0))", "LIGHT-DARK( blue ,  rgb(0  0 0) )"],
		["var( --b ,var(--c,red))", "var(--b, var(--c, blue))", "var( --b ,var(--c,blue))"],
		["var(--b)", "var(--b, blue)", "var(--b, blue)"],
		["var(--b, red)", "light-dark(red, blue)", "light-dark(red, blue)"],
		["var(--b) red", "var(--c)", "var(--c)"],
		["var(--b,rgb(1,2,3))", "var(--c, rgb(1, 2, 3))", "var(--c,rgb(1,2,3))"],
		["rgb(1,2,3)", "rgb(1, 2, 4)", "rgb(1, 2, 4)"],
	]) {
		it(`makes ${before} ${after}`, () => {
			const css = text => `a { --x:1; --a : ${text} ; top: 0 }`;
			expect(spliced(css(before), replaceValue(css(before), ruleOf(css(before)).last, value))).to.equal(
				css(after),
			);
		});
	}

	for (const [before, after] of [
		["a{--a:1}", "a{--a:1;--b:2}"],
		["a { --a: 1 !important; }", "a { --a: 1 !important; --b: 2; }"],
		["a { --a: 1; /* c */\n}", "a { --a: 1; --b: 2; /* c */\n}"],
		["a {\n\t--a: 1\n}", "a {\n\t--a: 1;\n\t--b: 2\n}"],
		["a {\r\n  --a: 1; /* c */\r\n}", "a {\r\n  --a: 1; /* c */\r\n  --b: 2;\r\n}"],
		["a {\r\t--a: 1;\r}", "a {\r\t--a: 1;\r\t--b: 2;\r}"],
	]) {
		it(`adds a declaration to ${JSON.stringify(before)}`, () =>
			expect(spliced(before, [insertAfter(before, ruleOf(before).first, "--b", "2")])).to.equal(after));
	}

	for (const [before, after] of [
		["a{--a:1} i{}", "a{--a:1} b { --b: 2; --c: 3; } i{}"],
		[
			"\n a {\r\n   --a: 1;\r\n }\n",
			"\n a {\r\n   --a: 1;\r\n }\r\n\r\n b {\r\n   --b: 2;\r\n   --c: 3;\r\n }\n",
		],
	]) {
		it(`adds a rule after ${JSON.stringify(before)}`, () => {
			const splice = ruleAfter(before, ruleOf(before), "b", [
				["--b", "2"],
				["--c", "3"],
			]);
			expect(spliced(before, [splice])).to.equal(after);
		});
	}

	it("applies splices in any order", () => {
		expect(
			spliced("abcd", [
				{ start: 3, end: 4, text: "" },
				{ start: 0, end: 1, text: "xy" },
			]),
		).to.equal("xybc");
	});
});
