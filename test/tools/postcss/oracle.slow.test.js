import { expect } from "chai";
import Color from "colorjs.io";
import { rewriteValue } from "../../../build/tools/postcss/value.js";
import { useBrowser } from "../../helpers/browser.js";
import { cube } from "../../helpers/random.js";
import { expectClose, expectWorst } from "../../helpers/expect.js";

/** The plugin's own logic, run in spaces that the browser knows. */
function compileNative(value, gamut) {
	const { values, problems } = rewriteValue(value, { gamuts: [gamut], names: ["oklab", "oklch"] });
	expect(problems).to.deep.equal([]);
	expect(values[0]).not.to.equal(value);
	return values[0];
}

// Mild colours, so that no path leaves sRGB: Chromium clips where the plugin maps.
const [A, B, C] = ["oklch(0.55 0.08 30)", "oklch(0.8 0.08 250)", "oklch(0.65 0.07 140)"];

describe("CSS's rules, against Chromium's own", () => {
	const browser = useBrowser();

	for (const ingredients of [
		`${A}, ${B}`,
		`${A} 30%, ${B} 30%`,
		`80% ${A}, ${B} 60%`,
		`${A}, ${B} calc(10% * 2)`,
		`${A} 0%, ${B} 0%`,
		`${A} 100%, ${B}`,
		`rgb(200 90 90 / 0.2), hsla(200, 40%, 50%, 0.9)`,
		`transparent, ${B}`,
		`gray, ${B}`,
		`oklch(0.5 0 120), ${B}`,
		`oklch(none 0.05 none), ${B}`,
		`oklch(0.6 0.05 none), oklch(0.7 0.05 none)`,
		`oklch(0.6 none 20 / none), oklab(0.7 none 0.05 / 0.5)`,
		`oklab(0.5 none none), ${B}`,
		`lch(60 20 none), ${B}`,
		`hsl(100 50% none), ${B}`,
		`rgb(none none none), ${B}`,
		`hsl(120, 150%, 50%) 20%, gray`,
		`hsl(120 150% 70%) 20%, gray`,
		`hsla(120, 50%, 150%, 2), hwb(30 -20% 50%) 20%`,
		`oklch(calc(infinity) 0.02 30), rgb(calc(NaN) calc(-infinity) 60 / calc(infinity))`,
		`rgb(from ${A} g calc(r - 20) b / calc(alpha / 2)), lch(from ${B} l calc(c / 2) calc(h + 40))`,
		`color(from rgb(90 120 60 / 0.5) display-p3 b g r), hsl(from #69c h s 70%)`,
		`rgb(300 200 200) 10%, oklch(0.6 -1 40) 10%`,
		`oklch(0.6 0.05 400), oklch(0.7 0.05 -100)`,
		`color-mix(in srgb, ${A} 20%, ${C} 40%), color-mix(in hsl longer hue, #966, #669)`,
	]) {
		it(`mixes ${ingredients}`, async () => {
			for (const method of [
				"oklab",
				"oklch",
				...["longer", "increasing", "decreasing"].map(hue => `oklch ${hue} hue`),
			]) {
				const value = `color-mix(in ${method}, ${ingredients})`;
				const native = new Color(await browser.computed(`p { color: ${value} }`, "color"));
				const ours = new Color(compileNative(value, "rec2020"));
				expectClose([...ours.oklab, ours.alpha], [...native.oklab, native.alpha], 1e-3, value);
			}
		});
	}

	const points = cube(1500).map(point => point.slice(1).map(x => Math.floor(400 * x)));

	for (const template of [
		`linear-gradient(IN, ${A}, ${B}, ${C})`,
		`linear-gradient(IN 30deg, ${A} 20%, ${B}, ${C}, ${A} 90%)`,
		`linear-gradient(to left IN, ${A} 10% 30%, ${B} 60%, ${C} 60%, ${A})`,
		`linear-gradient(IN, ${A} -50%, ${B} 70%, ${C} 20%, ${A} 150%)`,
		`linear-gradient(IN, ${A} 2em, ${B} 50%, ${C}, ${A} calc(100% - 20px))`,
		`linear-gradient(IN, ${A} 200px, ${B} 25%, ${C}, ${A})`,
		`linear-gradient(IN, ${A} var(--stop), ${B})`,
		`linear-gradient(IN, ${A} var(--zero), ${B}, ${C} var(--two), ${A})`,
		`conic-gradient(IN, ${A} var(--zero), ${B} 60%, ${C} var(--stop), ${A})`,
		`linear-gradient(IN, ${A}, 35%, ${B})`,
		`linear-gradient(IN, ${A} 40px, 240px, ${B} 360px)`,
		`linear-gradient(IN, ${A}, ${C}, 70%, ${B})`,
		`linear-gradient(IN, ${A} 20%, 10%, ${B} 60%, 90%, ${C} 80%)`,
		`linear-gradient(IN, ${A}, transparent, oklch(0.6 0.08 200 / 0.5))`,
		`linear-gradient(IN, ${A}, oklch(0.7 0.05 none), ${B})`,
		`linear-gradient(IN, ${A})`,
		`radial-gradient(circle at 30% 40% IN, ${A}, ${B} 100px, ${C})`,
		`conic-gradient(from 20deg IN, ${A}, ${B} 0.25turn, ${C} 60%, ${A})`,
		`repeating-linear-gradient(IN, ${A} 10px, ${B} 110px)`,
		`repeating-radial-gradient(IN, ${A}, ${B} 20%, ${A} 40%)`,
		`repeating-conic-gradient(IN, ${A} 0, ${B} 45deg, ${A} 25%)`,
	]) {
		it(`draws ${template}`, async () => {
			// Between equal hues, Chromium's rounding makes a decreasing hue go all the way round.
			for (const method of [
				"in oklab",
				"in oklch",
				...(template.includes("none") ? [] : ["in oklch decreasing hue"]),
			]) {
				const value = template.replace("IN", method);
				const draw = background =>
					browser.draw(`p { --stop: 30%; --zero: 0; --two: 50% 70%; background: ${background} }`);
				const [native, ours] = [await draw(value), await draw(compileNative(value, "srgb"))];
				const error = ([x, y]) => new Color("srgb", ours(x, y)).deltaE2000(new Color("srgb", native(x, y)));
				// Both pictures are dithered to 8 bits, which near gray is worth up to 1 by itself.
				expectWorst(points, error, 2.5);
			}
		});
	}
});
