import type { BroadCheckpoint } from "../checkpoints/types.js";
import { clamp } from "../support/math/clamp.js";
import { chromaOf, type Vector } from "../support/math/matrix.js";

export type BroadParameters = BroadCheckpoint["distance"];

/**
 * The weights were fitted within Display P3. Beyond this chroma, and beyond black and white, they keep their last
 * value.
 */
const MAX_CHROMA = 0.5;

/** `ΔL′² + ΔC′² + ΔH′²` on broad coordinates. ΔE rises with it. */
export function broadSquare(
	{ lightness, touching, chroma, hue }: BroadParameters,
	one: Vector,
	two: Vector,
	isTouching: boolean,
): number {
	const C1 = chromaOf(one);
	const C2 = chromaOf(two);
	const m = (clamp(one[0], 0, 1) + clamp(two[0], 0, 1)) / 2 - 0.5;
	const c = Math.min((C1 + C2) / 2, MAX_CHROMA);
	const dL2 = (one[0] - two[0]) ** 2;
	const dC2 = (C1 - C2) ** 2;
	// What is left of the distance in the a–b plane: (2√(C₁C₂)·sin(Δh / 2))², without an angle.
	const dH2 = Math.max((one[1] - two[1]) ** 2 + (one[2] - two[2]) ** 2 - dC2, 0);
	const boost = isTouching ? touching : 0;
	return (
		dL2 * Math.exp(2 * (lightness[0] * m + lightness[1] * m * m + lightness[2] * c + boost)) +
		dC2 * Math.exp(2 * (chroma[0] * c + chroma[1] * m)) +
		dH2 * Math.exp(2 * (hue[0] * c + hue[1] * m))
	);
}

/** A floor under the weight that any pair gets for a difference in each coordinate. */
export function leastWeights({ lightness, chroma, hue }: BroadParameters): Vector {
	const byLightness = (slope: number): number => -Math.abs(slope) / 2;
	const byChroma = (slope: number): number => Math.min(slope * MAX_CHROMA, 0);
	const plane = Math.exp(Math.min(...[chroma, hue].map(([c, m]) => byChroma(c) + byLightness(m))));
	return [
		Math.exp(byLightness(lightness[0]) + Math.min(lightness[1] / 4, 0) + byChroma(lightness[2])),
		plane,
		plane,
	];
}

/** Coordinates of this size overflow when squared, so `broadDistance` scales them down first. */
const HUGE = 1e150;

/** `scale · square^(power / 2)`. */
export function broadDistance(
	parameters: BroadParameters,
	one: Vector,
	two: Vector,
	isTouching: boolean,
): number {
	const { scale, power } = parameters;
	const square = broadSquare(parameters, one, two, isTouching);
	if (Number.isFinite(square)) {
		return scale * Math.exp((power / 2) * Math.log(square));
	}
	const [small, other] = [one, two].map(lab => lab.map(x => x / HUGE) as Vector);
	return HUGE ** power * broadDistance(parameters, small, other, isTouching);
}
