// The one model of rounding. Browsers, checkers and Color.js each round a colour in their own way, so each layer is given
// a range of what it may come to, and a contrast is promised only if it holds at the worst ends of the ranges.

import type { PlainColorObject } from "colorjs.io";
import { sRGB, XYZ_D65 } from "colorjs.io/fn";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import { memoized } from "../../support/collections.js";
import { convert } from "../../support/colorjs/graph.js";
import type { Vector } from "../../support/math/matrix.js";
import { blended, contrastOf, type Layer } from "./layers.js";
import { colorjsLuminance, toBytes, wcagLuminance } from "./wcag.js";

/** The least and the most that a colour may be painted as, in 8-bit values, or measured as, in luminance. */
interface Range {
	low: Vector;
	high: Vector;
	darkest: number;
	lightest: number;
}

/** A channel this close to halfway between two 8-bit values may go either way once it has been written out. */
const TIE = 0.03;
/**
 * How many 8-bit steps a blend may land from its exact value. Programs round the colour, the alpha and the result
 * in different places, and Chromium rounds what lies underneath down.
 */
const BLEND_ERROR = { down: 1.6, up: 1.5 };
/** In sRGB, no rounding of two blends moves a ratio by this factor. A pair with that much to spare needs no ranges. */
const SAFE_MARGIN = 1.05;

/** What a caller keeps to spare beyond the rounding, as a theme does, whose exports write few digits. */
export interface Reserve {
	/** The share by which an opaque colour's luminance may be off. */
	luminance: number;
	/** The factor on the required ratio, for a pair on a wide colour. */
	wide: number;
}

const NO_RESERVE: Reserve = { luminance: 0, wide: 1 };

function luminanceOf({ space, coords }: Omit<PlainColorObject, "alpha">): number {
	return Math.max(convert(space, XYZ_D65, coords)[1], 0);
}

/** On an sRGB display, a wider colour is clipped by a browser, and mapped by an export. Color.js measures it unrounded. */
function rangeOfColor(color: PlainColorObject, reserve: Reserve): Range {
	const rgb = convert(color.space, sRGB, color.coords);
	const [low, high] = [toBytes(rgb, -TIE), toBytes(rgb, TIE)];
	const mapped = color.space.id === sRGB.id ? undefined : rangeOfColor(gamutMap(color), reserve);
	const unrounded = luminanceOf(color);
	const darkest = Math.min(wcagLuminance(low), mapped?.darkest ?? Infinity);
	const lightest = Math.max(wcagLuminance(high), mapped?.lightest ?? 0);
	return {
		low: mapped ? (low.map((byte, i) => Math.min(byte, mapped.low[i])) as Vector) : low,
		high: mapped ? (high.map((byte, i) => Math.max(byte, mapped.high[i])) as Vector) : high,
		darkest: Math.min(darkest * (1 - reserve.luminance), colorjsLuminance(low), unrounded),
		lightest: Math.max(lightest * (1 + reserve.luminance), colorjsLuminance(high), unrounded),
	};
}

/** For each reserve, the range of each colour. A search meets the same background many times. */
const knownRanges = memoized<Reserve, WeakMap<PlainColorObject, Range>>(() => new WeakMap());

/** The luminance of the layers up to `index` on a wide display, which blends them in the top one's space. */
function wideLuminanceAt(layers: Layer[], index: number): number {
	const { space } = layers[index].color;
	const inSpace = ({ color }: Layer): Vector => convert(color.space, space, color.coords);
	const coords = layers
		.slice(1, index + 1)
		.reduce((under, layer) => blended(inSpace(layer), under, layer.alpha), inSpace(layers[0]));
	return luminanceOf({ space, coords });
}

/** The range of the layer at `index`, painted over those under it. */
function rangeAt(layers: Layer[], index: number, reserve: Reserve): Range {
	const { color, alpha } = layers[index];
	const known = knownRanges(reserve);
	const own = known.get(color) ?? (known.set(color, rangeOfColor(color, reserve)).get(color) as Range);
	if (alpha === 1) {
		return own;
	}
	const under = rangeAt(layers, index - 1, reserve);
	const low = blended(own.low, under.low, alpha, exact => Math.max(Math.ceil(exact - BLEND_ERROR.down), 0));
	const high = blended(own.high, under.high, alpha, exact =>
		Math.min(Math.floor(exact + BLEND_ERROR.up), 255),
	);
	// Only text that is translucent in itself is measured on a wide display too.
	const wide = color.space.id !== sRGB.id && color.alpha !== 1 ? [wideLuminanceAt(layers, index)] : [];
	return {
		low,
		high,
		darkest: Math.min(wcagLuminance(low), ...wide),
		lightest: Math.max(wcagLuminance(high), ...wide),
	};
}

/** The lowest contrast ratio that any browser or checker may find between the top layer and what lies under it. */
export function leastContrastOf(layers: Layer[], reserve = NO_RESERVE): number {
	const top = rangeAt(layers, layers.length - 1, reserve);
	const ground = rangeAt(layers, layers.length - 2, reserve);
	return Math.max(
		(top.darkest + 0.05) / (ground.lightest + 0.05),
		(ground.darkest + 0.05) / (top.lightest + 0.05),
		1,
	);
}

function isWide({ color }: Layer): boolean {
	return color.space.id !== sRGB.id;
}

/** The contrast ratio divided by the required one: 1 or more passes. Close to 1, it assumes the worst rounding. */
export function marginOf(layers: Layer[], ratio: number, reserve = NO_RESERVE): number {
	const usual = contrastOf(layers) / ratio;
	if (usual < 1 || (usual >= SAFE_MARGIN && !layers.some(isWide))) {
		return usual;
	}
	return leastContrastOf(layers, reserve) / ((isWide(layers[0]) ? reserve.wide : 1) * ratio);
}
