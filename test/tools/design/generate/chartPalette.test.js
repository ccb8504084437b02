import { expect } from "chai";
import Color from "colorjs.io";
import { chartPalette, simulateVision } from "colorjs-helmlab/design";
import { hex, hexColors } from "../../../helpers/colors.js";
import { hueGap } from "../../../helpers/expect.js";
import { lowerRatio } from "../../../helpers/wcag.js";

const FIGURES = { 4: 16, 6: 12.5, 8: 10.5, 10: 9 };

/** The closest pair among the first colours, in either mode and under any vision. */
function closest({ light, dark }, count) {
	const sets = [light, dark].flatMap(colors => [
		colors,
		...["protan", "deutan", "tritan"].map(vision => colors.map(color => simulateVision(color, vision))),
	]);
	return Math.min(
		...sets.flatMap(set =>
			set.slice(0, count).flatMap((one, i) => set.slice(0, i).map(two => one.deltaE2000(two))),
		),
	);
}

function expectPromises(options, share) {
	const { include = [], background = "#fff", darkBackground = "#0a0a0a" } = options;
	const palette = chartPalette(12, options);
	const { light, dark } = palette;
	expect(light.slice(0, include.length).map(hex)).to.deep.equal(include.map(hex));
	light
		.slice(include.length)
		.forEach(color => expect(lowerRatio(color, new Color(background))).to.be.at.least(3));
	dark.forEach(color => expect(lowerRatio(color, new Color(darkBackground))).to.be.at.least(3));
	light.forEach((color, i) => expect(hueGap(color.oklch.h ?? 0, dark[i].oklch.h ?? 0)).to.be.at.most(15));
	for (const [count, least] of Object.entries(FIGURES)) {
		expect(closest(palette, count), `the first ${count}`).to.be.at.least(share * least);
	}
}

describe("chartPalette", () => {
	it("keeps its hues, its contrast and its differences", () => expectPromises({}, 1));

	it("does so on other pages", () => expectPromises({ background: "#f5f0e6", darkBackground: "#27272a" }, 1));

	for (const brand of ["#dc2626", "#0a2540", "#888", ...hexColors(3, 48)]) {
		it(`comes within a tenth of those differences with ${brand} first`, () =>
			expectPromises({ include: [brand] }, 0.9));
	}

	it("keeps contrast and hue on pages that leave little room", () => {
		expectPromises({ background: "#888", darkBackground: "#fff" }, 0.3);
	});

	it("gives the first colours of a larger count", () => {
		for (const options of [{}, { include: ["teal"] }]) {
			const [few, many] = [3, 11].map(count => chartPalette(count, options));
			expect([few.light, few.dark].map(set => set.map(hex))).to.deep.equal(
				[many.light, many.dark].map(set => set.slice(0, 3).map(hex)),
			);
		}
	});

	it("starts with a blue, an orange, a teal and a red", () => {
		chartPalette(4).light.forEach((color, i) =>
			expect(hueGap(color.oklch.h, [260, 60, 185, 10][i])).to.be.below(15),
		);
	});

	it("keeps a user's colour vivid in the dark", () => {
		expect(chartPalette(1, { include: ["#1db954"] }).dark[0].deltaE2000("#1db954")).to.be.below(8);
	});

	for (const [count, options, message] of [
		[13, {}, "count"],
		[0, {}, "count"],
		[1, { include: ["red", "blue"] }, "include has 2 colours, but count is 1"],
		[4, { include: "red" }, "include must be an array"],
		[4, { darkBackground: "#0008" }, "darkBackground is translucent"],
		[4, { mode: "dark" }, "mode"],
	]) {
		it(`refuses ${count} with ${JSON.stringify(options)}`, () =>
			expect(() => chartPalette(count, options)).to.throw(message));
	}
});
