import { chromaOf, type Vector } from "../../../support/math/matrix.js";

/**
 * A lower bound on CIEDE2000². Its S_L is under `1 + 0.015·|L − 50|`. S_H is under S_C, whose chroma is at most 1.5 times
 * Lab's, and the rotation term takes away at most sin 60° of the rest.
 */
export function ciede2000Floor(one: Vector, two: Vector): number {
	const lightness = (one[0] - two[0]) / (1 + 0.015 * Math.abs((one[0] + two[0]) / 2 - 50));
	const chromaWeight = 1 + 0.045 * 0.75 * (chromaOf(one) + chromaOf(two));
	return lightness ** 2 + (0.13 * ((one[1] - two[1]) ** 2 + (one[2] - two[2]) ** 2)) / chromaWeight ** 2;
}
