import type Color from "colorjs.io";
import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../../../spaces/gamut/gamutMap.js";
import { gamutOf, type Gamut, type GamutOption } from "../../../../spaces/gamut/rgbGamut.js";
import { inRange, oneOf, optionsOf } from "../../../../support/options.js";
import { colorOf, shadeOf } from "../../color/shade.js";
import { toBackground } from "../../contrast/ensureContrast.js";
import { toPlainColor } from "../../input/colors.js";
import { colorAtLevel, extraLevelsOf } from "./between.js";
import { DARK_PAGE, darkScale } from "./dark.js";
import { evenAnchor, evenShades } from "./evenCurve.js";
import { fitAll, isOrdered, isReadable, noRoomAt } from "./fit.js";
import { LEVELS, TEXT, type Level, type Scale } from "./levels.js";
import { mostTransparent } from "./translucent.js";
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
	/** `"dark"` makes a scale for a dark page, whose levels get lighter from 50 to 950. Defaults to `"light"`. */
	mode?: "light" | "dark" | undefined;
	/** The page: where a dark scale starts from, and what translucent levels lie on. Defaults to white, or in the dark to `#0a0a0a`. */
	background?: ColorTypes | undefined;
	/** Gives each level as the most transparent colour that shows as the solid one on `background`. */
	translucent?: boolean | undefined;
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

export function toScale(colors: PlainColorObject[]): Scale {
	const levels = {} as Scale;
	// The highest level is set first, so that V8 sizes the object's storage once.
	for (let i = LEVELS.length - 1; i >= 0; i--) {
		levels[LEVELS[i]] = colorOf(colors[i]);
	}
	return levels;
}

/** The eleven levels, solid. `page` is given for a dark scale. */
function usualLevels(
	base: PlainColorObject,
	options: ScaleOptions,
	page?: PlainColorObject,
): PlainColorObject[] {
	const { curve = "even", level, taper = 0 } = options;
	inRange(taper, "taper", 0, 1);
	const gamut = gamutOf(options);
	const isUI = oneOf(curve, "curve", ["even", "ui"]) === "ui";
	const chosen = level === undefined ? undefined : LEVELS.indexOf(oneOf(level, "level", LEVELS));
	if (page) {
		return darkScale(base, { page, gamut, isUI, anchor: chosen, taper });
	}
	if (isUI && chosen === undefined) {
		return uiScale(base, gamut, taper);
	}

	const [anchorOf, shadesOf] = isUI ? [uiAnchor, uiShades] : [evenAnchor, evenShades];
	const shade = shadeOf(base);
	const anchor = chosen ?? anchorOf(shade);
	const colors = fitAll(base, shadesOf(shade, anchor), anchor, gamut, taper);
	if (!isOrdered(colors)) {
		throw noRoomAt(anchor, base, anchorOf(shade));
	}
	return colors;
}

/**
 * Eleven levels, from 50 (nearest the page) to 950, one of which is the base itself.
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
	optionsOf(options, ["curve", "level", "levels", "taper", "mode", "background", "translucent", "gamut"]);
	const { mode = "light", background, translucent = false } = options;
	const extras = extraLevelsOf(options.levels);
	const gamut = gamutOf(options);
	const isDark = oneOf(mode, "mode", ["light", "dark"]) === "dark";
	const hasPage = oneOf(translucent, "translucent", [true, false]) || isDark || background !== undefined;
	const usualPage = isDark ? DARK_PAGE : "#fff";
	const page = hasPage
		? gamutMap(toBackground(background === undefined ? usualPage : background, "background"), gamut)
		: undefined;

	const darkPage = isDark ? page : undefined;
	const colors = usualLevels(gamutMap(toPlainColor(base, "base"), gamut), options, darkPage);
	const shown = (color: PlainColorObject): PlainColorObject =>
		translucent && page ? mostTransparent(color, page) : color;
	const added = extras.map(level => [level, colorOf(shown(colorAtLevel(colors, level, darkPage)))]);
	return Object.assign(toScale(colors.map(shown)), Object.fromEntries(added));
}
