import Color from "colorjs.io";
import * as design from "colorjs-helmlab/design";
import { hexColors } from "../helpers/colors.js";
import { MATERIAL } from "./material.js";
import { perCall, report } from "./measure.js";

const { tones, schemes } = await import(MATERIAL);

const ROUNDS = 31;

const colors = hexColors(200, 1);
const pairs = colors.map((color, i) => [color, colors.at(i - 1)]);

for (const [name, ours, theirs, inputs, atMost] of [
	["scale, over Material's eleven tones", base => design.scale(base), tones, colors, 1.5],
	['  with curve "ui"', base => design.scale(base, { curve: "ui" }), tones, colors, 1.5],
	[
		"theme once warm, over Material's two schemes",
		brand => design.theme(brand),
		schemes,
		colors.slice(0, 40),
		2,
	],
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
