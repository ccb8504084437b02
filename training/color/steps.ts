import type { ColorSpace } from "colorjs.io/fn";
import { ciede2000, sample, type Pair } from "./samples.js";
import type { Random } from "../math/random.js";

/** A synthetic pair, with its CIEDE2000. */
export interface Step extends Pair {
	reference: number;
}

/**
 * Small random steps in an RGB cube. A fifth of the channel values are at a face, and steps under 0.1 CIEDE2000
 * are dropped.
 *
 * @param reach How far each channel may move.
 * @param extent How much of the cube to use, from black.
 */
export function randomSteps(
	gamut: ColorSpace,
	count: number,
	random: Random,
	{ reach = 0.01, extent = 1 } = {},
): Step[] {
	const steps: Step[] = [];
	while (steps.length < count) {
		const from = [0, 1, 2].map(() => extent * (random() < 0.2 ? Math.round(random()) : random()));
		const to = from.map(x => Math.min(Math.max(x + reach * (2 * random() - 1), 0), 1));
		const [one, two] = [sample(gamut, from), sample(gamut, to)];
		const reference = ciede2000(one, two);
		if (reference >= 0.1) {
			steps.push({ one, two, reference });
		}
	}
	return steps;
}
