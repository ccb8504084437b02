import type { Vector } from "../../../../support/math/matrix.js";
import { CORNERS, hueOf, turn } from "../../../color/samples.js";
import { rms } from "../../../math/statistics.js";
import { decode } from "../common.js";
import type { Bench, Category } from "../metric.js";

function corners({ fromXYZ }: Bench): Vector[] {
	return CORNERS.map(rgb => fromXYZ(decode(rgb)));
}

function lightnessRange(bench: Bench): number {
	const lightnesses = corners(bench).map(([L]) => L);
	return Math.max(...lightnesses) - Math.min(...lightnesses);
}

export const HUE: Category = {
	name: "Hue",
	metrics: [
		{
			name: "Hue RMS",
			direction: "lower",
			measure: bench => rms(corners(bench).map((lab, i) => turn(60 * i, hueOf(lab)))),
			published: "27.5 30.1 G",
		},
		{ name: "Primary L range", direction: "higher", measure: lightnessRange, published: "0.600 0.516 G" },
	],
};
