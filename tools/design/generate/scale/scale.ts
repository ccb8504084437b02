import type Color from "colorjs.io";
import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../../../spaces/gamut/gamutMap.js";
import { gamutOf, type Gamut, type GamutOption } from "../../../../spaces/gamut/rgbGamut.js";
import { coded } from "../../../../support/errors.js";
import { inRange, oneOf, optionsOf } from "../../../../support/options.js";
import { toHex } from "../../color/hex.js";
import { colorOf, fitShade, shadeOf, type Shade } from "../../color/shade.js";
import { layerOf } from "../../contrast/layers.js";
import { leastContrastOf } from "../../contrast/rounding.js";
import { bytesOf, colorjsLuminance, wcagRatio } from "../../contrast/wcag.js";
import { toPlainColor } from "../../input/colors.js";
import { colorAtLevel, extraLevelsOf } from "./between.js";
import { evenAnchor, evenShades } from "./evenCurve.js";
import { LEVELS, progressOf, TEXT, type Level, type Scale } from "./levels.js";
import { uiAnchor, uiShades } from "./uiCurve.js";

export interface ScaleOptions<Extra extends number = number> extends GamutOption {
	/** `"even"`, the default, keeps the base's hue and chroma. `"ui"` varies them as designers' palettes do. */
	curve?: "even" | "ui" | undefined;
	/** Where the base goes. Defaults to the level that suits its lightness. */
	level?: Level | undefined;
	/** Levels to add to the usual eleven, such as `[25, 150, 975]`: whole numbers from 1 to 999. */
	levels?: readonly Extra[] | undefined;
	/** The share of the chroma given up at level 50, and half of it at 950: from 0 (the default) to 1. */
	taper?: number | undefined;
}

function tapered(shades: Shade[], anchor: number, taper: number): Shade[] {
	if (taper === 0) {
		return shades;
	}
	const ls = shades.map(shade => shade.l);
	return shades.map((shade, i) => {
		const t = progressOf(ls, anchor, i);
		// A dark colour needs more of its chroma than a light one to keep from looking gray.
		return { ...shade, c: shade.c * (1 - taper * (i < anchor ? t : (t * t) / 2)) };
	});
}

function fitAll(
	base: PlainColorObject,
	shades: Shade[],
	anchor: number,
	gamut: Gamut,
	taper: number,
): PlainColorObject[] {
	return tapered(shades, anchor, taper).map((shade, i) => (i === anchor ? base : fitShade(shade, gamut)));
}

function isReadable(colors: PlainColorObject[]): boolean {
	const [page, text] = [colors[0], colors[TEXT]].map(color => ({ ...color, alpha: 1 }));
	// Most scales pass by more than any rounding could take away, and this is much the quicker test.
	return wcagRatio(text, page) > 5 || leastContrastOf([layerOf(page), layerOf(text)]) >= 4.5;
}

/** The "ui" curve with the base where it suits, and 700 darkened until it passes AA on 50. */
export function uiScale(base: PlainColorObject, gamut: Gamut, taper = 0): PlainColorObject[] {
	const shade = shadeOf(base);
	let anchor = uiAnchor(shade);
	let shades = uiShades(shade, anchor);
	let colors = fitAll(base, shades, anchor, gamut, taper);
	for (let tries = 0; tries < 30 && !isReadable(colors); tries++) {
		// The base itself must not change, so it moves to a lighter level, and leaves 700 free to be darkened.
		anchor = Math.min(anchor, TEXT - 1);
		shades = uiShades(shade, anchor, shades[TEXT].l - 0.01);
		colors = fitAll(base, shades, anchor, gamut, taper);
	}
	return colors;
}

/** Whether each level is darker than the one before, once they are written as hex. */
function getsDarker(colors: PlainColorObject[]): boolean {
	const luminances = colors.map(color =>
		colorjsLuminance(bytesOf(color.space.id === "srgb" ? color : gamutMap(color))),
	);
	return luminances.every((luminance, i) => i === 0 || luminance < luminances[i - 1]);
}

export function toScale(colors: PlainColorObject[]): Scale {
	const levels = {} as Scale;
	// The highest level is set first, so that V8 sizes the object's storage once.
	for (let i = LEVELS.length - 1; i >= 0; i--) {
		levels[LEVELS[i]] = colorOf(colors[i]);
	}
	return levels;
}

function usualLevels(base: ColorTypes, options: ScaleOptions): PlainColorObject[] {
	const { curve = "even", level, taper = 0 } = options;
	inRange(taper, "taper", 0, 1);
	const gamut = gamutOf(options);
	const color = gamutMap(toPlainColor(base, "base"), gamut);
	const isUI = oneOf(curve, "curve", ["even", "ui"]) === "ui";
	if (isUI && level === undefined) {
		return uiScale(color, gamut, taper);
	}

	const [anchorOf, shadesOf] = isUI ? [uiAnchor, uiShades] : [evenAnchor, evenShades];
	const shade = shadeOf(color);
	const anchor = level === undefined ? anchorOf(shade) : LEVELS.indexOf(oneOf(level, "level", LEVELS));
	const colors = fitAll(color, shadesOf(shade, anchor), anchor, gamut, taper);
	if (!getsDarker(colors)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(
				`level ${LEVELS[anchor]} leaves no room for eleven different colours around ${toHex(color)}, ` +
					`whose lightness is nearest to level ${LEVELS[anchorOf(shade)]}`,
			),
		);
	}
	return colors;
}

/**
 * Eleven levels, from 50 (lightest) to 950, one of which is the base itself.
 *
 * @example
 * ```js
 * import { scale } from "colorjs-helmlab/design";
 *
 * const blue = scale("#3b82f6", { curve: "ui", levels: [25] });
 * blue[500].toString({ format: "hex" }); // → #3b82f6
 * ```
 */
export function scale<const Extra extends number = never>(
	base: ColorTypes,
	options: ScaleOptions<Extra> = {},
): Scale & Record<Extra, Color> {
	const extras = extraLevelsOf(optionsOf(options, ["curve", "level", "levels", "taper", "gamut"]).levels);
	const colors = usualLevels(base, options);
	const added = extras.map(level => [level, colorOf(colorAtLevel(colors, level))]);
	return Object.assign(toScale(colors), Object.fromEntries(added));
}
