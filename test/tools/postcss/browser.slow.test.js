import { expect } from "chai";
import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { useBrowser } from "../../helpers/browser.js";
import { hexColors } from "../../helpers/colors.js";
import { expectWorst } from "../../helpers/expect.js";
import { compile } from "../../helpers/postcss.js";

const GAMUTS = ["srgb", "p3", "rec2020"];
const VIVID = "color(--helmgenlch 0.7 0.6 150)";
const COLUMNS = Array.from({ length: 400 }, (_, x) => x);

describe("compiled colours in Chromium", () => {
	const browser = useBrowser();

	it("agree with Color.js in every tier, by the browser's own conversion to XYZ", async () => {
		for (const color of [
			VIVID,
			"color(--helmlch 0.9 1.2 330)",
			"color(--helmgen 0.3 -0.2 -0.2)",
			"color(--helmlab 0.7 0.1 0)",
		]) {
			for (const gamut of GAMUTS) {
				const css = compile(`p { color: color(from ${color} xyz-d65 x y z) }`).css;
				const found = new Color(await browser.computed(css, "color", gamut));
				const expected = gamutMap(new Color(color), gamut);
				// rgb() has 8 bits.
				expect(found.deltaE2000(expected), `${color} in ${gamut}`).to.be.below(
					expected.inGamut("srgb") ? 0.5 : 0.1,
				);
			}
		}
	});

	for (const [source, property, winner] of [
		["p { background: X; background-color: red }", "background-color", "red"],
		["p { background-color: red; background: X }", "background-color", VIVID],
		["p { border: solid X; border-top-color: color(--helmgen 0 0 0) }", "border-top-color", "black"],
		["p { color: X } p { color: red }", "color", "red"],
		["p { color: X; all: initial }", "color", "black"],
		["p { color: X !important; color: red }", "color", VIVID],
		["p { color: red !important; color: X }", "color", "red"],
		["p { color: X; & { color: red } }", "color", "red"],
		["p { color: X; @media screen { color: red } }", "color", "red"],
		["p { color: red; @media screen { color: X } }", "color", VIVID],
		["p { @media screen { color: X; color: red } }", "color", "red"],
		["body { & p { color: X } p { top: 0 } }", "color", VIVID],
		["@layer a, b; @layer b { p { color: red } } @layer a { p { color: X } }", "color", "red"],
		["@layer { p { color: X; --x: X; --x: red } }", "color", VIVID],
		["p { --x: X; --x: red; color: var(--x) }", "color", "red"],
		["@keyframes k { from, to { color: X } } p { animation: k 1s paused }", "color", VIVID],
		[
			"@keyframes k { from { color: X } } @keyframes k { from { color: red } } p { animation: k 1s paused }",
			"color",
			"red",
		],
		[
			'@property --x { syntax: "<color>"; inherits: false; initial-value: X } p { color: var(--x) }',
			"color",
			VIVID,
		],
	]) {
		it(`keep the cascade of ${source}`, async () => {
			for (const gamut of GAMUTS) {
				const found = new Color(
					await browser.computed(compile(source.replaceAll("X", VIVID)).css, property, gamut),
				);
				expect(found.deltaE2000(gamutMap(winner, gamut)), gamut).to.be.below(0.3);
			}
		});
	}

	it("take their alpha from a variable", async () => {
		for (const gamut of GAMUTS) {
			const css = compile("p { --a: 0.4; color: helmgenlch(0.7 0.6 150 / var(--a)) }").css;
			expect(await browser.computed(css, "color", gamut)).to.match(/[,/] 0\.4\)$/);
		}
	});
});

for (const gamut of GAMUTS) {
	describe(`compiled gradients in Chromium, on ${gamut}`, () => {
		const browser = useBrowser();
		const ends = hexColors(8, 2);

		for (const [space, from, to, hue] of [
			["helmgen", "blue", "white"],
			["helmgen", "black", "white"],
			["helmgen", "black", "blue"],
			["helmgen", VIVID, "magenta"],
			["helmgenlch", "red", "blue", "longer"],
			["helmlab", "teal", "gold"],
			["helmlch", "navy", "orange", "shorter"],
			["helmlab-metric", "red", "lime"],
			...hexColors(8, 1).map((start, i) => [i % 2 ? "helmgen" : "helmgenlch", start, ends[i]]),
		]) {
			it(`stay within 1.5 CIEDE2000 of ${from} to ${to} in ${space}`, async () => {
				const value = `linear-gradient(to right in ${space} ${hue ? `${hue} hue` : ""}, ${from}, ${to})`;
				const pixel = await browser.draw(compile(`p { background: ${value} }`).css, gamut);
				const path = Color.range(from, to, { space, hue });
				// Chromium dithers gradients, so a column is averaged.
				const drawn = x =>
					new Color(
						"srgb",
						[0, 1, 2].map(i => [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, y) => sum + pixel(x, y)[i] / 8, 0)),
					);
				// A screenshot clips every tier to sRGB.
				const expected = x =>
					gamutMap(path((x + 0.5) / 400), gamut)
						.to("srgb")
						.toGamut({ method: "clip" });
				expectWorst(COLUMNS, x => drawn(x).deltaE2000(expected(x)), 1.5);
			});
		}
	});
}
