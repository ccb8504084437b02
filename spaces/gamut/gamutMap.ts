import type Color from "colorjs.io";
import type { ColorTypes, Coords, PlainColorObject } from "colorjs.io";
import { sRGB, type ColorSpace } from "colorjs.io/fn";
import checkpoint from "../../checkpoints/gen-v0.11.1.json" with { type: "json" };
import type { Vector } from "../../support/math/matrix.js";
import { convert, linearFormOf } from "../../support/colorjs/graph.js";
import { HelmGen } from "../helmgen.js";
import { inFormOf, readColor } from "../../support/colorjs/hosts.js";
import { clamp } from "../../support/math/clamp.js";
import { checkFinite } from "../../support/math/finite.js";
import { cubicThrough, lastCrossing, valueAt } from "../../support/math/cubic.js";
import { encode, rgbGamut, type RGBGamut } from "./rgbGamut.js";

/** How far outside the cube rounding in earlier conversions may have left a colour, in linear light. */
const TOLERANCE = 1e-11;
/** How far below and above the cube printing with five digits can leave a colour, in linear light. */
const PRINT_ERROR = { below: 2e-4, above: 4e-4 };
/** The chroma of the first sample along a line of constant L and hue. */
const UNIT = 0.125;
/** The chroma at x = 0, 1, 2 and 3. */
const SAMPLES = [0, 1, 2, 3].map(x => UNIT * x ** checkpoint.chromaPower);

/**
 * The colour of most chroma that fits the gamut, among those with this L and hue and no more chroma than
 * this.
 *
 * With L and hue fixed, GenSpace makes each linear channel a cubic in `x = C^(1 / chromaPower)`. Four
 * conversions give those cubics exactly, and with them every crossing of the boundary: a bisection would take
 * any of the three at the fold near blue.
 */
export function reduceChroma([L, a, b]: Vector, { linear, low, high }: RGBGamut): Vector {
	const C = Math.sqrt(a * a + b * b);
	const [y0, y1, y2, y3] = SAMPLES.map(chroma => {
		const scale = C > 0 ? chroma / C : 0;
		return convert(HelmGen, linear, [L, a * scale, b * scale]);
	});
	const channels = [0, 1, 2].map(i => cubicThrough(y0[i], y1[i], y2[i], y3[i]));

	let x = (C / UNIT) ** (1 / checkpoint.chromaPower);
	// Each pass that moves x takes it past one crossing of the cube's surface. There are at most three for each of its
	// six faces.
	for (let pass = 0, before = Infinity; x < before && pass < 18; pass++) {
		before = x;
		for (const channel of channels) {
			const value = valueAt(channel, x);
			if (value < low - TOLERANCE) {
				x = channel[0] > low ? lastCrossing(channel, low, -1, x) : 0;
			} else if (value > high + TOLERANCE) {
				x = channel[0] < high ? lastCrossing(channel, high, 1, x) : 0;
			}
		}
	}
	return channels.map(channel => valueAt(channel, x)) as Vector;
}

function isInside(rgb: Vector, { low, high }: Pick<RGBGamut, "low" | "high">): boolean {
	return (
		Math.min(rgb[0], rgb[1], rgb[2]) >= low - TOLERANCE &&
		Math.max(rgb[0], rgb[1], rgb[2]) <= high + TOLERANCE
	);
}

function bringInside(lab: Vector, gamut: RGBGamut): Vector {
	// An HDR gamut goes on above white.
	const isAboveTop =
		lab[0] >= 1 && convert(HelmGen, gamut.linear, [lab[0], 0, 0])[1] >= gamut.high - TOLERANCE;
	return isAboveTop
		? [gamut.high, gamut.high, gamut.high]
		: lab[0] <= 0
			? [0, 0, 0]
			: reduceChroma(lab, gamut);
}

/** Chroma reduction alone, for computed colours: from `helmgen` coordinates to the gamut's linear light. */
export function fitLinear(lab: Vector, gamut: RGBGamut): Vector {
	const rgb = convert(HelmGen, gamut.linear, lab);
	return isInside(rgb, gamut) ? rgb : bringInside(lab, gamut);
}

/** Linear light as 8-bit values, under sRGB's transfer curve. */
function bytesOf(rgb: Vector): Vector {
	return convert(linearFormOf(sRGB), sRGB, rgb).map(x => Math.round(255 * x)) as Vector;
}

function roundsAlike(one: Vector, two: Vector): boolean {
	const other = bytesOf(two);
	return bytesOf(one).every((byte, i) => byte === other[i]);
}

/**
 * Maps a colour that is outside the gamut. Printing a boundary colour with five digits can leave it a hair outside.
 * Where the line of constant L and hue only grazes the gamut, as at pure blue, reducing chroma would then move it far.
 * Such a colour is clipped instead, if reducing its chroma would change its 8-bit value.
 */
function mapOutside(rgb: Vector, lab: Vector, gamut: RGBGamut): Vector {
	const reduced = bringInside(lab, gamut);
	if (!isInside(rgb, { low: gamut.low - PRINT_ERROR.below, high: gamut.high + PRINT_ERROR.above })) {
		return reduced;
	}
	const clipped = rgb.map(x => clamp(x, gamut.low, gamut.high)) as Vector;
	return roundsAlike(reduced, clipped) ? reduced : clipped;
}

function mapCoords({ space, coords }: PlainColorObject, gamut: RGBGamut): Coords {
	const { range } = gamut;
	if (space.id === gamut.space.id && coords.every(x => x === null || (x >= range[0] && x <= range[1]))) {
		return [...coords];
	}

	const rgb = checkFinite(convert(space, gamut.linear, coords), coords);
	return encode(gamut, isInside(rgb, gamut) ? rgb : mapOutside(rgb, convert(space, HelmGen, coords), gamut));
}

/**
 * Brings a colour into an RGB gamut by lowering its `helmgenlch` chroma, keeping lightness, hue and alpha.
 *
 * @returns A new colour in the gamut's space: a `Color` for a `Color`, otherwise a plain colour object.
 *
 * @example
 * ```js
 * import Color from "colorjs.io";
 * import { gamutMap } from "colorjs-helmlab";
 *
 * gamutMap(new Color("color(display-p3 0 1 0)"), "srgb").inGamut("srgb"); // → true
 * ```
 */
export function gamutMap(color: Color, gamut?: string | ColorSpace): Color;
export function gamutMap(color: ColorTypes, gamut?: string | ColorSpace): PlainColorObject;
export function gamutMap(color: ColorTypes, gamut: string | ColorSpace = "srgb"): PlainColorObject {
	const source = readColor(color);
	const target = rgbGamut(gamut);
	return inFormOf(color, { space: target.space, coords: mapCoords(source, target), alpha: source.alpha });
}
