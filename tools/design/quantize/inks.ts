// A logo or an icon is drawn in a few inks. Its other colours are only the soft edges between those.

import { clamp } from "../../../support/math/clamp.js";
import { dot, lerp, type Vector } from "../../../support/math/matrix.js";
import type { Pixels } from "./pixels.js";

/** One of a picture's visible colours. */
interface Sample {
	bytes: Vector;
	/** The sum of its pixels' alphas. */
	weight: number;
	/** How far rounding may have moved a channel. A canvas stores colours times their alpha, so faint pixels are far off. */
	slack: number;
	/** How many of its pixels have the same colour on every side. */
	flat: number;
}

/** A picture with more colours than this is no logo. */
const MOST_LOGO_COLORS = 4096;
/** In a logo of more `pixels` than this, the commonest colours have at least this `share`. A small icon may be all edges. */
const LARGE = { pixels: 2 ** 16, share: 0.4 };
/** Where three inks meet, a pixel is no blend of two. Such pixels may have this share of the edges' weight. */
const CORNERS = 0.05;
/** At least this share of the other pixels lie within `EDGE_WIDTH` of an ink or of the clear ground. In a gradient or a photograph, few do. */
const THIN = 0.75;
const EDGE_WIDTH = 2;
/** Without the width, a level edge looks flat too. So an ink must then have this share of the pixels. */
const LEAST_SHARE_WITHOUT_WIDTH = 0.02;

/** A quick test on the weights of a picture's colours, which spares a photograph the search for inks. */
export function mayHaveInks(weights: Float64Array, { bytes, stride }: Pixels, count: number): boolean {
	if (weights.length > MOST_LOGO_COLORS) {
		return false;
	}
	const sumOf = (some: Float64Array): number => some.reduce((sum, weight) => sum + weight, 0);
	const commonest = weights.toSorted().subarray(-count);
	return bytes.length / stride <= LARGE.pixels || sumOf(commonest) >= LARGE.share * sumOf(weights);
}

/** The visible colours, and each pixel's. A clear pixel has none. */
function samplesOf({ bytes, stride }: Pixels): { samples: Sample[]; byPixel: (Sample | undefined)[] } {
	const byColor = new Map<number, Sample>();
	const byPixel = Array.from({ length: bytes.length / stride }, (_, pixel) => {
		const i = pixel * stride;
		const alpha = stride > 3 ? bytes[i + 3] : 255;
		if (alpha === 0) {
			return undefined;
		}
		const key = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
		const sample = byColor.get(key) ?? {
			bytes: [bytes[i], bytes[i + 1], bytes[i + 2]],
			weight: 0,
			slack: Infinity,
			flat: 0,
		};
		byColor.set(key, sample);
		sample.weight += alpha;
		sample.slack = Math.min(sample.slack, 1 + 255 / alpha);
		return sample;
	});
	return { samples: [...byColor.values()], byPixel };
}

function gapOf(one: Vector, two: Vector): number {
	return Math.max(...one.map((byte, i) => Math.abs(byte - two[i])));
}

function isInk({ bytes, slack }: Sample, inks: Vector[]): boolean {
	return inks.some(ink => gapOf(bytes, ink) <= slack);
}

function isBlend({ bytes, slack }: Sample, from: Vector, to: Vector): boolean {
	const along = to.map((byte, i) => byte - from[i]);
	const offset = bytes.map((byte, i) => byte - from[i]);
	const share = clamp(dot(offset, along) / (dot(along, along) || 1), 0, 1);
	return gapOf(bytes, lerp(from, to, share)) <= slack + 1;
}

function weightOf(samples: Sample[]): number {
	return samples.reduce((sum, { weight }) => sum + weight, 0);
}

/**
 * The `known` inks and those of the picture, if it is drawn in no more than `count` in all. An ink either fills an area,
 * or is the furthest colour of some thin strokes.
 *
 * @param width The picture's, or 0 if it is not known.
 */
export function inksOf(pixels: Pixels, width: number, known: Vector[], count: number): Vector[] | undefined {
	const { samples, byPixel } = samplesOf(pixels);
	const sides = width > 0 ? [1, -1, width, -width] : [1, -1];
	byPixel.forEach((sample, pixel) => {
		if (sample && sides.every(side => byPixel[pixel + side] === sample)) {
			sample.flat++;
		}
	});

	const inks = [...known];
	const leastFlat = width > 0 ? 0 : (LEAST_SHARE_WITHOUT_WIDTH * weightOf(samples)) / 255;
	samples.sort((one, two) => one.slack - two.slack || two.weight - one.weight);
	for (const sample of samples) {
		if (sample.flat > leastFlat && !isInk(sample, inks) && inks.push(sample.bytes) > count) {
			return undefined;
		}
	}

	let unexplained = samples.filter(sample => !isInk(sample, inks));
	const tolerated = CORNERS * weightOf(unexplained);
	for (let explaining = 0; ; explaining++) {
		if (explaining === inks.length) {
			if (weightOf(unexplained) <= tolerated) {
				break;
			}
			const reachOf = ({ bytes, slack }: Sample): number =>
				Math.min(255, ...inks.map(ink => gapOf(bytes, ink))) - 2 * slack;
			const furthest = unexplained.reduce((best, sample) =>
				reachOf(sample) > reachOf(best) ? sample : best,
			);
			if (inks.push(furthest.bytes) > count) {
				return undefined;
			}
		}
		const earlier = inks.slice(0, explaining + 1);
		unexplained = unexplained.filter(sample => !earlier.some(ink => isBlend(sample, ink, inks[explaining])));
	}

	const edges = new Set(samples.filter(sample => !isInk(sample, inks)));
	const isEdge = (pixel: number): boolean => edges.has(byPixel[pixel] as Sample);
	const around = sides.flatMap(side => Array.from({ length: EDGE_WIDTH }, (_, i) => side * (i + 1)));
	const edgePixels = [...byPixel.keys()].filter(isEdge);
	const thin = edgePixels.filter(pixel =>
		around.some(side => pixel + side in byPixel && !isEdge(pixel + side)),
	);
	// A soft edge is also the lesser part of a picture, which a few pixels of noise are not.
	return thin.length >= THIN * edgePixels.length && 2 * edgePixels.length < byPixel.length ? inks : undefined;
}
