import type Color from "colorjs.io";
import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../../../spaces/gamut/gamutMap.js";
import { gamutOf, type Gamut, type GamutOption } from "../../../../spaces/gamut/rgbGamut.js";
import { coded } from "../../../../support/errors.js";
import { inRange, oneOf, optionsOf } from "../../../../support/options.js";
import { colorOf, shadeOf } from "../../color/shade.js";
import { toPlainColor } from "../../input/colors.js";
import { colorAtLevel, extraLevelsOf } from "./between.js";
import { contrastLevels } from "./contrastCurve.js";
import { DARK_PAGE, darkScale } from "./dark.js";
import { evenAnchor, evenShades } from "./evenCurve.js";
import { fitAll, isOrdered, isReadable, noRoomAt } from "./fit.js";
import { LEVELS, TEXT, type Level, type Scale } from "./levels.js";
import { modeOf, opaqueBaseOf, pageOf, type Setting } from "./path.js";
import { mostTransparent, onPage } from "./translucent.js";
import { uiAnchor, uiShades } from "./uiCurve.js";

export interface ScaleOptions<Extra extends number = number> extends GamutOption {
	/**
	 * `"even"`, the default, keeps the base's hue and chroma. `"ui"` varies them as designers' palettes do. `"contrast"`
	 * does so too, and gives each level one WCAG 2 ratio against `background`, whatever the base.
	 */
	curve?: "even" | "ui" | "contrast" | undefined;
	/** For the `"contrast"` curve: a level's own ratio, such as `{ 600: 5.2 }`. */
	ratios?: Readonly<Record<number, number | undefined>> | undefined;
	/** Where the base goes. Defaults to the level that suits its lightness. */
	level?: Level | undefined;
	/** Levels to add to the usual eleven, such as `[25, 150, 975]`: whole numbers from 1 to 999. */
	levels?: readonly Extra[] | undefined;
	/** The share of the chroma given up at level 50, and half of it at 950: from 0 (the default) to 1. */
	taper?: number | undefined;
	/** `"dark"` makes a scale for a dark page, whose levels get lighter from 50 to 950. Defaults to `"light"`. */
	mode?: "light" | "dark" | undefined;
	/** The page that the scale is built for, and that translucent levels lie on. Defaults to white, or in the dark to `#0a0a0a`. */
	background?: ColorTypes | undefined;
	/** Gives each level as the most transparent colour that shows as the solid one on `background`. */
	translucent?: boolean | undefined;
}

/** A darker page than this is no light scale's own, so the scale stays as it is on white. */
const DARKEST_LIGHT_PAGE = 0.8;

/** The levels with those lighter than the base moved onto a tinted page, unless a pale base would put them out of order. */
function withTintsOn(
	page: PlainColorObject | undefined,
	colors: PlainColorObject[],
	anchor: number,
	gamut: Gamut,
): PlainColorObject[] {
	const moved = page && colors.map((color, i) => (i < anchor ? onPage(color, page, "light", gamut) : color));
	return moved && isOrdered(moved) ? moved : colors;
}

/** The "ui" curve with the base where it suits, and 700 darkened until it passes AA on 50. The page is white by default. */
export function uiScale(
	base: PlainColorObject,
	gamut: Gamut,
	taper = 0,
	page?: PlainColorObject,
): PlainColorObject[] {
	const shade = shadeOf(base);
	let anchor = uiAnchor(shade);
	let shades = uiShades(shade, anchor);
	const fitted = (): PlainColorObject[] =>
		withTintsOn(page, fitAll(base, shades, anchor, gamut, taper), anchor, gamut);
	let colors = fitted();
	for (let tries = 0; tries < 30 && !isReadable(colors); tries++) {
		// The base itself must not change, so it moves to a lighter level, and leaves 700 free to be darkened.
		anchor = Math.min(anchor, TEXT - 1);
		shades = uiShades(shade, anchor, shades[TEXT].l - 0.01);
		colors = fitted();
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

/** The eleven solid levels of the `"even"` or the `"ui"` curve. */
function usualLevels(
	base: PlainColorObject,
	options: ScaleOptions,
	{ mode, page, gamut }: Setting,
): PlainColorObject[] {
	const { curve, level, taper = 0 } = options;
	inRange(taper, "taper", 0, 1);
	const isUI = curve === "ui";
	const chosen = level === undefined ? undefined : LEVELS.indexOf(oneOf(level, "level", LEVELS));
	if (mode === "dark") {
		return darkScale(base, { page, gamut, isUI, anchor: chosen, taper });
	}
	const tinted = options.background !== undefined && shadeOf(page).l > DARKEST_LIGHT_PAGE ? page : undefined;
	if (isUI && chosen === undefined) {
		return uiScale(base, gamut, taper, tinted);
	}

	const [anchorOf, shadesOf] = isUI ? [uiAnchor, uiShades] : [evenAnchor, evenShades];
	const shade = shadeOf(base);
	const anchor = chosen ?? anchorOf(shade);
	const colors = fitAll(base, shadesOf(shade, anchor), anchor, gamut, taper);
	if (!isOrdered(colors)) {
		throw noRoomAt(anchor, base, anchorOf(shade));
	}
	return withTintsOn(tinted, colors, anchor, gamut);
}

/** Each level, usual or added, with its solid colour. */
function solidLevels(
	color: ColorTypes,
	options: ScaleOptions,
	setting: Setting,
): [number, PlainColorObject][] {
	const { curve = "even", ratios = {} } = options;
	const extras = extraLevelsOf(options.levels);
	const isByContrast = oneOf(curve, "curve", ["even", "ui", "contrast"]) === "contrast";
	const idle = (isByContrast ? (["level", "taper"] as const) : (["ratios"] as const)).find(
		name => options[name] !== undefined,
	);
	if (idle) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(`${idle} has no effect with the "${curve}" curve`));
	}
	if (isByContrast) {
		return contrastLevels(opaqueBaseOf(color, "base", setting.gamut), extras, ratios, setting);
	}
	const base = gamutMap(toPlainColor(color, "base"), setting.gamut);
	const colors = usualLevels(base, options, setting);
	return [
		...LEVELS.map((level, i): [number, PlainColorObject] => [level, colors[i]]),
		...extras.map((level): [number, PlainColorObject] => [level, colorAtLevel(colors, level, setting)]),
	];
}

/**
 * Eleven levels, from 50 (nearest the page) to 950. One of them is the base itself, except with the `"contrast"` curve.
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
	optionsOf(options, [
		"curve",
		"level",
		"levels",
		"ratios",
		"taper",
		"mode",
		"background",
		"translucent",
		"gamut",
	]);
	const { background, translucent = false } = options;
	const [mode, gamut] = [modeOf(options), gamutOf(options)];
	oneOf(translucent, "translucent", [true, false]);
	const page = pageOf(background, mode === "dark" ? DARK_PAGE : "#fff", gamut);
	const levels = solidLevels(base, options, { mode, page, gamut });
	return Object.fromEntries(
		levels.map(([level, color]) => [level, colorOf(translucent ? mostTransparent(color, page) : color)]),
	) as Scale & Record<Extra, Color>;
}
