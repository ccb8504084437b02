// A component's selector and rules can show that it does not paint a pair which its tokens' names suggest.

import { kebabCase } from "../../tokens/names.js";
import type { Omission } from "../../tokens/token.js";
import type { FileTheme, ThemeSet } from "../themes/theme.js";
import { EXEMPT } from "./named.js";
import { keysIn, type TokenPair } from "./pair.js";

/** Controls that hold no text. */
const TEXTLESS = /\[(type|role)=(checkbox|radio|range|switch)\]|(^| )(progress|meter)\b/;
export const UNKNOWN_BACKDROP = "it is translucent, and what lies behind it is not known";
const BACKGROUND = /(^|-)(bg|background)(-color)?$/;

export function mayBeComponent({ kind }: FileTheme): boolean {
	return kind === "context" || kind === "variation";
}

/** A pair as a component paints it: not at all if the component is disabled, and as a mark if it holds no text. */
export function inComponent(pair: TokenPair, { name, changed = [] }: FileTheme): TokenPair | undefined {
	if (pair.source === "caller") {
		return pair;
	}
	if (EXEMPT.test(kebabCase([name]))) {
		return undefined;
	}
	if (TEXTLESS.test(name)) {
		return changed.includes(pair.front.name) ? { ...pair, use: "fill", severity: "warning" } : undefined;
	}
	return pair;
}

/**
 * Why a component's pair cannot be measured, if it cannot.
 *
 * @param liesOnPage Whether the fill is translucent, and the page has been taken for its backdrop.
 */
export function obstacleInComponent(
	pair: TokenPair,
	theme: FileTheme,
	set: ThemeSet,
	liesOnPage: boolean,
): Omission | undefined {
	const [front, ground] = keysIn(pair);
	const { changed = [] } = theme;
	const omissionOf = (key: string, kind: Omission["kind"], reason: string): Omission => {
		const token = theme.token(key);
		return { kind, path: [token?.name ?? key], reason, ...token?.place() };
	};
	if (
		liesOnPage &&
		changed.some(key => key !== ground && BACKGROUND.test(key) && theme.token(key)?.color.alpha === 1)
	) {
		return omissionOf(ground, "unknown-backdrop", UNKNOWN_BACKDROP);
	}
	if (pair.source === "name" && set.isUnused(front) && set.isUnused(ground) && !set.themes[0].token(front)) {
		return omissionOf(front, "context", "no rule uses it, or its fill");
	}
	const isOnOwnFill =
		pair.source === "name" && changed.includes(front) && theme.paintsOtherFill(front, ground);
	return isOnOwnFill
		? omissionOf(front, "unknown-backdrop", "its rule gives it another background")
		: undefined;
}
