import type { Histogram } from "./histogram.js";

/** Distinct colours, and how much each counts. */
export type Colors = Pick<Histogram, "channels" | "weights">;

/** Groups of colours: the mean of each, as three channels from 0 to 1, and its weight. */
export interface Bins {
	means: Float64Array;
	weights: Float64Array;
}

/** @param binOf The bin of a visible colour. Bins are numbered in the order in which they are first met. */
function gathered({ channels, weights }: Colors, most: number, binOf: (color: number) => number): Bins {
	const [sums, totals] = [new Float64Array(3 * most), new Float64Array(most)];
	let count = 0;
	for (let color = 0; color < weights.length; color++) {
		if (weights[color] > 0) {
			const bin = binOf(color);
			count = Math.max(count, bin + 1);
			totals[bin] += weights[color];
			for (let channel = 0; channel < 3; channel++) {
				sums[3 * bin + channel] += weights[color] * channels[3 * color + channel];
			}
		}
	}
	const means = sums.subarray(0, 3 * count);
	for (let i = 0; i < means.length; i++) {
		means[i] /= 255 * totals[Math.floor(i / 3)];
	}
	return { means, weights: totals.subarray(0, count) };
}

/** A bin for each visible colour. */
export function visibleColorsOf(histogram: Colors): Bins {
	let count = 0;
	return gathered(histogram, histogram.weights.length, () => count++);
}

/** The visible colours, in bins that share the top `bits` of each channel. */
export function binsOf(histogram: Colors, bits: number): Bins {
	const { channels, weights } = histogram;
	const shift = 8 - bits;
	// Each holds a bin's number plus 1, or 0 if it has none yet.
	const cells = new Int32Array(2 ** (3 * bits));
	let count = 0;
	return gathered(histogram, Math.min(cells.length, weights.length), color => {
		const i = 3 * color;
		const cell =
			((((channels[i] >> shift) << bits) | (channels[i + 1] >> shift)) << bits) | (channels[i + 2] >> shift);
		return (cells[cell] ||= ++count) - 1;
	});
}
