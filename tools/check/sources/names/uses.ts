// What the rules and the class names do with each text token. That can tell against a pair that only names suggest.

import { uniqueBy } from "../../../common/index.js";
import { idOfKeys, isTokenKey, type Key } from "../../read/keys.js";
import type { TokenIndex } from "../../read/tokenIndex.js";
import { keysIn, type ColorPair } from "../pair.js";

/** For each token that is painted as text: the tokens of the fills that it is painted on, or `"any"` if one is not known. */
export type Uses = Map<Key, Set<Key> | "any">;

export function usesOf(pairs: ColorPair[], tokenIndex: TokenIndex): Uses {
	const uses: Uses = new Map();
	for (const pair of uniqueBy(pairs, one => `${idOfKeys(keysIn(one))} ${one.isGuess}`)) {
		const [front, ground] = keysIn(pair);
		for (const text of tokenIndex.inputsOf(front)) {
			const fills = uses.get(text) ?? new Set();
			if (fills !== "any") {
				tokenIndex.inputsOf(ground).forEach(fill => fills.add(fill));
			}
			uses.set(text, pair.isGuess ? "any" : fills);
		}
	}
	return uses;
}

/**
 * A pair of names, made a warning if its text is painted only on other fills.
 *
 * @param hasContent Whether the app's components were read. A text that none of them uses is then not painted either.
 */
export function confirmedByUses(
	pair: ColorPair,
	uses: Uses,
	tokenIndex: TokenIndex,
	hasContent: boolean,
): ColorPair {
	const [front, ground] = keysIn(pair);
	const fills = uses.get(front);
	// Tailwind's `--color-x: var(--y)` is painted as `y`.
	const passesOn = (key: Key): Key[] =>
		!isTokenKey(key) || tokenIndex.statedOf(key) || key.startsWith("color-")
			? tokenIndex.inputsOf(key)
			: [key];
	const isConfirmed = fills
		? fills === "any" || passesOn(ground).some(key => fills.has(key))
		: !hasContent || passesOn(front).some(key => uses.has(key));
	const what = fills ? "names that the rules do not pair" : "names that no component uses";
	return isConfirmed ? pair : { ...pair, severity: "warning", isUnpainted: true, what };
}
