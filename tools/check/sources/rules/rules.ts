// The pairs that a stylesheet's own rules paint.

import { memoizedWeakly } from "../../../common/index.js";
import { paintingOn, showExample, type Scenario } from "../../../stylesheet/index.js";
import type { PairSource } from "../../finding.js";
import { ColorReader, shortSelectorOf } from "../../read/colorReader.js";
import { backgroundOf, keyOfPaint } from "../background.js";
import { opaque, plainPair, type ColorPair } from "../pair.js";

/** Controls that hold no text. */
export const TEXTLESS = /\[(type|role)=(checkbox|radio|range|switch)\]|(^| )(progress|meter)\b/;

/** A selector whose element draws a shape in its `color`, and no text. */
const GRAPHIC =
	/(^|[\s.>_-])(svg|path|icons?|spinner|caret|chevron|arrow|burger|checkbox|radio)(?![a-z])\S*$|:(checked|indeterminate)\S*$/i;

/** What a component is tried with: its classes, attributes and states, and the device's medium. A theme has none. */
export const statesOf = memoizedWeakly(({ kind, levels, environment }: Scenario): string[] =>
	[
		...(kind === "theme" ? [] : levels.flat().map(qualifier => showExample([[qualifier]]))),
		...(environment.has("forced-colors") ? ["forced-colors"] : []),
		environment.get("media") ?? "",
	].map(String),
);

/** The pair that a scenario's innermost element paints. With no fill of its own, it is taken to lie on the page. */
export function paintedPairOf(reader: ColorReader): ColorPair | undefined {
	const painting = paintingOn(reader.scenario, reader.tokenIndex.sheet);
	if (!painting) {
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
	const obstacle = isOnImage ? "on-image" : fill === undefined ? "no-fill" : undefined;
	const details = {
		use: isGraphic ? "fill" : "text",
		source,
		isLarge,
		states: statesOf(reader.scenario),
		isGuess: !isCertain,
		obstacle,
	} as const;
	const pair = plainPair(opaque(front), opaque(fill ?? front), details);
	// Text in the colour of its own fill is hidden on purpose, as a button's is while it loads.
	return front === fill ? undefined : { ...pair, backdrop: fills.length === 2 ? behind : pair.backdrop };
}
