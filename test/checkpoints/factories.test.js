import { expect } from "chai";
import Color from "colorjs.io";
import {
	createDeltaE,
	createGenSpace,
	createMetricSpace,
	createNeutralSpace,
	createPolarSpace,
	deltaEHelmlab,
	HelmGen,
	HelmGenLCh,
	HelmlabMetric,
	register,
} from "colorjs-helmlab";
import { genCheckpoint, metricCheckpoint } from "../helpers/checkpoints.js";
import { expectClose, expectWorst, hueGap, maxDifference } from "../helpers/expect.js";
import { cube } from "../helpers/random.js";

const xyzs = cube(3000).map(rgb => Color.spaces.srgb.to("xyz", rgb));
const hueOf = ([, a, b]) => (Math.atan2(b, a) * 180) / Math.PI;

describe("the factories", () => {
	it("give the built-in spaces from the shipped checkpoints, with or without a format version", () => {
		for (const [create, checkpoint, builtIn] of [
			[createMetricSpace, metricCheckpoint(), HelmlabMetric],
			[createGenSpace, genCheckpoint(), HelmGen],
		]) {
			expect(checkpoint.formatVersion).to.equal(1);
			delete checkpoint.formatVersion;
			const space = create(checkpoint, { id: "copy" });
			expectWorst(xyzs, xyz => maxDifference(space.fromBase(xyz), builtIn.fromBase(xyz)), 0);
		}
	});

	it("turn hues by the rotation, which leaves ΔE alone", () => {
		const turned = createMetricSpace(metricCheckpoint(), { id: "turned", rotationDegrees: 0 });
		expectWorst(
			xyzs,
			xyz => hueGap(hueOf(turned.fromBase(xyz)), hueOf(HelmlabMetric.fromBase(xyz)) + 28.2),
			1e-9,
		);
		const deltaE = createDeltaE({ ...metricCheckpoint(), rotationDegrees: 77 }, { id: "turned" });
		expect(deltaE("teal", "#088")).to.be.closeTo(deltaEHelmlab("teal", "#088"), 1e-14);
	});

	it("invert other parameters too", () => {
		const metric = metricCheckpoint();
		metric.gamma = [1 / 3, 0.4, 0.7];
		metric.hueShift = { cos: [0.2, 0, 0, 0.19], sin: [0, 0, 0, 0] };
		const gen = {
			...genCheckpoint(),
			alpha: 0.1,
			enrichment: { amplitude: -0.19, centerDegrees: 900, sigma: 0.5, gate: [0, 1] },
		};
		for (const space of [createMetricSpace(metric, { id: "other" }), createGenSpace(gen, { id: "other" })]) {
			expectWorst(xyzs, xyz => maxDifference(space.toBase(space.fromBase(xyz)), xyz), 1e-11);
		}
	});

	it("ignore later edits to the checkpoint", () => {
		const checkpoint = genCheckpoint();
		const space = createGenSpace(checkpoint, { id: "copy" });
		checkpoint.lightnessKnots.fill(0);
		expectClose(space.fromBase(xyzs[0]), HelmGen.fromBase(xyzs[0]), 0);
	});

	it("build the gray table on first use", () => {
		const base = createMetricSpace(metricCheckpoint(), { id: "counted" });
		const { fromBase } = base;
		let calls = 0;
		base.fromBase = xyz => (calls++, fromBase(xyz));
		const neutral = createNeutralSpace(base, { id: "lazy" });
		expect(calls).to.equal(0);
		neutral.fromBase([0.5, 0, 0]);
		expect(calls).to.be.above(0);
	});

	it("refuse bad options", () => {
		for (const options of [undefined, {}, { id: "My Space" }, { id: "a.b" }]) {
			expect(() => createGenSpace(genCheckpoint(), options)).to.throw(TypeError, "id must be");
			expect(() => createDeltaE(metricCheckpoint(), options)).to.throw(TypeError, "id must be");
		}
		expect(() => createMetricSpace(metricCheckpoint(), { id: "x", rotationDegrees: NaN })).to.throw(
			"rotationDegrees",
		);
		expect(() => createPolarSpace(HelmGenLCh, { id: "x" })).to.throw("l, a and b");
		expect(() => createNeutralSpace("helmlab-metric", { id: "x" })).to.throw("ColorSpace object");
	});
});

describe("register", () => {
	it("adds the user's spaces and methods, twice over", () => {
		const metric = createMetricSpace(metricCheckpoint(), { id: "mine", rotationDegrees: -11.75 });
		const neutral = createNeutralSpace(metric, { id: "mine-neutral" });
		const extras = [
			metric,
			neutral,
			createPolarSpace(neutral, { id: "mine-lch" }),
			createDeltaE(metricCheckpoint(), { id: "mine" }),
		];
		register(Color, ...extras);
		register(Color, ...extras);

		expect(new Color("color(--mine-lch 0.777881 0 none)").to("srgb").toString({ format: "hex" })).to.equal(
			"#808080",
		);
		expect(new Color("red").mine_lch.h - new Color("red").helmlch.h).to.be.closeTo(16.45, 1e-6);
		expect(new Color("#3b82f6").deltaE("#4c8af7", "mine")).to.be.closeTo(0.02275, 5e-6);
		expect(Color.deltaEMine("#3b82f6", "#4c8af7")).to.be.closeTo(0.02275, 5e-6);
	});

	it("never gives a name a second meaning", () => {
		for (const id of ["helmgen", "oklab", "mix", "alpha"]) {
			expect(() => register(Color, createGenSpace(genCheckpoint(), { id })), id).to.throw("already uses");
		}
		for (const id of ["helmlab", "ok"]) {
			expect(() => register(Color, createDeltaE(metricCheckpoint(), { id })), id).to.throw("already uses");
		}
		expect(Color.spaces.helmgen).to.equal(HelmGen);
	});

	it("says what it needs", () => {
		for (const host of [undefined, {}, { ColorSpace: Color.Space }, Map]) {
			expect(() => register(host)).to.throw(TypeError, "pass the Color class");
		}
		expect(() => register(Color, "mine")).to.throw(TypeError, "from a factory");
	});
});
