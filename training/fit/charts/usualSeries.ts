// The long search for the series that `chartPalette` gives on its usual pages, and starts from on others.

import type { Vector } from "../../../support/math/matrix.js";
import { colorOfBytes, searchChart, shownOn, toHex } from "../../../tools/design/index.js";

/** The set is made for pages a little closer to gray than the usual ones, so that it also serves on a card. */
const PAGES: Vector[] = [
	[250, 250, 250],
	[30, 30, 30],
];
/** The Oklch hues to start from. Readers expect a blue and an orange first. */
const HUES = [255, 58, 175, 355, 300, 135, 25, 225, 90, 330, 195, 275];
const STEPS = 120_000;

/** Twelve series, each as its light and its dark hex colour. */
export function findUsualSeries(seed: number): string[][] {
	const start = HUES.map(h => [
		shownOn(PAGES[0], { l: 0.58, c: 0.14, h }),
		shownOn(PAGES[1], { l: 0.7, c: 0.14, h }),
	]);
	const found = searchChart(start as Parameters<typeof searchChart>[0], {
		steps: STEPS,
		hues: HUES.slice(0, 2),
		pages: PAGES,
		included: 0,
		seed,
	});
	return found.map(series => series.map(({ bytes }) => toHex(colorOfBytes(bytes))));
}
