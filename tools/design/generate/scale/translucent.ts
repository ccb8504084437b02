// Levels that let the page show through.

import type { PlainColorObject } from "colorjs.io";
import type { Gamut } from "../../../../spaces/gamut/rgbGamut.js";
import { clamp } from "../../../../support/math/clamp.js";
import { lerp, type Vector } from "../../../../support/math/matrix.js";
import type { Mode } from "../../color/mode.js";
import { fitShade, shadeOf } from "../../color/shade.js";
import { blended } from "../../contrast/layers.js";
import { toBytes } from "../../contrast/wcag.js";

/** A level with a channel below the page's would have no translucent form, so it is mixed with a gray as light as itself. */
function abovePage(color: PlainColorObject, page: PlainColorObject, gamut: Gamut): PlainColorObject {
	const [least, floor] = [color, page].map(({ coords }) => Math.min(...(coords as Vector)));
	if (least >= floor) {
		return color;
	}
	const gray = fitShade({ ...shadeOf(color), c: 0 }, gamut).coords as Vector;
	return {
		...color,
		coords: lerp(color.coords as Vector, gray, clamp((floor - least) / (gray[0] - least), 0, 1)),
	};
}

/** A level as its translucent form for white would show on a tinted page. Its least channel is the share of the page that shows. */
function belowPage(color: PlainColorObject, page: PlainColorObject): PlainColorObject {
	const [own, under] = [color.coords, page.coords] as Vector[];
	const shown = Math.min(...own);
	return { ...color, coords: own.map((x, i) => x - shown * (1 - under[i])) as Vector };
}

/** A level, changed so that it has a clear translucent form on the page. Both are in the gamut's space. */
export function onPage(
	color: PlainColorObject,
	page: PlainColorObject,
	mode: Mode,
	gamut: Gamut,
): PlainColorObject {
	return mode === "dark" ? abovePage(color, page, gamut) : belowPage(color, page);
}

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
