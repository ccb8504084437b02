import { expect } from "chai";
import "colorjs-helmlab";
import { callIn } from "../../../build/tools/css/call.js";
import { evaluateColor, splitAlpha } from "../../../build/tools/css/color/read.js";
import {
	cssColorOf,
	inScheme,
	isBareChannels,
	isBareHSL,
	mayBeColor,
	normalizeValue,
} from "../../../build/tools/css/color/value.js";
import { attempt, componentsIn } from "../../../build/tools/css/syntax.js";
import { hex } from "../../helpers/colors.js";
import { COLORS } from "../../helpers/cssTables.js";

describe("a CSS value", () => {
	for (const [value, expected] of [
		...COLORS,
		["220 60% 20%", "#142952"],
		["220, 60%, 20% / 40%", "#14295266"],
		["220,60%,20%", "#142952"],
		["color(helmgen 1 0 0)", "#ffffff"],
		["helmgenlch(1 -0.2 0)", "#ffffff"],
		["rgb(0 0 0", undefined],
		[`rgb(0 0 ${"0".repeat(10_000)})`, undefined],
	]) {
		it(`${value} is ${expected ?? "no colour"}`, () => {
			const color = cssColorOf(value);
			expect(color && hex(color)).to.equal(expected);
		});
	}

	for (const [test, yes, no] of [
		[isBareHSL, ["0 0% 9%", "-1.5deg, .5%, 9% / 50%"], ["0 0 9", "0 0%", "hsl(0 0% 9%)"]],
		[isBareChannels, ["37 99 235", "50% 0.1 20 / .5", "0deg 0% 9%"], ["1 2", "1px 2px 3px"]],
		[
			mayBeColor,
			[
				"currentColor",
				"Canvas",
				"#12",
				"rgb(var(--a))",
				"theme(colors.red)",
				"$brand-color",
				"if(a: red)",
				"--f(rgb(1))",
			],
			["4px", "$gap", "rgb(0 0 0) 1px", "theme(spacing.4)"],
		],
	]) {
		it(`is told by ${test.name}`, () =>
			expect([...yes, ...no].filter(value => test(value))).to.deep.equal(yes));
	}

	it("loses its comments and spare white space, but not a no-break space", () => {
		expect([" a/**/b \n\tc ", '"/*" a', "\u00a0a"].map(normalizeValue)).to.deep.equal([
			"a b c",
			'"/*" a',
			"\u00a0a",
		]);
	});

	it("takes one side of each light-dark()", () => {
		const value = "color-mix(in srgb, LIGHT-DARK(red, light-dark(a, blue)), light-dark(x))";
		expect(["light", "dark"].map(scheme => inScheme(value, scheme))).to.deep.equal([
			"color-mix(in srgb, red, light-dark(x))",
			"color-mix(in srgb, blue, light-dark(x))",
		]);
	});

	it("keeps the words of a light-dark() apart, and a broken one as it is", () => {
		const values = ["light-dark(0 0% 9%, a)", "light-dark(a,b,c)", "light-dark(a, b"];
		expect(values.map(value => inScheme(value, "light"))).to.deep.equal([
			"0 0% 9%",
			"light-dark(a, b, c)",
			"light-dark(a, b",
		]);
	});

	for (const [value, message, isDeferred = false] of [
		["nope", "nope is not a colour that can be known at build time"],
		["Canvas", "Canvas is not a colour that can be known at build time", true],
		["nope(1 2 3)", "is not a colour that can be known at build time", true],
		["rgb(1px 0 0)", "Expected a finite number, a percentage or none, not 1px"],
		["hsl(1% 0 0)", "Expected a finite number, an angle or none, not 1%"],
		["color-mix(in nope, red, red)", "in must be followed by a colour space"],
		["color-mix(a in srgb b, red)", "Unexpected b after the colour space"],
	]) {
		it(`${value} has a problem that ${isDeferred ? "a browser may not have" : "is an error"}`, () => {
			const problem = attempt(undefined, () => evaluateColor(componentsIn(value)[0]));
			expect(problem.message).to.contain(message);
			expect(problem.isDeferred).to.equal(isDeferred);
		});
	}

	for (const [value, alpha] of [
		["f(1 2 3 / var(--a))", "var(--a)"],
		["f(1 2 3 / 0.5)", undefined],
		["f(1 2 var(--a))", undefined],
		["f(1 / 3 / var(--a))", undefined],
		["f(from red l c h / calc(alpha * var(--a)))", undefined],
	]) {
		it(`${value} leaves ${alpha ?? "no"} alpha to the browser`, () =>
			expect(splitAlpha(componentsIn(value)[0])[1]).to.equal(alpha));
	}

	it("is split into one call's arguments", () => {
		expect(callIn(" VAR( --a , f(1, 2) ) ")).to.deep.equal({ name: "var", args: ["--a", "f(1, 2)"] });
		expect(["a", "f() g()", "f("].map(callIn)).to.deep.equal([undefined, undefined, undefined]);
	});
});
