import type { PlainColorObject } from "colorjs.io";
import { memoizedWeakly } from "../../common/index.js";
import { bytesOf, colorOfBytes, layerOf, type Layer } from "../../design/index.js";

/** A colour as a browser paints it on an sRGB display. One that is in sRGB already keeps its unrounded channels. */
export const clipped = memoizedWeakly((color: PlainColorObject): Layer => {
	const isInside = color.space.id === "srgb" && color.coords.every(x => x !== null && x >= 0 && x <= 1);
	return layerOf(isInside ? color : { ...colorOfBytes(bytesOf(color)), alpha: color.alpha });
});

/** Whether two colours paint the same. Two missing ones do. */
export function isSamePaint(one: PlainColorObject | undefined, two: PlainColorObject | undefined): boolean {
	if (one === two || !one || !two) {
		return one === two;
	}
	const [first, second] = [one, two].map(clipped);
	return first.alpha === second.alpha && first.bytes.every((byte, i) => byte === second.bytes[i]);
}
