import type { Pixels } from "./pixels.js";

/** A pixel that stands out from its neighbours by this many 8-bit steps counts half as much. */
const MASKING_BUMP = 3;

/** The number of 1 bits in a 32-bit word, summed in parallel over pairs, nibbles and bytes. */
function popCount(word: number): number {
	const pairs = word - ((word >>> 1) & 0x55555555);
	const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
	return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function rgbAt(bytes: Pixels["bytes"], i: number): number {
	return (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
}

/** For each run of 32 colours, the table has a word of bits, and next to it the number of 1 bits in all the words before. */
const WORDS = 2 ** 24 / 32;

/** The number of 1 bits in the table before a colour's own. */
function rankOf(rgb: number, table: Int32Array): number {
	const place = 2 * (rgb >> 5);
	const lowerBits = ~(-1 << (rgb & 31));
	return table[place + 1] + popCount(table[place] & lowerBits);
}

/**
 * The distinct colours of a picture, in the order of their hex values, and how much of it each covers.
 *
 * A bit for each of the 2²⁴ colours says whether the picture has it. A colour's index is the number of 1 bits before its
 * own. That takes 4 MB, and half the time of a table of indices.
 */
export class Histogram {
	/** Red, green and blue of each colour, from 0 to 255. */
	readonly channels: Uint8Array;
	/** The sum of the alphas of each colour's pixels. */
	readonly weights: Float64Array;

	private readonly table = new Int32Array(2 * WORDS);

	constructor(private readonly pixels: Pixels) {
		this.markColors();
		const count = this.countColors();
		this.channels = new Uint8Array(3 * count);
		this.weights = new Float64Array(count);
		this.addPixels();
	}

	private markColors(): void {
		const { bytes, stride } = this.pixels;
		const { table } = this;
		for (let i = 0; i < bytes.length; i += stride) {
			const rgb = rgbAt(bytes, i);
			table[2 * (rgb >> 5)] |= 1 << (rgb & 31);
		}
	}

	private countColors(): number {
		const { table } = this;
		let count = 0;
		for (let place = 0; place < table.length; place += 2) {
			if (table[place] !== 0) {
				table[place + 1] = count;
				count += popCount(table[place]);
			}
		}
		return count;
	}

	private addPixels(): void {
		const { channels, weights, table } = this;
		const { bytes, stride } = this.pixels;
		for (let i = 0; i < bytes.length; i += stride) {
			const color = rankOf(rgbAt(bytes, i), table);
			channels[3 * color] = bytes[i];
			channels[3 * color + 1] = bytes[i + 1];
			channels[3 * color + 2] = bytes[i + 2];
			weights[color] += stride > 3 ? bytes[i + 3] : 255;
		}
	}

	/**
	 * Like `weights`, but a pixel counts by how plainly an error would show there. Texture hides one, and is told by how far
	 * the pixel's green stands out from that of the two beside it.
	 */
	visibleWeights(): Float64Array {
		const { bytes, stride } = this.pixels;
		const { table } = this;
		const sums = new Float64Array(this.weights.length);
		let previous = bytes[1];
		for (let i = 0; i < bytes.length; i += stride) {
			const green = bytes[i + 1];
			const next = i + stride < bytes.length ? bytes[i + stride + 1] : green;
			const bump = Math.abs(2 * green - previous - next);
			sums[rankOf(rgbAt(bytes, i), table)] +=
				(stride > 3 ? bytes[i + 3] : 255) / (1 + bump / MASKING_BUMP);
			previous = green;
		}
		return sums;
	}

	/** Writes for each pixel the value that `values` has for its colour. */
	mapPixels<Output extends Uint8Array | Uint16Array>(values: Uint16Array, output: Output): Output {
		const { bytes, stride } = this.pixels;
		const { table } = this;
		for (let pixel = 0; pixel < output.length; pixel++) {
			output[pixel] = values[rankOf(rgbAt(bytes, pixel * stride), table)];
		}
		return output;
	}
}
