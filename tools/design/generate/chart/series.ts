// A series of `chartPalette` as the search sees it: a colour for each mode, what it costs alone, and what beside another.

import { OKLCH, sRGB_Linear } from "colorjs.io/fn";
import { convert } from "../../../../support/colorjs/graph.js";
import { hueTurn } from "../../../../support/math/angles.js";
import type { Vector } from "../../../../support/math/matrix.js";
import { differenceUpTo, looksOf, type Looks } from "../../color/vision.js";
import { colorOfBytes, linearOfBytes } from "../../contrast/wcag.js";
import { excess, type Tone } from "../categorical/series.js";
import { near } from "../scale/profile.js";

/** An 8-bit colour, with its tone in Oklch. Its looks are worked out when they are first needed. */
export interface Swatch {
	bytes: Vector;
	tone: Tone;
	looks?: Looks;
}

export type Series = [light: Swatch, dark: Swatch];

/** The CIEDE2000 that each series keeps from those before it, under every vision and in both modes. */
export const LEAST_DIFFERENCES = [16, 16, 16, 16, 12.5, 12.5, 10.5, 10.5, 9, 9, 7, 7];
/** The search aims this much higher, since its costs only draw it toward a figure. */
const SPARE = 1.05;
/** The degrees of hue that each series aims to keep from those before it. Among the first four, that gives each its own name. */
const HUE_GAPS = [55, 55, 55, 55, 35, 35, 25, 25, 20, 20, 15, 15];
const HUE_CROWDING = 12;

// The family was set by eye, in Oklch, beside Tableau 10 and Observable 10. A departure of one `SPREAD` costs 1.

/** The range of lightness in each mode. In the light, 3:1 on white ends it at about 0.66. */
const LIGHTNESS = [
	[0.54, 0.68],
	[0.64, 0.8],
];
const CHROMA = { least: 0.125, leastTeal: 0.095, most: 0.165 };
const SPREAD = { lightness: 0.06, chroma: 0.025, rank: 0.07, hue: 5 };
/** How much lighter a series usually is in the dark. */
const NIGHT = 0.12;
const TEAL = { hue: 205, width: 40 };
/** Yellows and oranges are mud when they are dark: the lightness under which that begins, and the cost for each unit below it. */
const MUDDY = [
	{ hue: 100, width: 26, lightness: 0.7, cost: 22 },
	{ hue: 58, width: 18, lightness: 0.64, cost: 30 },
];
/** A colour with less chroma is a gray, and has no hue to keep. */
export const GRAY_CHROMA = 0.02;

export function swatchOf(bytes: Vector): Swatch {
	const [l, c, h] = convert(sRGB_Linear, OKLCH, linearOfBytes(bytes));
	return { bytes, tone: { l, c, h: h ?? 0 } };
}

function misfitIn({ tone: { l, c, h } }: Swatch, mode: number): number {
	const least = CHROMA.least + (CHROMA.leastTeal - CHROMA.least) * near(h, TEAL.hue, TEAL.width);
	return (
		excess(Math.max(LIGHTNESS[mode][0] - l, l - LIGHTNESS[mode][1]), SPREAD.lightness) +
		excess(Math.max(least - c, c - CHROMA.most), SPREAD.chroma) +
		MUDDY.reduce(
			(sum, mud) => sum + mud.cost * near(h, mud.hue, mud.width) * Math.max(mud.lightness - l, 0),
			0,
		)
	);
}

/** How badly a series suits the family. A series that is among the darker ones in one mode should be so in the other. */
export function misfitOf([light, dark]: Series): number {
	return (
		misfitIn(light, 0) + misfitIn(dark, 1) + excess(Math.abs(dark.tone.l - light.tone.l - NIGHT), SPREAD.rank)
	);
}

/** The tone that a user's colour should have in the dark: its own, but no darker than the family. */
export function nightToneOf({ tone }: Swatch): Tone {
	return { ...tone, l: Math.max(tone.l, LIGHTNESS[1][0]) };
}

/** How far the dark colour of a user's series is from looking like the light one. */
export function unlikenessOf([light, { tone }]: Series): number {
	const wanted = nightToneOf(light);
	return (
		excess(Math.abs(tone.l - wanted.l), SPREAD.lightness) +
		excess(Math.min(wanted.c, CHROMA.most) - tone.c, SPREAD.chroma / 2) +
		(wanted.c < GRAY_CHROMA ? 0 : excess(Math.abs(hueTurn(wanted.h, tone.h)), SPREAD.hue))
	);
}

/** The least CIEDE2000 of two series under any vision and in either mode, or `enough` if none is under that. */
export function leastDifferenceOf(one: Series, two: Series, enough: number): number {
	const looks = (swatch: Swatch): Looks => (swatch.looks ??= looksOf(colorOfBytes(swatch.bytes)));
	let least = enough;
	for (const mode of [0, 1]) {
		const [own, other] = [looks(one[mode]), looks(two[mode])];
		for (let vision = 0; vision < own.length; vision++) {
			least = differenceUpTo(own[vision], other[vision], least);
		}
	}
	return least;
}

/**
 * The cost of two series together, of which the later is at `index`.
 *
 * @param closeness The cost of two that look the same.
 */
export function pairCostOf(one: Series, two: Series, index: number, closeness: number): number {
	const [aim, gap] = [SPARE * LEAST_DIFFERENCES[index], HUE_GAPS[index]];
	const [own, other] = [one[0].tone, two[0].tone];
	const turn = Math.min(own.c, other.c) < GRAY_CHROMA ? gap : Math.abs(hueTurn(own.h, other.h));
	return (
		closeness * excess(aim - leastDifferenceOf(one, two, aim), aim) + HUE_CROWDING * excess(gap - turn, gap)
	);
}
