import * as radix from "@radix-ui/colors";
import { expect } from "chai";
import Color from "colorjs.io";
import { radixScale } from "colorjs-helmlab/design";
import { hex, hexColors } from "../../../helpers/colors.js";
import { bytesOf, lowerRatio } from "../../../helpers/wcag.js";

const BRANDS = [
	..."black white navy blue yellow lime red gray #777 #0a2540 #4a154b #fbcfe8 #0090ff".split(" "),
	...hexColors(80, 47),
];
const stepsTo = last => Array.from({ length: last }, (_, i) => i + 1);

describe("radixScale", () => {
	for (const [mode, background, gamut] of [
		["light"],
		["dark"],
		["light", "#f5f0e6"],
		["dark", "#000"],
		["dark", "#1e293b"],
		["light", undefined, "p3"],
	]) {
		const page = new Color(background ?? (mode === "dark" ? "#111" : "#fff"));

		it(`keeps each step's job on ${hex(page)}${gamut ? ", in P3" : ""}`, () => {
			for (const brand of BRANDS) {
				const steps = radixScale(brand, { mode, background, gamut });
				const least = (text, fills) => Math.min(...fills.map(fill => lowerRatio(steps[text], steps[fill])));
				expect(Object.keys(steps).join()).to.equal(`${stepsTo(12)},contrast`);
				expect(least("contrast", [9, 10]), brand).to.be.at.least(4.5);
				expect(least(11, stepsTo(4)), brand).to.be.at.least(4.5);
				expect(least(12, stepsTo(5)), brand).to.be.at.least(7);
				expect(steps[9].deltaE2000(steps[10]), brand).to.be.within(3, 6);
				expect(lowerRatio(steps[12], page), brand).to.be.above(lowerRatio(steps[11], page));
				const away = stepsTo(8).map(step => (mode === "dark" ? 1 : -1) * steps[step].helmgen.l);
				expect(away, brand).to.deep.equal(away.toSorted((one, two) => one - two));
				if (lowerRatio(new Color(brand), page) >= 1.5) {
					expect(hex(steps[9])).to.equal(hex(brand));
				}
			}
		});
	}

	it("keeps a yellow on white, and moves a solid that can hardly be seen to 3:1", () => {
		expect(hex(radixScale("#ffe629")[9])).to.equal("#ffe629");
		for (const [brand, mode, page] of [
			["#0a2540", "dark", "#111"],
			["black", "dark", "#111"],
			["ivory", "light", "white"],
		]) {
			expect(lowerRatio(radixScale(brand, { mode })[9], new Color(page))).to.be.within(3, 3.1);
		}
	});

	it("hovers away from the page where its label allows", () => {
		const rise = mode => radixScale("#3e3ed0", { mode })[10].luminance - new Color("#3e3ed0").luminance;
		expect([Math.sign(rise("light")), Math.sign(rise("dark"))]).to.deep.equal([-1, 1]);
	});

	for (const [mode, pattern] of [
		["light", /^(?!default)[a-z]+$/],
		["dark", /^[a-z]+Dark$/],
	]) {
		it(`is within a mean of 2.5 CIEDE2000 of Radix's ${mode} steps, which it was fitted to`, () => {
			const errors = Object.keys(radix)
				.filter(name => pattern.test(name))
				.flatMap(name => {
					const theirs = Object.values(radix[name]);
					const ours = radixScale(theirs[8], { mode });
					expect(hex(ours[9])).to.equal(theirs[8]);
					return theirs.map((step, i) => ours[i + 1].deltaE2000(step));
				});
			expect(errors).to.have.length(31 * 12);
			expect(errors.reduce((sum, error) => sum + error) / errors.length).to.be.below(2.5);
		});
	}

	it("gives translucent steps that show as the solid ones, and an opaque label", () => {
		const [solid, clear] = [false, true].map(translucent =>
			radixScale("#2563eb", { translucent, background: "#faf9f5" }),
		);
		for (const step of stepsTo(12)) {
			const { alpha } = clear[step];
			const shown = bytesOf(clear[step]).map((byte, i) =>
				Math.round(alpha * byte + (1 - alpha) * [250, 249, 245][i]),
			);
			expect(shown).to.deep.equal(bytesOf(solid[step]));
		}
		expect([clear[3].alpha < 0.2, clear.contrast.alpha]).to.deep.equal([true, 1]);
	});

	for (const [color, options, message] of [
		["blu", {}, "color is not a colour"],
		["#00f8", {}, "color is translucent"],
		["red", { mode: "night" }, "mode must be one of"],
		["red", { translucent: 1 }, "translucent must be one of"],
		["red", { curve: "ui" }, "curve"],
		["red", { background: "#777" }, "can have at most 4.68:1"],
		["red", { mode: "dark", background: "white" }, "Give a darker background"],
	]) {
		it(`refuses ${color} with ${JSON.stringify(options)}`, () =>
			expect(() => radixScale(color, options)).to.throw(message));
	}
});
