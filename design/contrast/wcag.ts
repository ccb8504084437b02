import type { PlainColorObject } from "colorjs.io";
import { sRGB, sRGB_Linear, XYZ_D65 } from "colorjs.io/fn";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import { convert } from "../../support/colorjs/graph.js";
import { clamp } from "../../support/math/clamp.js";
import type { Vector } from "../../support/math/matrix.js";

// This is the one place where we work out a contrast ratio ourselves. Color.js takes luminance from its own
// sRGB matrix and from unrounded channels. WCAG 2 fixes slightly different weights, and checkers apply them to
// the 8-bit values that a browser paints. The two differ in the third digit, which is enough to fail an audit,
// so a promise has to hold by both.

/** The contrast that a foreground has with one background. */
export type Measure = (foreground: PlainColorObject) => number;

const WCAG_WEIGHTS: Vector = [0.2126, 0.7152, 0.0722];

/** A channel this close to halfway between two 8-bit values may go either way once it has been written out. */
const TIE = 0.03;

/** The linear light of each 8-bit value. */
const LINEAR = Array.from({ length: 256 }, (_, byte) => convert(sRGB, sRGB_Linear, [byte / 255, 0, 0])[0]);

function ratioBetween(one: number, two: number): number {
	return (Math.max(one, two) + 0.05) / (Math.min(one, two) + 0.05);
}

function wcagLuminance(bytes: Vector): number {
	return (
		WCAG_WEIGHTS[0] * LINEAR[bytes[0]] +
		WCAG_WEIGHTS[1] * LINEAR[bytes[1]] +
		WCAG_WEIGHTS[2] * LINEAR[bytes[2]]
	);
}

function colorjsLuminance([r, g, b]: Vector): number {
	return convert(sRGB_Linear, XYZ_D65, [LINEAR[r], LINEAR[g], LINEAR[b]])[1];
}

function toBytes(rgb: Vector, bias = 0): Vector {
	const byte = (x: number): number => clamp(Math.round(255 * x + bias), 0, 255);
	return [byte(rgb[0]), byte(rgb[1]), byte(rgb[2])];
}

/** The 8-bit colours that an sRGB display may show: clipped by the browser, or mapped on export. */
function paintedForms(color: PlainColorObject): Vector[] {
	const rgb = convert(color.space, sRGB, color.coords);
	const isInside = rgb.every(x => x >= 0 && x <= 1);
	return (isInside ? [rgb] : [rgb, gamutMap(color).coords as Vector]).flatMap(form => {
		const [low, high] = [toBytes(form, -TIE), toBytes(form, TIE)];
		return low.every((byte, i) => byte === high[i]) ? [low] : [low, high];
	});
}

/** As browsers do it, on gamma-encoded channels. */
function blend(over: Vector, under: Vector, alpha: number): Vector {
	return over.map((x, i) => alpha * x + (1 - alpha) * under[i]) as Vector;
}

/** The 8-bit colours that a translucent one may come to, since each program rounds in its own places. */
function paintedBlends(over: Vector, under: Vector, alpha: number): Vector[] {
	const stored = Math.round(255 * alpha) / 255;
	// A checker reads the computed style, where alpha has two decimals, or three if two would lose its byte.
	const short = Number(stored.toFixed(2));
	const computed = Math.round(255 * short) / 255 === stored ? short : Number(stored.toFixed(3));
	const roundedOnce = [alpha, stored, computed].flatMap(share => {
		const mixed = blend(over, under, share).map(x => x / 255) as Vector;
		return [toBytes(mixed, -TIE), toBytes(mixed, TIE)];
	});
	// Chromium rounds the premultiplied colour, and scales what lies under it in 256ths, rounding down.
	const premultiplied = over.map(
		(x, i) => Math.round(stored * x) + Math.floor((under[i] * (256 - 255 * stored)) / 256),
	);
	return [...roundedOnce, premultiplied as Vector];
}

/** Color.js's ratio before any rounding. The blend is made in the foreground's own RGB space. */
function unroundedRatio(foreground: PlainColorObject, background: PlainColorObject): number {
	const { space, coords, alpha } = foreground;
	const under = convert(background.space, space, background.coords);
	const over = blend(convert(space, space, coords), under, alpha ?? 0);
	const [one, two] = [convert(space, XYZ_D65, over), convert(background.space, XYZ_D65, background.coords)];
	return ratioBetween(Math.max(one[1], 0), Math.max(two[1], 0));
}

