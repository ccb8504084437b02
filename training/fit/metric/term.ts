import type { MetricCheckpoint } from "../../../checkpoints/types.js";
import type { Difference } from "../../color/samples.js";

export interface Model {
	checkpoint: MetricCheckpoint;
	deltaE: Difference;
}

/** A part of the loss: a weight times the length of a vector or, for a penalty, times its square. */
export interface Part {
	weight: number;
	residuals: number[];
	isSquared?: boolean;
}

/** Parts that share their work. */
export interface Term {
	partsOf(model: Model): Part[];
	/** A cheaper or smoother term that equals this one near `model`. */
	near?(model: Model): Term;
}

export function squaredLength({ residuals }: Part): number {
	return residuals.reduce((total, r) => total + r * r, 0);
}

/** Zero until `value` falls below `least`. */
export function shortfall(value: number, least: number): number {
	return Math.max(least - value, 0);
}
