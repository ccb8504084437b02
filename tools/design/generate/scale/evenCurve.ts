import type { Shade } from "../../color/shade.js";
import { bendThrough, indexOfLeast, LAST } from "./levels.js";

export const LIGHTEST = 0.97;
export const DARKEST = 0.1;

/** Each level's lightness before the scale is bent through its base. Tints stand closer together than shades. */
const LIGHTNESS = [LIGHTEST, 0.935, 0.875, 0.795, 0.695, 0.595, 0.495, 0.405, 0.315, 0.22, DARKEST];

/** An end moves outward rather than let its levels come closer than this, on average. */
const MIN_GAP = 0.015;

/** The index of the level nearest the base's lightness. */
export function evenAnchor({ l }: Shade): number {
	return indexOfLeast(LIGHTNESS.map(other => Math.abs(other - l)));
}

/** The base's hue and chroma at every level. */
export function evenShades(base: Shade, anchor: number): Shade[] {
	const top = Math.min(Math.max(LIGHTEST, base.l + anchor * MIN_GAP), 1);
	const bottom = Math.max(Math.min(DARKEST, base.l - (LAST - anchor) * MIN_GAP), 0);
	return bendThrough(LIGHTNESS, anchor, base.l, top, bottom).map(l => ({ ...base, l }));
}
