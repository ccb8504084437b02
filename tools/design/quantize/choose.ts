import type { PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { HelmlabBroad } from "../../../spaces/helmlab-broad.js";
import { createConverter } from "../../../support/colorjs/converter.js";
import type { Vector } from "../../../support/math/matrix.js";
import { binsOf, visibleColorsOf, type Bins, type Colors } from "./bins.js";
import { swatchCenters, touchingCenters } from "./centers.js";
import { Histogram } from "./histogram.js";

/** The fewest bins in all, and for each colour that is wanted. With fewer, a nearly flat area is lost inside one bin. */
const LEAST_BINS = 2048;
const BINS_PER_COLOR = 64;

/** The coarsest bins of which there are enough. A bit less puts up to eight times as many colours in a bin. */
function binsFor(histogram: Colors, count: number): Bins {
	const enough = Math.max(BINS_PER_COLOR * count, LEAST_BINS);
	for (const bits of histogram.weights.length > enough ? [5, 6, 7] : []) {
		const bins = binsOf(histogram, bits);
		if (bins.weights.length >= enough) {
			return bins;
		}
	}
	return visibleColorsOf(histogram);
}

/** The 8-bit channels of up to `count` colours that stand for some bins. */
function clustered(
	{ means, weights }: Bins,
	space: ColorSpace,
	count: number,
	isTouching: boolean,
): Uint8Array {
	const points = createConverter(space, HelmlabBroad).many(means);
	const centers = (isTouching ? touchingCenters : swatchCenters)(points, weights, count);
	return createConverter(HelmlabBroad, space).many(centers, { output: new Uint8Array(centers.length) });
}

/** Up to `count` 8-bit colours for a picture. If it has no more visible colours than that, they are those. */
export function choosePalette(
	histogram: Histogram,
	space: ColorSpace,
	count: number,
	isTouching: boolean,
): PlainColorObject[] {
	const weights = isTouching ? histogram.visibleWeights() : histogram.weights;
	const bins = binsFor({ channels: histogram.channels, weights }, count);
	const bytes =
		bins.weights.length <= count
			? Array.from(bins.means, mean => Math.round(255 * mean))
			: [...clustered(bins, space, count, isTouching)];
	return Array.from({ length: bytes.length / 3 }, (_, i) => ({
		space,
		coords: bytes.slice(3 * i, 3 * i + 3).map(byte => byte / 255) as Vector,
		alpha: 1,
	}));
}
