import { expect } from "chai";
import Color from "colorjs.io";
import { deltaE } from "colorjs.io/fn";
import { createBroadSpace, createDeltaE, deltaEHelmlabBroad, HelmlabBroad } from "colorjs-helmlab";
import fc from "fast-check";
import { broadCheckpoint } from "../helpers/checkpoints.js";
import { expectWorst, maxDifference } from "../helpers/expect.js";
import { awkwardCube, cube } from "../helpers/random.js";

const dot = (row, vector) => row.reduce((sum, x, i) => sum + x * vector[i], 0);

/** The manual's formulas as they are written, with angles. */
function reference(colors, isTouching) {
	const { cones, compression, opponents, chroma, hueShift, distance } = broadCheckpoint();
	const { power: g, offset: o } = compression;
	const series = ({ cos, sin }, h) =>
		dot(
			[...cos, ...sin],
			[Math.cos, Math.sin].flatMap(f => [f(h), f(2 * h), f(3 * h)]),
		);
	const [[L1, C1, h1], [L2, C2, h2]] = colors.map(color => {
		const relative = color.xyz.map((x, i) => x / Color.WHITES.D65[i]);
		const r = cones
			.map(row => dot(row, relative))
			.map(u => (Math.sign(u) * ((Math.abs(u) + o) ** g - o ** g)) / ((1 + o) ** g - o ** g));
		const L = dot(opponents.lightness, r);
		const [a, b] = [
			dot(opponents.a, [r[0] - r[1], r[2] - r[1]]),
			dot(opponents.b, [r[0] - r[2], r[1] - r[2]]),
		];
		const h = Math.atan2(b, a);
		const stretch = Math.exp(series(chroma.byHue, h) + chroma.byLightness * (L - 0.5));
		return [
			L,
			(chroma.gain * Math.log(1 + chroma.rate * Math.hypot(a, b) * stretch)) / chroma.rate,
			h + series(hueShift, h),
		];
	});
	const [m, c] = [(L1 + L2) / 2 - 0.5, (C1 + C2) / 2];
	const parts = [
		(L1 - L2) * Math.exp(dot([...distance.lightness, distance.touching], [m, m * m, c, isTouching ? 1 : 0])),
		(C1 - C2) * Math.exp(dot(distance.chroma, [c, m])),
		2 * Math.sqrt(C1 * C2) * Math.sin((h1 - h2) / 2) * Math.exp(dot(distance.hue, [c, m])),
	];
	return distance.scale * Math.hypot(...parts) ** distance.power;
}

describe("the helmlab-broad space", () => {
	it("gives grays no chroma, from L = 0 to 1", () => {
		const grays = Array.from(
			{ length: 256 },
			(_, i) => new Color("srgb", Array(3).fill(i / 255)).helmlab_broad,
		);
		expectWorst(grays, ([, a, b]) => Math.hypot(a, b), 1e-13);
		expect(maxDifference([grays[0].l, grays[255].l], [0, 1])).to.be.below(1e-14);
	});

	it("returns XYZ to 1e-12 through ProPhoto, and in HDR", () => {
		for (const [id, peak] of [
			["srgb", 1],
			["rec2020", 1],
			["prophoto", 1],
			["rec2020-linear", 10],
		]) {
			const xyzs = awkwardCube(5000).map(rgb =>
				Color.spaces[id].to(
					"xyz",
					rgb.map(x => peak * x),
				),
			);
			expectWorst(
				xyzs,
				xyz => maxDifference(HelmlabBroad.toBase(HelmlabBroad.fromBase(xyz)), xyz),
				1e-12 * peak,
			);
		}
	});
});

