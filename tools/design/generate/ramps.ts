import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { gamutMap } from "../../../spaces/gamut/gamutMap.js";
import { gamutOf, type GamutOption } from "../../../spaces/gamut/rgbGamut.js";
import { inRange, oneOf, optionsOf } from "../../../support/options.js";
import { colorOf, fitColor, fitShade, shadeOf } from "../color/shade.js";
import { toColor } from "../input/colors.js";
import { count } from "../input/count.js";
import { withoutBands } from "./bands.js";
import { DARKEST, LIGHTEST } from "./scale/evenCurve.js";

export interface RampOptions extends GamutOption {
	/** 2 to 1,000. Defaults to 11. */
	steps?: number | undefined;
	/** The first lightness. Defaults to 0.97. */
	from?: number | undefined;
	/** The last lightness. Defaults to 0.10. */
	to?: number | undefined;
}

export interface HueRingOptions extends GamutOption {
	/** 1 to 1,000. Defaults to 12. */
	steps?: number | undefined;
}

const HARMONIES = {
	complementary: [0, 180],
	analogous: [0, -30, 30],
	triadic: [0, 120, 240],
	tetradic: [0, 90, 180, 270],
	split: [0, 150, 210],
};

export type Harmony = keyof typeof HARMONIES;

/**
 * Even steps of lightness, with the colour's hue and as much of its chroma as fits.
 *
 * @example
 * ```js
 * import { lightnessRamp } from "colorjs-helmlab/design";
 *
 * lightnessRamp("teal", { steps: 3, from: 0.2, to: 0.8 })[1].helmgen.l.toFixed(1); // → 0.5
 * ```
 */
export function lightnessRamp(color: ColorTypes, options: RampOptions = {}): Color[] {
	const { steps = 11, from = LIGHTEST, to = DARKEST } = optionsOf(options, ["steps", "from", "to", "gamut"]);
	const shade = shadeOf(toColor(color, "color"));
	const gamut = gamutOf(options);
	inRange(from, "from", 0, 1);
	inRange(to, "to", 0, 1);

	const levels = Array.from(
		{ length: count(steps, "steps", 2) },
		(_, i) => from + ((to - from) * i) / (steps - 1),
	);
	return withoutBands(
		levels.map(l => fitShade({ ...shade, l }, gamut)),
		levels,
		gamut,
	).map(colorOf);
}

function turn(input: ColorTypes, angles: number[], options: GamutOption): Color[] {
	const color = toColor(input, "color");
	const shade = shadeOf(color);
	const gamut = gamutOf(options);
	return angles.map(angle =>
		angle === 0 ? gamutMap(color, gamut) : fitColor({ ...shade, h: shade.h + angle }, gamut),
	);
}

/**
 * Even steps of hue, starting at the colour, with its lightness and as much of its chroma as fits.
 *
 * @example
 * ```js
 * import { hueRing } from "colorjs-helmlab/design";
 *
 * hueRing("teal", { steps: 6 }).length; // → 6
 * ```
 */
export function hueRing(color: ColorTypes, options: HueRingOptions = {}): Color[] {
	const { steps = 12 } = optionsOf(options, ["steps", "gamut"]);
	return turn(
		color,
		Array.from({ length: count(steps, "steps", 1) }, (_, i) => (360 * i) / steps),
		options,
	);
}

/**
 * The colour, then its partners, with its lightness and as much of its chroma as fits.
 *
 * @example
 * ```js
 * import { harmony } from "colorjs-helmlab/design";
 *
 * harmony("teal", "triadic").length; // → 3
 * ```
 */
export function harmony(color: ColorTypes, kind: Harmony, options: GamutOption = {}): Color[] {
	return turn(
		color,
		HARMONIES[oneOf(kind, "kind", Object.keys(HARMONIES) as Harmony[])],
		optionsOf(options, ["gamut"]),
	);
}
