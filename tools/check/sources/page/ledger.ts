// Accounts for every text of the pages, and keeps only as much of each page as a check needs.

import { groupBy } from "../../../common/index.js";
import type { Settings } from "../../measure/entry.js";
import { fails, patternsOfText } from "./findings.js";
import type { PageEvidence, PagePaint, PageReading, PageText, ServedDeclaration, Tally } from "./reading.js";

export interface PageLedger {
	/** Takes all the readings of one page at one width. */
	add(readings: PageReading[]): void;
	close(): Pick<PageEvidence, "readings" | "tally">;
}

/** A text that has several outcomes, in several themes and states, ends as the first of these that it has. */
const OUTCOMES = ["failed", "unchecked", "passed", "excluded", "exempt", "hidden"] as const;

function outcomeOf(
	text: PageText,
	{ textRatio, ignore }: Pick<Settings, "textRatio" | "ignore">,
): keyof Tally {
	if (text.unmeasured || text.isUnreal) {
		return text.unmeasured ?? "hidden";
	}
	if (patternsOfText(text, ignore).length > 0) {
		return "excluded";
	}
	return fails(text, textRatio) ? "failed" : text.colors ? "passed" : "unchecked";
}

/**
 * @param keepsAll Whether to keep every text, as a fix needs. Otherwise a text that does not fail is kept only if it is the
 * first with its colours and their declarations, so that memory does not grow with the number of pages.
 */
export function pageLedger(settings: Pick<Settings, "textRatio" | "ignore">, keepsAll: boolean): PageLedger {
	const tally: Tally = { passed: 0, failed: 0, unchecked: 0, exempt: 0, hidden: 0, excluded: 0 };
	const kept: PageReading[] = [];
	const looks = new Set<string>();
	const ids = new Map<ServedDeclaration, number>();
	const idOf = (declaration: ServedDeclaration): number =>
		ids.get(declaration) ?? ids.set(declaration, ids.size).size - 1;
	const paintKey = ({ color, opacity, inputs }: PagePaint): string =>
		`${color} ${opacity} ${inputs.map(idOf)}`;
	const lookOf = ({ text, fills, kind, colors, isLarge, unmeasured }: PageText): string =>
		[[text, ...fills].map(paintKey), kind, colors, isLarge, unmeasured].join();

	return {
		add(readings): void {
			const all = readings.flatMap(({ theme, state, texts }) => texts.map(text => ({ theme, state, text })));
			const wanted = new Set<string>();
			for (const [selector, own] of groupBy(all, ({ text }) => text.selector)) {
				const outcomes = own
					.filter(({ text }) => text.kind !== "icon")
					.map(({ text }) => outcomeOf(text, settings));
				const outcome = OUTCOMES.find(one => outcomes.includes(one));
				if (outcome) {
					tally[outcome]++;
				}
				const look = own.map(({ theme, state, text }) => `${theme} ${state} ${lookOf(text)}`).join();
				if (keepsAll || outcome === "failed" || outcome === "unchecked" || !looks.has(look)) {
					wanted.add(selector);
				}
				looks.add(look);
			}
			kept.push(
				...readings.map(reading => ({
					...reading,
					texts: reading.texts.filter(({ selector }) => wanted.has(selector)),
				})),
			);
		},
		close: () => ({ readings: kept, tally }),
	};
}
