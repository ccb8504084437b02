import { P3, sRGB } from "colorjs.io/fn";
import type { BroadCheckpoint } from "../../checkpoints/types.js";
import { methodOf } from "../fit/broad/fit.js";
import type { Difference } from "../color/samples.js";
import { seeded } from "../math/random.js";
import { quantiles } from "../math/statistics.js";
import { randomSteps } from "../color/steps.js";

/** ΔE ÷ CIEDE2000 over small steps, divided by its median: the extremes, and the 0.1th and 99.9th percentiles. */
export interface Smoothness {
	least: number;
	low: number;
	high: number;
	worst: number;
}

export function smoothness(deltaE: Difference, seed: number): Record<"srgb" | "p3", Smoothness> {
	const [srgb, p3] = [sRGB, P3].map(gamut => {
		const ratios = randomSteps(gamut, 30000, seeded(seed)).map(
			({ one, two, reference }) => deltaE(one, two) / reference,
		);
		const [middle, ...others] = quantiles(ratios, [0.5, 0, 0.001, 0.999, 1]);
		const [least, low, high, worst] = others.map(x => x / middle);
		return { least, low, high, worst };
	});
	return { srgb, p3 };
}

/** The largest ratio to CIEDE2000 over the smallest, with the power undone, in 100,000 small sRGB steps. */
export function broadSpread(checkpoint: BroadCheckpoint, seed: number): number {
	const deltaE = methodOf(checkpoint);
	const ratios = randomSteps(sRGB, 100000, seeded(seed)).map(
		({ one, two, reference }) => deltaE(one, two) ** (1 / checkpoint.distance.power) / reference,
	);
	const [least, most] = quantiles(ratios, [0, 1]);
	return most / least;
}
