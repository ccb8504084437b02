// How much of a picture each entry of its palette covers.

import type Color from "colorjs.io";
import type { Histogram } from "./histogram.js";
import type { Pixels } from "./pixels.js";

/** For each of `count` entries, the sum of the alphas of its pixels, given the entry of each distinct colour. */
export function colorWeightsOf(nearest: Uint16Array, { weights }: Histogram, count: number): Float64Array {
	const sums = new Float64Array(count);
	for (let color = 0; color < nearest.length; color++) {
		sums[nearest[color]] += weights[color];
	}
	return sums;
}

/** The same, given the entry of each pixel. */
export function pixelWeightsOf(
	indices: Uint8Array | Uint16Array,
	{ bytes, stride }: Pixels,
	count: number,
): Float64Array {
	const sums = new Float64Array(count);
	for (let pixel = 0; pixel < indices.length; pixel++) {
		sums[indices[pixel]] += stride > 3 ? bytes[pixel * stride + 3] : 255;
	}
	return sums;
}

/** A palette with its shares, and each colour's place in it. The first `held` colours keep their places, and the rest go by share. */
export function ranked(
	colors: Color[],
	weights: Float64Array,
	held: number,
): { palette: { color: Color; share: number }[]; placeOf: Uint16Array } {
	const total = weights.reduce((sum, weight) => sum + weight);
	const entries = colors.map((color, i) => ({ color, share: weights[i] / total }));
	// Two centres may round to one colour. The second then has no pixels, and is dropped.
	const found = entries.slice(held).filter(({ share }) => share > 0);
	const palette = [...entries.slice(0, held), ...found.sort((one, two) => two.share - one.share)];
	const places = new Map(palette.map((entry, place) => [entry, place]));
	return { palette, placeOf: Uint16Array.from(entries, entry => places.get(entry) ?? 0) };
}
