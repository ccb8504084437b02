// The one search for the nearest colour that passes. `ensureContrast`, `check` and `theme` all use it.

import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import { clamp } from "../../support/math/clamp.js";
import { justPastZero } from "../../support/math/falsePosition.js";
import { fitShade, type Shade } from "../color/shade.js";
import { paintOf, type Paint } from "./stack.js";

/** The contrast ratio that a colour gives one pair, divided by the required ratio: 1 or more passes. */
export type Margin = (paint: Paint) => number;

/** When a search has come near enough to the least change. */
export interface Tolerance {
	/** It stops at a colour whose margin has a logarithm below this. */
	margin: number;
	/** It also stops within this share of the way to black or white. */
	lightness: number;
}

/** Far less than one 8-bit step. */
const EXACT: Tolerance = { margin: 0, lightness: 1e-5 };

export interface Search {
	shade: Shade;
	gamut: Gamut;
	margins: Margin[];
	tolerance?: Tolerance;
}

/** A colour that a search has found, and its lightness in `helmgenlch`. */
export interface Passing {
	l: number;
	paint: Paint;
}

export function atLightness({ shade, gamut }: Search, l: number): Passing {
	return { l, paint: paintOf(fitShade({ ...shade, l }, gamut)) };
}

/**
 * The first colour that passes on the way from a shade to black (0) or to white (1), if any does. A pair fails over one
 * stretch of lightness, around that of its other colour, so the walk skips to the far side of each stretch that it meets.
 */
export function firstPassing(search: Search, end: 0 | 1): Passing | undefined {
	const { margins, tolerance = EXACT } = search;
	const last = atLightness(search, end);
	let current = atLightness(search, clamp(search.shade.l, 0, 1));
	// Rounding frays the edges of a stretch, so one can be met more than once.
	for (let skips = 0; skips <= 4 * margins.length; skips++) {
		const from = current;
		const failing = margins.find(margin => margin(from.paint) < 1);
		if (!failing || failing(last.paint) < 1) {
			return failing ? undefined : from;
		}
		const tried = new Map([
			[0, from],
			[1, last],
		]);
		const logMarginAt = (share: number): number => {
			const step = tried.get(share) ?? atLightness(search, from.l + share * (end - from.l));
			tried.set(share, step);
			return Math.log(failing(step.paint));
		};
		current = tried.get(justPastZero(logMarginAt, tolerance.margin, tolerance.lightness)) as Passing;
	}
	return undefined;
}

/** The colour of a shade's hue that passes with the least change of lightness, if any does. */
export function nearestPassing(search: Search): Passing | undefined {
	const changeOf = ({ l }: Passing): number => Math.abs(l - search.shade.l);
	const [darker, lighter] = [firstPassing(search, 0), firstPassing(search, 1)];
	return darker && lighter ? (changeOf(lighter) < changeOf(darker) ? lighter : darker) : (darker ?? lighter);
}
