// The moves of `chartPalette`'s search. No move breaks the contrast on a page, or parts a series' two hues.

import { OKLCH, sRGB } from "colorjs.io/fn";
import { gamutMap } from "../../../../spaces/gamut/gamutMap.js";
import { hueTurn } from "../../../../support/math/angles.js";
import type { Vector } from "../../../../support/math/matrix.js";
import { seeded } from "../../../../support/math/random.js";
import { bytesOf, ratioOfBytes } from "../../contrast/wcag.js";
import { anneal, falling, nudged, type Falling, type Offer } from "../anneal.js";
import { LEAST_RATIO } from "../categorical/search.js";
import {
	GRAY_CHROMA,
	misfitOf,
	pairCostOf,
	swatchOf,
	unlikenessOf,
	type Series,
	type Swatch,
} from "./series.js";

export interface ChartSearch {
	/** The light page and the dark one. */
	pages: Vector[];
	/** How many of the first series are the user's, whose light colours stay. */
	included: number;
	/** The Oklch hues that the first series are drawn to. */
	hues?: number[];
	seed: number;
	/** The steps of each phase. */
	steps: number;
}

interface Phase {
	/** The cost of two series that look the same. */
	closeness: number;
	temperature: Falling;
	/** How far a move takes a channel. */
	reach: Falling;
	/** The share of the first moves that give a series any hue at all. */
	leaps: number;
}

/** At first series may pass through each other, so that the set finds its shape. At last the differences outweigh all else. */
const PHASES: Phase[] = [
	{ closeness: 60, temperature: { start: 1, end: 0.2 }, reach: { start: 45, end: 25 }, leaps: 0.15 },
	{ closeness: 400, temperature: { start: 0.3, end: 0.1 }, reach: { start: 25, end: 10 }, leaps: 0.1 },
	{ closeness: 4000, temperature: { start: 0.15, end: 0.02 }, reach: { start: 12, end: 2 }, leaps: 0 },
];
/** The share of the moves that change both of a series' colours alike. */
const TOGETHER = 0.35;
/** Most charts have few series, so the misfit of the first ones counts more. */
const MISFIT_WEIGHTS = [2, 2, 2, 2, 1.5, 1.5];
/** The degrees from one of `hues` that cost 1. */
const HUE_SPREAD = 8;
/** How far a series' hue may turn between the modes, in degrees. The promise is 15. */
const MOST_TURN = 10;
/** The lightnesses to try for a swatch, as steps from the one that is wanted. */
const LIGHTNESS_STEPS = Array.from({ length: 201 }, (_, i) => (i % 2 ? -0.01 : 0.01) * Math.ceil(i / 2));

function isOneHue([{ tone: light }, { tone: dark }]: Series): boolean {
	const isClose = Math.abs(hueTurn(light.h, dark.h)) <= MOST_TURN;
	// A tinted gray stays one. With more chroma it would be another colour.
	return light.c < GRAY_CHROMA
		? dark.c <= light.c + 0.002 && (isClose || dark.c < 1e-4)
		: isClose && dark.c >= GRAY_CHROMA && dark.c <= 2 * light.c;
}

export function showsOn(page: Vector, { bytes }: Swatch): boolean {
	return ratioOfBytes(bytes, page) >= LEAST_RATIO;
}

function clipped(l: number, c: number, h: number): Swatch {
	return swatchOf(bytesOf({ space: OKLCH, coords: [l, c, h], alpha: 1 }));
}

/** A swatch of an Oklch hue and, if it can be, that chroma. `gamutMap` keeps GenSpace's hue, so Oklch's is set again after it. */
function swatchAt(l: number, c: number, h: number): Swatch {
	const mapped = (chroma: number): Swatch =>
		swatchOf(bytesOf(gamutMap({ space: OKLCH, coords: [l, chroma, h], alpha: 1 }, sRGB)));
	return mapped(Math.min(c, mapped(c).tone.c));
}

/** The swatch of a tone's hue that is nearest it in lightness, among those that show on a page. Black or white always does. */
export function shownOn(page: Vector, { l, c, h }: Swatch["tone"]): Swatch {
	const step = LIGHTNESS_STEPS.find(one => showsOn(page, swatchAt(l + one, c, h))) ?? 0;
	return swatchAt(l + step, c, h);
}

function runPhase(
	start: Series[],
	search: ChartSearch,
	{ closeness, temperature, reach, leaps }: Phase,
): Series[] {
	const { pages, included, hues = [], seed, steps } = search;
	const random = seeded(seed);

	function offerOf(series: Series, i: number): Offer<Series> {
		const astray = i < hues.length ? (hueTurn(hues[i], series[0].tone.h) / HUE_SPREAD) ** 2 : 0;
		return {
			misfit: (MISFIT_WEIGHTS[i] ?? 1) * (i < included ? unlikenessOf : misfitOf)(series) + astray,
			series: () => series,
		};
	}

	function moved(series: Series, i: number, progress: number): Series {
		const isFree = i >= included;
		if (isFree && random() < leaps * (1 - progress)) {
			const [l, c, h] = [0.45 + 0.22 * random(), 0.1 + 0.07 * random(), 360 * random()];
			return [clipped(l, c, h), clipped(l + 0.04 + 0.16 * random(), c, h)];
		}
		const far = falling(reach, progress);
		if (random() < TOGETHER) {
			// A channel's step is about 1/400 of the range of lightness, or half a degree of hue.
			const [rise, turn] = [far / 400, far / 2].map(most => most * (2 * random() - 1));
			const [light, dark] = series.map(({ tone: { l, c, h } }) => clipped(l + rise, c, h + turn));
			return [isFree ? light : series[0], dark];
		}
		const mode = isFree && random() < 0.5 ? 0 : 1;
		return series.with(mode, swatchOf(nudged(series[mode].bytes, far, random))) as Series;
	}

	return anneal<Series>({
		start: start.map(offerOf),
		movable: start.length,
		steps,
		temperature,
		random,
		propose(present, i, progress) {
			const series = moved(present, i, progress);
			const shows = series.every((swatch, mode) => swatch === present[mode] || showsOn(pages[mode], swatch));
			return shows && isOneHue(series) ? offerOf(series, i) : undefined;
		},
		costOf: (one, two, i, j) => pairCostOf(one, two, Math.max(i, j), closeness),
	});
}

export function searchChart(start: Series[], search: ChartSearch): Series[] {
	return PHASES.reduce((series, phase) => runPhase(series, search, phase), start);
}
