import { REC_2020 } from "colorjs.io/fn";
import type { MetricCheckpoint } from "../../../checkpoints/types.js";
import { createMetricSpace } from "../../../fn.js";
import { bend, compressDarks } from "../../../spaces/metric/lightness.js";
import { byHue, derivative } from "../../../support/math/fourier.js";
import { grid, roundTripError, sample, type Sample } from "../../color/samples.js";
import { range } from "../../math/statistics.js";
import { shortfall, type Part, type Term } from "./term.js";

/** In XYZ: the paper's threshold. */
export const MAX_ROUND_TRIP_ERROR = 1e-6;

/** A grid through Rec.2020, and the same a hundred times darker. */
export function probes(size: number): Sample[] {
	return grid(REC_2020, size).flatMap(color => [
		color,
		sample(
			color.space,
			color.coords.map(x => x / 100),
		),
	]);
}

export function inversionError(checkpoint: MetricCheckpoint, colors: Sample[]): number {
	try {
		return roundTripError(createMetricSpace(checkpoint, { id: "candidate" }), colors);
	} catch (error) {
		// A conversion that overflows.
		if (error instanceof RangeError) {
			return Infinity;
		}
		throw error;
	}
}

const HUES = range(72).map(i => [Math.cos, Math.sin].map(f => f((i * Math.PI) / 36)));
const LEVELS = range(61).map(i => i / 20);
const MIN_SLOPE = 0.01;

/**
 * Keeps the hue shift and both lightness curves rising. The paper's penalty on the round trip has no gradient
 * until the inverse has already broken.
 */
export const risingTerm: Term = {
	partsOf({ checkpoint: { hueShift, lightnessCurve, darkCompression } }): Part[] {
		const hueSlope = byHue(derivative(hueShift), 1);
		const [p1, p2, p3] = lightnessCurve.p;
		const slopesOf = (curve: (L: number) => number): number[] =>
			LEVELS.map(L => (curve(L + 1e-3) - curve(L)) / 1e-3);
		// Each curve has one harmonic, so its extremes are a constant give or take one amplitude.
		const [bendSwing, darkSwing] = [lightnessCurve.hue, darkCompression.hue].map(({ cos, sin }) =>
			Math.hypot(cos[0], sin[0]),
		);
		const slopes = [
			...HUES.map(([cos, sin]) => hueSlope(cos, sin)),
			...[-1, 1].flatMap(sign => [
				...slopesOf(L => bend(L, p1 + sign * bendSwing, p2, p3)),
				...slopesOf(L => compressDarks(L, darkCompression.base + sign * darkSwing)),
			]),
		];
		return [{ weight: 1000, isSquared: true, residuals: slopes.map(slope => shortfall(slope, MIN_SLOPE)) }];
	},
};
