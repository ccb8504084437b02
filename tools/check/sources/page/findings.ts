// From what a browser saw to findings. Texts with the same two colours are one finding.

import { groupBy, uniqueBy } from "../../../common/index.js";
import type { Omission } from "../../../design/index.js";
import { kebabCase } from "../../../tokens/index.js";
import type { Finding } from "../../finding.js";
import type { Settings } from "../../measure/entry.js";
import type { PairPattern, TokenPattern } from "../given/patterns.js";
import { requiredOf } from "../pair.js";
import type { PageEvidence, PagePaint, PageText, PageReading } from "./reading.js";
import type { Ties } from "./ties.js";

export interface PageResult {
	evidence: PageEvidence;
	/** Each finding, with the texts that fail in it. */
	failures: Map<Finding, PageText[]>;
	/** The texts that `ignore` drops. */
	ignored: Set<PageText>;
	checked: number;
	unchecked: number;
	skipped: Omission[];
	matched: Set<PairPattern>;
	ties?: Ties;
}

type Seen = { reading: PageReading; text: PageText };

export function requiredOfText({ isLarge }: PageText, textRatio: number): number {
	return requiredOf({ use: "text", isLarge }, textRatio);
}

export function fails(text: PageText, textRatio: number): boolean {
	return (text.ratio ?? Infinity) < requiredOfText(text, textRatio);
}

/** Whether a text is to pass or fail. The others only bind a fix. */
export function isJudged({ kind, unmeasured, isUnreal }: PageText): boolean {
	return kind !== "icon" && !unmeasured && !isUnreal;
}

/** What a pattern may call a colour: its tokens, the nearest first, and then its hex. */
function namesOf(paint: PagePaint | undefined, hex: string): string[] {
	const properties = (paint?.from ?? []).map(({ declaration }) => declaration.property);
	return [
		...properties
			.filter(name => name.startsWith("--"))
			.map(name => name.slice(2))
			.reverse(),
		hex,
	];
}

export function patternsOfText(
	{ text, fills, colors = ["", ""] }: PageText,
	patterns: PairPattern[],
): PairPattern[] {
	const matches = ({ name, wildcard }: TokenPattern, names: string[]): boolean =>
		names
			.map(one => kebabCase([one]))
			.some(words => wildcard?.test(words) ?? [name, `color-${name}`].includes(words));
	return patterns.filter(
		({ front, fill }) =>
			matches(front, namesOf(text, colors[0])) && matches(fill, namesOf(fills[0], colors[1])),
	);
}

function findingOf(group: Seen[], textRatio: number): Finding {
	// On a picture, one text colour is one finding, which shows its worst ground.
	const { reading, text } = group.reduce((worst, one) =>
		(one.text.ratio as number) < (worst.text.ratio as number) ? one : worst,
	);
	const colors = text.colors as [string, string];
	const [[foreground], [background]] = [namesOf(text.text, colors[0]), namesOf(text.fills[0], colors[1])];
	const elements = [...groupBy(group, one => `${one.reading.page} ${one.text.selector}`).values()].map(
		own => {
			const { page: url, state, width } = (own.find(one => one.reading.state === "rest") ?? own[0]).reading;
			return {
				url,
				selector: own[0].text.selector,
				...(state !== "rest" && { state }),
				...(width && { width }),
			};
		},
	);
	const widths = [...new Set(group.flatMap(one => one.reading.width ?? []))];
	const details = [
		reading.state !== "rest" && `on ${reading.state}`,
		widths.length > 0 && `at ${widths.join(" and ")} px`,
		text.doubt,
	];
	return {
		kind: "contrast",
		severity: text.doubt ? "warning" : "error",
		theme: reading.name,
		foreground,
		background,
		message: [`${foreground} on ${background}`, ...details].filter(Boolean).join(", "),
		ratio: text.ratio as number,
		required: requiredOfText(text, textRatio),
		colors,
		source: {
			kind: "page",
			url: reading.page,
			selector: text.selector,
			count: elements.length,
			elements,
			...(widths.length > 0 && { widths }),
		},
	};
}

export function pageResultOf(
	evidence: PageEvidence,
	{ textRatio, ignore }: Pick<Settings, "textRatio" | "ignore">,
): PageResult {
	const all = evidence.readings.flatMap(reading =>
		reading.texts.filter(isJudged).map(text => ({ reading, text, ignoredBy: patternsOfText(text, ignore) })),
	);
	const seen = all.filter(({ ignoredBy }) => ignoredBy.length === 0);
	const pairs = [
		...groupBy(
			seen.filter(({ text }) => text.colors),
			({ text }) =>
				`${text.grounds ? text.text.color : text.colors} ${text.isLarge} ${text.doubt} ${fails(text, textRatio)}`,
		).values(),
	];
	const unmeasured = uniqueBy(
		seen.filter(({ text }) => !text.colors),
		({ reading, text }) => `${reading.page} ${text.selector}`,
	);
	const failing = pairs.filter(([{ text }]) => fails(text, textRatio));
	return {
		evidence,
		failures: new Map(failing.map(group => [findingOf(group, textRatio), group.map(({ text }) => text)])),
		ignored: new Set(all.filter(({ ignoredBy }) => ignoredBy.length > 0).map(({ text }) => text)),
		checked: pairs.length,
		unchecked: unmeasured.length + evidence.unread.length,
		skipped: [
			...evidence.unread,
			...evidence.skipped,
			...unmeasured.map(({ reading, text }): Omission => ({
				kind: "unknown-backdrop",
				path: [text.selector],
				reason: text.doubt as string,
				file: reading.page,
			})),
		],
		matched: new Set(all.flatMap(({ ignoredBy }) => ignoredBy)),
	};
}
