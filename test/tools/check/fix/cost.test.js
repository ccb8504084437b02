import { expect } from "chai";
import Color from "colorjs.io";
import { changeBetween, costOf } from "../../../../build/tools/check/fix/choose/cost.js";
import { coverOf, leastCostOf } from "../../../../build/tools/check/fix/place/cover.js";
import { PAGE } from "../../../helpers/check.js";
import { paints, previewOf } from "../../../helpers/preview.js";

const deltaE = (from, to) => new Color(from).deltaE(to, "helmlabBroad");
const colors = (...texts) => texts.map(text => new Color(text));

describe("what a colour covers", () => {
	const TOKENS = `${PAGE} :root { --f: #fff; --a: #000; --b: #111; --c: #222 }`;
	const under = texts => [...texts].map(text => paints(text, "f")).join(" ");

	for (const [css, key, cover, options] of [
		[under("a"), "a", "text"],
		[under("a"), "f", "fill"],
		[under("ab"), "f", "shared"],
		[under("abc"), "f", "surface"],
		["", "background", "page"],
		[paints("a", "f", "progress"), "f", "text"],
		["", "f", "fill", { content: '"text-a bg-f/50" "text-b bg-f/50" "text-c bg-f/50"' }],
		["", "f", "text", { content: '"text-f bg-f/10"' }],
		[`:root { --t: #0001 } .x { background: var(--f) } ${paints("a", "t", ".x > .y")}`, "f", "text"],
		[`@theme default { --shade: #fff } ${paints("a", "shade")}`, "shade", "shared"],
	]) {
		it(`is "${cover}" for ${key} in ${css || options?.content || "a page"}`, () => {
			const { preview, on } = previewOf(`${TOKENS} ${css}`, options);
			expect(coverOf(preview, on(), key)).to.equal(cover);
		});
	}
});

describe("the cost of a change", () => {
	for (const [covers, weight] of [
		[["text"], 1],
		[["text", "fill"], 2.5],
		[["shared"], 3],
		[["surface"], 10],
		[["page"], 1000],
	]) {
		it(`is ${weight} times its ΔE for ${covers}`, () =>
			expect(costOf(...colors("#777", "#888"), covers)).to.be.closeTo(weight * deltaE("#777", "#888"), 1e-6));
	}

	it("is infinite past a ΔE of 8, for more than a plain fill", () => {
		const grays = Array.from({ length: 136 }, (_, i) => `rgb(${120 + i} ${120 + i} ${120 + i})`);
		const last = grays.findLastIndex(gray => deltaE("#777", gray) <= 8);
		const isFinite = (gray, cover) => Number.isFinite(costOf(...colors("#777", gray), [cover]));
		expect([
			isFinite(grays[last], "shared"),
			isFinite(grays[last + 1], "shared"),
			isFinite("#fff", "fill"),
		]).to.deep.equal([true, false, true]);
	});

	it("counts a fade from clear to opaque as 20", () =>
		expect(changeBetween(...colors("rgb(0 0 0 / 0.5)", "#000"))).to.be.closeTo(10, 0.1));
});

describe("the least that a move can cost", () => {
	function boundIn(tokens, key) {
		const { preview, failures } = previewOf(`:root { ${tokens} } ${paints("t", "f")}`);
		return leastCostOf(preview, failures[0], key);
	}

	// On #767676, #040404 is the lightest dark gray that passes, and #fefefe the darkest light one.
	for (const [text, fill, key, cost] of [
		["#aaa", "#fff", "t", deltaE("#aaa", "#767676")],
		["#555", "#000", "t", deltaE("#555", "#757575")],
		["#fff", "#aaa", "f", 2.5 * deltaE("#aaa", "#767676")],
		["#ddd", "#767676", "t", deltaE("#ddd", "#fefefe")],
		["#333", "#767676", "t", deltaE("#333", "#040404")],
	]) {
		it(`is that of the nearest gray that passes, for ${key} of ${text} on ${fill}`, () =>
			expect(boundIn(`--t: ${text}; --f: ${fill}`, key)).to.be.closeTo(cost, 0.4));
	}

	it("is 0 for a translucent colour, and for one that the other follows", () => {
		expect(boundIn("--t: #0004; --f: #fff", "t")).to.equal(0);
		expect(boundIn("--t: color-mix(in srgb, var(--f), white); --f: #aaa", "f")).to.equal(0);
	});
});
