import { expect } from "chai";
import Color from "colorjs.io";
import { evaluateArithmetic } from "../../../../build/tools/tokens/read/arithmetic.js";
import { aliasFinder } from "../../../../build/tools/tokens/read/lookup.js";
import { isNamed } from "../../../../build/tools/tokens/read/modeNames.js";
import { modify } from "../../../../build/tools/tokens/read/modify.js";
import { expectClose } from "../../../helpers/expect.js";

describe("evaluateArithmetic", () => {
	for (const [text, value] of [
		["2+3*4", 14],
		["(2+3)*4", 20],
		["10-4-3", 3],
		["12/3/2", 2],
		["--2 * -.5", -1],
		["40% + 0.1", 0.5],
		["1e2", 100],
		...["", "(1", "1)", "1 2", "2px", "1+"].map(bad => [bad, NaN]),
	]) {
		it(`gives ${value} for "${text}"`, () => expect([evaluateArithmetic(text)]).to.deep.equal([value]));
	}
});

describe("isNamed", () => {
	for (const [name, wanted, answer] of [
		["themes/Dark.tokens.json", "dark", true],
		["./night/colors.json5", "night/", true],
		["day.css", "./day.css", true],
		["darker.json", "dark", false],
		["dark-blue/a.json", "dark", false],
	]) {
		it(`is ${answer} for ${name} and ${wanted}`, () => expect(isNamed(name, wanted)).to.equal(answer));
	}
});

describe("aliasFinder", () => {
	const tokens = ["day.page", "night.page", "core.blue", "core.café", "other.x"].map(name => ({
		path: name.split("."),
	}));
	const found = (alias, from, hasSets = true) =>
		aliasFinder(tokens, hasSets)(alias, tokens[from])?.path.join(".");

	for (const [alias, from, answer] of [
		[" core.blue ", 0, "core.blue"],
		["core.blue.value", 0, "core.blue"],
		["core.blue.$value", 0, "core.blue"],
		["core.cafe\u0301", 0, "core.café"],
		["blue", 0, "core.blue"],
		["page", 1, "night.page"],
		["green", 0, undefined],
	]) {
		it(`finds ${answer} for {${alias}}`, () => expect(found(alias, from)).to.equal(answer));
	}

	it("leaves out a set's name only where there may be sets", () =>
		expect(found("blue", 0, false)).to.equal(undefined));

	it("refuses a name that two other sets have", () => {
		expect(() => found("page", 4)).to.throw('{page} could mean "day.page" or "night.page"');
	});
});

describe("modify", () => {
	const base = new Color("srgb", [0.2, 0.4, 0.6]);

	for (const [modifier, space, coords, alpha = 1] of [
		[{ type: "lighten", space: "srgb", amount: 0.5 }, "srgb", [0.6, 0.7, 0.8]],
		[{ type: "darken", space: "srgb", amount: 0.25 }, "srgb", [0.15, 0.3, 0.45]],
		[{ type: "darken", space: "p3", amount: 3 }, "p3", [0, 0, 0]],
		[{ type: "lighten", space: "p3", amount: 1 }, "p3", [1, 1, 1]],
		[{ type: "lighten", space: "hsl", amount: 0.5 }, "hsl", [210, 50, 70]],
		[{ type: "darken", space: "hsl", amount: 0.5, format: "hex" }, "srgb", [0.1, 0.2, 0.3]],
		[{ type: "lighten", space: "lch", amount: 1, format: "srgb" }, "srgb", [1, 1, 1]],
		[{ type: "darken", space: "lch", amount: 1, format: "srgb" }, "srgb", [0, 0, 0]],
		[{ type: "alpha", amount: 0.3 }, "srgb", [0.2, 0.4, 0.6], 0.3],
		[{ type: "alpha", amount: 7 }, "srgb", [0.2, 0.4, 0.6], 1],
		[{ type: "mix", space: "srgb", amount: 0.5, color: new Color("#f000") }, "srgb", [0.6, 0.2, 0.3], 0.5],
	]) {
		it(`applies ${modifier.type} by ${modifier.amount} in ${modifier.space}`, () => {
			const color = modify(base, modifier, "a");
			expect(color.spaceId).to.equal(space);
			expectClose([...color.coords, color.alpha], [...coords, alpha], 1e-6);
		});
	}

	for (const [modifier, message] of [
		[{ type: "mix", space: "srgb", amount: 0.5 }, "The modifier of a has no colour to mix with"],
		[{ type: "blur", space: "srgb", amount: 0.5 }, "The modifier of a must be one of"],
		[{ type: "lighten", amount: 0.5 }, "The modifier's space in a must be one of"],
	]) {
		it(`says "${message}"`, () => expect(() => modify(base, modifier, "a")).to.throw(message));
	}
});
