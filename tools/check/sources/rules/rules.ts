// The pairs that a stylesheet's own rules paint.

import { addTo, uniqueBy } from "../../../common/index.js";
import { paintingOn, type Context, type Scenario } from "../../../stylesheet/index.js";
import type { PairSource } from "../../finding.js";
import { shortSelectorOf, ColorReader } from "../../read/colorReader.js";
import { isExempt, TEXTLESS } from "../../measure/exemptions.js";
import { keysIn, opaque, plainPair, type ColorPair } from "../pair.js";
import { NO_FILL, ON_IMAGE } from "../../measure/obstacles.js";
import { backgroundOf, keyOfPaint } from "../../measure/settle.js";

export type ReaderOf = (scenario: Scenario) => ColorReader;

/** A selector whose element draws a shape in its `color`, and no text. */
const GRAPHIC =
	/(^|[\s.>_-])(svg|path|icons?|spinner|caret|chevron|arrow|burger|checkbox|radio)(?![a-z])\S*$|:(checked|indeterminate)\S*$/i;

/** The pair that a page's innermost element paints. With no fill of its own, it is taken to lie on the page. */
function pairOn(reader: ColorReader): ColorPair | undefined {
	const painting = paintingOn(reader.scenario, reader.tokenIndex.sheet);
	if (!painting || (reader.scenario.kind === "context" && isExempt(reader))) {
		return undefined;
	}
	const { text, fills, isCertain, isLarge, isOnImage, rule } = painting;
	const [front, fill = backgroundOf(reader), behind] = [text, ...fills].map(paint =>
		keyOfPaint(paint, reader),
	);
	const { file, line } = rule.declarations[0];
	const source: PairSource = {
		kind: "rule",
		text: shortSelectorOf(rule),
		...reader.tokenIndex.placeOf({ file, line: rule.block.source?.start?.line ?? line }),
	};
	const isGraphic =
		reader.scenario.kind === "context" &&
		(GRAPHIC.test(reader.name.split(" in ")[0]) || TEXTLESS.test(reader.name));
	const obstacle = isOnImage ? ON_IMAGE : fill === undefined ? NO_FILL : undefined;
	const details = {
		use: isGraphic ? "fill" : "text",
		source,
		isLarge,
		isGuess: !isCertain,
		obstacle,
	} as const;
	const pair = plainPair(opaque(front), opaque(fill ?? front), details);
	// Text in the colour of its own fill is hidden on purpose, as a button's is while it loads.
	return front === fill ? undefined : { ...pair, backdrop: fills.length === 2 ? behind : pair.backdrop };
}

/**
 * The pairs of the rules, by the page that they are checked on. A component that changes none of its pair's tokens
 * paints its theme's own colours, so its pair goes to the theme.
 */
export function paintedPairsOf(
	themes: Scenario[],
	contexts: Context[],
	readerOf: ReaderOf,
): Map<Scenario, ColorPair[]> {
	const pairs = new Map<Scenario, ColorPair[]>();
	for (const { scenario, alsoIn } of [
		...themes.map(theme => ({ scenario: theme, alsoIn: [] })),
		...contexts,
	]) {
		const reader = readerOf(scenario);
		const pair = pairOn(reader);
		if (pair) {
			const isThemes = scenario.kind === "context" && !keysIn(pair).some(key => reader.changes(key));
			(isThemes ? [scenario.parent as Scenario, ...alsoIn] : [scenario]).forEach(home =>
				addTo(pairs, home, pair),
			);
		}
	}
	return new Map([...pairs].map(([scenario, list]) => [scenario, uniqueBy(list, identityOfPair)]));
}

function identityOfPair(pair: ColorPair): string {
	return [...keysIn(pair), pair.use, pair.isLarge, pair.isGuess, pair.obstacle].join();
}
