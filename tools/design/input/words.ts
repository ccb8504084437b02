export function codePoint(character: string): string {
	return `u${character.codePointAt(0)?.toString(16)}`;
}

/**
 * The lower-case words of a name: letters and digits only, so nothing of a user's text can end a string, a
 * comment or a rule. A name with no word at all is spelled out in code points.
 */
export function wordsOf(name: string): string[] {
	const words = name
		.normalize("NFKD")
		.replace(/(?<=[a-z])\p{M}+/giu, "")
		.normalize("NFC")
		.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
		.toLowerCase()
		.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
	return words ?? Array.from(name, codePoint);
}

/** Words in a token's path that tell `"black"` the weight, or `"Tan"` the typeface, from a colour. */
const OTHER_KINDS =
	/^(fonts?|(font)?weights?|fw|(font)?famil(y|ies)|typefaces?|typography|names?|animations?|cursors?|assets?)$/;

/** These say what is coloured, and so make a colour of `--font-picker-text`. `--font-text` may still be a typeface. */
const COLORED_PARTS = /^(fg|foreground|text|border|fill|stroke|surface)$/;

export function isOfOtherKind(path: string[]): boolean {
	const words = path.flatMap(wordsOf);
	const last = words.findLastIndex(word => OTHER_KINDS.test(word));
	const isVague = !/weight|fw|famil|typeface/.test(words[last]) && words.length > last + 2;
	const isColorWord = (word: string): boolean =>
		/^(colou?rs?|bg|background)$/.test(word) || (isVague && COLORED_PARTS.test(word));
	return last > words.findLastIndex(isColorWord);
}
