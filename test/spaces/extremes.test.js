import { expect } from "chai";
import Color from "colorjs.io";
import { HelmGen, HelmGenLCh, Helmlab, HelmlabMetric, HelmLCh } from "colorjs-helmlab";
import fc from "fast-check";
import { expectWorst, maxDifference } from "../support/expect.js";
import { cube } from "../support/random.js";

const within = (min, max) => fc.double({ min, max, noNaN: true });

describe("coordinates that no real colour has", () => {
	for (const space of [HelmlabMetric, Helmlab, HelmLCh, HelmGen, HelmGenLCh]) {
		it(`${space.id} converts them to finite numbers`, () => {
			const ranges = Object.values(space.coords).map(({ refRange }) => refRange);
			for (const point of cube(5000)) {
				const coords = ranges.map(([min, max], i) => min + point[i] * (max - min));
				expect(space.to("xyz", coords).every(Number.isFinite), `${coords}`).to.equal(true);
			}
			const wild = fc.oneof(within(-3, 3), within(-1e6, 1e6), fc.integer({ min: -100, max: 100 }));
			const finiteBothWays = (...coords) =>
				[...space.to("xyz", coords), ...space.from("xyz", coords)].every(
					x => x === null || Number.isFinite(x),
				);
			fc.assert(fc.property(wild, wild, wild, finiteBothWays), { seed: 1, numRuns: 3000 });
		});

		it(`${space.id} refuses NaN and infinity`, () => {
			for (const bad of [NaN, Infinity, -Infinity]) {
				for (const coords of [
					[bad, 0.1, 0.1],
					[bad, 0, 0],
					[0.5, 0.1, bad],
				]) {
					expect(() => space.to("xyz", coords), `${coords}`).to.throw(RangeError, "not finite");
					expect(() => space.from("xyz", coords), `${coords}`).to.throw(RangeError, "not finite");
				}
			}
		});
	}

	it("helmlab-metric's inverse is exact from L = −0.05 to 1.6, and chroma 0.01 to 1.5", () => {
		const labs = cube(30000).map(([l, c, h]) => {
			const [C, angle] = [0.01 + 1.49 * c, 2 * Math.PI * h];
			return [1.65 * l - 0.05, C * Math.cos(angle), C * Math.sin(angle)];
		});
		expectWorst(labs, lab => maxDifference(HelmlabMetric.fromBase(HelmlabMetric.toBase(lab)), lab), 1e-6);
	});

	it("helmgen's inverse is exact far outside its ranges", () => {
		const labs = cube(10000).map(point => point.map(x => 6 * x - 3));
		expectWorst(labs, lab => maxDifference(HelmGen.fromBase(HelmGen.toBase(lab)), lab), 1e-11);
	});

	it("HDR colours come back, up to four times white in helmlab-metric", () => {
		const xyzs = cube(10000).map(rgb => Color.spaces["rec2020-linear"].toBase(rgb.map(x => 4 * x)));
		expectWorst(xyzs, xyz => maxDifference(HelmlabMetric.toBase(HelmlabMetric.fromBase(xyz)), xyz), 1e-10);
	});
});
