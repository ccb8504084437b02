import { parseComponentValue } from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import { expect } from "chai";
import {
	advance,
	between,
	isAtLeast,
	maximum,
	readPosition,
	shareOf,
	writePosition,
} from "../../../../build/tools/postcss/gradient/position.js";

const at = (css, isConic = false) => readPosition(parseComponentValue(tokenize({ css })), isConic);

describe("a position on a gradient", () => {
	for (const [text, isConic, written] of [
		["0", false, "0%"],
		["2rem", false, "2rem"],
		["calc(10% * 2)", false, "20%"],
		["env(x)", false, "env(x)"],
		["25%", true, "90deg"],
		[".5turn", true, "180deg"],
	]) {
		it(`reads ${text} as ${written}`, () => expect(writePosition(at(text, isConic))).to.equal(written));
	}

	for (const [text, isConic, wanted] of [
		["5", false, "a length"],
		["5deg", false, "a length"],
		["5px", true, "an angle"],
	]) {
		it(`refuses ${text} for ${wanted}`, () =>
			expect(() => at(text, isConic)).to.throw(`Expected a percentage or ${wanted}`));
	}

	for (const [from, to, t, written] of [
		["10%", "50%", 0.25, "20%"],
		["8px", "100%", 0.5, "calc(4px + 50%)"],
		["0", "var(--a)", 1 / 3, "calc(0.333333 * var(--a))"],
		["0", "1px", 1 / 3, "0.3333px"],
	]) {
		it(`is ${written} between ${from} and ${to}`, () =>
			expect(writePosition(between(at(from), at(to), t))).to.equal(written));
	}

	for (const [one, two, answer] of [
		["20%", "10%", true],
		["10%", "10%", true],
		["10%", "20%", false],
		["1px", "0", true],
		["90%", "1px", false],
		["var(--a)", "0", false],
	]) {
		it(`knows that ${one} ≥ ${two} is ${answer ? "sure" : "not sure"}`, () =>
			expect(isAtLeast(at(one), at(two))).to.equal(answer));
	}

	for (const [point, share] of [
		["5%", 0],
		["20%", 0.25],
		["60%", 1],
		["20px", undefined],
	]) {
		it(`puts ${point} at ${share} from 10% to 50%`, () =>
			expect(shareOf(at(point), at("10%"), at("50%"))).to.equal(share));
	}

	for (const [stops, furthest] of [
		["10% 30% 20%", "30%"],
		["10% 4px 20%", "max(4px, 20%)"],
	]) {
		it(`has ${furthest} as the furthest of ${stops}`, () => {
			const positions = stops.split(" ").map(stop => at(stop));
			expect(writePosition(maximum(positions.reduce(advance, [])))).to.equal(furthest);
		});
	}
});
