import { fileURLToPath } from "node:url";
import Color from "colorjs.io";
import * as design from "colorjs-helmlab/design";
import { bundle } from "../helpers/bundle.js";
import { hexColors } from "../helpers/colors.js";
import { perCall, report } from "./measure.js";

// Material's package leaves the extensions off some of its imports, so Node cannot load it unbundled.
const source = await bundle('export * from "@material/material-color-utilities";', {
	folder: fileURLToPath(new URL(".", import.meta.url)),
});
const material = await import(`data:text/javascript,${encodeURIComponent(source)}`);

/** With fewer, the best round of code that allocates much moves by half between runs. */
const ROUNDS = 100;
const TONES = [98, 95, 90, 80, 70, 60, 50, 40, 30, 20, 10];
const ROLES = new material.MaterialDynamicColors().allColors;

function tones(hex) {
	const palette = material.TonalPalette.fromInt(material.argbFromHex(hex));
	return TONES.map(tone => palette.tone(tone));
}

function schemes(hex) {
	const seed = material.Hct.fromInt(material.argbFromHex(hex));
	return [false, true].map(isDark => {
		const scheme = new material.SchemeTonalSpot(seed, isDark, 0);
		return ROLES.map(role => role.getArgb(scheme));
	});
}

const colors = hexColors(200, 1);
const pairs = colors.map((color, i) => [color, colors.at(i - 1)]);

for (const [name, ours, theirs, inputs, atMost] of [
	["scale, over Material's eleven tones", base => design.scale(base), tones, colors, 1.5],
	['  with curve "ui"', base => design.scale(base, { curve: "ui" }), tones, colors, 1.5],
	["theme, over Material's two schemes", brand => design.theme(brand), schemes, colors.slice(0, 40), 2],
	[
		"gradient of 16, over Color.steps in Oklab",
		pair => design.gradient(pair, { steps: 16 }),
		pair => Color.steps(...pair, { space: "oklab", steps: 16 }),
		pairs,
		5,
	],
]) {
	const [one, two] = perCall(
		[
			[ours, inputs],
			[theirs, inputs],
		],
		ROUNDS,
	);
	report(name, one / two, { atMost }, `${(one / 1000).toFixed(0)} µs against ${(two / 1000).toFixed(0)} µs`);
}
