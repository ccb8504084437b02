// Compares the pages before and after some edits: did any harm a use of a colour, and did each change something?

import { groupBy, memoized, uniqueBy } from "../../../common/index.js";
import { contrastOf } from "../../../design/index.js";
import type { Outcome } from "../../measure/entry.js";
import { requiredOfText } from "../../sources/page/findings.js";
import type { PageEvidence, PagePaint, PageReading, PageText } from "../../sources/page/reading.js";
import { keysIn } from "../../sources/pair.js";
import { layersUnder } from "../choose/problem.js";
import { pairsOfText } from "./pairs.js";
import type { PageSlot } from "./slots.js";

/** One text in one state. A text that only the edits have made show has no `before`. */
export interface Compared {
	before: PageText | undefined;
	after: PageText;
}

/** Pixels are not the same twice, so a ratio from them has fallen only if it fell by more than this. */
const PIXEL_NOISE = 0.02;

const paintsOf = ({ text, fills }: PageText): PagePaint[] => [text, ...fills];
const colorsOf = (text: PageText): string => `${paintsOf(text).map(({ color }) => color)}`;

/** Returns a function that finds a text as it was in some state. A state lists only the texts that it changes. */
export function finderIn({
	readings,
}: PageEvidence): (reading: PageReading, selector: string) => PageText | undefined {
	const keyOf = ({ page, width, id }: PageReading): string => `${page} ${width} ${id}`;
	const byTheme = groupBy(readings, keyOf);
	const textsOf = memoized(({ texts }: PageReading) => groupBy(texts, ({ selector }) => selector));
	return (reading, selector) => {
		// A dark device that showed nothing new has no readings of its own.
		const own =
			byTheme.get(keyOf(reading)) ??
			readings.filter(
				({ page, width, theme }) =>
					page === reading.page && width === reading.width && theme === reading.theme,
			);
		const earlier = own.filter(
			({ state, depth }) => state === "rest" || (state === reading.state && depth <= reading.depth),
		);
		return earlier.flatMap(one => textsOf(one).get(selector)?.[0] ?? []).at(-1);
	};
}

/** Every text in every state that either reading has. */
export function compared(before: PageEvidence, after: PageEvidence): Compared[] {
	const [findBefore, findAfter] = [before, after].map(finderIn);
	const firstLooksIn = ({ texts }: PageReading): PageText[] => uniqueBy(texts, ({ selector }) => selector);
	return [
		...after.readings.flatMap(reading =>
			firstLooksIn(reading).map(text => ({ before: findBefore(reading, text.selector), after: text })),
		),
		...before.readings
			.filter(({ state }) => state !== "rest")
			.flatMap(reading =>
				firstLooksIn(reading).flatMap(text => {
					const now = findAfter(reading, text.selector);
					return now ? { before: text, after: now } : [];
				}),
			),
	];
}

/** A text's ratios, each with what it needs: the one that was measured, or those of its ancestors' fills. */
function ratiosOf(
	text: PageText,
	isMeasured: boolean,
	textRatio: number,
): { ratio: number; required: number }[] {
	const { ratio, colors, grounds, ...unmeasured } = text;
	const pairs = pairsOfText(isMeasured ? text : unmeasured, "", () => [], textRatio);
	return isMeasured && colors
		? [
				{
					ratio: (ratio as number) * (grounds ? 1 + PIXEL_NOISE : 1),
					required: requiredOfText(text, textRatio),
				},
			]
		: pairs.map(pair => ({ ratio: contrastOf(layersUnder(new Map(), pair)), required: pair.required }));
}

/** Whether a text or an icon fails after some edits, and passed before them or failed less. */
export function isHarmed({ before, after }: Compared, textRatio: number): boolean {
	// Text on a video changes by itself, and so does a figure that a script writes and colours.
	const isScripted = ({ text }: PageText): boolean => text.inputs[0]?.selectors.length === 0;
	const isRewritten = isScripted(after) && before?.text.holder?.words !== after.text.holder?.words;
	if (!before || isRewritten || (colorsOf(before) === colorsOf(after) && before.isOnMedia)) {
		return false;
	}
	const isMeasured = before.ratio !== undefined && after.ratio !== undefined;
	const olds = isMeasured
		? [before.ratio as number]
		: ratiosOf(before, false, textRatio).map(({ ratio }) => ratio);
	return ratiosOf(after, isMeasured, textRatio).some(
		({ ratio, required }, i) => ratio < Math.min(required, olds[i] ?? 0),
	);
}

/** Whether a colour has a slot's declaration as an input. A class's rule counts only on that slot's own elements. */
function hasInput({ inputs, holder }: PagePaint, slot: PageSlot): boolean {
	const isHeld =
		slot.kind !== "class" ||
		slot.holders.some(({ classes, words }) => classes === holder?.classes && holder.words.startsWith(words));
	return isHeld && slot.served.some(one => inputs.includes(one));
}

/** The changed slots that have a part in a text's colours. */
export function slotsBehind(text: PageText, changed: PageSlot[]): PageSlot[] {
	return changed.filter(slot => paintsOf(text).some(paint => hasInput(paint, slot)));
}

/** Whether some texts follow a slot, and its edit changed none of their colours, as when a later rule wins over it. */
export function isIdle(slot: PageSlot, all: Compared[]): boolean {
	const hasChanged = all.flatMap(({ before, after }) =>
		(before ? paintsOf(before) : []).flatMap((paint, i) =>
			hasInput(paint, slot) ? paint.color !== paintsOf(after)[i]?.color : [],
		),
	);
	return hasChanged.length > 0 && !hasChanged.includes(true);
}

/** The changed slots that a new error of the source takes a colour from. */
export function slotsBehindError({ reader, pair }: Outcome, changed: PageSlot[]): PageSlot[] {
	const names = keysIn(pair)
		.flatMap(key => reader.sourcesOf(key))
		.map(key => reader.nameOf(key));
	return changed.filter(slot =>
		(slot.kind === "declaration" ? slot.sources : slot.served).some(({ selectors, property }) =>
			property.startsWith("--")
				? names.includes(property.slice(2))
				: names.some(name => name.startsWith(`${selectors[0].split(",")[0]} `)),
		),
	);
}
