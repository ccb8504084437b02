import type { PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { HelmlabBroad } from "../../../spaces/helmlab-broad.js";
import { createConverter } from "../../../spaces/convert/createConverter.js";
import { coordsIn } from "../../../support/colorjs/hosts.js";
import type { Vector } from "../../../support/math/matrix.js";
import { toBytes } from "../contrast/wcag.js";
import { binsOf, visibleColorsOf, type Bins, type Colors } from "./bins.js";
import { swatchCenters, touchingCenters } from "./centers.js";
import type { Histogram } from "./histogram.js";
import { inksOf, mayHaveInks } from "./inks.js";
import { hasOnlySolidColors, type Pixels } from "./pixels.js";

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

export interface Wanted {
	/** The most colours, with those of `included`. */
	count: number;
	included: PlainColorObject[];
	isTouching: boolean;
	/** The picture's width, or 0 if it is not known. */
	width: number;
}

function triplesOf(flat: ArrayLike<number>): Vector[] {
	return Array.from({ length: flat.length / 3 }, (_, i) => [flat[3 * i], flat[3 * i + 1], flat[3 * i + 2]]);
}

/** The 8-bit colours that stand for some bins, beside the included ones. */
function clustered(
	{ means, weights }: Bins,
	space: ColorSpace,
	{ count, included, isTouching }: Wanted,
): Vector[] {
	const points = createConverter(space, HelmlabBroad).many(means);
	const given = Float64Array.from(included.flatMap(color => coordsIn(HelmlabBroad, color)));
	const centers = (isTouching ? touchingCenters : swatchCenters)(points, weights, count, given).subarray(
		given.length,
	);
	return triplesOf(
		createConverter(HelmlabBroad, space).many(centers, { output: new Uint8Array(centers.length) }),
	);
}

function chosenBytes(histogram: Histogram, pixels: Pixels, wanted: Wanted): Vector[] {
	const { count, included, isTouching, width } = wanted;
	const known = included.map(color => toBytes(coordsIn(pixels.space, color)));
	const isNew = (bytes: Vector): boolean => !known.some(other => `${other}` === `${bytes}`);
	const weights = isTouching ? histogram.visibleWeights() : histogram.weights;
	const bins = binsFor({ channels: histogram.channels, weights }, count);
	const own =
		bins.weights.length <= count
			? triplesOf(bins.means)
					.map(rgb => toBytes(rgb))
					.filter(isNew)
			: undefined;
	const exact = own && own.length + known.length <= count ? own : undefined;

	// A repainted logo needs its soft edges.
	const mayBeLogo =
		!isTouching && mayHaveInks(weights, pixels, count) && !(exact && hasOnlySolidColors(pixels));
	const inks = mayBeLogo ? inksOf(pixels, width, known, count) : undefined;
	return inks?.slice(known.length) ?? exact ?? clustered(bins, pixels.space, wanted).filter(isNew);
}

/** The 8-bit colours to add to the included ones. If a picture has no more colours than are wanted, they are its own. */
export function choosePalette(histogram: Histogram, pixels: Pixels, wanted: Wanted): PlainColorObject[] {
	const chosen = wanted.included.length < wanted.count ? chosenBytes(histogram, pixels, wanted) : [];
	return chosen.map(bytes => ({
		space: pixels.space,
		coords: bytes.map(byte => byte / 255) as Vector,
		alpha: 1,
	}));
}
