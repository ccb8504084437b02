// Simulated annealing over 8-bit colours. Each step offers one series a new colour, and takes it unless the set gets much worse.

import { clamp } from "../../../../support/math/clamp.js";
import type { Vector } from "../../../../support/math/matrix.js";
import { seeded } from "../../../../support/math/random.js";
import { linearOfBytes, ratioOfBytes } from "../../contrast/wcag.js";
import { scoreOfDistance } from "../../matcher/look.js";
import { FAMILIES, hueCrowdingOf, leastScoreOf, misfitOf, seriesOf, toneOf, type Series } from "./series.js";

/** WCAG 2's 3:1 for a graphic, and enough more that it also holds by Color.js's own luminance. */
const LEAST_RATIO = 3.005;
/** The `"helmlabBroad"` difference that is enough among n series is `scale / n ** power`. Beyond it, only looks count. */
const ENOUGH = { scale: 13.2, power: 0.255 };
const WEIGHTS = { closeness: 200, hueCrowding: 3 };
/** The degrees of hue that the series share out. */
const HUE_RANGE = 300;

/** Released results depend on these, down to the seed. */
const SEED = 11;
const STEPS = 13_000;
/** How much worse a step may make the set, and how far it moves a channel, at the start and at the end. */
const TEMPERATURE = { start: 5, end: 0.05 };
const REACH = { start: 60, end: 3 };
/** The share of the first steps that offer any colour at all. */
const LEAPS = 0.4;

function falling({ start, end }: typeof REACH, progress: number): number {
	return start * (end / start) ** progress;
}

/** `count` colours that reach 3:1 on the page, and stand apart from each other and from the `given` series. */
export function searchSeries(count: number, given: Series[], page: Vector): Vector[] {
	const random = seeded(SEED);
	const isDark = ratioOfBytes(page, [255, 255, 255]) > ratioOfBytes(page, [0, 0, 0]);
	const family = FAMILIES[isDark ? "dark" : "light"];
	const total = count + given.length;
	const enough = scoreOfDistance(ENOUGH.scale / total ** ENOUGH.power);
	const costOf = (one: Series, two: Series): number =>
		WEIGHTS.closeness * Math.max(1 - leastScoreOf(one, two) / enough, 0) ** 2 +
		WEIGHTS.hueCrowding * hueCrowdingOf(one, two, HUE_RANGE / total);
	const anyColor = (): Vector => [0, 0, 0].map(() => Math.floor(256 * random())) as Vector;
	const nudged = (bytes: Vector, reach: number): Vector =>
		bytes.map(byte => clamp(Math.round(byte + reach * (2 * random() - 1)), 0, 255)) as Vector;

	// Black or white has 4.5:1 on any page, so the search starts from colours that pass.
	const colors = Array.from({ length: count }, (): Vector => (isDark ? [255, 255, 255] : [0, 0, 0]));
	const all = [...colors.map(bytes => seriesOf(linearOfBytes(bytes))), ...given];
	/** The cost of each pair, with a series' own misfit on the diagonal. */
	const costs = all.map(one => all.map(two => (one === two ? misfitOf(one.tone, family) : costOf(one, two))));

	/** Gives series i a colour, if its costs then stay within `budget`. The quick tests come first. */
	function offer(i: number, bytes: Vector, budget: number): void {
		const linear = linearOfBytes(bytes);
		const tone = toneOf(linear);
		const misfit = misfitOf(tone, family);
		if (misfit > budget) {
			return;
		}
		const series = seriesOf(linear, tone);
		const row: number[] = [];
		for (let j = 0, spent = misfit; j < total; j++) {
			row[j] = j === i ? misfit : costOf(series, all[j]);
			spent += j === i ? 0 : row[j];
			if (spent > budget) {
				return;
			}
		}
		colors[i] = bytes;
		all[i] = series;
		costs[i] = row;
		row.forEach((cost, j) => (costs[j][i] = cost));
	}

	for (let step = 0; count > 0 && step < STEPS; step++) {
		const i = step % count;
		const progress = step / STEPS;
		const bytes =
			random() < LEAPS * (1 - progress) ? anyColor() : nudged(colors[i], falling(REACH, progress));
		if (ratioOfBytes(bytes, page) >= LEAST_RATIO) {
			const present = costs[i].reduce((sum, cost) => sum + cost);
			offer(i, bytes, present - falling(TEMPERATURE, progress) * Math.log(1 - random()));
		}
	}
	return colors;
}
