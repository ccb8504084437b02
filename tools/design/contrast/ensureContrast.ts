import type Color from "colorjs.io";
import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../../spaces/gamut/gamutMap.js";
import { gamutOf, type Gamut, type GamutOption } from "../../../spaces/gamut/rgbGamut.js";
import { coded } from "../../../support/errors.js";
import { optionsOf } from "../../../support/options.js";
import { show } from "../../../support/show.js";
import { colorOf, shadeOf } from "../color/shade.js";
import { toColor } from "../input/colors.js";
import { count } from "../input/count.js";
import { layerOf, type Layer } from "./layers.js";
import { leastContrastOf, marginOf } from "./rounding.js";
import { atLightness, passingBothWays } from "./search.js";
import { showRatio } from "./wcag.js";

export interface ContrastOptions extends GamutOption {
	/** The WCAG 2 ratio, from 1 to 21, or `"AA"` (4.5, the default) or `"AAA"` (7). */
	ratio?: number | "AA" | "AAA" | undefined;
}

export function ratioOf({ ratio = "AA" }: ContrastOptions): number {
	const value = ratio === "AA" ? 4.5 : ratio === "AAA" ? 7 : ratio;
	if (typeof value !== "number" || !(value >= 1 && value <= 21)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`ratio must be "AA", "AAA" or a number from 1 to 21, not ${show(ratio)}`),
		);
	}
	return value;
}

export function toBackground(input: ColorTypes, name: string): Color {
	const color = toColor(input, name);
	if (color.alpha < 1) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(
				`${name} is translucent (alpha ${color.alpha}), so its contrast depends on what lies behind it`,
			),
		);
	}
	return color;
}

/** A background as it is and, if the gamut does not hold it so, as an export would map it. */
function formsOf(background: PlainColorObject, gamut: Gamut): Layer[] {
	const mapped = gamutMap(background, gamut);
	const isInside = background.space.id === gamut && `${background.coords}` === `${mapped.coords}`;
	return (isInside ? [background] : [background, mapped]).map(layerOf);
}

/** The foreground closest in lightness that passes, or else the best ratio that any lightness gives. */
export function searchContrast(
	foreground: PlainColorObject,
	backgrounds: PlainColorObject[],
	ratio: number,
	gamut: Gamut,
): PlainColorObject | number {
	const grounds = backgrounds.flatMap(background => formsOf(background, gamut));
	const leastRatio = (layer: Layer): number =>
		Math.min(...grounds.map(ground => leastContrastOf([ground, layer])));
	const unchanged = gamutMap(foreground, gamut);
	if (leastRatio(layerOf(unchanged)) >= ratio) {
		return unchanged;
	}
	const margins = grounds.map(
		ground =>
			(layer: Layer): number =>
				marginOf([ground, layer], ratio),
	);
	const search = { shade: shadeOf(foreground), gamut, margins };
	const [nearest] = passingBothWays(search);
	if (nearest) {
		return nearest.color;
	}
	// With one background the best is black or white. With more it may lie between them, in a window so narrow
	// that the search steps over it.
	const intervals = backgrounds.length === 1 ? 1 : 1024;
	const steps = Array.from({ length: intervals + 1 }, (_, i) => atLightness(search, i / intervals));
	steps.sort((one, two) => Math.abs(one.l - search.shade.l) - Math.abs(two.l - search.shade.l));
	const ratios = steps.map(({ layer }) => leastRatio(layer));
	return steps.find((_, i) => ratios[i] >= ratio)?.layer.color ?? Math.max(...ratios);
}

/**
 * The foreground with the smallest change of lightness that meets a WCAG 2 ratio on every background. The ratio also
 * holds for the 8-bit values that a browser paints.
 *
 * @throws {RangeError} If no lightness meets it. The message gives the best ratio possible.
 *
 * @example
 * ```js
 * import { ensureContrast } from "colorjs-helmlab/design";
 *
 * ensureContrast("#aaa", "white").toString({ format: "hex" }); // → #767676
 * ```
 */
export function ensureContrast(
	foreground: ColorTypes,
	background: ColorTypes | readonly ColorTypes[],
	options: ContrastOptions = {},
): Color {
	const ratio = ratioOf(optionsOf(options, ["ratio", "gamut"]));
	const backgrounds = Array.isArray(background)
		? Array.from(background, (color, i) => toBackground(color, `background[${i}]`))
		: [toBackground(background as ColorTypes, "background")];
	count(backgrounds.length, "The number of backgrounds", 1);

	const result = searchContrast(toColor(foreground, "foreground"), backgrounds, ratio, gamutOf(options));
	if (typeof result === "number") {
		throw coded(
			"HELMLAB_CONTRAST_UNREACHABLE",
			new RangeError(
				`No lightness of the foreground reaches a contrast of ${ratio}:1. The best possible is ${showRatio(result)}`,
			),
		);
	}
	return colorOf(result);
}
