// Pairs as plain data, with the places at which their colours can change.

import type { PlainColorObject } from "colorjs.io";
import {
	colorOfBytes,
	contrastOf,
	flattened,
	layerOf,
	withAlpha,
	type Layer,
} from "../../../design/index.js";
import { clipped } from "../../read/clipped.js";

/** A place that gives colours their value, such as a token or a rule's declaration. It can have a value for each theme. */
export interface Slot {
	isToken: boolean;
}

export interface PlainLayer {
	color: PlainColorObject;
	/** What fades it, beside its own alpha. */
	opacity: number;
	/** The slots that it follows, the widest first. A later one overrides an earlier. `share` multiplies the alpha of a slot's colour. */
	slots: { slot: Slot; share: number }[];
}

export interface PlainPair {
	theme: string;
	/** From the bottom up. The last is the text. */
	layers: PlainLayer[];
	/** A colour that is laid over both the text and its ground, as `opacity` on their common ancestor does. */
	veil?: Layer | undefined;
	required: number;
	/** Whether to mend it if it fails. Any other pair must only get no worse. */
	isTarget: boolean;
	isOnPage?: boolean | undefined;
}

/** Two colours that keep their order and their distance. */
export interface Couple {
	theme: string;
	layers: [PlainLayer, PlainLayer];
}

/** For each slot that changes, its old and its new colour in each theme that it changes in. */
export type Choices = Map<Slot, Map<string, { from: PlainColorObject; to: Layer }>>;

/** A layer's colour under some choices. */
export function colorUnder(choices: Choices, { color, slots }: PlainLayer, theme: string): PlainColorObject {
	const winner = slots.findLast(({ slot }) => choices.get(slot)?.has(theme));
	const chosen = winner && choices.get(winner.slot)?.get(theme)?.to;
	return chosen
		? winner.share === 1
			? chosen.color
			: { ...chosen.color, alpha: chosen.alpha * winner.share }
		: color;
}

/** A pair's layers as they are painted under some choices. */
export function layersUnder(choices: Choices, { layers, theme, veil }: PlainPair): Layer[] {
	const painted = layers.map(layer => {
		const own = clipped(colorUnder(choices, layer, theme));
		return withAlpha(own, layer === layers[0] ? 1 : own.alpha * layer.opacity);
	});
	return veil
		? [painted.slice(0, -1), painted].map(under => layerOf(colorOfBytes(flattened([...under, veil]))))
		: painted;
}

export function passesUnder(choices: Choices, pair: PlainPair): boolean {
	return contrastOf(layersUnder(choices, pair)) >= pair.required;
}
