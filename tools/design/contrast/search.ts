// The one search for the nearest colour that passes. `ensureContrast`, `check` and `theme` all use it.

import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";
import { clamp } from "../../../support/math/clamp.js";
import { justPastZero } from "./falsePosition.js";
import { fitShade, type Shade } from "../color/shade.js";
import { layerOf, type Layer } from "./layers.js";

export interface Search {
	/** The colour to change. Its hue and alpha stay, and as much of its chroma as the gamut holds. */
	shade: Shade;
	gamut: Gamut;
	/** The colour at the shade's own lightness, if the caller has it already. */
	start?: Layer | undefined;
	/** For each pair: the contrast ratio that a colour gives it, divided by the required ratio. 1 or more passes. */
	margins: ((layer: Layer) => number)[];
}

/** A search stops at a margin whose logarithm is under `margin`, or within `lightness` of the way to black or white. */
export interface Tolerance {
	margin: number;
	lightness: number;
}

/** A colour on the way, and its lightness in `helmgenlch`. */
interface Step {
	l: number;
	layer: Layer;
}

/** Far less than one 8-bit step. */
const EXACT: Tolerance = { margin: 0, lightness: 1e-5 };
/** How much further than it must a lightness is moved, so that writing the colour with five digits does not undo the move. */
const SPARE_LIGHTNESS = 1e-4;

export function atLightness({ shade, gamut }: Search, l: number): Step {
	return { l, layer: layerOf(fitShade({ ...shade, l }, gamut)) };
}

/**
 * The first colour that passes on the way to black (0) or to white (1), if any does. A pair fails over one stretch of
 * lightness, around that of its other colour, so the walk skips to the far side of each stretch that it meets.
 */
export function firstPassing(search: Search, end: 0 | 1, tolerance = EXACT): Step | undefined {
	const { shade, start, margins } = search;
	const last = atLightness({ ...search, shade: { ...shade, c: 0 } }, end);
	let current = start ? { l: shade.l, layer: start } : atLightness(search, clamp(shade.l, 0, 1));
	// Rounding frays the edges of a stretch, so one can be met more than once.
	for (let skips = 0; skips <= 4 * margins.length; skips++) {
		const from = current;
		const failing = margins.find(margin => margin(from.layer) < 1);
		if (!failing || failing(last.layer) < 1) {
			return failing ? undefined : from;
		}
		const tried = new Map([
			[0, from],
			[1, last],
		]);
		const logMarginAt = (share: number): number => {
			const step = tried.get(share) ?? atLightness(search, from.l + share * (end - from.l));
			tried.set(share, step);
			return Math.log(failing(step.layer));
		};
		current = tried.get(justPastZero(logMarginAt, tolerance.margin, tolerance.lightness)) as Step;
	}
	return undefined;
}

/** The first colours that pass on the way to black and on the way to white. The lesser change of lightness comes first. */
export function passingBothWays(search: Search, tolerance = EXACT): Layer[] {
	const changeOf = ({ l }: Step): number => Math.abs(l - search.shade.l);
	const steps = [firstPassing(search, 0, tolerance), firstPassing(search, 1, tolerance)]
		.filter(step => step !== undefined)
		.sort((one, two) => changeOf(one) - changeOf(two));
	return steps.map(step => {
		const further = atLightness(
			search,
			clamp(step.l + Math.sign(step.l - search.shade.l) * SPARE_LIGHTNESS, 0, 1),
		);
		return (search.margins.every(margin => margin(further.layer) >= 1) ? further : step).layer;
	});
}
