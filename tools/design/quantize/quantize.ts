import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { memoized } from "../../common/index.js";
import { coded } from "../../../support/errors.js";
import { colorOf } from "../color/shade.js";
import { includedColorsOf, toColor } from "../input/colors.js";
import { count as checkCount } from "../input/count.js";
import { oneOf, optionsOf } from "../../../support/options.js";
import { show } from "../../../support/show.js";
import { nearestEntries } from "./assign.js";
import { choosePalette } from "./choose.js";
import { dither } from "./dither.js";
import { Histogram } from "./histogram.js";
import { isWhollyClear, ownWidthOf, pixelsOf, widthOf, type Picture, type Pixels } from "./pixels.js";
import { colorWeightsOf, pixelWeightsOf, ranked } from "./shares.js";

export interface QuantizeOptions {
	/** The most colours to find, from 1 to 256. Defaults to 8. */
	count?: number | undefined;
	/** Opaque colours to keep exactly. They come first, and count toward `count`. */
	include?: readonly ColorTypes[] | undefined;
	/** Up to 4,096 opaque colours of your own, to use in place of finding any. */
	palette?: readonly ColorTypes[] | undefined;
	/** How many bytes each pixel takes. Defaults to 4. With 3 there is no alpha. */
	stride?: number | undefined;
	/** Chooses and assigns the colours for a picture that will be repainted, and not for swatches. Defaults to whether you dither. */
	touching?: boolean | undefined;
	/** Spreads each pixel's error over its neighbours, at a strength from 0 to 1. `true` is 0.7. It needs the picture's width. */
	dither?: boolean | number | undefined;
	/** The width in pixels, for a picture that has none of its own. */
	width?: number | undefined;
}

export interface Quantized {
	/** The colours, each with its share of the picture from 0 to 1. Your own colours come first, in your order, and then the largest share. */
	palette: { color: Color; share: number }[];
	/** For each pixel, the index of its entry: by default, the nearest by `"helmlabBroad"`. It has 16 bits only for a palette of over 256. */
	indices: Uint8Array | Uint16Array;
}

const MAX_COUNT = 256;
const MAX_PALETTE = 4096;
const DEFAULT_STRENGTH = 0.7;

function countOf({ count = 8 }: QuantizeOptions): number {
	return checkCount(count, "count", 1, MAX_COUNT);
}

function strengthOf({ dither = false }: QuantizeOptions): number {
	if (typeof dither === "boolean") {
		return dither ? DEFAULT_STRENGTH : 0;
	}
	if (typeof dither !== "number" || !(dither >= 0 && dither <= 1)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`dither must be true, false or a number from 0 to 1, not ${show(dither)}`),
		);
	}
	return dither;
}

function opaque(colors: Color[], name: string): Color[] {
	const translucent = colors.findIndex(({ alpha }) => alpha < 1);
	if (translucent >= 0) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`${name}[${translucent}] is translucent. A pixel keeps its own alpha`),
		);
	}
	return colors;
}

function givenPalette({ palette, count, include }: QuantizeOptions): Color[] | undefined {
	if (palette === undefined) {
		return undefined;
	}
	if (count !== undefined || include !== undefined) {
		const other = count === undefined ? "include" : "count";
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(`Give ${other} or palette, not both`));
	}
	if (!Array.isArray(palette) || palette.length === 0 || palette.length > MAX_PALETTE) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`palette must be an array of 1 to ${MAX_PALETTE} colours`),
		);
	}
	return opaque(
		Array.from(palette, (color, i) => toColor(color, `palette[${i}]`)),
		"palette",
	);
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
	optionsOf(options, ["count", "include", "palette", "stride", "touching", "dither", "width"]);
	const [given, count, strength] = [givenPalette(options), countOf(options), strengthOf(options)];
	const included = opaque(includedColorsOf(options.include, count), "include");
	const isTouching = oneOf(options.touching ?? strength > 0, "touching", [true, false]);
	const pixels = pixelsOf(picture, options.stride);
	const width =
		strength > 0 || options.width !== undefined
			? widthOf(picture, options.width, pixels)
			: ownWidthOf(picture);
	if (isWhollyClear(pixels)) {
		throw coded("HELMLAB_NO_COLORS", new RangeError("The picture is wholly clear"));
	}
	// Dithering onto a given palette needs no histogram.
	const histogramOf = memoized((all: Pixels) => new Histogram(all));
	const colors = given ?? [
		...included,
		...choosePalette(histogramOf(pixels), pixels, { count, included, isTouching, width }).map(colorOf),
	];
	const held = (given ?? included).length;
	const indices = new (colors.length > MAX_COUNT ? Uint16Array : Uint8Array)(
		pixels.bytes.length / pixels.stride,
	);

	if (strength > 0) {
		dither(pixels, width, colors, strength, indices);
		const { palette, placeOf } = ranked(colors, pixelWeightsOf(indices, pixels, colors.length), held);
		for (let pixel = 0; pixel < indices.length; pixel++) {
			indices[pixel] = placeOf[indices[pixel]];
		}
		return { palette, indices };
	}
	const histogram = histogramOf(pixels);
	const nearest = nearestEntries(histogram, pixels.space, colors, isTouching);
	const { palette, placeOf } = ranked(colors, colorWeightsOf(nearest, histogram, colors.length), held);
	return {
		palette,
		indices: histogram.mapPixels(
			nearest.map(entry => placeOf[entry]),
			indices,
		),
	};
}
