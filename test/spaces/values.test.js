import { expect } from "chai";
import Color from "colorjs.io";
import "colorjs-helmlab";
import { expectClose, expectWorst, maxDifference } from "../helpers/expect.js";
import { awkwardCube } from "../helpers/random.js";
import { Stock } from "../helpers/stock.js";

const xyzsOf = (gamut, count) => awkwardCube(count).map(rgb => Color.spaces[gamut].to("xyz-d65", rgb));
const roundTripError = (space, xyz) => maxDifference(space.to("xyz-d65", space.from("xyz-d65", xyz)), xyz);

describe("the model's known values", () => {
	for (const [color, id, coords, tolerance = 6e-7] of [
		["white", "helmlab-metric", [1.121149, 0.101637, 0.200413]],
		["#808080", "helmlab-metric", [0.777881, 0.235794, 0.167371]],
		["red", "helmlab-metric", [0.9207, 0.94084, -0.2063], 6e-6],
		["magenta", "helmlab-metric", [1.327135]],
		["white", "helmlab", [1.121149, 0, 0]],
		["#808080", "helmlab", [0.777881, 0, 0]],
		["red", "helmlab", [0.920703, 0.743986, -0.40641]],
		["magenta", "helmlab", [1.327135, 0.058807, -0.217801]],
		["white", "helmgen", [1, 0, 0]],
		["#808080", "helmgen", [0.531347, 0, 0]],
		["red", "helmgen", [0.56321, 0.29471, 0.18551], 6e-6],
	]) {
		it(`${color} in ${id}`, () => expectClose(new Color(color).to(id).coords, coords, tolerance));
	}
});

describe("against Color.js's built-ins", () => {
	for (const gamut of ["srgb", "p3", "rec2020"]) {
		for (const id of ["helmlab-metric", "helmgen", "helmgenlch"]) {
			it(`${id} is within 1e-9 across ${gamut}, both ways`, () => {
				const [ours, theirs] = [Color.spaces[id], Stock.spaces[id]];
				expect(ours.toBase).not.to.equal(theirs.toBase);
				const blended = xyz => Math.hypot(...Color.spaces.helmgen.fromBase(xyz).slice(1)) < 1e-3;
				const xyzs = xyzsOf(gamut, 4000).filter(xyz => id === "helmlab-metric" || !blended(xyz));

				expectWorst(xyzs, xyz => maxDifference(ours.from("xyz", xyz), theirs.from("xyz", xyz)), 1e-9);
				const labs = xyzs.map(xyz => theirs.from("xyz", xyz));
				expectWorst(labs, lab => maxDifference(ours.to("xyz", lab), theirs.to("xyz", lab)), 1e-9);
			});
		}
	}

	it("helmgen keeps the negative cone signals that the built-in clamps", () => {
		const xyz = Color.spaces.prophoto.to("xyz", [0, 0, 1]);
		expect(roundTripError(Stock.spaces.helmgen, xyz)).to.be.above(0.05);
		expect(roundTripError(Color.spaces.helmgen, xyz)).to.be.below(1e-14);
	});

	it("helmgen keeps the near-grays that the built-in blends to gray", () => {
		const xyz = Color.spaces.srgb.to("xyz", [0.9, 0.9, 0.90001]);
		expect(roundTripError(Stock.spaces.helmgen, xyz)).to.be.above(1e-6);
		expect(roundTripError(Color.spaces.helmgen, xyz)).to.be.below(1e-14);
	});
});

describe("round trips in XYZ", () => {
	for (const [id, tolerance, gamuts] of [
		["helmlab-metric", 1e-12, ["srgb", "p3", "rec2020", "prophoto"]],
		["helmgen", 1e-14, ["srgb", "p3", "rec2020", "prophoto"]],
		["helmlab", 1e-12, ["srgb", "p3", "rec2020"]],
	]) {
		for (const gamut of gamuts) {
			it(`${id} across ${gamut}`, () =>
				expectWorst(xyzsOf(gamut, 30000), xyz => roundTripError(Color.spaces[id], xyz), tolerance));
		}
	}
});

describe("the 256 sRGB grays", () => {
	const grays = Array.from({ length: 256 }, (_, i) => new Color("srgb", Array(3).fill(i / 255)));

	for (const [id, limit] of Object.entries({ helmlab: 1e-7, helmgen: 1e-12 })) {
		it(`have chroma under ${limit} in ${id}`, () =>
			expectWorst(grays, gray => Math.hypot(gray[id].a, gray[id].b), limit));
	}

	it("have no hue", () => {
		expect(grays.flatMap(gray => [gray.helmlch.h, gray.helmgenlch.h])).to.deep.equal(Array(512).fill(null));
	});
});
