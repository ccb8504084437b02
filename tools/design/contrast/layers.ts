// Colours that are painted over one another, as a browser does it on an sRGB display. A list of layers runs from the
// bottom up: the first is opaque, and the last is the text or the graphic.

import type { PlainColorObject } from "colorjs.io";
import { sRGB } from "colorjs.io/fn";
import { convert } from "../../../support/colorjs/graph.js";
import type { Vector } from "../../../support/math/matrix.js";
import { bytesOf, ratioOfBytes } from "./wcag.js";

export interface Layer {
	color: PlainColorObject;
	/** The 8-bit values that a browser clips the colour to. */
	bytes: Vector;
	/** The opacity that it is painted at, which takes the place of the colour's own. */
	alpha: number;
}

export function layerOf(color: PlainColorObject): Layer {
	return { color, bytes: bytesOf(color), alpha: color.alpha ?? 0 };
}

export function withAlpha(layer: Layer, alpha: number): Layer {
	return alpha === layer.alpha ? layer : { color: layer.color, bytes: layer.bytes, alpha };
}

/** Source-over compositing of encoded channels. `round` is applied to each result. */
export function blended(
	over: Vector,
	under: Vector,
	alpha: number,
	round = (x: number): number => x,
): Vector {
	const rest = 1 - alpha;
	return [
		round(alpha * over[0] + rest * under[0]),
		round(alpha * over[1] + rest * under[1]),
		round(alpha * over[2] + rest * under[2]),
	];
}

function paintedOver({ bytes, alpha }: Layer, under: Vector): Vector {
	return alpha === 1 ? bytes : blended(bytes, under, alpha, Math.round);
}

/** The 8-bit colour that the lowest `count` layers come to. */
export function flattened(layers: Layer[], count = layers.length): Vector {
	let shown = layers[0].bytes;
	for (let i = 1; i < count; i++) {
		shown = paintedOver(layers[i], shown);
	}
	return shown;
}

/** WCAG 2's ratio between the top layer and what lies under it, as a checker reports it. */
export function contrastOf(layers: Layer[]): number {
	const ground = flattened(layers, layers.length - 1);
	return ratioOfBytes(paintedOver(layers[layers.length - 1], ground), ground);
}

/** A colour as it shows over an opaque backdrop, without rounding. */
export function paintedOn(color: PlainColorObject, backdrop: PlainColorObject): PlainColorObject {
	if (color.alpha === 1) {
		return color;
	}
	const [over, under] = [color, backdrop].map(({ space, coords }) => convert(space, sRGB, coords));
	return { space: sRGB, coords: blended(over, under, color.alpha ?? 0), alpha: 1 };
}
