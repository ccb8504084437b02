import type { PlainColorObject } from "colorjs.io";
import { clamp } from "../../support/math/clamp.js";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import type { Mode } from "../color/mode.js";
import { QUARTETS, TONES } from "./quartets.js";
import { areApart, FAMILY, seriesOf, sharesHue, toneOf, type Series } from "./series.js";

/** They do not depend on the brand, so each is made once for a gamut. */
const made = new Map<string, Series>();

function seriesAt(index: number, gamut: Gamut): Series {
	const key = `${gamut} ${index}`;
	const series = made.get(key) ?? seriesOf(TONES[index], gamut);
	made.set(key, series);
	return series;
}

/** How far the first colour's lightness may be nudged, in order, to find a quartet that is clear of it. */
const NUDGES = [0, -0.02, 0.02, -0.04, 0.04, -0.06, 0.06, -0.08, 0.08];

/** The first quartet that is apart from `first` by the share `least` of the aim. */
function quartetFor(first: Series, least: number, gamut: Gamut): Series[] | undefined {
	const isClear: boolean[] = [];
	const isOpen = (quartet: number[]): boolean =>
		quartet.every(i => isClear[i] !== false && !sharesHue(first.hue, TONES[i][2], least));
	const found = QUARTETS.find(
		quartet =>
			isOpen(quartet) && quartet.every(i => (isClear[i] ??= areApart(first, seriesAt(i, gamut), least))),
	);
	return found?.map(i => seriesAt(i, gamut));
}

/** Five series colours in each mode: one for the brand, and a quartet that is clear of it. */
export function chartColors(brand: PlainColorObject, gamut: Gamut): Record<Mode, PlainColorObject>[] {
	const [l, c, h] = toneOf(brand);
	// No brand is known to need a lower aim. The loop ends at 0 at the latest.
	for (let least = 1; ; least -= 0.05) {
		for (const nudge of NUDGES) {
			const first = seriesOf([clamp(l + nudge, FAMILY.darkest, FAMILY.lightest), c, h], gamut);
			const others = quartetFor(first, least, gamut);
			if (others) {
				return [first, ...others].map(({ colors }) => colors);
			}
		}
	}
}
