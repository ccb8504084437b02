import { expect } from "chai";
import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { hex } from "../../helpers/colors.js";
import { hueGap } from "../../helpers/expect.js";
import { compile, valuesOf } from "../../helpers/postcss.js";

const paint = value => hex(valuesOf(value)[0]);

describe("relative colours", () => {
	for (const id of ["helmlab-metric", "helmlab", "helmlch", "helmgen", "helmgenlch", "helmlab-broad"]) {
		it(`work in ${id}`, () => {
			const [, second, third] = Object.keys(Color.spaces[id].coords);
			const expected = hex(gamutMap(new Color("#36c8").to(id).set("l", l => l + 0.1)));
			expect(paint(`${id}(from #36c8 calc(l + .1) ${second} ${third})`)).to.equal(expected);
			expect(
				paint(`color(from rgb(from #c638 b g r) --${id} calc(L + .1) ${second} ${third} / alpha)`),
			).to.equal(expected);
		});
	}

	it("read a gray's hue as 0 in calc(), and take a new alpha", () => {
		expect(paint("helmgenlch(from white 0.6 0.1 calc(h + 90))")).to.equal(paint("helmgenlch(0.6 0.1 90)"));
		expect(valuesOf("helmgen(from #f008 l a b / var(--a))")).to.deep.equal(["rgb(255 0 0 / var(--a))"]);
	});
});

describe("color-mix()", () => {
	it("takes one colour, or three", () => {
		expect(valuesOf("color-mix(in helmgen, red 40%)")).to.deep.equal(["rgb(255 0 0 / 0.4)"]);
		const mean = weights =>
			[0, 1, 2].map(i =>
				["red", "lime", "blue"].reduce((sum, name, k) => sum + weights[k] * new Color(name).helmgen[i], 0),
			);
		expect(paint("color-mix(in helmgen, red, lime, blue)")).to.equal(
			hex(new Color("helmgen", mean([1 / 3, 1 / 3, 1 / 3]))),
		);
		expect(paint("color-mix(in helmgen, red, 60% lime, blue)")).to.equal(
			hex(new Color("helmgen", mean([0.2, 0.6, 0.2]))),
		);
	});

	it("clamps the comma form of hsl()", () => {
		expect(paint("color-mix(in helmgen, hsl(120, 150%, 50%), white)")).to.equal(
			paint("color-mix(in helmgen, lime, white)"),
		);
	});

	it("keeps a Helmlab colour's none in another space", () => {
		const mixed = new Color(valuesOf("color-mix(in oklch, helmgenlch(.6 .1 none), red)")[0]);
		expect(hueGap(mixed.oklch.h, new Color("red").oklch.h)).to.be.below(0.5);
		expect(valuesOf("color-mix(in oklch, helmgenlch(.6 .1 none), var(--b))")[0]).to.match(
			/oklch\([\d.%]+ [\d.]+ none\), var/,
		);
		expect(valuesOf("linear-gradient(in oklab, helmgen(none .1 0 / none), red)")[0]).to.match(
			/oklab\(none .* \/ none\)/,
		);
	});
});

describe("infinity and NaN", () => {
	it("takes an infinite chroma as 100% outside GenSpace", () =>
		expect(paint("helmlch(0.6 calc(infinity) 30)")).to.equal(paint("helmlch(0.6 100% 30)")));

	it("are read as CSS reads them", () => {
		expect(paint("helmgen(calc(infinity) 0 0 / calc(infinity))")).to.equal("#ffffff");
		expect(paint("helmlch(calc(-infinity * 1%) 0 0)")).to.equal("#000000");
		expect(paint("helmgenlch(0.6 calc(infinity) calc(infinity * 1deg))")).to.equal(
			paint("helmgenlch(0.6 0.65 0)"),
		);
		expect(paint("helmgen(0.5 calc(0 / 0) 0)")).to.equal(paint("helmgen(0.5 0 0)"));
	});
});

