// WCAG 2's luminance and contrast ratio, for the 8-bit colours that a browser paints.
//
// Color.js's `contrastWCAG21` is not enough here. It takes luminance from its own sRGB matrix and from unrounded channels,
// while WCAG 2 fixes slightly different weights, and checkers apply them to 8-bit values. The two differ in the third
// digit, which is enough to fail an audit.

import type { PlainColorObject } from "colorjs.io";
import { sRGB, sRGB_Linear, XYZ_D65 } from "colorjs.io/fn";
import { convert } from "../../../support/colorjs/graph.js";
import { clamp } from "../../../support/math/clamp.js";
import type { Vector } from "../../../support/math/matrix.js";

const WCAG_WEIGHTS: Vector = [0.2126, 0.7152, 0.0722];
const COLORJS_WEIGHTS = [0, 1, 2].map(
	i => convert(sRGB_Linear, XYZ_D65, [0, 0, 0].with(i, 1) as Vector)[1],
) as Vector;

/** The linear light of each 8-bit value. */
const LINEAR = Array.from({ length: 256 }, (_, byte) => convert(sRGB, sRGB_Linear, [byte / 255, 0, 0])[0]);

export function linearOfBytes(bytes: Vector): Vector {
	return [LINEAR[bytes[0]], LINEAR[bytes[1]], LINEAR[bytes[2]]];
}

function weighted(bytes: Vector, weights: Vector): number {
	return weights[0] * LINEAR[bytes[0]] + weights[1] * LINEAR[bytes[1]] + weights[2] * LINEAR[bytes[2]];
}

export function wcagLuminance(bytes: Vector): number {
	return weighted(bytes, WCAG_WEIGHTS);
}

export function colorjsLuminance(bytes: Vector): number {
	return weighted(bytes, COLORJS_WEIGHTS);
}

/** Channels from 0 to 1 as 8-bit values, clipped. `bias` is added before rounding. */
export function toBytes(rgb: Vector, bias = 0): Vector {
	const byte = (x: number): number => clamp(Math.round(255 * x + bias), 0, 255);
	return [byte(rgb[0]), byte(rgb[1]), byte(rgb[2])];
}

/** The 8-bit sRGB values that a browser clips a colour to. */
export function bytesOf({ space, coords }: PlainColorObject): Vector {
	return toBytes(convert(space, sRGB, coords));
}

export function colorOfBytes(bytes: Vector): PlainColorObject {
	return { space: sRGB, coords: bytes.map(byte => byte / 255) as Vector, alpha: 1 };
}

/** WCAG 2's contrast ratio of two 8-bit colours, in either order: from 1 to 21. */
export function ratioOfBytes(one: Vector, two: Vector): number {
	const first = wcagLuminance(one);
	const second = wcagLuminance(two);
	return (Math.max(first, second) + 0.05) / (Math.min(first, second) + 0.05);
}

/** WCAG 2's ratio for two opaque colours, as a checker reports it on an sRGB display. */
export function wcagRatio(foreground: PlainColorObject, background: PlainColorObject): number {
	return ratioOfBytes(bytesOf(foreground), bytesOf(background));
}

/** A ratio as text, such as "4.49:1". It is rounded down, since 4.499 does not pass. */
export function showRatio(ratio: number): string {
	return `${(Math.floor(100 * ratio + 1e-9) / 100).toFixed(2)}:1`;
}

/** WCAG 2's large text: 18 points, or 14 points in bold. */
export function isLargeFont(pixels: number, isBold: boolean): boolean {
	return pixels >= (isBold ? 18.66 : 24);
}
