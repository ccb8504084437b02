import type { PlainColorObject } from "colorjs.io";
import { clamp } from "../../support/math/clamp.js";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import type { Mode } from "../design/index.js";
import { QUARTETS, TONES } from "./quartets.js";
import { areApart, FAMILY, seriesOf, sharesHue, toneOf, type Series } from "./series.js";

/** The quartets' colours, by gamut. They do not depend on the brand, so each is made once. */
const made = new Map<string, Series>();

function seriesAt(index: number, gamut: Gamut): Series {
	const key = `${gamut} ${index}`;
	const series = made.get(key) ?? seriesOf(TONES[index], gamut);
	made.set(key, series);
	return series;
}

/** How far the first colour's lightness may be nudged, in order, to find a quartet that is clear of it. */
const NUDGES = [0, -0.02, 0.02, -0.04, 0.04, -0.06, 0.06, -0.08, 0.08];

/**
 * The first set of four chart colours that all differ from `first` by at least `least` times the differences aimed
 * for.
 */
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
	// If no quartet is far enough from the brand's colour, the required difference is lowered. At 0 any quartet passes,
	// so the loop ends.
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