describe("what cannot be compiled", () => {
	for (const [value, expected] of [
		["color-mix(in helmgen, var(--b), helmgen(1 0 0))", "color-mix(in oklab, var(--b), rgb(255 255 255))"],
		[
			"conic-gradient(in helmlch longer hue, currentColor, red)",
			"conic-gradient(in oklch longer hue, currentColor, red)",
		],
		[
			"linear-gradient(in helmgen, light-dark(red, blue), Canvas)",
			"linear-gradient(in oklab, light-dark(red, blue), Canvas)",
		],
		["linear-gradient(in helmgen, red 10px, 30%, blue)", "linear-gradient(in oklab, red 10px, 30%, blue)"],
		["to right in helmgenlch", "to right in oklch"],
		["helmgenlch longer hue", "oklch longer hue"],
		["linear-gradient(var(--m, in helmgen), red, blue)", "linear-gradient(var(--m, in oklab), red, blue)"],
		["helmgenlch(from var(--b) calc(l + .1) c h)", "oklch(from var(--b) calc(l + .1) c h)"],
		["color(from currentColor --helmlab l a b / 50%)", "oklab(from currentColor  l a b / 50%)"],
		["helmlab(from var(--b) 1.2 a b)", "helmlab(from var(--b) 1.2 a b)"],
		["helmgen(0.5 var(--a) 0)", "helmgen(0.5 var(--a) 0)"],
	]) {
		it(`turns ${value} into ${expected}, with one warning`, () => {
			const css = `a { --x: ${value} }`;
			expect(compile(css).css).to.equal(`a { --x: ${expected} }`);
			expect(compile(css).warnings()).to.have.length(1);
			expect(compile(css, { unresolved: "keep" }).css).to.equal(css);
			expect(() => compile(css, { unresolved: "error" }).css).to.throw("input.css:1:");
		});
	}

	it("does not include an at-rule's condition, or a name that is only alike", () => {
		expect(compile("@supports (color: helmgen(1 0 0)) {}").css).to.equal(
			"@supports (color: rgb(255 255 255)) {}",
		);
		expect(compile("a { animation: helmgen 1s; grid-area: helm; font: 1em hello }").warnings()).to.deep.equal(
			[],
		);
	});
});

describe("a name that need not be a space", () => {
	for (const css of [
		"--font: Helmlab, sans-serif",
		"--font: Helmlab",
		"--animation: helmgen 1s",
		"--area: helmgen",
		"font-family: Made in Helmlab",
		"--words: in helmgen we trust",
	]) {
		it(`stays in ${css}`, () => {
			const result = compile(`a { ${css} }`);
			expect([result.css, result.warnings()]).to.deep.equal([`a { ${css} }`, []]);
		});
	}

	it("is a space where the property's name or its use says so", () => {
		const css =
			"a { --mix-space: helmgen; --x: helmlch; --y: helmlch; color: color-mix(in var(--x), red, blue) }";
		expect(compile(css).css).to.equal(css.replace("helmgen", "oklab").replace("helmlch", "oklch"));
	});
});

describe("a stand-in with a missing channel", () => {
	const standIn = color =>
		new Color(
			/, (okl.*?\)), var/.exec(compile(`a { color: color-mix(in helmgenlch, ${color}, var(--y)) }`).css)[1],
		);
	const blue = new Color("helmgenlch", [0.6, 0.2, 250]).to("oklch");

	for (const [color, missing] of [
		["helmgenlch(none 0.2 250 / 0.5)", 0],
		["helmgenlch(0.6 none 250 / 0.5)", 1],
	]) {
		it(`keeps the blue and the alpha of ${color}`, () => {
			const { coords, alpha } = standIn(color);
			expect(coords.map(x => x === null)).to.deep.equal([0, 1, 2].map(i => i === missing));
			expect(hueGap(coords[2], blue.h)).to.be.below(5);
			expect(coords[1 - missing]).to.be.closeTo(blue.coords[1 - missing], 0.03);
			expect(alpha).to.equal(0.5);
		});
	}
});

describe("stops without a position", () => {
	it("are spread evenly between their neighbours", () => {
		expect(
			valuesOf("linear-gradient(in helmgen, red, gold 10%, teal, navy, white 70%, black)"),
		).to.deep.equal(
			valuesOf("linear-gradient(in helmgen, red 0%, gold 10%, teal 30%, navy 50%, white 70%, black 100%)"),
		);
	});
});
