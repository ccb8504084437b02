import type { PlainColorObject } from "colorjs.io";
import { layerOf, type Layer } from "../contrast/layers.js";
import { bytesOf, colorOfBytes } from "../contrast/wcag.js";

const known = new WeakMap<PlainColorObject, Layer>();

/** A colour as a browser paints it on an sRGB display. One that is in sRGB already keeps its unrounded channels. */
export function clipped(color: PlainColorObject): Layer {
	let layer = known.get(color);
	if (!layer) {
		const isInside = color.space.id === "srgb" && color.coords.every(x => x !== null && x >= 0 && x <= 1);
		layer = layerOf(isInside ? color : { ...colorOfBytes(bytesOf(color)), alpha: color.alpha });
		known.set(color, layer);
	}
	return layer;
}

/** Whether two colours paint the same. Two missing ones do. */
export function isSamePaint(one: PlainColorObject | undefined, two: PlainColorObject | undefined): boolean {
	if (one === two || !one || !two) {
		return one === two;
	}
	const [first, second] = [one, two].map(clipped);
	return first.alpha === second.alpha && first.bytes.every((byte, i) => byte === second.bytes[i]);
}
