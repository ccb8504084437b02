import type Color from "colorjs.io";
import { clamp } from "../../../../support/math/clamp.js";

export const LEVELS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const;

export type Level = (typeof LEVELS)[number];
export type Scale = Record<Level, Color>;

export const LAST = LEVELS.length - 1;

/** The index of the level that is meant for text. */
export const TEXT = LEVELS.indexOf(700);

export function indexOfLeast(values: number[]): number {
	return values.indexOf(Math.min(...values));
}

/** The line through some points, level beyond the first and the last. */
export function through(xs: number[], ys: number[], x: number): number {
	const i = clamp(
		xs.findLastIndex(knot => knot <= x),
		0,
		xs.length - 2,
	);
	return ys[i] + clamp((x - xs[i]) / (xs[i + 1] - xs[i]), 0, 1) * (ys[i + 1] - ys[i]);
}

/** Lightnesses bent to pass through `l` at the index `anchor`, and to begin at `first` and end at `last`. */
export function bendThrough(
	usual: number[],
	anchor: number,
	l: number,
	first: number,
	last: number,
): number[] {
	return usual.map((_, i) => l + progressOf(usual, anchor, i) * ((i < anchor ? first : last) - l));
}

/** 0 at the anchor, and 1 at either end of the scale. */
export function progressOf(usual: number[], anchor: number, i: number): number {
	return i === anchor ? 0 : (usual[i] - usual[anchor]) / (usual[i < anchor ? 0 : LAST] - usual[anchor]);
}
