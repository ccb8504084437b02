// The pairs that a stylesheet's own rules paint.

import { addTo, uniqueBy } from "../../../common/index.js";
import { paintingOn, type Context, type Page } from "../../../stylesheet/index.js";
import type { PairSource } from "../../finding.js";
import { shortSelectorOf, Subject } from "../../read/colorReader.js";
import { isExempt, TEXTLESS } from "../../measure/exemptions.js";
import { keysIn, opaque, plainPair, type TokenPair } from "../pair.js";
import { NO_FILL, ON_IMAGE } from "../../measure/obstacles.js";
import { backgroundOf, keyOfPaint } from "../../measure/settle.js";

export type SubjectOf = (page: Page) => Subject;

/** A selector whose element draws a shape in its `color`, and no text. */
const GRAPHIC =
	/(^|[\s.>_-])(svg|path|icons?|spinner|caret|chevron|arrow|burger|checkbox|radio)(?![a-z])\S*$|:(checked|indeterminate)\S*$/i;

/** The pair that a page's innermost element paints. With no fill of its own, it is taken to lie on the page. */
function pairOn(subject: Subject): TokenPair | undefined {
	const painting = paintingOn(subject.page, subject.catalog.sheet);
	if (!painting || (subject.page.kind === "context" && isExempt(subject))) {
		return undefined;
	}
	const { text, fills, isCertain, isLarge, isOnImage, rule } = painting;
	const [front, fill = backgroundOf(subject), behind] = [text, ...fills].map(paint =>
		keyOfPaint(paint, subject),
	);
	const { file, line } = rule.declarations[0];
	const source: PairSource = {
		kind: "rule",
		text: shortSelectorOf(rule),
		...subject.catalog.placeOf({ file, line: rule.block.source?.start?.line ?? line }),
	};
	const isMark =
		subject.page.kind === "context" &&
		(GRAPHIC.test(subject.name.split(" in ")[0]) || TEXTLESS.test(subject.name));
	const obstacle = isOnImage ? ON_IMAGE : fill === undefined ? NO_FILL : undefined;
	const details = { use: isMark ? "fill" : "text", source, isLarge, isGuess: !isCertain, obstacle } as const;
	const pair = plainPair(opaque(front), opaque(fill ?? front), details);
	// Text in the colour of its own fill is hidden on purpose, as a button's is while it loads.
	return front === fill ? undefined : { ...pair, backdrop: fills.length === 2 ? behind : pair.backdrop };
}

/**
 * The pairs of the rules, by the page that they are checked on. A component that changes none of its pair's tokens
 * paints its theme's own colours, so its pair goes to the theme.
 */
export function paintedPairsOf(
	themes: Page[],
	contexts: Context[],
	subjectOf: SubjectOf,
): Map<Page, TokenPair[]> {
	const pairs = new Map<Page, TokenPair[]>();
	for (const { page, alsoIn } of [...themes.map(theme => ({ page: theme, alsoIn: [] })), ...contexts]) {
		const subject = subjectOf(page);
		const pair = pairOn(subject);
		if (pair) {
			const isThemes = page.kind === "context" && !keysIn(pair).some(key => subject.changes(key));
			(isThemes ? [page.parent as Page, ...alsoIn] : [page]).forEach(home => addTo(pairs, home, pair));
		}
	}
	return new Map([...pairs].map(([page, list]) => [page, uniqueBy(list, identityOfPair)]));
}

function identityOfPair(pair: TokenPair): string {
	return [...keysIn(pair), pair.use, pair.isLarge, pair.isGuess, pair.obstacle].join();
}
