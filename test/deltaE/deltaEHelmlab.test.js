import { expect } from "chai";
import Color from "colorjs.io";
import { createDeltaE, deltaEHelmlab } from "colorjs-helmlab";
import v21 from "colorjs-helmlab/checkpoints/metric-v21.json" with { type: "json" };
import { expectWorst } from "../helpers/expect.js";
import { awkwardCube } from "../helpers/random.js";
import { Stock } from "../helpers/stock.js";

describe("deltaEHelmlab", () => {
	it("is reached in every way", () => {
		const [one, two] = [new Color("#3b82f6"), "#4c8af7"];
		for (const value of [
			deltaEHelmlab(one, two),
			one.deltaE(two, "helmlab"),
			one.deltaE(two, { method: "Helmlab" }),
			one.deltaEHelmlab(two),
			Color.deltaEHelmlab("#3b82f6", two),
			deltaEHelmlab(one.to("helmlch"), new Color(two).to("helmlab")),
		]) {
			expect(value).to.be.closeTo(0.02275, 5e-6);
		}
	});

	it("keeps the definition's pole with strict, in every way that it is reached", () => {
		const [one, two] = [new Color("color(display-p3 1 0 1)"), "color(display-p3 .99 0 .99)"];
		for (const method of [
			options => deltaEHelmlab(one, two, options),
			options => one.deltaE(two, { method: "helmlab", ...options }),
			options => one.deltaEHelmlab(two, options),
			options => createDeltaE(v21, { id: "mine" })(one, two, options),
		]) {
			expect(method({ strict: true })).to.be.closeTo(0.14997, 5e-6);
			expect(method({ strict: false })).to.be.closeTo(0.08267, 5e-6);
			expect(method()).to.be.closeTo(0.08267, 5e-6);
			expect(() => method({ strict: "yes" })).to.throw(TypeError, 'strict must be true or false, not "yes"');
		}
	});

	it("gives a number exactly at the pole", () => {
		// With sL = −1, S_L is 0 at a mean L of 1.5.
		const method = createDeltaE({ ...v21, distance: { ...v21.distance, sL: -1 } }, { id: "pole" });
		const at = (L, a) => ({
			space: { ...Color.spaces["helmlab-metric"], id: "delta-e-pole" },
			coords: [L, a, 0],
		});
		const [one, two] = [at(1.5, 0.1), at(1.5, 0.2)].map(color => {
			color.space.path = [Color.spaces.xyz, color.space];
			return color;
		});
		expect(method(one, two, { strict: true })).to.equal(method(one, two));
	});

	it("gives the model's known values", () => {
		expect(deltaEHelmlab("black", "white")).to.be.closeTo(0.14905, 5e-6);
		expect(deltaEHelmlab("rgb(6 1 61)", "rgb(6 2 61)")).to.be.closeTo(0.09, 5e-4);
		expect(deltaEHelmlab("#f0f", "#e0e")).to.be.closeTo(0.134, 5e-4);
		expect(deltaEHelmlab("teal", "teal")).to.equal(0);
	});

	for (const gamut of ["srgb", "p3", "rec2020"]) {
		it(`is symmetric and within 1e-9 of the built-in across ${gamut}, up to L = 1.35`, () => {
			const rgbs = awkwardCube(2000);
			const pairs = rgbs
				.map((rgb, i) => [rgb, i % 2 ? rgbs[i - 1] : rgb.map(x => x * 0.98)].map(x => new Stock(gamut, x)))
				.filter(([one, two]) => one.helmlab_metric.l + two.helmlab_metric.l <= 2.7);
			expectWorst(
				pairs,
				([one, two]) => Math.abs(deltaEHelmlab(one, two) - one.deltaE(two, "helmlab")),
				1e-9,
			);
			expectWorst(pairs, ([one, two]) => Math.abs(deltaEHelmlab(one, two) - deltaEHelmlab(two, one)), 0);
		});
	}

	it("holds S_L away from zero, where the built-in rates two P3 magentas like black and white", () => {
		const pair = ["color(display-p3 1 0 1)", "color(display-p3 .99 0 .99)"];
		expect(Stock.deltaE(...pair, "helmlab")).to.be.closeTo(0.14997, 5e-6);
		for (const value of [
			Color.deltaE(...pair, "helmlab"),
			Color.deltaEHelmlab(...pair),
			new Color(pair[0]).deltaEHelmlab(pair[1]),
		]) {
			expect(value).to.be.closeTo(0.08267, 5e-6);
		}
	});

	it("steers toGamut", () => {
		const map = jnd =>
			new Color("color(display-p3 0 1 0)").toGamut({
				space: "srgb",
				method: "helmgenlch.c",
				deltaEMethod: "helmlab",
				jnd,
			});
		// CIEDE2000, which toGamut falls back on, is over 2 for the clipped colour.
		expect(map(2).to("srgb").toString({ format: "hex" })).to.equal("#0f0");
		expect(map(0.001).helmgenlch.l).to.be.closeTo(new Color("color(display-p3 0 1 0)").helmgenlch.l, 1e-3);
	});

	it("reads none as 0, and leaves the caller's colour alone", () => {
		const color = Object.freeze({ space: "helmlab-metric", coords: Object.freeze([0.5, null, 0.1]) });
		expect(deltaEHelmlab(color, "color(--helmlab-metric 0.5 0 0.1)")).to.equal(0);
	});

	it("names what is wrong with bad input", () => {
		expect(() => deltaEHelmlab("red", "blurple")).to.throw(TypeError, "blurple");
		expect(() => deltaEHelmlab("red")).to.throw(TypeError, "Expected a colour");
		expect(() => deltaEHelmlab("red", new Color("helmlab-metric", [NaN, 0, 0]))).to.throw(RangeError, "NaN");
	});
});