/** The luminance of a colour once it is written as hex. */
export function paintedLuminance(color: PlainColorObject): number {
	return colorjsLuminance(toBytes((color.space.id === sRGB.id ? color : gamutMap(color)).coords as Vector));
}

/** The 8-bit sRGB values that a browser clips a colour to. */
export function bytesOf({ space, coords }: PlainColorObject): Vector {
	return toBytes(convert(space, sRGB, coords));
}

export function colorOfBytes(bytes: Vector): PlainColorObject {
	return { space: sRGB, coords: bytes.map(byte => byte / 255) as Vector, alpha: 1 };
}

export function ratioOfBytes(one: Vector, two: Vector): number {
	return ratioBetween(wcagLuminance(one), wcagLuminance(two));
}

/** WCAG 2's ratio for two opaque colours, as a checker reports it on an sRGB display. */
export function wcagRatio(foreground: PlainColorObject, background: PlainColorObject): number {
	return ratioOfBytes(bytesOf(foreground), bytesOf(background));
}

/**
 * The lowest contrast, by WCAG's formula or Color.js's, among the forms that a pair can take: as it is, and as
 * it is painted.
 *
 * @param backgrounds One opaque colour, in each form that it may be used in.
 */
export function measureAgainst(...backgrounds: PlainColorObject[]): Measure {
	const painted = backgrounds.flatMap(paintedForms);

	return foreground => {
		const alpha = foreground.alpha ?? 0;
		let lowest = Math.min(...backgrounds.map(background => unroundedRatio(foreground, background)));
		for (const over of paintedForms(foreground)) {
			for (const under of painted) {
				for (const shown of alpha === 1 ? [over] : paintedBlends(over, under, alpha)) {
					lowest = Math.min(
						lowest,
						ratioOfBytes(shown, under),
						ratioBetween(colorjsLuminance(shown), colorjsLuminance(under)),
					);
				}
			}
		}
		return lowest;
	};
}

/** The least and the most that a colour may be painted or measured as. */
export interface PaintRange {
	low: Vector;
	high: Vector;
	darkest: number;
	lightest: number;
}

export function rangeOfBytes(low: Vector, high: Vector): PaintRange {
	return { low, high, darkest: wcagLuminance(low), lightest: wcagLuminance(high) };
}

/** Color.js's weights give a luminance within this share of WCAG's. */
const WEIGHT_ERROR = 2e-4;

export function rangeOf(color: PlainColorObject): PaintRange {
	const rgb = convert(color.space, sRGB, color.coords);
	const range = rangeOfBytes(toBytes(rgb, -TIE), toBytes(rgb, TIE));
	if (color.space.id !== sRGB.id) {
		const mapped = rangeOf(gamutMap(color));
		range.low = range.low.map((byte, i) => Math.min(byte, mapped.low[i])) as Vector;
		range.high = range.high.map((byte, i) => Math.max(byte, mapped.high[i])) as Vector;
		range.darkest = Math.min(range.darkest, mapped.darkest);
		range.lightest = Math.max(range.lightest, mapped.lightest);
	}
	const unrounded = Math.max(convert(color.space, XYZ_D65, color.coords)[1], 0);
	range.darkest = Math.min(range.darkest * (1 - WEIGHT_ERROR), unrounded);
	range.lightest = Math.max(range.lightest * (1 + WEIGHT_ERROR), unrounded);
	return range;
}

/** The lowest ratio that two ranges allow. */
export function ratioOfRanges(one: PaintRange, two: PaintRange): number {
	return Math.max(
		(one.darkest + 0.05) / (two.lightest + 0.05),
		(two.darkest + 0.05) / (one.lightest + 0.05),
		1,
	);
}

/** A colour as it shows over an opaque backdrop. */
export function paintedOn(color: PlainColorObject, backdrop: PlainColorObject): PlainColorObject {
	if (color.alpha === 1) {
		return color;
	}
	const [over, under] = [color, backdrop].map(({ space, coords }) => convert(space, sRGB, coords));
	return { space: sRGB, coords: blend(over, under, color.alpha ?? 0), alpha: 1 };
}

/** Rounded down, since 4.499 does not pass. */
export function showRatio(ratio: number): string {
	return `${(Math.floor(100 * ratio + 1e-9) / 100).toFixed(2)}:1`;
}
