// A chart colour as the search sees it: how far it is from another under every vision, and how well it suits the family.

import { sRGB_Linear } from "colorjs.io/fn";
import { HelmGenLCh } from "../../../../spaces/helmgenlch.js";
import { HelmlabBroad } from "../../../../spaces/helmlab-broad.js";
import { convert } from "../../../../support/colorjs/graph.js";
import { hueTurn } from "../../../../support/math/angles.js";
import type { Vector } from "../../../../support/math/matrix.js";
import type { Shade } from "../../color/shade.js";
import { underEachVision } from "../../color/vision.js";
import { opaqueScoreOf } from "../../matcher/look.js";
import { near } from "../scale/profile.js";

export type Tone = Omit<Shade, "alpha">;

export interface Series {
	tone: Tone;
	/** Its place in `helmlab-broad` with normal vision, and under each deficiency. */
	points: Vector[];
}

/** The lightness and the most chroma that a set's colours gather around. */
export interface Family {
	lightness: number;
	chroma: number;
}

// All of these were set by eye, in `helmgenlch`. A departure of one `SPREAD` costs 1.

export const FAMILIES = { light: { lightness: 0.5, chroma: 0.29 }, dark: { lightness: 0.68, chroma: 0.25 } };
const SPREAD = { lightness: 0.19, dull: 0.06, loud: 0.06 };
/** Less chroma than this looks dusty. Teals never have as much. */
const LEAST_CHROMA = { usual: 0.21, teal: 0.13 };
/** Near black or white, thin lines of any two hues look alike. */
const EXTREMES = { dark: 0.27, light: 0.87, spread: 0.04 };
const TEAL = { hue: 195, width: 40 };
/** Muddy colours: the lightness under which they begin, and the cost for each unit below that. */
const OLIVE = { hue: 103, width: 26, lightness: 0.8, cost: 16 };
const BROWN = { hue: 65, width: 20, lightness: 0.55, cost: 8 };
/** Readers expect a blue and an orange first. */
const BLUE = { hue: 258, width: 10, bonus: 1.5 };
const ORANGE = { hue: 55, width: 10, bonus: 0.7 };

export function toneOf(linear: Vector): Tone {
	const lch = convert(sRGB_Linear, HelmGenLCh, linear);
	return { l: lch[0], c: lch[1], h: lch[2] ?? 0 };
}

export function seriesOf(linear: Vector, tone = toneOf(linear)): Series {
	return { tone, points: underEachVision(linear).map(rgb => convert(sRGB_Linear, HelmlabBroad, rgb)) };
}

/** The `"helmlabBroad"` score of two series, for the reader to whom they look most alike. */
export function leastScoreOf(one: Series, two: Series): number {
	let least = Infinity;
	for (let i = 0; i < one.points.length; i++) {
		least = Math.min(least, opaqueScoreOf(one.points[i], two.points[i]));
	}
	return least;
}

/** The square of an amount in units of `spread`, or 0 for an amount below 0. */
export function excess(amount: number, spread: number): number {
	return amount > 0 ? (amount / spread) ** 2 : 0;
}

/** How badly a colour suits the family. It is about 0 for one that suits it well. */
export function misfitOf({ l, c, h }: Tone, family: Family): number {
	const { usual, teal } = LEAST_CHROMA;
	return (
		excess(Math.abs(l - family.lightness), SPREAD.lightness) +
		excess(Math.max(EXTREMES.dark - l, l - EXTREMES.light), EXTREMES.spread) +
		excess(usual + (teal - usual) * near(h, TEAL.hue, TEAL.width) - c, SPREAD.dull) +
		excess(c - family.chroma, SPREAD.loud) +
		OLIVE.cost * near(h, OLIVE.hue, OLIVE.width) * Math.max(OLIVE.lightness - l, 0) +
		BROWN.cost * near(h, BROWN.hue, BROWN.width) * Math.max(BROWN.lightness - l, 0) -
		BLUE.bonus * near(h, BLUE.hue, BLUE.width) -
		ORANGE.bonus * near(h, ORANGE.hue, ORANGE.width)
	);
}

/** 1 for two series of one hue, which would read as related, and 0 once they are `gap` degrees apart. */
export function hueCrowdingOf(one: Series, two: Series, gap: number): number {
	return excess(gap - Math.abs(hueTurn(one.tone.h, two.tone.h)), gap);
}
