// The colours of a chart's series. They are of one family: none is much lighter, darker or more vivid than the rest.

import type { PlainColorObject } from "colorjs.io";
import { deltaE2000, OKLCH, sRGB } from "colorjs.io/fn";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import { convert } from "../../support/colorjs/graph.js";
import { clamp } from "../../support/math/clamp.js";
import type { Gamut } from "../input.js";
import type { Mode } from "../modes.js";
import { hueTurn } from "../shade.js";
import { looksOf, type Looks } from "../vision.js";

/** In OKLCh, for the light mode. Its lightest colours just reach 3:1 on white. */
export const FAMILY = { darkest: 0.46, lightest: 0.635, leastChroma: 0.1, mostChroma: 0.175 };
/** The same range of lightness in the dark mode. */
const DARK_RANGE = { darkest: 0.6, lightest: 0.77 };
/** A colour with less chroma is a gray, and stays one. */
const GRAY_CHROMA = 0.04;

/** The least CIEDE2000 to aim for: with normal vision, and then protan, deutan and tritan. */
const AIMS = [16, 12, 12, 11];
/** Two shades of one hue would read as one series. */
const LEAST_HUE_GAP = 35;

/** Lightness, chroma and hue in OKLCh, in the light mode. */
export type Tone = [l: number, c: number, h: number];

export interface Series {
	/** None for a gray. */
	hue: number | undefined;
	colors: Record<Mode, PlainColorObject>;
	looks: Looks[];
}

/** A series keeps its hue, and its place in the range of lightness, from one mode to the other. */
export function seriesOf([l, c, h]: Tone, gamut: Gamut): Series {
	const share = (l - FAMILY.darkest) / (FAMILY.lightest - FAMILY.darkest);
	const night = DARK_RANGE.darkest + share * (DARK_RANGE.lightest - DARK_RANGE.darkest);
	// In sRGB whatever the gamut, so that every display shows the differences that were measured.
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

/** The least difference of two series in either mode under any vision, as a share of the aim for that vision. */
export function separation(one: Series, two: Series): number {
	if (one.hue !== undefined && two.hue !== undefined && Math.abs(hueTurn(one.hue, two.hue)) < LEAST_HUE_GAP) {
		return 0;
	}
	return Math.min(
		...one.looks.flatMap((looks, mode) =>
			looks.map((look, i) => deltaE2000(look, two.looks[mode][i]) / AIMS[i]),
		),
	);
}
