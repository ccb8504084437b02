// The space in which a picture is repainted. It is `helmlab-broad`, stretched for pixels that touch. The constants were
// tuned by butteraugli and SSIMULACRA on twelve photographs, none of which is in the benchmark.

import type { PlainColorObject } from "colorjs.io";
import type { Vector } from "../../../support/math/matrix.js";
import { lookOf } from "../matcher/look.js";

/** Between touching colours, lightness counts for more. */
const WEIGHTS = { l: 4.5, a: 0.85, b: 1.05 };
/** The broad space compresses chroma. In a picture that would wash out the vivid colours, so chroma is expanded again. */
const CHROMA_EXPANSION = 5;

export function toTouching(point: Vector): Vector {
	const gain = 1 + CHROMA_EXPANSION * Math.sqrt(point[1] * point[1] + point[2] * point[2]);
	return [WEIGHTS.l * point[0], WEIGHTS.a * gain * point[1], WEIGHTS.b * gain * point[2]];
}

export function fromTouching(point: Vector): Vector {
	const [a, b] = [point[1] / WEIGHTS.a, point[2] / WEIGHTS.b];
	const gain = (1 + Math.sqrt(1 + 4 * CHROMA_EXPANSION * Math.hypot(a, b))) / 2;
	return [point[0] / WEIGHTS.l, a / gain, b / gain];
}

/** A palette's points in that space, as a flat array. */
export function touchingPointsOf(palette: PlainColorObject[]): Float64Array {
	return Float64Array.from(palette.flatMap(color => toTouching(lookOf(color).point)));
}
