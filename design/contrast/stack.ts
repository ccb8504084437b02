// The contrast of colours that are painted over one another, as a browser does it on an sRGB display.

import type { PlainColorObject } from "colorjs.io";
import type { Vector } from "../../support/math/matrix.js";
import { bytesOf, rangeOf, rangeOfBytes, ratioOfBytes, ratioOfRanges, type PaintRange } from "./wcag.js";

/** A colour, with the 8-bit values that a browser clips it to. */
export interface Paint {
	color: PlainColorObject;
	bytes: Vector;
	/** Worked out once a pair comes close to its ratio. */
	range?: PaintRange | undefined;
}

/** A paint at some opacity, which takes the place of the colour's own. */
export interface Coat {
	paint: Paint;
	alpha: number;
}

/** From the bottom up. The first is opaque, and the last is the front. */
export type Stack = Coat[];

/** No rounding of two blends moves a ratio by as much as this. */
const SAFE_MARGIN = 1.05;
/** An export rounds a wide colour within one 8-bit step, which a wide display can show. */
const WIDE_MARGIN = 1.01;
/**
 * How many 8-bit steps a blend may land from its exact value. Programs round the colour, the alpha and the result
 * in different places, and Chromium rounds what lies underneath down.
 */
const BLEND_ERROR = { down: 1.6, up: 1.5 };

export function paintOf(color: PlainColorObject): Paint {
	return { color, bytes: bytesOf(color), range: undefined };
}

function blended(over: Vector, under: Vector, alpha: number, round: (x: number) => number): Vector {
	const rest = 1 - alpha;
	return [
		round(alpha * over[0] + rest * under[0]),
		round(alpha * over[1] + rest * under[1]),
		round(alpha * over[2] + rest * under[2]),
	];
}

function over({ paint: { bytes }, alpha }: Coat, under: Vector): Vector {
	return alpha === 1 ? bytes : blended(bytes, under, alpha, Math.round);
}

/** The 8-bit colour that the lowest `count` coats come to. */
export function flattened(stack: Stack, count = stack.length): Vector {
	let shown = stack[0].paint.bytes;
	for (let i = 1; i < count; i++) {
		shown = over(stack[i], shown);
	}
	return shown;
}

/** WCAG 2's ratio between the front and what lies under it. */
export function stackRatio(stack: Stack): number {
	const ground = flattened(stack, stack.length - 1);
	return ratioOfBytes(over(stack[stack.length - 1], ground), ground);
}

function lowest(exact: number): number {
	return Math.max(Math.ceil(exact - BLEND_ERROR.down), 0);
}

function highest(exact: number): number {
	return Math.min(Math.floor(exact + BLEND_ERROR.up), 255);
}

/** All that the coat at `index` may come to, over those under it. */
function rangeAt(stack: Stack, index: number): PaintRange {
	const { paint, alpha } = stack[index];
	const own = (paint.range ??= rangeOf(paint.color));
	if (alpha === 1) {
		return own;
	}
	const under = rangeAt(stack, index - 1);
	return rangeOfBytes(
		blended(own.low, under.low, alpha, lowest),
		blended(own.high, under.high, alpha, highest),
	);
}

/** How many times over a stack has the ratio. Near 1, where it matters, that is for the least kind browser or checker. */
export function marginOf(stack: Stack, ratio: number): number {
	const usual = stackRatio(stack) / ratio;
	const isWide = stack[0].paint.color.space.id !== "srgb";
	if (usual < 1 || (!isWide && usual >= SAFE_MARGIN)) {
		return usual;
	}
	return (
		ratioOfRanges(rangeAt(stack, stack.length - 1), rangeAt(stack, stack.length - 2)) /
		((isWide ? WIDE_MARGIN : 1) * ratio)
	);
}

export function holds(stack: Stack, ratio: number): boolean {
	return marginOf(stack, ratio) >= 1;
}
