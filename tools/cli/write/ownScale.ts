// Whether a printed scale is one of ours, and not one that a person typed: whether we can make it again from its own colours.

import Color from "colorjs.io";
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";
import {
	DARK_PAGE,
	LEVELS,
	RADIX_PAGES,
	radixScale,
	scale,
	type Level,
	type Mode,
} from "../../design/index.js";

type Column = Map<string, Color>;

/** No scale has more levels than lie between white and black. */
const MAX_SHADES = 1000;
/** The base was rounded for printing, so a level that is made again may be this far off, in sRGB. */
const TOLERANCE = 3 / 255;
/** The share by which a level of the "contrast" curve may differ in its ratio from a gray's. */
const RATIO_TOLERANCE = 0.025;

/** Whether a scale can be made and passes a test. Most colours cannot be the base at most levels. */
function passes(make: () => object, test: (made: Color, level: string) => boolean): boolean {
	try {
		return Object.entries(make()).every(([level, made]) => test(made as Color, level));
	} catch {
		return false;
	}
}

function isMadeFor(column: Column, mode: Mode, given: Color | undefined): boolean {
	const isRadix = column.has("contrast");
	const page = given ?? new Color(isRadix ? RADIX_PAGES[mode] : mode === "dark" ? DARK_PAGE : "#fff");
	const gamut = [...column.values()][0].spaceId as Gamut;
	const shown = (color: Color): Color =>
		page.mix(new Color(color.space, color.coords), color.alpha, { space: gamut, outputSpace: gamut });
	const at = (level: string | number): Color => shown(column.get(`${level}`) as Color);
	const isSame = (made: Color, level: string): boolean => shown(made).distance(at(level), "srgb") < TOLERANCE;
	const options = { mode, gamut, background: given };
	if (isRadix) {
		return column.size === 13 && passes(() => radixScale(at(9), options), isSame);
	}
	const levels = [...column.keys()].map(Number);
	const isRemade = (curve: "ui" | "even", base: Color, level?: Level): boolean =>
		passes(() => scale(base, { ...options, curve, levels, level }), isSame);
	// The "contrast" curve does not hold its base, so it is known by its ratios.
	const hasRatio = (made: Color, level: string): boolean =>
		Math.abs(made.contrastWCAG21(page) / at(level).contrastWCAG21(page) - 1) < RATIO_TOLERANCE;
	return (
		LEVELS.every(level => levels.includes(level)) &&
		(passes(() => scale("gray", { ...options, curve: "contrast", levels }), hasRatio) ||
			LEVELS.some(level =>
				// A level is translucent either by `--translucent` or because the base is.
				[at(level), column.get(`${level}`) as Color].some(base =>
					(["ui", "even"] as const).some(curve => isRemade(curve, base) || isRemade(curve, base, level)),
				),
			))
	);
}

/**
 * @param rows Each level's name, and its colour or its light and dark ones.
 * @param pages The backgrounds to try, beside the usual ones.
 */
export function isOurScale(rows: unknown[][], pages: Color[]): boolean {
	const width = (rows[0]?.length ?? 0) - 1;
	if (rows.length > MAX_SHADES || ![1, 2].includes(width) || rows.some(row => row.length !== width + 1)) {
		return false;
	}
	const colorOf = (text: unknown): Color | null =>
		typeof text === "string" && /^(#[\da-f]{6,8}|color\([^()]*\))$/.test(text) ? Color.try(text) : null;
	return Array.from(
		{ length: width },
		(_, i) => new Map(rows.map(row => [`${row[0]}`, colorOf(row[i + 1])])),
	).every(
		column =>
			column.size === rows.length &&
			[...column.values()].every(Boolean) &&
			[undefined, ...pages].some(page =>
				(["light", "dark"] as const).some(mode => isMadeFor(column as Column, mode, page)),
			),
	);
}
