import { expect } from "chai";
import Color from "colorjs.io";
import { scale } from "colorjs-helmlab/design";
import tailwind from "tailwindcss/colors";
import { hex, hexColors } from "../../../helpers/colors.js";
import { paintedRatio } from "../../../helpers/wcag.js";

const ui = (base, options) => scale(base, { curve: "ui", ...options });

describe('scale with curve "ui"', () => {
	it("comes within a mean CIEDE2000 of 2.5 of Tailwind 4's shades", () => {
		const errors = Object.values(tailwind)
			.filter(family => typeof family === "object")
			.flatMap(family =>
				Object.entries(ui(family[500], { level: 500 }))
					.filter(([level]) => level !== "500")
					.map(([level, color]) => color.deltaE2000(family[level])),
			);
		expect(errors.reduce((sum, x) => sum + x) / errors.length).to.be.at.most(2.5);
	});

	it("holds any base, with 700 readable on 50 and neighbours apart", () => {
		for (const base of [
			"#fffc00",
			"navy",
			"black",
			"white",
			"#fefefe",
			"#010101",
			"lime",
			"cyan",
			...hexColors(300, 9),
		]) {
			const shades = Object.values(ui(base)).map(hex);
			expect(shades, base).to.include(hex(base));
			expect(paintedRatio(shades[7], shades[0]), base).to.be.at.least(4.5);
			shades.slice(1).forEach((shade, i) => {
				expect(Color.deltaE2000(shade, shades[i]), base).to.be.above(1.8);
				expect(new Color(shade).luminance, base).to.be.below(new Color(shades[i]).luminance);
			});
		}
	});

	it("turns dark yellows toward amber, calms tints and keeps grays gray", () => {
		expect(ui("#fffc00")[800].oklch.h).to.be.below(80);
		expect(ui("#22c55e")[100].oklch.c).to.be.below(0.08);
		expect(Math.max(...Object.values(ui("#64748b")).map(color => color.oklch.c))).to.be.below(0.05);
		expect(Math.max(...Object.values(ui("gray")).map(color => color.oklch.c))).to.be.below(1e-6);
	});

	it("puts the base at any level with room, and refuses the rest", () => {
		expect(hex(ui("#3b82f6", { level: 300 })[300])).to.equal("#3b82f6");
		expect(() => ui("white", { level: 500 })).to.throw("leaves no room");
		expect(() => scale("red", { curve: "UI" })).to.throw("curve must be one of");
	});
});
