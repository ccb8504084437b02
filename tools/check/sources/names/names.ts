// The pairs that tokens' names suggest, such as `card-foreground` on `card`.

import type { ColorReader } from "../../read/colorReader.js";
import { preferredKeyOf, type TokenKey } from "../../read/keys.js";
import type { TokenIndex } from "../../read/tokenIndex.js";
import { opaque, plainPair, saysDisabled, type ColorPair, type PairGroup } from "../pair.js";

const FILL_ENDINGS = ["bg", "background", "bg-color", "background-color"];

const TEXT_WORD = /(^|-)(text|fg|fg-color|foreground|content|icon)-$/;
/** Words that make a preceding `on` a state, as in `switch-on-bg` or `link-on-hover`. */
const STATE = /^(bg|background|color|text|hover|focus|active|press)(-color)?$/;
/** `card-border-color` is a line, and no text on `card-border-bg`. `button-outline-foreground` may be either. */
const LINE = /(^|-)(border|outline|shadow|stroke|divider|ring|underline|caret|scrollbar)-/;

/** Controls that may draw a shape in their `-color`, and no text. */
const GRAPHIC =
	/(^|-)(switch|progress|radio|checkbox|slider|range|meter|spinner|indicator|thumb|track|icon)-(?!.*(label|text))/;

/** The names that a text colour's fills may have, in lists from the likeliest. Only the first list that a theme has a name of is used. */
function fillNamesOf(name: string): string[][] {
	const [, before, after] = /^(|.*?-)on-(.+)$/.exec(name) ?? [];
	if (after !== undefined && (before === "" || !STATE.test(after) || /colors?-$/.test(before))) {
		const stems = TEXT_WORD.test(before)
			? [...FILL_ENDINGS.map(fill => `$1${fill}-`), "$1"].map(to => before.replace(TEXT_WORD, to))
			: [before];
		return stems.map(stem => [stem + after]);
	}
	const [, stem, ending] =
		/^(|.*?-)(foreground|content|text-color|fg-color|foreground-color|fg|text|color)$/.exec(name) ?? [];
	if (stem === undefined || (LINE.test(stem) && ending === "color")) {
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

/** Whether a theme has a name, and not only as Tailwind's `--color-x: var(--x)`. */
function hasOwnName(reader: ColorReader, key: TokenKey): boolean {
	return reader.has(key) && reader.token(key)?.mirrors !== key.replace(/^color-/, "");
}

/** @param mayBeUnpainted Whether a text colour's pairs are only warnings. */
export function namedGroups(
	{ keys, propertyOf }: TokenIndex,
	mayBeUnpainted: (key: TokenKey, reader: ColorReader) => boolean,
): PairGroup[] {
	const known = new Set(keys);
	return keys.flatMap((key): PairGroup[] => {
		// Beside `btn-fg`, `btn-color` is what the fill is made from.
		const isFillSource = key.endsWith("-color") && known.has(key.replace(/color$/, "fg"));
		const lists = isFillSource
			? []
			: [...new Set([key, preferredKeyOf(propertyOf(key) as string)])]
					.flatMap(fillNamesOf)
					.map(list => list.filter(fill => known.has(fill)));
		// A theme of ours has a text colour for each tint.
		const stem = key.replace(/text$/, "");
		const tints =
			stem !== key && known.has(`${stem}foreground`) && known.has(`${stem}soft`) ? [`${stem}soft`] : [];
		const possible = [...lists.flat(), ...tints];

		function pairsIn(reader: ColorReader): ColorPair[] {
			const exists = (name: TokenKey): boolean => hasOwnName(reader, name);
			const fills = lists.map(list => list.filter(exists)).find(list => list.length > 0) ?? [];
			return (exists(key) ? [...fills, ...tints.filter(exists)] : []).map(fill => {
				const pair = plainPair(opaque(key), opaque(fill), {
					use: "text",
					mayBeExempt: GRAPHIC.test(key) || LINE.test(key) || saysDisabled(key),
					source: { kind: "name" },
				});
				return mayBeUnpainted(key, reader)
					? { ...pair, severity: "warning", what: "older components" }
					: pair;
			});
		}
		return possible.length > 0 ? [{ keys: [key, ...possible], pairsIn, isByName: true }] : [];
	});
}