describe("the broad ΔE", () => {
	const colors = cube(1000).map(rgb => new Color("p3", rgb));
	const pairs = colors.map((color, i) => [color, colors.at(i - 1)]);

	it("follows its formula, apart and touching", () => {
		for (const touching of [false, true]) {
			const error = pair =>
				Math.abs(pair[0].deltaE(pair[1], { method: "helmlabBroad", touching }) - reference(pair, touching));
			expectWorst(pairs, error, 1e-9);
		}
	});

	it("is the same by every route", () => {
		const expected = reference([new Color("red"), new Color("pink")], true);
		for (const value of [
			deltaE("red", "pink", { method: "helmlabBroad", touching: true }),
			new Color("red").deltaEHelmlabBroad("pink", { touching: true }),
			Color.deltaEHelmlabBroad("red", "pink", { touching: true }),
			createDeltaE(broadCheckpoint(), { id: "mine" })("red", "pink", { touching: true }),
		]) {
			expect(value).to.be.closeTo(expected, 1e-9);
		}
	});

	it("is symmetric, 0 for equal colours and finite, for any finite input", () => {
		const any = fc.double({ noNaN: true, noDefaultInfinity: true });
		const large = fc.double({ min: -1e300, max: 1e300, noNaN: true });
		const color = fc.oneof(
			fc.record({ space: fc.constant("helmlab-broad"), coords: fc.tuple(any, any, any) }),
			fc.record({ space: fc.constant("xyz-d65"), coords: fc.tuple(large, large, large) }),
		);
		const holds = (one, two) => {
			const value = deltaEHelmlabBroad(one, two);
			return (
				Number.isFinite(value) && value === deltaEHelmlabBroad(two, one) && deltaEHelmlabBroad(one, one) === 0
			);
		};
		fc.assert(fc.property(color, color, holds), { seed: 1, numRuns: 2000 });
	});

	it("weighs a step past white or black as it does there, and a step past P3's chroma likewise", () => {
		const step = (l, a) =>
			deltaEHelmlabBroad(...[l, l + 0.1].map(x => new Color("helmlab-broad", [x, a, 0])));
		expect(step(3, 0)).to.be.closeTo(step(1, 0), 1e-9);
		expect(step(-2, 0)).to.be.closeTo(step(-0.1, 0), 1e-9);
		expect(step(0.5, 0.9)).to.be.closeTo(step(0.5, 0.5), 1e-9);
		expect(step(0.5, 0.45)).not.to.be.closeTo(step(0.5, 0.5), 1e-6);
	});

	it("has no ceiling", () => {
		const values = [0.1, 1, 2, 4, 6, 8, 10, 1e3, 1e6].map(y =>
			deltaEHelmlabBroad("black", new Color("srgb-linear", [y, y, y])),
		);
		values.slice(1).forEach((value, i) => expect(value).to.be.above(values[i]));
		expect(values.at(-1)).to.be.above(10 * values[1]);
	});

	it("is near 2 where CIEDE2000 is 2", () => {
		const nudges = cube(3000, 2);
		const values = cube(3000, 3)
			.map((rgb, i) =>
				[rgb, rgb.map((x, k) => x + 0.08 * (nudges[i][k] - 0.5))].map(x => new Color("srgb", x)),
			)
			.filter(([one, two]) => Math.abs(one.deltaE2000(two) - 2) < 0.2)
			.map(pair => deltaEHelmlabBroad(...pair))
			.sort((a, b) => a - b);
		expect(values[values.length >> 1]).to.be.closeTo(2, 0.1);
	});

	it("steers toGamut and steps with their usual numbers", () => {
		const vivid = new Color("color(rec2020 0 1 0)");
		const mapped = vivid.clone().toGamut({ space: "srgb", method: "oklch.c", deltaEMethod: "helmlabBroad" });
		expect(mapped.inGamut("srgb")).to.equal(true);
		expect(mapped.oklch.l).to.be.closeTo(vivid.oklch.l, 0.02);

		const steps = Color.steps("navy", "gold", {
			space: "helmgen",
			maxDeltaE: 3,
			deltaEMethod: "helmlabBroad",
		});
		expect(steps.length).to.be.within(10, 200);
		expectWorst(
			steps.slice(1).map((step, i) => deltaEHelmlabBroad(step, steps[i])),
			size => size,
			3,
		);
	});

	it("names bad input", () => {
		expect(() => deltaEHelmlabBroad("red", "blue", { touching: "no" })).to.throw(
			"touching must be true or false",
		);
		expect(() => deltaEHelmlabBroad("red", new Color("srgb", [NaN, 0, 0]))).to.throw(RangeError, "NaN");
	});

	it("refuses a checkpoint that would tint grays or fold hues", () => {
		for (const [edit, message] of [
			[({ cones }) => (cones[0][0] += 0.1), "checkpoint.cones must have rows that sum to 1"],
			[({ hueShift }) => (hueShift.cos[2] = 0.4), "checkpoint.hueShift must have a slope below 1"],
			[({ opponents }) => (opponents.a = [0, 0]), "checkpoint.opponents must not be singular"],
			[({ distance }) => delete distance.scale, "checkpoint.distance.scale is missing"],
		]) {
			const checkpoint = broadCheckpoint();
			edit(checkpoint);
			expect(() => createBroadSpace(checkpoint, { id: "mine" })).to.throw(TypeError, message);
		}
	});
});
