// The loops of a converter's `many()`.

import { isBytes, type NumberArray } from "../arrays.js";
import type { Vector } from "../math/matrix.js";
import type { Step } from "./graph.js";

export interface Layout {
	input: NumberArray;
	stride: number;
	output: NumberArray;
	outputStride: number;
}

/** With fewer pixels than this, the cache has a single entry: the last colour. */
const LEAST_PIXELS = 4096;
/** 2¹⁶ entries of four doubles are 2 MB. Twice as many gained nothing on photographs. */
const MOST_BITS = 16;
/** 2³² over the golden ratio. Multiplying by it spreads near colours over the cache (Fibonacci hashing). */
const GOLDEN = 0x9e3779b1;

export function follow(steps: Step[], coords: Vector): Vector {
	for (let i = 0; i < steps.length; i++) {
		coords = steps[i](coords);
	}
	return coords;
}

function toByte(x: number): number {
	return x > 0 ? Math.min(Math.round(255 * x), 255) : 0;
}

export function convertNumbers({ input, stride, output, outputStride }: Layout, steps: Step[]): void {
	const writesBytes = isBytes(output);
	const coords: Vector = [0.5, 0.5, 0.5];
	for (let i = 0, j = 0; i < input.length; i += stride, j += outputStride) {
		// Written out three times, which is a tenth quicker than a loop.
		coords[0] = input[i] ?? 0;
		coords[1] = input[i + 1] ?? 0;
		coords[2] = input[i + 2] ?? 0;
		const result = follow(steps, coords);
		output[j] = writesBytes ? toByte(result[0]) : (result[0] ?? 0);
		output[j + 1] = writesBytes ? toByte(result[1]) : (result[1] ?? 0);
		output[j + 2] = writesBytes ? toByte(result[2]) : (result[2] ?? 0);
	}
}

/**
 * Converts 8-bit colours, and remembers recent ones, since pictures repeat theirs. Each colour has one place in the cache,
 * which holds its key and its three results.
 *
 * @param table The coordinate that each byte stands for, as `steps` takes it.
 */
export function convertBytes(
	{ input, stride, output, outputStride }: Layout,
	table: Float64Array,
	steps: Step[],
): void {
	const pixels = input.length / stride;
	const bits = pixels < LEAST_PIXELS ? 0 : Math.min(Math.floor(Math.log2(pixels / 4)), MOST_BITS);
	const mask = 2 ** bits - 1;
	const cache = new Float64Array(4 * 2 ** bits);
	const writesBytes = isBytes(output);
	const coords: Vector = [0.5, 0.5, 0.5];

	for (let i = 0, j = 0; i < input.length; i += stride, j += outputStride) {
		// The top bit keeps black's key from being the 0 of an empty place.
		const key = (1 << 24) | (input[i] << 16) | (input[i + 1] << 8) | input[i + 2];
		const place = 4 * ((Math.imul(key, GOLDEN) >>> (32 - MOST_BITS)) & mask);
		if (cache[place] !== key) {
			coords[0] = table[input[i]];
			coords[1] = table[input[i + 1]];
			coords[2] = table[input[i + 2]];
			const result = follow(steps, coords);
			cache[place] = key;
			cache[place + 1] = writesBytes ? toByte(result[0]) : (result[0] ?? 0);
			cache[place + 2] = writesBytes ? toByte(result[1]) : (result[1] ?? 0);
			cache[place + 3] = writesBytes ? toByte(result[2]) : (result[2] ?? 0);
		}
		output[j] = cache[place + 1];
		output[j + 1] = cache[place + 2];
		output[j + 2] = cache[place + 3];
	}
}
