// An interpolation method that stands outside its mix or gradient, as in `--direction: to right in helmgen`.
// The same words could name a font or an animation, so one counts only where nothing else can be meant.

import { isFunctionNode, isTokenNode, type ComponentValue } from "@csstools/css-parser-algorithms";
import { isTokenNumeric } from "@csstools/css-tokenizer";
import type { Root } from "postcss";
import { HUE_METHODS, keywordOf } from "../css/index.js";
import { GEOMETRY } from "./gradient/read.js";

const HUE_METHOD = /^(shorter|longer|increasing|decreasing) hue$/;

function isGradientWord(word: ComponentValue): boolean {
	return (
		isFunctionNode(word) ||
		(isTokenNode(word) && isTokenNumeric(word.value)) ||
		GEOMETRY.test(keywordOf(word)) ||
		["hue", ...Object.keys(HUE_METHODS)].includes(keywordOf(word))
	);
}

/** Whether `words[at]` follows `in`, and the words up to the commas on either side could start a gradient. */
export function followsIn(words: ComponentValue[], at: number): boolean {
	if (keywordOf(words[at - 1]) !== "in") {
		return false;
	}
	const start = words.findLastIndex((word, i) => i < at && `${word}` === ",") + 1;
	const end = words.findIndex((word, i) => i > at && `${word}` === ",");
	return [...words.slice(start, at - 1), ...words.slice(at + 1, end < 0 ? undefined : end)].every(
		isGradientWord,
	);
}

/** Whether a value's first word is a space: a hue method follows it, or it stands alone where a space is expected. */
export function startsWithSpace(words: ComponentValue[], holdsSpace: boolean): boolean {
	return words.length === 1 ? holdsSpace : HUE_METHOD.test(words.slice(1).map(keywordOf).join(" "));
}

/**
 * Returns a test for the custom properties that hold a space's name. They are known by their own names, or by their
 * use after `in` in this stylesheet.
 */
export function spaceHolders(root: Root): (property: string) => boolean {
	let used: Set<string> | undefined;
	return property => {
		used ??= new Set(Array.from(`${root}`.matchAll(/\bin\s+var\(\s*(--[^\s,)]+)/gi), match => match[1]));
		return used.has(property) || /-(colou?r-?)?space$|interpolation/i.test(property);
	};
}
