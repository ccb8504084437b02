// How much a change of colour shows.

import type { PlainColorObject } from "colorjs.io";
import { deltaEHelmlabBroad } from "../../../deltaE/deltaEHelmlabBroad.js";
import {
	colorOfBytes,
	contrastOf,
	firstPassing,
	shadeOf,
	type Layer,
	type Search,
	type Tolerance,
} from "../../design/index.js";
import type { Outcome } from "../measure/entry.js";
import { clipped } from "../read/clipped.js";
import { layersIn } from "../measure/contrast.js";
import type { Key } from "../read/keys.js";
import { keysIn, requiredOf } from "../sources/pair.js";
import { backgroundOf } from "../measure/settle.js";
import type { ColorReader, ResolvedColor } from "../read/colorReader.js";
import { Preview } from "./place/preview.js";

/**
 * How many times a change counts, by what the colour covers. The fill's weight was settled by rendering buttons: at 2.5,
 * white labels stay white on reds, blues and greens, and yellows keep their colour under a dark label.
 */
const WEIGHTS = { text: 1, fill: 2.5, shared: 3, surface: 10, page: 1000 };
/** A fill under this many different text colours is a surface, such as a card. */
const TEXTS_OF_SURFACE = 3;
/** The ΔE that a fade from clear to opaque counts as. */
const FULL_FADE = 20;
/** Past this ΔE, a change is plain to see. A label that goes from white to black is at about 20. */
export const LARGE_CHANGE = 8;

/** Within one 8-bit step, and in a third of the tries that an exact search takes. */
export const NEAR_ENOUGH: Tolerance = { margin: 0.002, lightness: 0.001 };

export type Cover = keyof typeof WEIGHTS;

/** What a key covers on a page. */
export function coverOf(preview: Preview, reader: ColorReader, key: Key): Cover {
	if (key === backgroundOf(reader)) {
		return "page";
	}
	const over = preview
		.pairsWith(reader, key)
		.filter(pair => pair.use === "text" && keysIn(pair)[0] !== key && keysIn(pair)[1] === key);
	const texts = new Set(over.filter(({ fill }) => !fill).map(({ front }) => front.name));
	// A shade of Tailwind's palette, and a fill with two texts, are likely to be in more places than are known.
	const isShared = texts.size > 1 || reader.token(key)?.property.rule.theme === "default";
	return texts.size >= TEXTS_OF_SURFACE ? "surface" : isShared ? "shared" : over.length > 0 ? "fill" : "text";
}

/** The difference by `"helmlabBroad"` between two colours as an sRGB display paints them. */
export function changeBetween(from: PlainColorObject, to: PlainColorObject): number {
	const [one, two] = [from, to].map(clipped);
	const [first, second] = [one, two].map(({ bytes }) => colorOfBytes(bytes));
	return deltaEHelmlabBroad(first, second) + FULL_FADE * Math.abs(one.alpha - two.alpha);
}

/** It is infinite for a large change to a page, a surface or a shared colour, which would make another theme of it. */
export function costOf(from: PlainColorObject, to: PlainColorObject, covers: Cover[]): number {
	const weight = Math.max(...covers.map(cover => WEIGHTS[cover]));
	const change = changeBetween(from, to);
	const isAnotherTheme = weight > WEIGHTS.fill && change > LARGE_CHANGE;
	return isAnotherTheme ? Infinity : weight * change;
}

/** What moving one colour would cost if its pair were the only one. No move of it can cost less. */
export function leastCostOf(preview: Preview, { reader, pair }: Outcome, key: Key): number {
	const tokenAt = preview.tokensOf(reader);
	const from = tokenAt(key) as ResolvedColor;
	// A translucent colour may be made opaque, and the other colour may follow this one. The bound allows for neither.
	if (
		from.color.alpha < 1 ||
		keysIn(pair).some(other => other !== key && reader.sourcesOf(other).includes(key))
	) {
		return 0;
	}
	const required = requiredOf(pair, preview.measurement.settings.textRatio);
	const margin = ({ color }: Layer): number =>
		contrastOf(
			layersIn(pair, other => (other === key ? ({ ...from, color } as ResolvedColor) : tokenAt(other))),
		) / required;
	const search: Search = { shade: shadeOf(clipped(from.color).color), gamut: "srgb", margins: [margin] };
	const steps = ([0, 1] as const).flatMap(end => firstPassing(search, end, NEAR_ENOUGH) ?? []);
	const covers = [coverOf(preview, reader, key)];
	return Math.min(...steps.map(({ layer }) => costOf(from.color, layer.color, covers)));
}
