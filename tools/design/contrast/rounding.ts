// The one model of rounding. Browsers, checkers and Color.js each round a colour in their own way, so each layer is given
// a range of what it may come to, and a contrast is promised only if it holds at the worst ends of the ranges.

import type { PlainColorObject } from "colorjs.io";
import { sRGB, XYZ_D65 } from "colorjs.io/fn";
import { gamutMap } from "../../../spaces/gamut/gamutMap.js";
import { memoized } from "../../common/index.js";
import { convert } from "../../../support/colorjs/graph.js";
import type { Vector } from "../../../support/math/matrix.js";
import { blended, contrastOf, type Layer } from "./layers.js";
import { colorjsLuminance, toBytes, wcagLuminance } from "./wcag.js";

/** The least and the most that a colour may be painted as, in 8-bit values, and measured as, in luminance. */
interface Range {
	low: Vector;
	high: Vector;
	/** By each way of measuring: WCAG's weights on 8-bit values, Color.js's on 8-bit values, and Color.js's without rounding. */
	darkest: number[];
	lightest: number[];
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

function union(one: Range, two: Range): Range {
	const pick = <T extends number[]>(first: T, second: T, extreme: typeof Math.min): T =>
		first.map((x, i) => extreme(x, second[i])) as T;
	return {
		low: pick(one.low, two.low, Math.min),
		high: pick(one.high, two.high, Math.max),
		darkest: pick(one.darkest, two.darkest, Math.min),
		lightest: pick(one.lightest, two.lightest, Math.max),
	};
}

/** A range that is wide enough for a program to measure one colour of a pair in one way, and the other in another. */
function withReserve(range: Range, unrounded: number, { luminance }: Reserve): Range {
	const darkest = Math.min(range.darkest[0] * (1 - luminance), unrounded);
	const lightest = Math.max(range.lightest[0] * (1 + luminance), unrounded);
	return { ...range, darkest: [darkest, darkest, darkest], lightest: [lightest, lightest, lightest] };
}

/** On an sRGB display, a wider colour is clipped by a browser, and mapped by an export. Color.js measures it unrounded. */
function rangeOfColor(color: PlainColorObject, reserve: Reserve): Range {
	const rgb = convert(color.space, sRGB, color.coords);
	const [low, high] = [toBytes(rgb, -TIE), toBytes(rgb, TIE)];
	const mapped = color.space.id === sRGB.id ? undefined : rangeOfColor(gamutMap(color), reserve);
	const unrounded = luminanceOf(color);
	const darkest = [wcagLuminance(low), colorjsLuminance(low), unrounded];
	const lightest = [wcagLuminance(high), colorjsLuminance(high), unrounded];
	const range = mapped ? union({ low, high, darkest, lightest }, mapped) : { low, high, darkest, lightest };
	return reserve === NO_RESERVE ? range : withReserve(range, unrounded, reserve);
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
	// A blend's range has room for either set of weights. A colour that is translucent in itself may be blended on a wide display.
	const wide = color.space.id !== sRGB.id && color.alpha !== 1 ? wideLuminanceAt(layers, index) : undefined;
	const [darkest, lightest] = [wcagLuminance(low), wcagLuminance(high)];
	return {
		low,
		high,
		darkest: [darkest, darkest, wide ?? darkest],
		lightest: [lightest, lightest, wide ?? lightest],
	};
}

/** The lowest contrast ratio that any browser or checker may find between the top layer and what lies under it. */
export function leastContrastOf(layers: Layer[], reserve = NO_RESERVE): number {
	const top = rangeAt(layers, layers.length - 1, reserve);
	const ground = rangeAt(layers, layers.length - 2, reserve);
	const ratioBy = (measure: number): number =>
		Math.max(
			(top.darkest[measure] + 0.05) / (ground.lightest[measure] + 0.05),
			(ground.darkest[measure] + 0.05) / (top.lightest[measure] + 0.05),
			1,
		);
	return Math.min(ratioBy(0), ratioBy(1), ratioBy(2));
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
