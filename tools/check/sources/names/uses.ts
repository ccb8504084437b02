// What the rules and the class names do with each text token. That can tell against a pair that only names suggest.

import { uniqueBy } from "../../../common/index.js";
import type { Catalog } from "../../read/tokenIndex.js";
import type { Key } from "../../read/keys.js";
import { keysIn, type TokenPair } from "../pair.js";

/** For each token that is painted as text: the tokens of the fills that it is painted on, or `"any"` if one is not known. */
export type Uses = Map<Key, Set<Key> | "any">;

export function usesOf(pairs: TokenPair[], catalog: Catalog): Uses {
	const uses: Uses = new Map();
	for (const pair of uniqueBy(pairs, one => `${keysIn(one)} ${one.isGuess}`)) {
		const [front, ground] = keysIn(pair);
		for (const text of catalog.inputsOf(front)) {
			const fills = uses.get(text) ?? new Set();
			if (fills !== "any") {
				catalog.inputsOf(ground).forEach(fill => fills.add(fill));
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
export function asBorneOut(pair: TokenPair, uses: Uses, catalog: Catalog, hasContent: boolean): TokenPair {
	const [front, ground] = keysIn(pair);
	const fills = uses.get(front);
	// Tailwind's `--color-x: var(--y)` is painted as `y`.
	const passesOn = (key: Key): Key[] =>
		catalog.statedOf(key) || key.startsWith("color-") ? catalog.inputsOf(key) : [key];
	const isBorneOut = fills
		? fills === "any" || passesOn(ground).some(key => fills.has(key))
		: !hasContent || passesOn(front).some(key => uses.has(key));
	const what = fills ? "names that the rules do not pair" : "names that no component uses";
	return isBorneOut ? pair : { ...pair, severity: "warning", isUnpainted: true, what };
}
