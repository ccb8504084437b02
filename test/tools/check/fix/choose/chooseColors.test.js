import { expect } from "chai";
import Color from "colorjs.io";
import fc from "fast-check";
import { chooseColors } from "../../../../../build/tools/check/fix/choose/chooseColors.js";
import { colorUnder } from "../../../../../build/tools/check/fix/choose/problem.js";
import { marginApart, stepsAmong } from "../../../../../build/tools/check/fix/choose/steps.js";
import { paintedRatio } from "../../../../helpers/wcag.js";

const layer = (color, ...slots) => ({
	color: new Color(color),
	opacity: 1,
	slots: slots.map(slot => ({ slot, share: 1 })),
});
const pair = (text, fill, fields) => ({
	theme: "",
	layers: [fill, text],
	required: 4.5,
	isTarget: true,
	...fields,
});
const ratioUnder = (choices, { layers, theme }) =>
	paintedRatio(...layers.map(one => colorUnder(choices, one, theme)).reverse());

describe("choosing colours from pairs alone", () => {
	it("never makes a pair fail, or fail worse", () => {
		const color = fc.integer({ min: 0, max: 0xffffff }).map(x => `#${x.toString(16).padStart(6, "0")}`);
		const place = fc.integer({ min: 0, max: 3 });
		fc.assert(
			fc.property(
				fc.array(color, { minLength: 4, maxLength: 4 }),
				fc.array(fc.tuple(place, place, fc.constantFrom("", ".dark")), { maxLength: 5 }),
				(colors, uses) => {
					const layers = colors.map(one => layer(one, {}));
					const pairs = uses.map(([text, fill, theme]) => pair(layers[text], layers[fill], { theme }));
					const choices = chooseColors(pairs);
					pairs.forEach(one =>
						expect(ratioUnder(choices, one)).to.be.at.least(Math.min(ratioUnder(new Map(), one), 4.5)),
					);
				},
			),
			{ seed: 36, numRuns: 40 },
		);
	});

	it("gives no one value to a rule that paints two colours", () => {
		const rule = {};
		expect(
			chooseColors([pair(layer("#999", rule), layer("#fff")), pair(layer("#036", rule), layer("#fff"))]).size,
		).to.equal(0);
	});

	it("mends what it can where no colour serves every failure", () => {
		const text = layer("#777", {});
		const pairs = [pair(text, layer("#fff")), pair(text, layer("#888"), { required: 7 })];
		expect(ratioUnder(chooseColors(pairs), pairs[0])).to.be.within(4.5, 4.6);
	});

	it("moves the text, and not the page, under a near miss", () => {
		const [text, page] = [{}, {}];
		expect([
			...chooseColors([pair(layer("#fff", text), layer("#777", page), { isOnPage: true })]).keys(),
		]).to.have.ordered.members([text]);
	});

	it("allows for the alpha that a mix leaves of a token", () => {
		const text = {
			color: new Color("rgb(100 100 100 / 0.8)"),
			opacity: 1,
			slots: [{ slot: {}, share: 0.8 }],
		};
		const failing = pair(text, layer("#fff"));
		const choices = chooseColors([failing]);
		expect([colorUnder(choices, text, "").alpha, [...choices.values()][0].get("").to.alpha]).to.deep.equal([
			0.8, 1,
		]);
		expect(ratioUnder(choices, failing)).to.be.within(4.5, 4.8);
	});

	it("does not blacken a red for the faint text on it", () => {
		const fill = layer("#e74a3b", {});
		const pairs = [pair(layer("#fff"), fill), pair(layer("#ffffff80", {}), fill)];
		const choices = chooseColors(pairs);
		expect(pairs.map(one => ratioUnder(choices, one) >= 4.5)).to.deep.equal([true, true]);
		expect(ratioUnder(choices, pairs[0])).to.be.below(7.5);
	});

	it("makes no change that a neighbour cannot make way for", () => {
		const [rest, hover] = [layer("#999", {}), layer("#767676")];
		expect(chooseColors([pair(rest, layer("#fff"))], [{ theme: "", layers: [rest, hover] }]).size).to.equal(
			0,
		);
	});
});

describe("steps", () => {
	const COLORS = {
		"a-100": "#eee",
		"a-50": "#fff",
		"a-900": "#111",
		"b-1": "#888",
		"b-2": "#fff",
		"b-3": "#000",
		a: "#888",
		"c-1": "#000",
	};

	it("are neighbours by number, in a family that runs one way", () =>
		expect(
			stepsAmong([...Object.keys(COLORS), "a-200"], name => COLORS[name] && new Color(COLORS[name])),
		).to.deep.equal([
			["a-50", "a-100"],
			["a-100", "a-900"],
		]));

	for (const [before, after, isApart] of [
		["#888 #444", "#777 #444", true],
		["#888 #444", "#606060 #444", false],
		["#444 #888", "#888 #444", false],
		["#888 #888", "#000 #fff", true],
		["#8888 #444", "#444 #444", true],
	]) {
		it(`${isApart ? "are" : "are not"} kept from ${before} to ${after}`, () =>
			expect(
				marginApart(...[before, after].map(two => two.split(" ").map(one => new Color(one)))) >= 1,
			).to.equal(isApart));
	}
});
