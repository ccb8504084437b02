import { expect } from "chai";
import "colorjs-helmlab";
import { callIn } from "../../../dist/support/css/call.js";
import {
	cssColorOf,
	inScheme,
	isBareChannels,
	isBareHSL,
	mayBeColor,
	normalizeValue,
} from "../../../dist/support/css/color/value.js";
import { hex } from "../../helpers/colors.js";
import { COLORS } from "../../helpers/cssTables.js";

describe("a CSS value", () => {
	for (const [value, expected] of [
		...COLORS,
		["220 60% 20%", "#142952"],
		["220, 60%, 20% / 40%", "#14295266"],
		["color(helmgen 1 0 0)", "#ffffff"],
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

	it("is split into one call's arguments", () => {
		expect(callIn(" VAR( --a , f(1, 2) ) ")).to.deep.equal({ name: "var", args: ["--a", "f(1, 2)"] });
		expect(["a", "f() g()", "f("].map(callIn)).to.deep.equal([undefined, undefined, undefined]);
	});
});
