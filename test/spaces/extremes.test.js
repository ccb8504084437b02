import { expect } from "chai";
import Color from "colorjs.io";
import { HelmGen, HelmGenLCh, Helmlab, HelmlabMetric, HelmLCh } from "colorjs-helmlab";
import fc from "fast-check";
import { expectWorst, maxDifference } from "../helpers/expect.js";
import { cube } from "../helpers/random.js";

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

		it(`${space.id} passes on NaN and infinity as NaN, as Color.js's spaces do`, () => {
			for (const bad of [NaN, Infinity, -Infinity]) {
				for (const coords of [
					[bad, 0.1, 0.1],
					[bad, 0, 0],
					[0.5, 0.1, bad],
				]) {
					expect(space.to("xyz", coords), `${coords}`).to.deep.equal([NaN, NaN, NaN]);
					expect(space.from("xyz", coords)[0], `${coords}`).to.deep.equal(NaN);
				}
			}
		});

		it(`${space.id} refuses finite numbers that overflow`, () => {
			expect(() => space.to("xyz", [1e300, 1e300, 0])).to.throw(RangeError, "too large");
		});
	}

	it("helmlab-metric's inverse is exact from L = −0.05 to 1.6, and chroma 0.01 to 1.5", () => {
		const labs = cube(30000).map(([l, c, h]) => {
			const [C, angle] = [0.01 + 1.49 * c, 2 * Math.PI * h];
			return [1.65 * l - 0.05, C * Math.cos(angle), C * Math.sin(angle)];
		});
		expectWorst(labs, lab => maxDifference(HelmlabMetric.fromBase(HelmlabMetric.toBase(lab)), lab), 1e-6);
	});

	it("a colour with a NaN can be converted and listed", () => {
		expect(new Color("ictcp", [0, -0.5, -0.5]).to("helmgen").coords).to.deep.equal([NaN, NaN, NaN]);
		const color = new Color("srgb", [NaN, 0, 0]);
		const members = {};
		for (const key in color) {
			members[key] = color[key];
		}
		expect([...members.helmlab_metric]).to.deep.equal([NaN, NaN, NaN]);
	});

	it("helmlab-metric keeps the lightness of a colour with no chroma, or next to none", () => {
		for (const L of [0.05, 0.2, 0.5, 0.8, 1, 1.12, 1.5]) {
			for (const [a, b] of [
				[0, 0],
				[null, null],
				[1e-17, 0],
				[0, -1e-20],
				[-1e-30, 1e-30],
			]) {
				for (const via of ["xyz", "srgb", "oklch"]) {
					const back = new Color("helmlab-metric", [L, a, b]).to(via).to("helmlab-metric");
					expect(back.l, `${[L, a, b]} via ${via}`).to.be.closeTo(L, 1e-9);
				}
			}
		}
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
