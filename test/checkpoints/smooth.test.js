import { expect } from "chai";
import Color from "colorjs.io";
import { createDeltaE, createMetricSpace } from "colorjs-helmlab";
import { smoothCheckpoint } from "../helpers/checkpoints.js";
import { expectWorst, maxDifference } from "../helpers/expect.js";
import { awkwardCube } from "../helpers/random.js";
import { source } from "../helpers/source.js";

const { smoothness } = await source("training/evaluate/smoothness");
const { coneShares } = await source("training/color/cones");

describe("metric-smooth", () => {
	const checkpoint = smoothCheckpoint();
	const deltaE = createDeltaE(checkpoint, { id: "smooth" });
	const space = createMetricSpace(checkpoint, { id: "smooth-space" });

	it("rates no small step at over 6 times its usual ratio to CIEDE2000, in sRGB or P3", () => {
		for (const { least, worst } of Object.values(smoothness(deltaE, 1))) {
			expect(worst).to.be.at.most(6);
			expect(least).to.be.at.least(1 / 6);
		}
	});

	it("rates v21's wild pairs as closer than a plain difference", () => {
		// CIEDE2000 gives the first two 0.2 and 3.6, and the grays 12.
		expect(deltaE("rgb(6 1 61)", "rgb(6 2 61)")).to.be.below(deltaE("#777", "#999") / 3);
		expect(deltaE("#f0f", "#e0e")).to.be.below(deltaE("#777", "#999"));
	});

	it("has positive cone signals throughout P3", () => {
		expect(Math.min(...coneShares(checkpoint))).to.be.above(0);
	});

	it("has no seam: coordinates around a = b = 0 are one colour", () => {
		const [east, west] = [1e-12, -1e-12].map(a => space.toBase([0.8, a, 0]));
		expect(maxDifference(east, west)).to.be.below(1e-6);
	});

	it("inverts across Rec.2020", () => {
		const colors = awkwardCube(5000).map(rgb => new Color("rec2020", rgb).to("xyz").coords);
		expectWorst(colors, xyz => maxDifference(space.toBase(space.fromBase(xyz)), xyz), 1e-12);
	});
});
