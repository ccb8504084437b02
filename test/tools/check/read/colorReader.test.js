import { expect } from "chai";
import Color from "colorjs.io";
import { clipped, isSamePaint } from "../../../../build/tools/check/read/clipped.js";
import { valueKey, WHITE } from "../../../../build/tools/check/read/keys.js";
import { literalOf } from "../../../../build/tools/check/literals/literal.js";
import { readEntries } from "../../../../build/tools/check/read/entries.js";
import { selectorOf, shortSelectorOf, readersIn } from "../../../../build/tools/check/read/colorReader.js";
import { hex } from "../../../helpers/colors.js";
import { flattened } from "../../../helpers/css.js";

/** The first entry's subject for each theme. */
function subjectsOf(input) {
	const [tokenIndex] = readEntries(input, {}, true);
	return tokenIndex.sheet.scenarios.map(readersIn(tokenIndex));
}

describe("a colour reader", () => {
	const [light, dark] = subjectsOf({
		"a.css": `@theme default { --shade: red }
			:root { --a: #fff; --b: var(--c); --c: var(--a); --d: #888; --e: #555; --gap: 1px; --tinted: var(--shade); --on: var(--lent) }
			.dark { --a: #000; --d: #888; --gap: 2px }`,
		"b.css": ":root { --lent: blue; --lent-gap: 0 }",
	});

	it("changes the tokens that get another value, or the same from another declaration", () => {
		expect(dark.changedKeys()).to.have.members(["a", "b", "c", "d", "gap"]);
		expect(dark.changedKeys(key => key < "c")).to.have.members(["a", "b"]);
	});

	it("takes from its parent what it does not change", () =>
		expect(dark.token("e")).to.equal(light.token("e")));

	it("knows what a token is made of, and what is made of it", () => {
		expect(["b", "gap"].map(key => light.sourcesOf(key))).to.deep.equal([["b", "c", "a"], ["gap"]]);
		expect(light.tokenIndex.dependentsOf(["a"])).to.have.members(["a", "b", "c"]);
	});

	it("owns what its files declare, and not what is lent or is Tailwind's", () =>
		expect(["a", "on", "tinted", "lent", "shade", "nope"].filter(key => light.owns(key))).to.deep.equal([
			"a",
			"on",
			"tinted",
		]));

	it("works out a class's own value on each page, if any of its parts changes", () => {
		const key = valueKey("mix", "color-mix(in srgb, var(--a) 40%, var(--e))");
		expect([light, dark].map(one => hex(one.token(key).color))).to.deep.equal(["#999999", "#333333"]);
		expect([WHITE, valueKey("", "red")].map(one => hex(dark.token(one).color))).to.deep.equal([
			"#ffffff",
			"#ff0000",
		]);
	});

	it("names what is no colour as its file or its class does", () =>
		expect(["gap", valueKey("nope", "var(--nope)")].map(key => light.omission(key).path)).to.deep.equal([
			["gap"],
			["nope"],
		]));

	it("reads a value of @theme inline where it is used, and one of a plain @theme on the root", () => {
		const [, inner] = subjectsOf(
			"@theme inline { --x: var(--a) } @theme { --y: var(--a) } :root { --a: #fff; --z: var(--a) } body.dark { --a: #000 }",
		);
		expect(["x", "y"].map(key => hex(inner.token(key).color))).to.deep.equal(["#000000", "#ffffff"]);
		expect(["x", "z"].map(key => inner.token(key).mirrors)).to.deep.equal(["a", undefined]);
	});
});

describe("the name of a rule", () => {
	for (const [css, whole, short] of [
		["a,\n b { c, d { --a: 0 } }", "a, b c, d", "a c"],
		["a { &:hover { --a: 0 } }", "a &:hover", "a:hover"],
		["@media print { a { &:hover { --a: 0 } } }", "@media print a &:hover", "@media print a &:hover"],
	]) {
		it(`is ${whole}, or ${short} for short`, () =>
			expect([selectorOf, shortSelectorOf].map(name => name(flattened(css).rules[0]))).to.deep.equal([
				whole,
				short,
			]));
	}
});

describe("a colour as it is painted", () => {
	for (const [text, coords] of [
		["color(srgb 0 0.3 1)", [0, 0.3, 1]],
		["color(srgb 1.5 0.2 0.2)", [1, 0.2, 0.2]],
		["color(srgb -0.5 0.2 0.2)", [0, 0.2, 0.2]],
		["color(srgb none 0.2 0.2)", [0, 0.2, 0.2]],
		["color(srgb-linear 0.5 0 0)", [188 / 255, 0, 0]],
	]) {
		it(`is ${coords} for ${text}`, () => expect(clipped(new Color(text)).color.coords).to.deep.equal(coords));
	}

	for (const [one, two, expected] of [
		["red", "hsl(0 100% 50%)", true],
		["red", "#ff0001", false],
		["red", "#f008", false],
		["red", undefined, false],
		[undefined, "red", false],
		[undefined, undefined, true],
	]) {
		it(`is ${expected ? "" : "not "}the same for ${one} and ${two}`, () =>
			expect(isSamePaint(one && new Color(one), two && new Color(two))).to.equal(expected));
	}

	for (const [text, identity] of [
		["rgb(300 0 -5)", "255 0 0 255"],
		["hsl(0, 200%, 25%)", "128 0 0 255"],
		["hsl(0 200% 25%)", "191 -64 -64 255"],
		["RGB(50% 0% 0% / 40%)", "128 0 0 102"],
		["color-mix(in srgb, red, red)", "255 0 0 255"],
		["rgb(0 0 0 / 0)", undefined],
		["rgb(1 2)", undefined],
	]) {
		it(`has the channels ${identity} for the literal ${text}`, () =>
			expect(literalOf(text)?.identity).to.equal(identity));
	}
});
