// The colours of a chart's series. They are of one family: none is much lighter, darker or more vivid than the rest.

import type { PlainColorObject } from "colorjs.io";
import { OKLCH, sRGB } from "colorjs.io/fn";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import { convert } from "../../support/colorjs/graph.js";
import { hueTurn } from "../../support/math/angles.js";
import { clamp } from "../../support/math/clamp.js";
import { differenceUpTo, looksOf, type Looks, type Mode } from "../design/index.js";

/** The range of the chart colours in the light mode, in OKLCh. The lightest just reach 3:1 on white. */
export const FAMILY = { darkest: 0.46, lightest: 0.635, leastChroma: 0.1, mostChroma: 0.175 };
/** The chart colours' range of lightness in the dark mode. */
const DARK_RANGE = { darkest: 0.6, lightest: 0.77 };
/** A colour with less chroma is a gray, and stays one. */
const GRAY_CHROMA = 0.04;

/** The least CIEDE2000 to aim for: with normal vision, and then protan, deutan and tritan. */
const AIMS = [16, 12, 12, 11];
/** The least difference of hue between two series, in degrees. Two shades of one hue would read as one series. */
const LEAST_HUE_GAP = 35;

/** Lightness, chroma and hue in OKLCh, in the light mode. */
export type Tone = [l: number, c: number, h: number];

export interface Series {
	/** The hue in OKLCh, or `undefined` for a gray. */
	hue: number | undefined;
	colors: Record<Mode, PlainColorObject>;
	looks: Looks[];
}

/** A series keeps its hue, and its place in the range of lightness, from one mode to the other. */
export function seriesOf([l, c, h]: Tone, gamut: Gamut): Series {
	const share = (l - FAMILY.darkest) / (FAMILY.lightest - FAMILY.darkest);
	const night = DARK_RANGE.darkest + share * (DARK_RANGE.lightest - DARK_RANGE.darkest);
	// Chart colours are in sRGB whatever the gamut, so that every display shows the differences that were measured.
	const [light, dark] = [l, night].map(lightness =>
		gamutMap({ space: OKLCH, coords: [lightness, c, h], alpha: 1 }, sRGB),
	);
	return {
		hue: c < GRAY_CHROMA ? undefined : h,
		colors: { light: gamutMap(light, gamut), dark: gamutMap(dark, gamut) },
		looks: [light, dark].map(looksOf),
	};
}

/** The member of the family that is nearest a colour. */
export function toneOf({ space, coords }: PlainColorObject): Tone {
	const [l, c, h] = convert(space, OKLCH, coords);
	const chroma = c < GRAY_CHROMA ? c : clamp(c, FAMILY.leastChroma, FAMILY.mostChroma);
	return [clamp(l, FAMILY.darkest, FAMILY.lightest), chroma, h ?? 0];
}

export function sharesHue(one: number | undefined, two: number | undefined, share: number): boolean {
	return one !== undefined && two !== undefined && Math.abs(hueTurn(one, two)) < share * LEAST_HUE_GAP;
}

/** Whether two series differ in hue and, in both modes and under each vision, by this share of the aim. */
export function areApart(one: Series, two: Series, share: number): boolean {
	// Deutan and protan vision are tested first, since most pairs that fail do so there.
	return (
		!sharesHue(one.hue, two.hue, share) &&
		[2, 1, 3, 0].every(i =>
			one.looks.every(
				(looks, mode) => differenceUpTo(looks[i], two.looks[mode][i], share * AIMS[i]) >= share * AIMS[i],
			),
		)
	);
}
