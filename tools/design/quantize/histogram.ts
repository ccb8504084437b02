import type { Pixels } from "./pixels.js";

/** A pixel that stands out from its neighbours by this many 8-bit steps counts half as much. */
const MASKING_BUMP = 3;

/** The number of 1 bits in a 32-bit word, summed in parallel over pairs, nibbles and bytes. */
function popCount(word: number): number {
	const pairs = word - ((word >>> 1) & 0x55555555);
	const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
	return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A pixel as the 32 bits `0xRRGGBBAA`. One read is much quicker than four. */
function rgbaAt(view: DataView, i: number, stride: number): number {
	return stride > 3 ? view.getInt32(i) : (view.getUint16(i) << 16) | (view.getUint8(i + 2) << 8) | 255;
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

	private readonly table = new Int32Array(2 * WORDS);
	private readonly view: DataView;
	private readonly stride: number;
	private knownWeights: Float64Array | undefined;

	constructor({ bytes, stride }: Pixels) {
		this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
		this.stride = stride;
		this.markColors();
		this.channels = this.listColors(this.countColors());
	}

	/** The sum of the alphas of each colour's pixels. */
	get weights(): Float64Array {
		return (this.knownWeights ??= this.weighColors());
	}

	private markColors(): void {
		const { view, stride, table } = this;
		for (let i = 0, end = view.byteLength; i < end; i += stride) {
			const rgb = rgbaAt(view, i, stride) >>> 8;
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

	private listColors(count: number): Uint8Array {
		const { table } = this;
		const channels = new Uint8Array(3 * count);
		for (let word = 0, i = 0; word < WORDS; word++) {
			// `bits & -bits` is the lowest 1 bit, and each turn clears it.
			for (let bits = table[2 * word]; bits !== 0; bits ^= bits & -bits) {
				const rgb = 32 * word + 31 - Math.clz32(bits & -bits);
				channels[i++] = rgb >> 16;
				channels[i++] = (rgb >> 8) & 255;
				channels[i++] = rgb & 255;
			}
		}
		return channels;
	}

	private weighColors(): Float64Array {
		const { view, stride, table } = this;
		const weights = new Float64Array(this.channels.length / 3);
		for (let i = 0, end = view.byteLength; i < end; i += stride) {
			const rgba = rgbaAt(view, i, stride);
			weights[rankOf(rgba >>> 8, table)] += rgba & 255;
		}
		return weights;
	}

	/**
	 * Like `weights`, but a pixel counts by how plainly an error would show there. Texture hides one, and is told by how far
	 * the pixel's green stands out from that of the two beside it.
	 */
	visibleWeights(): Float64Array {
		const { view, stride, table } = this;
		const sums = new Float64Array(this.channels.length / 3);
		let previous = view.getUint8(1);
		for (let i = 0, end = view.byteLength; i < end; i += stride) {
			const rgba = rgbaAt(view, i, stride);
			const green = (rgba >> 16) & 255;
			const next = i + stride < end ? view.getUint8(i + stride + 1) : green;
			const bump = Math.abs(2 * green - previous - next);
			sums[rankOf(rgba >>> 8, table)] += (rgba & 255) / (1 + bump / MASKING_BUMP);
			previous = green;
		}
		return sums;
	}

	/** Writes for each pixel the value that `values` has for its colour. */
	mapPixels<Output extends Uint8Array | Uint16Array>(values: Uint16Array, output: Output): Output {
		const { view, stride, table } = this;
		for (let pixel = 0; pixel < output.length; pixel++) {
			output[pixel] = values[rankOf(rgbaAt(view, pixel * stride, stride) >>> 8, table)];
		}
		return output;
	}
}
