import type { PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { HelmlabBroad } from "../../spaces/helmlab-broad.js";
import { createConverter } from "../../support/colorjs/converter.js";
import type { Vector } from "../../support/math/matrix.js";
import { binsOf, visibleColorsOf, type Bins } from "./bins.js";
import type { Histogram } from "./histogram.js";
import { pruneCenters } from "./prune.js";
import { refineCenters } from "./refine.js";
import { splitCenters, type Cloud } from "./split.js";

// The constants below were tuned for the mean CIEDE2000 on eight photographs, none of which is in the benchmark.

/** The fewest bins in all, and for each colour that is wanted. With fewer, a nearly flat area is lost inside one bin. */
const LEAST_BINS = 2048;
const BINS_PER_COLOR = 64;
/** This many centres too many are placed at first, and the least useful then dropped. That escapes many poor splits. */
const SPARE_CENTERS = 8;
/** With more colours than this, one poor split matters little, and pruning would take a third of the time. */
const MOST_FOR_PRUNING = 32;
const ROUNDS = { beforePruning: 4, afterPruning: 10, withoutPruning: 7 };
/** A difference in lightness counts less toward black and white. Lightness is bent by an arctangent to match. */
const BEND = { middle: 0.35, rate: 1.6 };

function bent(l: number): number {
	return Math.atan(BEND.rate * (l - BEND.middle)) / BEND.rate;
}

function unbent(value: number): number {
	return BEND.middle + Math.tan(BEND.rate * value) / BEND.rate;
}

function withLightness(points: Float64Array, change: (l: number) => number): Float64Array {
	for (let i = 0; i < points.length; i += 3) {
		points[i] = change(points[i]);
	}
	return points;
}

/** The coarsest bins of which there are enough. A bit less puts up to eight times as many colours in a bin. */
function binsFor(histogram: Histogram, count: number): Bins {
	const enough = Math.max(BINS_PER_COLOR * count, LEAST_BINS);
	for (const bits of histogram.weights.length > enough ? [5, 6, 7] : []) {
		const bins = binsOf(histogram, bits);
		if (bins.weights.length >= enough) {
			return bins;
		}
	}
	return visibleColorsOf(histogram);
}

function centersOf(cloud: Cloud, count: number): Float64Array {
	if (count > MOST_FOR_PRUNING) {
		return refineCenters(cloud, splitCenters(cloud, count), ROUNDS.withoutPruning);
	}
	const rough = refineCenters(cloud, splitCenters(cloud, count + SPARE_CENTERS), ROUNDS.beforePruning);
	return refineCenters(cloud, pruneCenters(cloud, rough, count), ROUNDS.afterPruning);
}

/** The 8-bit channels of up to `count` colours that stand for some bins. */
function clustered({ means, weights }: Bins, space: ColorSpace, count: number): Uint8Array {
	const cloud = { points: withLightness(createConverter(space, HelmlabBroad).many(means), bent), weights };
	const centers = centersOf(cloud, count);
	return createConverter(HelmlabBroad, space).many(withLightness(centers, unbent), {
		output: new Uint8Array(centers.length),
	});
}

/** Up to `count` 8-bit colours for a picture. If it has no more visible colours than that, they are those. */
export function choosePalette(histogram: Histogram, space: ColorSpace, count: number): PlainColorObject[] {
	const bins = binsFor(histogram, count);
	const bytes =
		bins.weights.length <= count
			? Array.from(bins.means, mean => Math.round(255 * mean))
			: [...clustered(bins, space, count)];
	return Array.from({ length: bytes.length / 3 }, (_, i) => ({
		space,
		coords: bytes.slice(3 * i, 3 * i + 3).map(byte => byte / 255) as Vector,
		alpha: 1,
	}));
}
