// How much a change of colour shows.

import type { PlainColorObject } from "colorjs.io";
import { deltaEHelmlabBroad } from "../../../../deltaE/deltaEHelmlabBroad.js";
import { colorOfBytes } from "../../../design/index.js";
import { clipped } from "../../read/clipped.js";

/**
 * How many times a change counts, by what the colour covers. The fill's weight was settled by rendering buttons: at 2.5,
 * white labels stay white on reds, blues and greens, and yellows keep their colour under a dark label.
 */
const WEIGHTS = { text: 1, fill: 2.5, shared: 3, surface: 10, page: 1000 };
/** The ΔE that a fade from clear to opaque counts as. */
const FULL_FADE = 20;
/** Past this ΔE, a change is plain to see. A label that goes from white to black is at about 20. */
export const LARGE_CHANGE = 8;

export type Cover = keyof typeof WEIGHTS;

/** What a colour covers, by how many text colours lie on it. Under three or more it is a surface, such as a card. */
export function coverUnder(texts: number): Cover {
	return texts >= 3 ? "surface" : (["text", "fill", "shared"] as const)[texts];
}

/** The difference by `"helmlabBroad"` between two colours as an sRGB display paints them. */
export function changeBetween(from: PlainColorObject, to: PlainColorObject): number {
	const [one, two] = [from, to].map(clipped);
	const [first, second] = [one, two].map(({ bytes }) => colorOfBytes(bytes));
	return deltaEHelmlabBroad(first, second) + FULL_FADE * Math.abs(one.alpha - two.alpha);
}

/** The weighted change. A large change to the page, a surface or a shared colour would make another theme, and costs Infinity. */
export function costOf(from: PlainColorObject, to: PlainColorObject, covers: Cover[]): number {
	const weight = Math.max(...covers.map(cover => WEIGHTS[cover]));
	const change = changeBetween(from, to);
	const isAnotherTheme = weight > WEIGHTS.fill && change > LARGE_CHANGE;
	return isAnotherTheme ? Infinity : weight * change;
}
