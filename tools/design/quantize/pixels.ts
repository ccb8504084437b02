import Color from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { isBytes, kindOf } from "../../../support/arrays.js";
import { coded } from "../../../support/errors.js";
import { oneOf } from "../../../support/options.js";
import { show } from "../../../support/show.js";

/** An `ImageData`, an object like one, or a flat array of 8-bit channels. */
export type Picture =
	| Uint8Array
	| Uint8ClampedArray
	| {
			data: Uint8Array | Uint8ClampedArray;
			width?: number;
			height?: number;
			colorSpace?: "srgb" | "display-p3";
	  };

export interface Pixels {
	bytes: Uint8Array | Uint8ClampedArray;
	/** The bytes of one pixel: red, green, blue, and then alpha if there are four or more. */
	stride: number;
	space: ColorSpace;
}

export function pixelsOf(picture: Picture, stride = 4): Pixels {
	const { data = picture, width, height, colorSpace = "srgb" } = Object(picture);
	if (!isBytes(data)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(
				`The picture must be an ImageData, a Uint8Array or a Uint8ClampedArray, not ${kindOf(data)}`,
			),
		);
	}
	if (!Number.isInteger(stride) || stride < 3) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`stride must be a whole number from 3 up, not ${show(stride)}`),
		);
	}
	if (data.length === 0) {
		throw coded("HELMLAB_NO_COLORS", new RangeError("The picture is empty"));
	}
	if (data.length % stride !== 0) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`The picture's length, ${data.length}, is not a multiple of the stride, ${stride}`),
		);
	}
	if (width !== undefined && height !== undefined && width * height * stride !== data.length) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(
				`The picture's length, ${data.length}, is not that of ${width} × ${height} pixels of ${stride} bytes`,
			),
		);
	}
	const isP3 = oneOf(colorSpace, "colorSpace", ["srgb", "display-p3"]) === "display-p3";
	return { bytes: data, stride, space: isP3 ? Color.spaces.p3 : Color.spaces.srgb };
}

export function isWhollyClear({ bytes, stride }: Pixels): boolean {
	if (stride === 3) {
		return false;
	}
	for (let alpha = 3; alpha < bytes.length; alpha += stride) {
		if (bytes[alpha] > 0) {
			return false;
		}
	}
	return true;
}

/** Whether each pixel is either opaque or clear. */
export function hasOnlySolidColors({ bytes, stride }: Pixels): boolean {
	for (let alpha = 3; stride > 3 && alpha < bytes.length; alpha += stride) {
		if (bytes[alpha] % 255 !== 0) {
			return false;
		}
	}
	return true;
}

/** A picture's width in pixels: its own, or the one that is given. */
export function widthOf(picture: Picture, given: number | undefined, { bytes, stride }: Pixels): number {
	const { width = given } = Object(picture);
	if (given !== undefined && given !== width) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`width is ${show(given)}, but the picture's own is ${show(width)}`),
		);
	}
	if (width === undefined) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError("Dithering needs the picture's width. Give an ImageData, or the option width"),
		);
	}
	const count = bytes.length / stride;
	if (!(Number.isInteger(width) && width > 0 && count % width === 0)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`width must be a whole number that divides the ${count} pixels, not ${show(width)}`),
		);
	}
	return width;
}

/** The width that a picture has of its own, or 0. */
export function ownWidthOf(picture: Picture): number {
	const { width } = Object(picture);
	return Number.isInteger(width) && width > 0 ? width : 0;
}
