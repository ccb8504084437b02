import Color, { type ColorTypes } from "colorjs.io";
import { gamutMap } from "../spaces/gamut/gamutMap.js";
import { asHex, toHex } from "./hex.js";
import { gamutOf, inRange, oneOf, optionsOf, toColor, type GamutOption } from "./input.js";
import { fitColor, shadeOf } from "./shade.js";

const LEVELS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const;

export type Level = (typeof LEVELS)[number];
export type Scale = Record<Level, Color>;

export interface ScaleOptions extends GamutOption {
	/** Where the base goes. Defaults to the level nearest its lightness. */
	level?: Level | undefined;
	/** The share of the chroma given up at level 50, and half of it at 950: from 0 (the default) to 1. */
	taper?: number | undefined;
}

export const LIGHTEST = 0.97;
export const DARKEST = 0.1;

/** Each level's lightness before the scale is bent through its base. Tints stand closer together than shades. */
const LIGHTNESS = [LIGHTEST, 0.935, 0.875, 0.795, 0.695, 0.595, 0.495, 0.405, 0.315, 0.22, DARKEST];

/** An end moves outward rather than let its levels come closer than this, on average. */
const MIN_GAP = 0.015;

function nearestIndex(l: number): number {
	const distances = LIGHTNESS.map(other => Math.abs(other - l));
	return distances.indexOf(Math.min(...distances));
}

function getsDarker(colors: Color[]): boolean {
	const luminances = colors.map(color => new Color(asHex(gamutMap(color))).luminance);
	return luminances.every((luminance, i) => i === 0 || luminance < luminances[i - 1]);
}

/** Eleven levels of the base's hue, from 50 (lightest) to 950, one of which is the base itself. */
export function scale(base: ColorTypes, options: ScaleOptions = {}): Scale {
	const { level, taper = 0 } = optionsOf(options, ["level", "taper", "gamut"]);
	inRange(taper, "taper", 0, 1);
	const gamut = gamutOf(options);
	const color = gamutMap(toColor(base, "base"), gamut);
	const shade = shadeOf(color);
	const anchor = level === undefined ? nearestIndex(shade.l) : LEVELS.indexOf(oneOf(level, "level", LEVELS));

	const last = LEVELS.length - 1;
	const top = Math.min(Math.max(LIGHTEST, shade.l + anchor * MIN_GAP), 1);
	const bottom = Math.max(Math.min(DARKEST, shade.l - (last - anchor) * MIN_GAP), 0);

	const colors = LIGHTNESS.map((usual, i) => {
		if (i === anchor) {
			return color;
		}
		const [usualEnd, end] = i < anchor ? [LIGHTEST, top] : [DARKEST, bottom];
		// 0 at the base, 1 at the end of the scale.
		const t = (usual - LIGHTNESS[anchor]) / (usualEnd - LIGHTNESS[anchor]);
		// A dark colour needs more of its chroma than a light one to keep from looking gray.
		const loss = taper * (i < anchor ? t : (t * t) / 2);
		return fitColor({ ...shade, l: shade.l + t * (end - shade.l), c: shade.c * (1 - loss) }, gamut);
	});

	if (!getsDarker(colors)) {
		throw new RangeError(
			`level ${LEVELS[anchor]} leaves no room for eleven different colours around ${toHex(color)}, ` +
				`whose lightness is nearest to level ${LEVELS[nearestIndex(shade.l)]}`,
		);
	}
	return Object.fromEntries(LEVELS.map((name, i) => [name, colors[i]])) as Scale;
}
