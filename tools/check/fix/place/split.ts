// One token cannot always be both a fill under light text and text on a dark page. Tailwind 4 looks in `--text-color-*`
// before `--color-*`, so the token can be split in two with no edit to any component.

import { uniqueBy } from "../../../common/index.js";
import { statedIn, type Stated, type StyleRule } from "../../../css/index.js";
import type { Outcome } from "../../measure/entry.js";
import { errorsOf } from "../../measure/summary.js";
import type { ColorReader, ResolvedColor } from "../../read/colorReader.js";
import { isTokenKey, type Key, type TokenKey } from "../../read/keys.js";
import { backgroundOf } from "../../sources/background.js";
import { isOnTint, keysIn } from "../../sources/pair.js";
import { changeBetween, LARGE_CHANGE } from "../choose/cost.js";
import type { Edit } from "./draft.js";
import { Preview } from "./preview.js";
import { sitesOf } from "./sites.js";

/** Whether a token is text in one pair, and a fill under other text in another. */
export function hasTwoUses(preview: Preview, reader: ColorReader, key: Key): boolean {
	const texts = preview.pairsWith(reader, key).filter(({ use }) => use === "text");
	// The scenario's text colour is also the fill of a tooltip, under the page's own colour. Those two never conflict.
	const isLabel = (front: Key): boolean => front !== key && front !== backgroundOf(reader);
	const isFill = texts.some(pair => keysIn(pair)[1] === key && isLabel(pair.front.name) && !isOnTint(pair));
	return (
		isTokenKey(key) &&
		key !== backgroundOf(reader) &&
		sitesOf(reader, key).length > 0 &&
		isFill &&
		texts.some(({ front }) => front.name === key)
	);
}

/**
 * The declarations that split a token: `--x-text` beside each `--x`, and the `--text-color-x` by which text classes find it. There
 * are none if the token has no class, or if either new name is taken.
 */
function textTokenEdits(reader: ColorReader, key: TokenKey): Edit[] {
	const { sheet, keyOf, propertyOf } = reader.tokenIndex;
	const name = propertyOf(key) as string;
	const [textToken, textName] = [`${name}-text`, `--text-color-${name.replace(/^--(color-)?/, "")}`];
	const added = (rule: StyleRule, property: string, value: string): Edit => ({
		site: { key, rule, property, declaration: undefined },
		value,
		reader,
		cost: 0,
	});
	if (keyOf(textToken) || keyOf(textName) || !/^[\w-]+$/.test(name)) {
		return [];
	}
	// A shade of Tailwind's palette has one value, which its text classes can be given directly.
	const { rule, declaration } = (reader.token(key) as ResolvedColor).property;
	const theme = sheet.stylesheet.rules.find(one => one.theme === "own");
	if (rule.theme === "default" && theme) {
		return [added(theme, textName, declaration.value)];
	}
	const mirror = reader.token(`color-${key}`);
	const statedFor = (property: string | undefined): Stated[] =>
		statedIn(sheet.stylesheet.rules).filter(one => one.declaration.name === property);
	// Outside `@theme inline`, any rule can give the class's own name another value, which `--x-text` would not follow.
	if (
		mirror?.mirrors !== key ||
		(!mirror.property.rule.isInline && statedFor(propertyOf(`color-${key}`)).length > 1)
	) {
		return [];
	}
	return [
		...uniqueBy(statedFor(name).toReversed(), one => one.rule.block).map(one =>
			added(one.rule, textToken, one.declaration.value),
		),
		added(mirror.property.rule, textName, mirror.property.declaration.value.replace(name, textToken)),
	];
}

/**
 * The edits that split each token with two uses whose class pairs were not mended, or only by a large change.
 *
 * @param preview A preview on which the errors have been solved.
 */
export function splittingEdits(preview: Preview): Edit[] {
	const isPoorlyMended = (failure: Outcome): boolean => {
		const [{ reader, pair }, tokenAt] = [failure, preview.tokensOf(failure.reader)];
		const changes = keysIn(pair).map(key =>
			changeBetween((reader.token(key) as ResolvedColor).color, (tokenAt(key) as ResolvedColor).color),
		);
		return !preview.isMended(failure) || Math.max(...changes) > LARGE_CHANGE;
	};
	const hard = errorsOf(preview.measurement).filter(
		failure => failure.pair.source.kind === "class" && isPoorlyMended(failure),
	);
	const tokens = hard.flatMap(({ reader, pair }) =>
		keysIn(pair)
			.slice(0, 2)
			.filter(isTokenKey)
			.filter(key => hasTwoUses(preview, reader, key))
			.map(key => ({ reader, key })),
	);
	return uniqueBy(tokens, ({ key }) => key).flatMap(({ reader, key }) => {
		const edits = textTokenEdits(reader, key);
		return edits.every(({ site }) => preview.options.isOpen(site)) && !preview.isKept(reader, key)
			? edits
			: [];
	});
}
