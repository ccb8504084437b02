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

/** An 8-bit input is converted in runs of this many pixels. One with fewer gets no cache. */
const RUN = 2048;
/** 2¹⁶ entries of four doubles are 2 MB. */
const MOST_ENTRIES = 2 ** 16;
/** A run with fewer hits than this is noise, on which the cache costs a fifth of the time. The next runs then go without it. */
const LEAST_HITS = RUN / 16;
const RUNS_WITHOUT_CACHE = 15;

export function follow(steps: Step[], coords: Vector): Vector {
	for (let i = 0; i < steps.length; i++) {
		coords = steps[i](coords);
	}
	return coords;
}

function toByte(x: number): number {
	return x > 0 ? Math.min(Math.round(255 * x), 255) : 0;
}

/**
 * Converts the colours from `start` up to `end`, each on its own.
 *
 * @param table For an 8-bit input, the coordinate that each byte stands for.
 */
export function convertEach(
	{ input, stride, output, outputStride }: Layout,
	steps: Step[],
	start: number,
	end: number,
	table?: Float64Array,
): void {
	const writesBytes = isBytes(output);
	const coords: Vector = [0.5, 0.5, 0.5];
	for (let i = start * stride, j = start * outputStride; i < end * stride; i += stride, j += outputStride) {
		// Written out three times, which is a tenth quicker than a loop.
		coords[0] = table ? table[input[i]] : (input[i] ?? 0);
		coords[1] = table ? table[input[i + 1]] : (input[i + 1] ?? 0);
		coords[2] = table ? table[input[i + 2]] : (input[i + 2] ?? 0);
		const result = follow(steps, coords);
		output[j] = writesBytes ? toByte(result[0]) : (result[0] ?? 0);
		output[j + 1] = writesBytes ? toByte(result[1]) : (result[1] ?? 0);
		output[j + 2] = writesBytes ? toByte(result[2]) : (result[2] ?? 0);
	}
}

/**
 * Converts one run of 8-bit colours through a cache, and returns how many were in it. Each colour has one place in the
 * cache, which holds its key and its three results.
 */
function convertRun(
	{ input, stride, output, outputStride }: Layout,
	steps: Step[],
	start: number,
	table: Float64Array,
	cache: Float64Array,
): number {
	const mask = cache.length / 4 - 1;
	const writesBytes = isBytes(output);
	const coords: Vector = [0.5, 0.5, 0.5];
	let hits = RUN;
	for (
		let i = start * stride, j = start * outputStride;
		i < (start + RUN) * stride;
		i += stride, j += outputStride
	) {
		// The top bit keeps black's key from being the 0 of an empty place.
		const key = (1 << 24) | (input[i] << 16) | (input[i + 1] << 8) | input[i + 2];
		// As digits in base 41, colours that are near each other get places of their own, since 41³ is about 2¹⁶.
		const place = 4 * (((input[i] * 41 + input[i + 1]) * 41 + input[i + 2]) & mask);
		if (cache[place] !== key) {
			hits--;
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
	return hits;
}

/**
 * Converts 8-bit colours, and remembers recent ones, since pictures repeat theirs.
 *
 * @param table The coordinate that each byte stands for, as `steps` takes it.
 */
export function convertBytes(layout: Layout, steps: Step[], table: Float64Array): void {
	const pixels = layout.input.length / layout.stride;
	let done = 0;
	if (pixels > RUN) {
		const entries = Math.min(2 ** Math.floor(Math.log2(pixels / 4)), MOST_ENTRIES);
		// Fresh memory is slow to touch, so the cache stays small until the picture has shown that it repeats.
		let cache = new Float64Array(4 * Math.min(entries, RUN));
		while (done + RUN <= pixels) {
			const isNoise = convertRun(layout, steps, done, table, cache) < LEAST_HITS;
			if (!isNoise && cache.length < 4 * entries) {
				cache = new Float64Array(4 * entries);
			}
			const end = Math.min(done + RUN * (isNoise ? 1 + RUNS_WITHOUT_CACHE : 1), pixels);
			convertEach(layout, steps, done + RUN, end, table);
			done = end;
		}
	}
	convertEach(layout, steps, done, pixels, table);
}
