// The pairs that tokens' names suggest, such as `card-foreground` on `card`.

import { groupBy } from "../../../support/collections.js";
import type { FileTheme, Key, ThemeSet } from "../themes/theme.js";
import { hasName, plainPair, type PairRule, type TokenPair } from "./pair.js";

const FILL_ENDINGS = ["bg", "background", "bg-color", "background-color"];
/** WCAG asks no contrast of a control that cannot be used. */
export const EXEMPT = /(^|-)(disabled|inactive)(-|$)/;
const TEXT_WORD = /(^|-)(text|fg|fg-color|foreground|content|icon)-$/;
/** Words that make a preceding `on` a state, as in `switch-on-bg` or `link-on-hover`. */
const STATE = /^(bg|background|color|text|hover|focus|active|press)(-color)?$/;
/** These colours are lines, whatever fill shares their name. */
const LINE = /(^|-)(border|outline|shadow|stroke|divider|ring|underline|caret|scrollbar)-/;

/** Controls that draw a shape in their `-color`, and no text. */
const MARK =
	/(^|-)(switch|progress|radio|checkbox|slider|range|meter|spinner|indicator|thumb|track|icon)-(?!.*(label|text))/;

/** The names that a text colour's fills may have, in lists from the likeliest. Only the first list that a theme has a name of is used. */
function fillNamesOf(name: string): string[][] {
	const [, before, after] = /^(|.*?-)on-(.+)$/.exec(name) ?? [];
	if (after !== undefined && (before === "" || !STATE.test(after) || /colors?-$/.test(before))) {
		const stems = TEXT_WORD.test(before)
			? [...FILL_ENDINGS.map(fill => `$1${fill}-`), "$1"].map(to => before.replace(TEXT_WORD, to))
			: [before];
		return LINE.test(before) ? [] : stems.map(stem => [stem + after]);
	}
	const [, stem, ending] =
		/^(|.*?-)(foreground|content|text-color|fg-color|foreground-color|fg|text|color)$/.exec(name) ?? [];
	if (stem === undefined || LINE.test(stem)) {
		return [];
	}
	const fills = FILL_ENDINGS.map(fill => [stem + fill]);
	if (ending === "foreground" || ending === "content") {
		// daisyUI's `base-content` stands on three fills.
		return [
			...fills,
			[stem.slice(0, -1)],
			stem.endsWith("base-") ? [100, 200, 300].map(level => stem + level) : [],
		];
	}
	return fills;
}

/** The name of a page's background. Its first word may be a library's prefix, as in `bs-body-bg` and `vp-c-bg`. */
const PAGE =
	/^([a-z]+-)??(colors?-|c-)?((body|page|canvas)-)?(background|bg|base-100|surface)(-color)?(-default)?$/;

/** The keys that may be the page's own background, the likeliest first. */
export function pageKeysOf(keys: Key[]): Key[] {
	const counts = groupBy(keys, key => key.slice(0, key.indexOf("-") + 1));
	// A library's prefix is on most of its names. `badge-` is not, so `badge-bg` is no page.
	const isPrefix = (word: string): boolean =>
		!/^(btn|button|card|input|badge)-/.test(word) && (counts.get(word)?.length ?? 0) > keys.length / 2;
	const isPage = (key: Key): boolean => {
		const [whole, prefix, , named] = PAGE.exec(key) ?? [];
		return whole !== undefined && (prefix === undefined || named !== undefined || isPrefix(prefix));
	};
	const rank = (key: Key): number => (/body|page|canvas/.test(key) ? 0 : key.length);
	return keys.filter(isPage).sort((one, two) => rank(one) - rank(two));
}

/** Whether a theme has a name, and not only as Tailwind's `--color-x: var(--x)`. */
function hasOwnName(theme: FileTheme, key: Key): boolean {
	return hasName(theme, key) && theme.token(key)?.mirrors !== key.replace(/^color-/, "");
}

/** @param mayBeUnpainted Whether a text colour's pairs are only warnings. */
export function namedRules(
	{ keys }: ThemeSet,
	mayBeUnpainted: (key: Key, theme: FileTheme) => boolean,
): PairRule[] {
	const known = new Set(keys);
	return keys.flatMap((key): PairRule[] => {
		// Beside `btn-fg`, `btn-color` is what the fill is made from.
		const isFillSource = key.endsWith("-color") && known.has(key.replace(/color$/, "fg"));
		const lists =
			EXEMPT.test(key) || isFillSource
				? []
				: fillNamesOf(key).map(list => list.filter(fill => known.has(fill)));
		// A theme of ours has a text colour for each tint.
		const stem = key.replace(/text$/, "");
		const tints =
			stem !== key && known.has(`${stem}foreground`) && known.has(`${stem}soft`) ? [`${stem}soft`] : [];
		const possible = [...lists.flat(), ...tints];

		function pairsIn(theme: FileTheme): TokenPair[] {
			const exists = (name: Key): boolean => hasOwnName(theme, name);
			const fills = lists.map(list => list.filter(exists)).find(list => list.length > 0) ?? [];
			return (exists(key) ? [...fills, ...tints.filter(exists)] : []).map(fill => {
				const pair = plainPair(
					{ name: key, alpha: 1 },
					{ name: fill, alpha: 1 },
					{ use: MARK.test(key) ? "fill" : "text", source: "name" },
				);
				return mayBeUnpainted(key, theme) ? { ...pair, severity: "warning", what: "older components" } : pair;
			});
		}
		return possible.length > 0 ? [{ keys: [key, ...possible], pairsIn }] : [];
	});
}
