import type { PlainColorObject } from "colorjs.io";
import type { Vector } from "../../../../support/math/matrix.js";
import { blended } from "../../contrast/layers.js";
import { toBytes } from "../../contrast/wcag.js";

/**
 * The most transparent colour that shows as `solid` on `page`. Both are in one RGB space. Its channels and its alpha are
 * 8-bit values, so that writing it as hex changes nothing.
 */
export function mostTransparent(solid: PlainColorObject, page: PlainColorObject): PlainColorObject {
	const under = toBytes(page.coords as Vector);
	const wanted = toBytes(blended(solid.coords as Vector, page.coords as Vector, solid.alpha ?? 0));
	const bytesAt = (alpha: number): Vector =>
		alpha === 0
			? wanted
			: toBytes(wanted.map((byte, i) => (under[i] + (byte - under[i]) / alpha) / 255) as Vector);
	const shows = (alpha: number): boolean =>
		blended(bytesAt(alpha), under, alpha, Math.round).every((byte, i) => byte === wanted[i]);

	let steps = 0;
	while (!shows(steps / 255)) {
		steps++;
	}
	return { ...solid, coords: bytesAt(steps / 255).map(byte => byte / 255) as Vector, alpha: steps / 255 };
}
