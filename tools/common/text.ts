export function encodingOf(bytes: Uint8Array): string {
	if (bytes[0] === 0xff && bytes[1] === 0xfe) {
		return "utf-16le";
	}
	if (bytes[0] === 0xfe && bytes[1] === 0xff) {
		return "utf-16be";
	}
	// Without a mark, UTF-16 shows in the zero byte beside each ASCII character.
	const start = bytes.subarray(0, 200);
	if (start.filter(byte => byte === 0).length > start.length / 4) {
		return start.indexOf(0) % 2 === 1 ? "utf-16le" : "utf-16be";
	}
	return "utf-8";
}

/** UTF-8 or UTF-16 as text, without its byte-order mark. Other bytes become U+FFFD or, if `fatal`, an error. */
export function decodeText(bytes: Uint8Array, fatal = false): string {
	return new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes);
}

/**
 * The Damerau–Levenshtein distance: how many letters must be added, dropped, changed or swapped to turn one word into
 * another.
 */
function editDistance(one: string, two: string): number {
	const table = Array.from({ length: one.length + 1 }, (_, i) => [i]);
	table[0] = Array.from({ length: two.length + 1 }, (_, j) => j);
	for (let i = 1; i <= one.length; i++) {
		for (let j = 1; j <= two.length; j++) {
			const isSwap = i > 1 && j > 1 && one[i - 1] === two[j - 2] && one[i - 2] === two[j - 1];
			table[i][j] = Math.min(
				table[i - 1][j] + 1,
				table[i][j - 1] + 1,
				table[i - 1][j - 1] + (one[i - 1] === two[j - 1] ? 0 : 1),
				isSwap ? table[i - 2][j - 2] + 1 : Infinity,
			);
		}
	}
	return table[one.length][two.length];
}

/** The name that `word` is likeliest a misspelling of, if any is within `limit` edits. */
export function nearestName(word: string, names: readonly string[], limit: number): string | undefined {
	const distances = names.map(name =>
		Math.abs(name.length - word.length) > limit ? Infinity : editDistance(word, name),
	);
	const least = Math.min(...distances);
	return least <= limit ? names[distances.indexOf(least)] : undefined;
}
