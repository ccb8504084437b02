import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { coded } from "../../support/errors.js";
import { colorOf } from "../color/shade.js";
import { optionsOf } from "../input/options.js";
import { show } from "../input/show.js";
import { toColor } from "../input/colors.js";
import { nearestEntries } from "./assign.js";
import { choosePalette } from "./choose.js";
import { Histogram } from "./histogram.js";
import { pixelsOf, type Picture } from "./pixels.js";

export interface QuantizeOptions {
	/** The most colours to find, from 1 to 256. Defaults to 8. */
	count?: number | undefined;
	/** Up to 4,096 opaque colours of your own, to use in place of finding any. */
	palette?: readonly ColorTypes[] | undefined;
	/** How many bytes each pixel takes. Defaults to 4. With 3 there is no alpha. */
	stride?: number | undefined;
}

export interface Quantized {
	/** The colours, each with its share of the picture from 0 to 1. The largest share comes first, unless the colours are your own. */
	palette: { color: Color; share: number }[];
	/** For each pixel, the index of its nearest entry by `"helmlabBroad"`. It has 16 bits only for a palette of over 256. */
	indices: Uint8Array | Uint16Array;
}

const MAX_COUNT = 256;
const MAX_PALETTE = 4096;

function countOf({ count = 8 }: QuantizeOptions): number {
	if (!Number.isInteger(count) || count < 1 || count > MAX_COUNT) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`count must be a whole number from 1 to ${MAX_COUNT}, not ${show(count)}`),
		);
	}
	return count;
}

function givenPalette({ palette, count }: QuantizeOptions): Color[] | undefined {
	if (palette === undefined) {
		return undefined;
	}
	if (count !== undefined) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError("Give count or palette, not both"));
	}
	if (!Array.isArray(palette) || palette.length === 0 || palette.length > MAX_PALETTE) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`palette must be an array of 1 to ${MAX_PALETTE} colours`),
		);
	}
	const colors = Array.from(palette, (color, i) => toColor(color, `palette[${i}]`));
	const translucent = colors.findIndex(({ alpha }) => alpha < 1);
	if (translucent >= 0) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`palette[${translucent}] is translucent. A pixel keeps its own alpha`),
		);
	}
	return colors;
}

/**
 * Reduces a picture to a palette, or maps it onto one. A pixel counts by its opacity. The same pixels always give the same
 * result.
 *
 * @throws If the picture is empty or wholly clear, or has the wrong type or length.
 *
 * @example
 * ```js
 * import { quantize } from "colorjs-helmlab/design";
 *
 * const { palette, indices } = quantize(Uint8Array.of(255, 0, 0, 0, 0, 255, 0, 0, 255), { count: 2, stride: 3 });
 * palette[0].color.toString({ format: "hex" }); // → #00f
 * indices; // → 1,0,0
 * ```
 */
export function quantize(picture: Picture, options: QuantizeOptions = {}): Quantized {
	const [given, count] = [givenPalette(optionsOf(options, ["count", "palette", "stride"])), countOf(options)];
	const pixels = pixelsOf(picture, options.stride);
	const histogram = new Histogram(pixels);
	if (!histogram.weights.some(weight => weight > 0)) {
		throw coded("HELMLAB_NO_COLORS", new RangeError("The picture is wholly clear"));
	}
	const colors = given ?? choosePalette(histogram, pixels.space, count).map(colorOf);
	const nearest = nearestEntries(histogram, pixels.space, colors);
	const shares = sharesOf(nearest, histogram.weights, colors.length);
	const entries = colors.map((color, i) => ({ color, share: shares[i] }));

	// Two centres may round to one colour. The second then has no pixels, and is dropped.
	const palette = given
		? entries
		: entries.filter(({ share }) => share > 0).sort((one, two) => two.share - one.share);
	const places = new Map(palette.map((entry, place) => [entry, place]));
	const placeOf = entries.map(entry => places.get(entry) ?? 0);
	const indices = new (palette.length > MAX_COUNT ? Uint16Array : Uint8Array)(
		pixels.bytes.length / pixels.stride,
	);
	return {
		palette,
		indices: histogram.mapPixels(
			nearest.map(entry => placeOf[entry]),
			indices,
		),
	};
}

function sharesOf(nearest: Uint16Array, weights: Float64Array, count: number): Float64Array {
	const sums = new Float64Array(count);
	for (let color = 0; color < nearest.length; color++) {
		sums[nearest[color]] += weights[color];
	}
	const total = sums.reduce((sum, weight) => sum + weight);
	return sums.map(sum => sum / total);
}
