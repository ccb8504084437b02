// Simulated annealing over a chart's series. Each step offers one series a new colour, and takes it unless the set gets much worse.

import { clamp } from "../../../support/math/clamp.js";
import type { Vector } from "../../../support/math/matrix.js";

/** A quantity's value at the start of the search and at its end. */
export interface Falling {
	start: number;
	end: number;
}

/** A series that is on offer. Its misfit is quick to find and refuses most offers, so the rest is made only if needed. */
export interface Offer<Series> {
	misfit: number;
	series(): Series;
}

export interface Annealing<Series> {
	/** The set to start from. */
	start: Offer<Series>[];
	/** How many of those may change, from the first. */
	movable: number;
	steps: number;
	/** How much worse a step may make the set. */
	temperature: Falling;
	random(): number;
	/** A change to the series at index i, or nothing if it would break a rule. `progress` runs from 0 to 1. */
	propose(series: Series, i: number, progress: number): Offer<Series> | undefined;
	/** The cost of having two series together, at indices i and j. */
	costOf(one: Series, two: Series, i: number, j: number): number;
}

export function falling({ start, end }: Falling, progress: number): number {
	return start * (end / start) ** progress;
}

/** An 8-bit colour with each channel moved by up to `reach`. */
export function nudged(bytes: Vector, reach: number, random: () => number): Vector {
	return bytes.map(byte => clamp(Math.round(byte + reach * (2 * random() - 1)), 0, 255)) as Vector;
}

export function anneal<Series>({
	start,
	movable,
	steps,
	temperature,
	random,
	propose,
	costOf,
}: Annealing<Series>): Series[] {
	const all = start.map(offer => offer.series());
	/** The cost of each pair, with a series' own misfit on the diagonal. */
	const costs = all.map((one, i) =>
		all.map((two, j) => (i === j ? start[i].misfit : costOf(one, two, i, j))),
	);

	/** Takes an offer for series i, if its costs then stay within `budget`. */
	function consider(i: number, offer: Offer<Series>, budget: number): void {
		if (offer.misfit > budget) {
			return;
		}
		const series = offer.series();
		const row: number[] = [];
		for (let j = 0, spent = offer.misfit; j < all.length; j++) {
			row[j] = j === i ? offer.misfit : costOf(series, all[j], i, j);
			spent += j === i ? 0 : row[j];
			if (spent > budget) {
				return;
			}
		}
		all[i] = series;
		costs[i] = row;
		row.forEach((cost, j) => (costs[j][i] = cost));
	}

	for (let step = 0; movable > 0 && step < steps; step++) {
		const [i, progress] = [step % movable, step / steps];
		const offer = propose(all[i], i, progress);
		if (offer) {
			const present = costs[i].reduce((sum, cost) => sum + cost);
			consider(i, offer, present - falling(temperature, progress) * Math.log(1 - random()));
		}
	}
	return all;
}
