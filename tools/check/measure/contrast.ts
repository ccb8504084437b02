import { colorOfBytes, contrastOf, flattened, layersOf, toHex, type Layer } from "../../design/index.js";
import { clipped } from "../read/clipped.js";
import type { Finding } from "../finding.js";
import { describe, keysIn, requiredOf, type TokenPair } from "../sources/pair.js";
import type { Subject, PageToken, TokenAt } from "../read/colorReader.js";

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
