import { expect } from "chai";
import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { adaptColor, adaptPair, ensureContrast } from "colorjs-helmlab/design";
import { hex, hexColors, isInside } from "../../../helpers/colors.js";
import { seeded } from "../../../helpers/random.js";
import { lowerRatio, paintedRatio } from "../../../helpers/wcag.js";
import { hueGap } from "../../../helpers/expect.js";

describe("ensureContrast", () => {
	it("keeps hue, and no smaller change of lightness would do", () => {
		const backgrounds = hexColors(100, 4);
		hexColors(100, 3).forEach((foreground, i) => {
			const [l, c, h] = new Color(foreground).helmgenlch;
			const result = ensureContrast(foreground, backgrounds[i], { ratio: 3 }).helmgenlch;
			expect(hueGap(result.h, h)).to.be.below(0.01);
			// 8-bit rounding is worth up to 0.005 of L.
			const reach = Math.abs(result.l - l) - 0.005;
			for (let change = -reach; change < reach; change += 0.01) {
				expect(lowerRatio(gamutMap(new Color("helmgenlch", [l + change, c, h])), backgrounds[i])).to.be.below(
					3,
				);
			}
		});
	});

	it("finds the well-known grays for AA and AAA on white, and black for 21", () => {
		const results = [undefined, "AA", "AAA", 21].map(ratio =>
			hex(ensureContrast("#aaa", "white", { ratio })),
		);
		expect(results).to.deep.equal(["#767676", "#767676", "#595959", "#000000"]);
	});

	it("passes on every background of a list, between them if need be", () => {
		const result = hex(ensureContrast("gold", ["white", "black"]));
		expect(Math.min(lowerRatio(result, "white"), lowerRatio(result, "black"))).to.be.at.least(4.5);
		// √21 = 4.58
		expect(() => ensureContrast("gold", ["white", "black"], { ratio: 5 })).to.throw(
			/best possible is 4\.5\d:1/,
		);
	});

	it("composites a translucent foreground, and keeps its alpha", () => {
		const result = ensureContrast("rgb(100 140 255 / 0.8)", "white");
		const shown = new Color(
			"srgb",
			new Color(hex(result)).coords.map(x => 0.8 * x + 0.2),
		);
		expect(result.alpha).to.equal(0.8);
		expect(lowerRatio(shown, "white")).to.be.within(4.5, 4.6);
	});

	it("meets WCAG's own formula where Color.js's is more lenient", () => {
		for (const [foreground, background] of [
			["#4eb997", "#fff"],
			["#de1c20", "#000"],
			["#d6c9cfcc", "#fff"],
		]) {
			expect(paintedRatio(ensureContrast(foreground, background), background)).to.be.within(4.5, 4.62);
		}
	});

	it("meets it for translucent foregrounds, after the blend is rounded", () => {
		const [random, backgrounds] = [seeded(7), hexColors(500, 8)];
		hexColors(500, 9).forEach((text, i) => {
			const foreground = new Color(text);
			foreground.alpha = 0.8 + 0.2 * random();
			const result = ensureContrast(foreground, backgrounds[i], { ratio: 3 });
			for (const form of [result, hex(result), result.toString()]) {
				expect(paintedRatio(form, backgrounds[i]), `${form} on ${backgrounds[i]}`).to.be.at.least(3);
			}
		});
	});

	it("holds in wider gamuts after serializing", () => {
		for (const gamut of ["p3", "rec2020"]) {
			const result = ensureContrast("color(rec2020 0 1 0)", "white", { gamut });
			expect(isInside(result, gamut) && !result.inGamut("srgb")).to.equal(true);
			expect(lowerRatio(result.toString(), "white")).to.be.within(4.5, 4.6);
			expect(lowerRatio(hex(gamutMap(result)), "white")).to.be.at.least(4.5);
		}
	});

	it("says why it cannot", () => {
		expect(() => ensureContrast("red", "#808080", { ratio: 7 })).to.throw("best possible is 5.31:1");
		expect(() => ensureContrast("red", ["white", "#fff8"])).to.throw("background[1] is translucent");
		expect(() => ensureContrast("red", [])).to.throw("number of backgrounds");
		for (const ratio of [0, 22, NaN, "A", "4.5"]) {
			expect(() => ensureContrast("red", "white", { ratio })).to.throw("ratio must be");
		}
	});
});

describe("light and dark", () => {
	it("reverses the order of lightness, short of black and white", () => {
		for (const to of ["dark", "light"]) {
			const ls = ["black", "#444", "#999", "white"].map(gray => adaptColor(gray, { to }).helmgen.l);
			expect(ls).to.deep.equal(ls.toSorted((a, b) => b - a));
			ls.forEach(l => expect(l).to.be.within(0.05, 0.995));
		}
	});

	it("keeps hue and alpha", () => {
		const result = adaptColor("rgb(30 64 175 / 0.5)", { to: "dark", gamut: "p3" });
		expect(hueGap(result.helmgenlch.h, new Color("#1e40af").helmgenlch.h)).to.be.below(0.01);
		expect(result).to.include({ alpha: 0.5, spaceId: "p3" });
	});

	it("gives a pair that meets the ratio as hex, even on a mid-tone", () => {
		const backgrounds = hexColors(300, 6);
		hexColors(300, 5).forEach((color, i) => {
			const ratio = [4.5, 7, 12][i % 3];
			const pair = adaptPair(color, backgrounds[i], { to: i % 2 ? "dark" : "light", ratio });
			expect(lowerRatio(hex(pair.foreground), hex(pair.background))).to.be.at.least(ratio);
		});
	});

	it("needs to be told which way", () => {
		expect(() => adaptColor("red")).to.throw("to must be");
		expect(() => adaptPair("red", "white", { to: "dim" })).to.throw("to must be");
	});
});
