import type { PlainColorObject } from "colorjs.io";
import { toHex } from "../color/hex.js";
import { contrastOf, flattened, layerOf, type Layer } from "../contrast/layers.js";
import { layersOf } from "../contrast/pairs.js";
import { bytesOf, colorOfBytes } from "../contrast/wcag.js";
import type { Finding } from "./finding.js";
import { describe, keysIn, requiredOf, type TokenPair } from "./pairs/pair.js";
import { Subject, type PageToken, type TokenAt } from "./subject.js";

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

/** Whether all of a pair's keys have colours. A value that is only being tried can leave one without, by closing a cycle. */
export function hasColors(pair: TokenPair, tokenAt: TokenAt): boolean {
	return keysIn(pair).every(tokenAt);
}

/** A pair's colours from the bottom up. */
export function layersIn(pair: TokenPair, tokenAt: TokenAt): Layer[] {
	return layersOf(pair, key => clipped((tokenAt(key) as PageToken).color));
}

/** The top layer and what lies under it, as they are painted, in hex. */
export function paintedColorsOf(layers: Layer[]): [string, string] {
	const hexOf = (count: number): string => toHex(colorOfBytes(flattened(layers, count)));
	return [hexOf(layers.length), hexOf(layers.length - 1)];
}

/** The finding for a pair that has too little contrast. */
export function checkContrast(pair: TokenPair, subject: Subject, textRatio: number): Finding | undefined {
	const layers = layersIn(pair, subject.token);
	const [ratio, required] = [contrastOf(layers), requiredOf(pair, textRatio)];
	if (ratio >= required) {
		return undefined;
	}
	const [front, ground] = keysIn(pair);
	const declared = [front, ground].find(
		key => key[0] !== "=" && subject.token(key)?.property.rule.theme !== "default",
	);
	return {
		kind: "contrast",
		severity: pair.severity,
		theme: subject.name,
		foreground: subject.nameOf(front),
		background: subject.nameOf(ground),
		message:
			describe(pair, subject) +
			(pair.what && `, in ${pair.what}`) +
			(pair.isGuess ? ", if it lies on that" : ""),
		ratio,
		required,
		colors: paintedColorsOf(layers),
		...(declared === undefined ? subject.catalog.placeOf(pair.source) : subject.placeOf(declared)),
		source: pair.source,
	};
}
