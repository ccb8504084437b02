import { colorOfBytes, contrastOf, flattened, layersOf, toHex, type Layer } from "../../design/index.js";
import type { Finding } from "../finding.js";
import { clipped } from "../read/clipped.js";
import type { ColorReader, ResolvedColor, TokenAt } from "../read/colorReader.js";
import { kindOfKey } from "../read/keys.js";
import { describe, keysIn, requiredOf, type ColorPair } from "../sources/pair.js";

/** Whether all of a pair's keys have colours. A value that is only being tried can leave one without, by closing a cycle. */
export function hasColors(pair: ColorPair, tokenAt: TokenAt): boolean {
	return keysIn(pair).every(tokenAt);
}

/** A pair's colours from the bottom up. */
export function layersIn(pair: ColorPair, tokenAt: TokenAt): Layer[] {
	return layersOf(pair, key => clipped((tokenAt(key) as ResolvedColor).color));
}

/** The top layer and what lies under it, as they are painted, in hex. */
export function paintedColorsOf(layers: Layer[]): [string, string] {
	const hexOf = (count: number): string => toHex(colorOfBytes(flattened(layers, count)));
	return [hexOf(layers.length), hexOf(layers.length - 1)];
}

/** Measures a pair. Text of unknown size that would pass as large text is no error. */
export function checkContrast(
	given: ColorPair,
	reader: ColorReader,
	textRatio: number,
): { pair: ColorPair; finding: Finding | undefined } {
	const layers = layersIn(given, reader.token);
	const [ratio, required] = [contrastOf(layers), requiredOf(given, textRatio)];
	if (ratio >= required) {
		return { pair: given, finding: undefined };
	}
	const passesIfLarge = given.mayBeLarge && ratio >= requiredOf({ ...given, isLarge: true }, textRatio);
	const pair: ColorPair = passesIfLarge ? { ...given, severity: "warning", mayBeExempt: true } : given;
	const [front, ground] = keysIn(pair);
	const declared = [front, ground].find(
		key => kindOfKey(key) !== "value" && reader.token(key)?.property.rule.theme !== "default",
	);
	const finding: Finding = {
		kind: "contrast",
		severity: pair.severity,
		theme: reader.name,
		foreground: reader.nameOf(front),
		background: reader.nameOf(ground),
		message:
			describe(pair, reader) +
			(pair.what && `, in ${pair.what}`) +
			(pair.isGuess
				? ", if it lies on that"
				: pair.doubt
					? `, but ${pair.doubt}`
					: pair.mayBeExempt
						? ", if it is small text that is meant to be read"
						: ""),
		ratio,
		required,
		colors: paintedColorsOf(layers),
		...(declared === undefined ? reader.tokenIndex.placeOf(pair.source) : reader.placeOf(declared)),
		source: pair.source,
	};
	return { pair, finding };
}
