import { MAX_LIGHTNESS_OFFSET } from "../checkpoints/readMetric.js";
import type { MetricCheckpoint } from "../checkpoints/types.js";
import { chromaOf, type Vector } from "../support/math/matrix.js";

export type DistanceParameters = MetricCheckpoint["distance"];

/**
 * `(ΔL / S_L)² + wC·(Δa² + Δb²) / S_C²` on MetricSpace coordinates. ΔE rises with it.
 *
 * @param isStrict Whether S_L may fall through 0, as it does in the Helmlab 2026 definition.
 */
export function weightedSquare(
	{ sL, sC, wC }: DistanceParameters,
	one: Vector,
	two: Vector,
	isStrict = false,
): number {
	const offset = Math.abs((one[0] + two[0]) / 2 - 0.5);
	const u = isStrict ? offset : Math.min(offset, MAX_LIGHTNESS_OFFSET);
	const SC = 1 + (sC * (chromaOf(one) + chromaOf(two))) / 2;
	// At the pole, equal lightnesses would give 0 / 0.
	const dL = one[0] === two[0] ? 0 : (one[0] - two[0]) / (1 + sL * u * u);
	const da = one[1] - two[1];
	const db = one[2] - two[2];
	return dL * dL + (wC * (da * da + db * db)) / (SC * SC);
}

/** `(d / (1 + c·d))^q`, where `d = square^(p/2)`. */
export function saturate({ p, c, q }: DistanceParameters, square: number): number {
	// As `(c + 1/d)^−q`. V8's `**` is slower than `exp` and `log` together.
	const inverse = Math.exp((-p / 2) * Math.log(square));
	return Math.exp(-q * Math.log(c + inverse));
}
