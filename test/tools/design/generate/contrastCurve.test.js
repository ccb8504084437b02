import { expect } from "chai";
import Color from "colorjs.io";
import { scale } from "colorjs-helmlab/design";
import { hex, hexColors, isInside } from "../../../helpers/colors.js";
import { hueGap } from "../../../helpers/expect.js";
import { lowerRatio } from "../../../helpers/wcag.js";

const BRANDS = [
	..."black white navy blue yellow lime red gray #0a2540 #fbcfe8".split(" "),
	...hexColors(40, 46),
];
const byContrast = (brand, options) => scale(brand, { curve: "contrast", ...options });

describe('the "contrast" curve', () => {
	for (const [mode, background] of [["light"], ["dark"], ["light", "#f5f0e6"], ["dark", "#36393f"]]) {
		const page = new Color(background ?? (mode === "dark" ? "#0a0a0a" : "#fff"));

		it(`gives each level one ratio on ${hex(page)}, and levels 500, 600 and 700 apart have 3, 4.5 and 7`, () => {
			const scales = BRANDS.map(brand => ({ 0: page, ...byContrast(brand, { mode, background }) }));
			const levels = Object.keys(scales[0]).map(Number);
			for (const level of levels) {
				const ratios = scales.map(one => lowerRatio(one[level], page));
				expect(Math.max(...ratios) / Math.min(...ratios), `${level}`).to.be.below(1.04);
			}
			for (const [apart, ratio] of [
				[500, 3],
				[600, 4.5],
				[700, 7],
			]) {
				for (const low of levels.filter(level => level + apart <= 950)) {
					const high = levels.find(level => level >= low + apart);
					// The two levels may be of different brands.
					const ratios = scales.map((one, i) => lowerRatio(one[high], scales.at(i - 1)[low]));
					expect(Math.min(...ratios), `${high} on ${low}`).to.be.at.least(ratio);
				}
			}
		});
	}

	it("keeps the brand's hue, turns a dark yellow toward amber, and leaves a gray gray", () => {
		const hueOf = color => new Color(color).oklch.h;
		expect(hueGap(hueOf(byContrast("#2563eb")[600]), hueOf("#2563eb"))).to.be.below(3);
		expect(hueOf(byContrast("#facc15")[700])).to.be.below(hueOf("#facc15") - 15);
		expect(Object.values(byContrast("gray")).map(hex).join("")).to.match(/^(#(..)\2\2)+$/);
	});

	it("takes a level's own ratio, for an added level too, and keeps the others", () => {
		for (const brand of BRANDS.slice(0, 20)) {
			const levels = byContrast(brand, { levels: [550, 650], ratios: { 600: 5.2, 550: 4.5 } });
			expect(lowerRatio(levels[600], new Color("white"))).to.be.within(5.2, 5.32);
			expect(lowerRatio(levels[550], new Color("white"))).to.be.within(4.5, 4.6);
			expect(lowerRatio(levels[650], new Color("white"))).to.be.within(5.9, 6.3);
			expect(hex(levels[700])).to.equal(hex(byContrast(brand)[700]));
		}
	});

	it("holds in P3, and has clear tints on a tinted page", () => {
		const wide = byContrast("color(display-p3 0 0.8 0.2)", { gamut: "p3" });
		expect(isInside(wide[500], "srgb")).to.equal(false);
		expect(wide[600].contrastWCAG21("white")).to.be.within(4.5, 5.1);
		expect(byContrast("#2563eb", { translucent: true, background: "#faf9f5" })[100].alpha).to.be.below(0.2);
	});

	for (const [options, message] of [
		[{ ratios: { 600: 8 } }, /must rise.*level 600 has 8:1 and level 700 has 7.1:1.*at most 21.00:1/],
		[{ ratios: { 950: 20 }, background: "#eee" }, /at most 18.09:1, but level 950 has 20:1/],
		[{ background: "#777" }, /at most 4.68:1/],
		[{ mode: "dark", background: "white" }, /at most 1.00:1/],
		[{ ratios: { 650: 6 } }, /650, which is not a level/],
		[{ ratios: { 600: "5" } }, /level 600 must be a number above 1, not "5"/],
		[{ ratios: { 50: NaN } }, /level 50 must be a number/],
		[{ ratios: [3] }, /ratios must be an object/],
		[{ level: 500 }, /level has no effect/],
		[{ taper: 0.5 }, /taper has no effect/],
		[{ curve: "ui", ratios: {} }, /ratios has no effect with the "ui" curve/],
	]) {
		it(`refuses ${JSON.stringify(options)}`, () =>
			expect(() => byContrast("teal", options)).to.throw(message));
	}

	it("refuses a translucent base", () => expect(() => byContrast("#00f8")).to.throw("base is translucent"));
});
