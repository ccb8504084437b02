// From a curve's shades to colours, and the promises that those keep.

import type { PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../../../spaces/gamut/gamutMap.js";
import type { Gamut } from "../../../../spaces/gamut/rgbGamut.js";
import { coded } from "../../../../support/errors.js";
import { lerp, type Vector } from "../../../../support/math/matrix.js";
import { toHex } from "../../color/hex.js";
import { fitShade, type Shade } from "../../color/shade.js";
import { layerOf } from "../../contrast/layers.js";
import { leastContrastOf } from "../../contrast/rounding.js";
import { bytesOf, colorjsLuminance, wcagRatio } from "../../contrast/wcag.js";
import { LAST, LEVELS, progressOf, TEXT } from "./levels.js";

/** A channel above this rounds to 255. */
const ALMOST_WHITE = 254.5 / 255;

function tapered(shades: Shade[], anchor: number, taper: number): Shade[] {
	if (taper === 0) {
		return shades;
	}
	const ls = shades.map(shade => shade.l);
	return shades.map((shade, i) => {
		const t = progressOf(ls, anchor, i);
		// The levels beyond the base are for text, and need more of their chroma to keep from looking gray.
		return { ...shade, c: shade.c * (1 - taper * (i < anchor ? t : (t * t) / 2)) };
	});
}

/** The shades in the gamut, with the base itself at `anchor`, if there is one. */
export function fitAll(
	base: PlainColorObject | undefined,
	shades: Shade[],
	anchor: number,
	gamut: Gamut,
	taper: number,
): PlainColorObject[] {
	const colors = tapered(shades, anchor, taper).map((shade, i) =>
		base && i === anchor ? base : fitShade(shade, gamut),
	);
	// Only the base may be white. An end that has been pushed there goes back halfway to its neighbour.
	for (const [end, next] of [
		[0, 1],
		[LAST, LAST - 1],
	]) {
		if (colors[end] !== base && colors[end].coords.every(x => (x ?? 0) > ALMOST_WHITE)) {
			colors[end] = {
				...colors[end],
				coords: lerp(colors[end].coords as Vector, colors[next].coords as Vector, 0.5),
			};
		}
	}
	return colors;
}

/** Whether level 700 passes AA on level 50. */
export function isReadable(colors: PlainColorObject[]): boolean {
	const [fill, text] = [colors[0], colors[TEXT]].map(color => ({ ...color, alpha: 1 }));
	// Most scales pass by more than any rounding could take away, and this is much the quicker test.
	return wcagRatio(text, fill) > 5 || leastContrastOf([layerOf(fill), layerOf(text)]) >= 4.5;
}

/** Whether each colour is darker than the one before, once they are written as hex. */
export function isOrdered(colors: PlainColorObject[]): boolean {
	const luminances = colors.map(color =>
		colorjsLuminance(bytesOf(color.space.id === "srgb" ? color : gamutMap(color))),
	);
	return luminances.every((luminance, i) => i === 0 || luminance < luminances[i - 1]);
}

export function noRoomAt(anchor: number, base: PlainColorObject, suited: number): Error {
	return coded(
		"HELMLAB_INVALID_ARGUMENT",
		new RangeError(
			`level ${LEVELS[anchor]} leaves no room for eleven different colours around ${toHex(base)}, ` +
				`whose lightness is nearest to level ${LEVELS[suited]}`,
		),
	);
}
