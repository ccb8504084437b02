// A component's selector and rules can show that it does not paint a pair which its tokens' names suggest.

import { closureOf, memoizedWeakly } from "../../common/index.js";
import { namesIn, templateOf, type Declaration } from "../../css/index.js";
import type { Omission } from "../../design/index.js";
import { propertyOn, showExample, type Property } from "../../stylesheet/index.js";
import type { TokenIndex } from "../read/tokenIndex.js";
import type { Key } from "../read/keys.js";
import type { ColorReader, ResolvedColor } from "../read/colorReader.js";
import { EXEMPT } from "../sources/names/names.js";
import { UNKNOWN_BACKDROP } from "./obstacles.js";
import { keysIn, type ColorPair } from "../sources/pair.js";

/** Controls that hold no text. */
export const TEXTLESS = /\[(type|role)=(checkbox|radio|range|switch)\]|(^| )(progress|meter)\b/;
const BACKGROUND = /(^|-)(bg|background)(-color)?$/;
/** A stylesheet with this many properties, of which it uses most, is taken for a whole library of components. */
const LIBRARY_SIZE = 100;

export function mayBeComponent({ scenario }: ColorReader): boolean {
	return scenario.kind !== "theme";
}

/** Whether a page shows a control that cannot be used. */
export const isExempt = memoizedWeakly(({ scenario }: ColorReader) =>
	scenario.levels.flat().some(qualifier =>
		EXEMPT.test(
			showExample([[qualifier]])
				.toLowerCase()
				.replace(/[^a-z]+/g, "-"),
		),
	),
);

/** A pair as a component paints it: not at all if the component is disabled, and as a mark if it holds no text. */
export function inComponent(pair: ColorPair, reader: ColorReader): ColorPair | undefined {
	if (pair.source.kind === "pair") {
		return pair;
	}
	if (isExempt(reader)) {
		return undefined;
	}
	if (TEXTLESS.test(reader.name)) {
		return reader.changes(pair.front.name) ? { ...pair, use: "fill", severity: "warning" } : undefined;
	}
	return pair;
}

/** The tokens that no `var()` names. A file of mere tokens leaves their use to other files, so there it finds none. */
const unusedKeysOf = memoizedWeakly(({ sheet, keys, propertyOf }: TokenIndex): Set<Key> => {
	const used = new Set(
		[...sheet.stylesheet.sheets].flatMap(({ text }) =>
			[...text.matchAll(/var\(\s*(--[\w-]+)/gi)].map(([, name]) => name),
		),
	);
	const unused = keys.filter(key => !used.has(propertyOf(key) ?? ""));
	return new Set(keys.length >= LIBRARY_SIZE && unused.length < keys.length / 2 ? unused : []);
});

/** Whether the rule that sets a text token, and not its fill, gives a background: as a property, or as a token with the text's prefix. */
function paintsOtherFill(text: Property, fill: Property, { sheet }: TokenIndex): boolean {
	const { block, declarations } = text.rule;
	if (block === fill.rule.block) {
		return false;
	}
	const prefix = text.declaration.name.replace(/[a-z]+$/i, "");
	const isOtherToken = ({ name }: Declaration): boolean =>
		name.startsWith(prefix) && name !== fill.declaration.name && /(bg|background)(-?color)?$/i.test(name);
	const background = block.nodes?.findLast(
		node => node.type === "decl" && /^background(-color)?$/i.test(node.prop),
	);
	const inputs =
		background?.type === "decl" &&
		closureOf(namesIn(templateOf(background.value)), name => sheet.cascade.inputsOf(name));
	return (
		(prefix !== "--" && declarations.some(isOtherToken)) || (inputs && !inputs.has(fill.declaration.name))
	);
}

/**
 * Why a component's pair cannot be measured, if it cannot.
 *
 * @param liesOnPage Whether the fill is translucent, and the page has been taken for its backdrop.
 */
export function obstacleInComponent(
	pair: ColorPair,
	reader: ColorReader,
	liesOnPage: boolean,
): Omission | undefined {
	const [front, ground] = keysIn(pair);
	const { tokenIndex } = reader;
	const omissionFor = (key: Key, kind: Omission["kind"], reason: string): Omission => ({
		kind,
		path: [reader.nameOf(key)],
		reason,
		...reader.placeOf(key),
	});
	const otherFills = liesOnPage ? reader.changedKeys(key => key !== ground && BACKGROUND.test(key)) : [];
	if (otherFills.some(key => reader.token(key)?.color.alpha === 1)) {
		return omissionFor(ground, "unknown-backdrop", UNKNOWN_BACKDROP);
	}
	if (pair.source.kind !== "name") {
		return undefined;
	}
	const isInPlain = propertyOn(tokenIndex.sheet.plain, tokenIndex.propertyOf(front) ?? "")?.color;
	if (!isInPlain && [front, ground].every(key => unusedKeysOf(tokenIndex).has(key))) {
		return omissionFor(front, "context", "no rule uses it, or its fill");
	}
	const [text, fill] = [front, ground].map(key => (reader.token(key) as ResolvedColor).property);
	return reader.changes(front) && paintsOtherFill(text, fill, tokenIndex)
		? omissionFor(front, "unknown-backdrop", "its rule gives it another background")
		: undefined;
}
