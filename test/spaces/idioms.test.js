import { expect } from "chai";
import Color from "colorjs.io";
import v21 from "colorjs-helmlab/checkpoints/metric-v21.json" with { type: "json" };
import smooth from "colorjs-helmlab/checkpoints/metric-smooth.json" with { type: "json" };
import { createDeltaE, createMetricSpace, createPolarSpace, gamutMap, HelmGen } from "colorjs-helmlab";
import { printedBy } from "../helpers/cli.js";
import { expectClose } from "../helpers/expect.js";

describe("the function forms", () => {
	for (const [text, id, coords, alpha] of [
		["helmgen(0.6 0.1 0)", "helmgen", [0.6, 0.1, 0], 1],
		["helmgen(60% -50% none / 25%)", "helmgen", [0.6, -0.3, null], 0.25],
		["helmgenlch(0.7 0.1 180)", "helmgenlch", [0.7, 0.1, 180], 1],
		[" HelmGenLCh(70% 20% 0.25turn / 0.5) ", "helmgenlch", [0.7, 0.13, 90], 0.5],
		["helmlab(50% 0 0)", "helmlab", [0.8, 0, 0], 1],
		["helmlch(1 100% 100grad / none)", "helmlch", [1, 1.5, 90], null],
		["helmlab-metric(50% -100% none / 0.5)", "helmlab-metric", [0.8, -1.5, null], 0.5],
		["HELMLAB-METRIC-NEUTRAL(1 0 0)", "helmlab-metric-neutral", [1, 0, 0], 1],
		["helmlab-broad(0.5 50% 0 / 10%)", "helmlab-broad", [0.5, 0.25, 0], 0.1],
	]) {
		it(`parse ${text}, and print as color()`, () => {
			const color = new Color(text);
			expect(color).to.include({ spaceId: id, alpha });
			expectClose(color.coords, coords, 1e-12);
			expect(color.coords.map(x => x === null)).to.deep.equal(coords.map(x => x === null));
			expect(`${color}`).to.contain(`color(--${id} `);
			expect(color.toString({ format: id })).to.match(new RegExp(`^${id}\\(`));
		});
	}

	it("refuse the wrong number of coordinates, and an angle for a length", () => {
		for (const text of [
			"helmgen(0.5 0)",
			"helmlab-broad(0.5 0)",
			"helmgen(10deg 0 0)",
			"helmlab-none(1 0 0)",
		]) {
			expect(() => new Color(text), text).to.throw(TypeError);
		}
	});
});

describe("the method gamutMap", () => {
	it("returns a new colour, as the function does", () => {
		const color = new Color("color(rec2020 0 1 0 / 0.5)");
		for (const gamut of [undefined, "p3"]) {
			expect(color.gamutMap(gamut))
				.to.be.instanceOf(Color)
				.and.include({ spaceId: gamut ?? "srgb" });
			expect(color.gamutMap(gamut).equals(gamutMap(color, gamut))).to.equal(true);
		}
		expect(color.coords).to.deep.equal([0, 1, 0]);
		const red = new Color("red");
		expect(red.gamutMap()).not.to.equal(red);
		expect(Color.gamutMap("red", "p3")).to.be.instanceOf(Color);
	});
});

describe("a factory's option that is not a number", () => {
	it("is a bad argument, and no bad checkpoint", () => {
		for (const call of [
			() => createPolarSpace(HelmGen, { id: "a", maxChroma: "1" }),
			() => createPolarSpace(HelmGen, { id: "a", maxChroma: 0 }),
			() => createMetricSpace(v21, { id: "a", rotationDegrees: NaN }),
		]) {
			expect(call).to.throw(TypeError).with.property("code", "HELMLAB_INVALID_ARGUMENT");
		}
	});
});

describe("a colour on the command line", () => {
	for (const [text, hex] of [
		["rgb(300 100 -20)", "#ff6400"],
		["hsl(120 -50% 50%)", "#808080"],
		["hsl(0, 150%, 50%)", "#ff0000"],
		["lab(150 0 0)", "#ffffff"],
		["oklch(0.6 -0.1 0)", "#808080"],
	]) {
		it(`is clamped as in CSS: ${text}`, () => {
			expect(printedBy(["convert", text, "--to", "hex"])).to.equal(`${hex}\n`);
			expect(JSON.parse(printedBy(["diff", text, hex, "--json"])).deltaE[2000]).to.be.below(0.3);
			expect(printedBy(["scale", text])).to.contain(hex);
		});
	}
});

describe("the seam in the grayish blues", () => {
	const [one, two] = ["#a6caf6", "#a7caf6"].map(hex => new Color(hex));

	it("is where the definition has it", () => {
		expect(Math.abs(one.helmlab_metric.l - two.helmlab_metric.l)).to.be.closeTo(0.17, 0.005);
		expect(one.deltaE(two, "helmlab")).to.be.closeTo(0.126, 0.0005);
		expect(Color.deltaE("black", "white", "helmlab")).to.be.closeTo(0.149, 0.0005);
	});

	it("is not in the ways round it", () => {
		expect(one.deltaE(two, "helmlabBroad")).to.be.closeTo(0.55, 0.005);
		expect(createDeltaE(smooth, { id: "smooth" })(one, two)).to.be.closeTo(0.015, 0.0005);
		expect(one.distance(two, "helmgen")).to.be.below(0.005);
	});
});
