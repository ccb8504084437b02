// The pairs that a stylesheet's own rules paint.

import { memoizedWeakly } from "../../../common/index.js";
import type { Example } from "../../../css/index.js";
import { paintingOn, showExample, type Context, type Scenario } from "../../../stylesheet/index.js";
import type { PairSource } from "../../finding.js";
import { ColorReader, shortSelectorOf } from "../../read/colorReader.js";
import { backgroundOf, keyOfPaint } from "../background.js";
import { keysIn, opaque, plainPair, type ColorPair } from "../pair.js";

/** Controls that hold no text. */
export const TEXTLESS = /(\[(type|role)=(checkbox|radio|range|switch)\]|(^| )(progress|meter)\b)\S*$/;

/** An element of these draws a shape in its `color`. */
const DRAWING = /(^| )(svg|path)(?![\w-])\S*$/;
/** Words by which a selector suggests a shape. */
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

/** The parts of a selector that may lower what its element needs. It is empty for most. */
export function traitsOf(levels: Example): string {
	const selector = showExample(levels);
	return [/\S*(disabled|inactive|inert)\S*/i, /(^| )h[123]\b/, DRAWING, GRAPHIC, TEXTLESS]
		.map(pattern => pattern.exec(selector)?.[0] ?? "")
		.join("");
}

/** The pair that a scenario's innermost element paints. With no fill of its own, it is taken to lie on the page. */
function paintedPairOf(reader: ColorReader): ColorPair | undefined {
	const painting = paintingOn(reader.scenario);
	if (!painting) {
		return undefined;
	}
	const { text, fills, fillIs, unmodelled, isLarge, isOnImage, rule } = painting;
	const [front, fill = backgroundOf(reader), behind] = [text, ...fills].map(paint =>
		keyOfPaint(paint, reader),
	);
	const { file, line } = rule.declarations[0];
	const source: PairSource = {
		kind: "rule",
		text: shortSelectorOf(rule),
		...reader.tokenIndex.placeOf({ file, line: rule.block.source?.start?.line ?? line }),
	};
	const selector = reader.scenario.kind === "context" ? showExample(reader.scenario.levels) : "";
	const isGraphic = DRAWING.test(selector) || TEXTLESS.test(selector);
	const obstacle = isOnImage ? "on-image" : fill === undefined ? "no-fill" : undefined;
	const isFillInferred = fillIs === "inferred";
	const pair = plainPair(opaque(front), opaque(fill ?? front), {
		use: isGraphic ? "fill" : "text",
		source,
		isLarge,
		mayBeLarge: isLarge === undefined,
		// Text in the colour of its own fill may be hidden on purpose, as a button's is while it loads.
		mayBeExempt: front === fill || GRAPHIC.test(reader.name.split(" in ")[0]),
		states: statesOf(reader.scenario),
		isGuess: fillIs === "behind",
		isFillInferred,
		doubt: isFillInferred
			? "its text and its fill are set by rules that may not meet"
			: unmodelled && `what ${unmodelled} does to it is not known`,
		declarations: [text, ...fills].map(({ declaration }) => declaration),
		obstacle,
	});
	return { ...pair, backdrop: fills.length === 2 ? behind : pair.backdrop };
}

export interface PaintedInContext {
	context: Context;
	reader: ColorReader;
	pair: ColorPair;
}

/** The pair that each of some scenarios paints. A hovered or focused element is given its colours at rest. */
export function pairsOfRules(
	contexts: Context[],
	readerOf: (scenario: Scenario) => ColorReader,
): PaintedInContext[] {
	const found = contexts.flatMap(context => {
		const reader = readerOf(context.scenario);
		const pair = paintedPairOf(reader);
		return pair ? { context, reader, pair } : [];
	});
	const byName = new Map(found.map(({ reader, pair }) => [reader.name, pair]));
	return found.map(one => {
		const rest = byName.get(one.reader.name.replace(/:(hover|focus[\w-]*|active)/g, ""));
		return rest && rest !== one.pair
			? { ...one, pair: { ...one.pair, atRest: keysIn(rest).slice(0, 2) } }
			: one;
	});
}
