import { P3, REC_2020, sRGB, type ColorSpace } from "colorjs.io/fn";
import { oneOf } from "../../support/options.js";
import { coded } from "../../support/errors.js";
import type { Vector } from "../../support/math/matrix.js";
import { convert, hasCoords, linearFormOf } from "../../support/colorjs/graph.js";
import { findSpace } from "../../support/colorjs/hosts.js";

/**
 * An RGB gamut as a cube in linear light. Transfer curves are no place to search: some clamp, some are
 * vertical at 0.
 */
export interface RGBGamut {
	space: ColorSpace;
	linear: ColorSpace;
	/** The range of a channel in `space`. */
	range: [number, number];
	/** The same range in `linear`. */
	low: number;
	high: number;
}

const known = new WeakMap<ColorSpace, RGBGamut>();

function lookUp(gamut: string | ColorSpace): ColorSpace {
	try {
		return findSpace(gamut);
	} catch (error) {
		// The procedural API starts with an empty registry.
		const standard = [sRGB, P3, REC_2020].find(space => space.id === gamut);
		if (!standard) {
			throw error;
		}
		return standard;
	}
}

export function rgbGamut(gamut: string | ColorSpace): RGBGamut {
	const space = lookUp(gamut);
	let result = known.get(space);
	if (!result) {
		const range = hasCoords(space, "r,g,b") ? space.coords.r.range : undefined;
		if (!range) {
			throw coded(
				"HELMLAB_INVALID_ARGUMENT",
				new TypeError(`The gamut must be an RGB space such as "srgb" or "p3", not ${space}`),
			);
		}
		const linear = linearFormOf(space);
		const [low, high] = convert(space, linear, [...range, 0]);
		result = { space, linear, range, low, high };
		known.set(space, result);
	}
	return result;
}

/**
 * From linear light to the gamut's own coordinates. A channel at a limit, give or take rounding, lands
 * exactly on it.
 */
export function encode({ space, linear, range, low, high }: RGBGamut, rgb: Vector): Vector {
	return convert(linear, space, rgb).map((x, i) =>
		rgb[i] <= low + 1e-14 ? range[0] : rgb[i] >= high - 1e-14 ? range[1] : x,
	) as Vector;
}

/** The gamuts of displays, which the design toolkit and the PostCSS plugin write for. */
export type Gamut = "srgb" | "p3" | "rec2020";

export interface GamutOption {
	/** The gamut, and the space, of the results. Defaults to `"srgb"`. */
	gamut?: Gamut | undefined;
}

export function gamutOf({ gamut = "srgb" }: GamutOption): Gamut {
	return oneOf(gamut, "gamut", ["srgb", "p3", "rec2020"]);
}
