// A scale for a dark page: level 50 is nearest the page, and each level is lighter than the one before.

import type { PlainColorObject } from "colorjs.io";
import type { Gamut } from "../../../../spaces/gamut/rgbGamut.js";
import { coded } from "../../../../support/errors.js";
import { toHex } from "../../color/hex.js";
import { shadeOf, type Shade } from "../../color/shade.js";
import { wcagRatio } from "../../contrast/wcag.js";
import { darkProfile, type DarkNumbers } from "./darkProfile.js";
import { fitAll, isOrdered, isReadable, noRoomAt } from "./fit.js";
import { bendThrough, indexOfLeast, LAST, TEXT } from "./levels.js";
import { onPage } from "./translucent.js";

export interface DarkSettings {
	page: PlainColorObject;
	gamut: Gamut;
	isUI: boolean;
	/** The index of the base's level, if it is chosen. */
	anchor?: number | undefined;
	taper: number;
	numbers?: DarkNumbers;
}

export const DARK_PAGE = "#0a0a0a";

/** Each level's lightness on that page. */
const LIGHTNESS = [0.07, 0.14, 0.21, 0.28, 0.365, 0.465, 0.565, 0.665, 0.76, 0.85, 0.92];
/** How much lighter than the page level 50 is, at least. */
const ABOVE_PAGE = 0.04;
/** On a lighter page, about #555, level 700 could pass AA only by leaving no room above it. */
const LIGHTEST_PAGE = 0.365;
/** An end moves outward rather than let its levels come closer than this, on average. */
const MIN_GAP = 0.025;
/** With less contrast than this from 50 to 700, a chosen level has pressed the lower ones into near-blacks. */
const LEAST_SPAN = 2.5;
/** Level 700 is lightened in such steps until it passes AA. */
const LIFT = { step: 0.01, most: 30 };

/** The levels' lightnesses from `first` up, with level 700 raised by `lift`. */
function ladderOf(first: number, lift: number): number[] {
	const usual = bendThrough(LIGHTNESS, LAST, LIGHTNESS[LAST], first, LIGHTNESS[LAST]);
	const text = usual[TEXT] + lift;
	return bendThrough(usual, TEXT, text, first, Math.max(usual[LAST], text + (LAST - TEXT) * MIN_GAP));
}

function bentThrough(ladder: number[], anchor: number, { l }: Shade): number[] {
	const last = Math.min(Math.max(ladder[LAST], l + (LAST - anchor) * MIN_GAP), 1);
	return bendThrough(ladder, anchor, l, ladder[0], last);
}

function pageLightnessOf(page: PlainColorObject): number {
	const { l } = shadeOf(page);
	if (l > LIGHTEST_PAGE) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(
				`background ${toHex(page)} is too light for a dark scale. It may be about as light as #555`,
			),
		);
	}
	return l;
}

/** The eleven levels. `base` and the page are in the gamut's space. */
export function darkScale(base: PlainColorObject, settings: DarkSettings): PlainColorObject[] {
	const { page, gamut, isUI, taper, numbers } = settings;
	const shade = shadeOf(base);
	const pageLightness = pageLightnessOf(page);
	const shadeAt = isUI ? darkProfile(shade, numbers) : (l: number): Shade => ({ ...shade, l });
	const first = Math.max(pageLightness + ABOVE_PAGE, LIGHTNESS[0]);
	const nearestIn = (ladder: number[]): number => indexOfLeast(ladder.map(l => Math.abs(l - shade.l)));

	function levelsAt(ladder: number[], anchor: number): PlainColorObject[] {
		// A base that is much darker than the page can be no level, and gives only its hue and chroma.
		const isLevel = settings.anchor !== undefined || shade.l > pageLightness - ABOVE_PAGE;
		const shades = (isLevel ? bentThrough(ladder, anchor, shade) : ladder).map(shadeAt);
		return fitAll(isLevel ? base : undefined, shades, anchor, gamut, taper).map(color =>
			isUI && color !== base ? onPage(color, page, "dark", gamut) : color,
		);
	}

	if (settings.anchor !== undefined) {
		const colors = levelsAt(ladderOf(first, 0), settings.anchor);
		if (!isOrdered(colors.toReversed()) || wcagRatio(colors[TEXT], colors[0]) < LEAST_SPAN) {
			throw noRoomAt(settings.anchor, base, nearestIn(ladderOf(first, 0)));
		}
		return colors;
	}
	for (let lifts = 0; lifts <= LIFT.most; lifts++) {
		const ladder = ladderOf(first, lifts * LIFT.step);
		const colors = levelsAt(ladder, nearestIn(ladder));
		if (isReadable(colors) && isOrdered(colors.toReversed())) {
			return colors;
		}
	}
	throw coded(
		"HELMLAB_CONTRAST_UNREACHABLE",
		new RangeError(
			`No scale of ${toHex(base)} on ${toHex(page)} has a level 700 that passes AA. Give a darker background`,
		),
	);
}
