// The outcomes of all the entries, summed up.

import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { groupBy, uniqueBy } from "../../common/index.js";
import { identityOf, wordedError, type Omission, type OptionNames } from "../../design/index.js";
import { showPath } from "../../tokens/index.js";
import type { Finding, Unpaired } from "../finding.js";
import { type PageResult } from "../sources/page/findings.js";
import { isPainted } from "../sources/pair.js";
import { isUnconfirmed, type MeasuredEntry, type Outcome, type Settings } from "./entry.js";
import { unpairedIn } from "./unpaired.js";

export interface Measurement {
	settings: Settings;
	entries: MeasuredEntry[];
	/** The pairs with too little contrast. Those that are repeats have no finding. */
	failures: Outcome[];
	findings: Finding[];
	checked: number;
	/** How many pairs could not be checked. */
	unchecked: number;
	/** How many themes, or blocks that may be themes, could not be read at all. */
	unreadThemes: number;
	/** The themes and the contexts in which a pair was checked. */
	checkedIn: { themes: Set<string>; contexts: Set<string> };
	skipped: Omission[];
	unpaired: Unpaired;
	pages?: PageResult;
}

/** The themes that have pairs, of which none could be checked. */
function unreadThemesOf(outcomes: Outcome[]): Omission[] {
	return [...groupBy(outcomes, ({ reader }) => reader)].flatMap(([{ scenario }, own]) => {
		const { file, line } = own[0].omissions?.[0] ?? {};
		return scenario.kind === "theme" && own.every(({ omissions }) => omissions)
			? {
					kind: "unreadable",
					path: ["themes", scenario.name],
					reason: "none of its pairs could be checked",
					file,
					line,
				}
			: [];
	});
}

function requireMatches({ settings: { pairs, ignore, hasPages }, entries, pages }: Measurement): void {
	const unmatched = [...pairs, ...(hasPages && !pages ? [] : ignore)].find(
		pattern => ![...entries, ...(pages ? [pages] : [])].some(({ matched }) => matched.has(pattern)),
	);
	if (unmatched) {
		const fault = pairs.includes(unmatched)
			? "No theme has both colours of the pair"
			: "There is no pair to ignore that matches";
		throw coded("HELMLAB_NO_PAIRS", new RangeError(`${fault} ${show(unmatched.text)}`));
	}
}

function refuseEmpty({ skipped: [first], unpaired, settings }: Measurement): never {
	const example = unpaired.pairs.length > 0 ? `, such as ${show(unpaired.pairs[0])}` : "";
	const why = (options: OptionNames): string =>
		first
			? `${showPath(first.path)} was passed over: ${first.reason}`
			: settings.ignore.length > 0
				? "Every pair is ignored"
				: `Name a text colour after its fill, as in card-foreground or on-card, or give ${options.pairs}${example}`;
	const [code, Kind] =
		first?.kind === "cycle"
			? (["HELMLAB_CYCLE", RangeError] as const)
			: (["HELMLAB_NO_PAIRS", TypeError] as const);
	throw wordedError(code, Kind, options => `There is no pair of colours to check. ${why(options)}`);
}

/** @param passedOver What was left out before the entries were read. */
export function summarize(entries: MeasuredEntry[], settings: Settings, passedOver: Omission[]): Measurement {
	const outcomes = entries.flatMap(measured => measured.outcomes);
	const counted = outcomes.filter(({ isRepeat }) => !isRepeat);
	const measured = entries.flatMap(measured => [
		...measured.outcomes.filter(({ isRepeat, omissions }) => !isRepeat && !omissions),
		...measured.vision,
	]);
	// Two entries that import one file have the same findings in it. They share the first.
	const findings = new Map<string, Finding>();
	const shared = new Map<Finding | undefined, Finding | undefined>();
	for (const finding of measured.flatMap(one => one.finding ?? [])) {
		const text = JSON.stringify(finding);
		findings.set(text, findings.get(text) ?? finding);
		shared.set(finding, findings.get(text));
	}
	const namesOf = (areContexts: boolean): Set<string> =>
		new Set(
			measured
				.filter(one => (one.reader.scenario.kind === "context") === areContexts)
				.map(one => one.reader.name),
		);
	const unconfirmed = counted.filter(isUnconfirmed).length;
	const unreadPairs = entries.flatMap(measured => measured.unreadPairs);
	const unreadThemes = unreadThemesOf(counted);
	const unpaired = entries.map(unpairedIn);

	const measurement: Measurement = {
		settings,
		entries,
		failures: outcomes.filter(one => one.finding).map(one => ({ ...one, finding: shared.get(one.finding) })),
		findings: [...findings.values()],
		checked: measured.length - unconfirmed,
		unchecked:
			counted.filter(({ omissions }) => omissions).length +
			unconfirmed +
			entries.flatMap(({ loneColors }) => loneColors).length +
			unreadPairs.reduce((sum, x) => sum + x, 0),
		unreadThemes: unreadThemes.length + unreadPairs.length,
		checkedIn: { themes: namesOf(false), contexts: namesOf(true) },
		skipped: uniqueBy(
			[...entries.flatMap(({ skipped }) => skipped), ...unreadThemes, ...passedOver],
			identityOf,
		),
		unpaired: {
			tokens: [...new Set(unpaired.flatMap(({ tokens }) => tokens))],
			pairs: [...new Set(unpaired.flatMap(({ pairs }) => pairs))],
		},
	};
	requireMatches(measurement);
	return measured.length > 0 || settings.hasPages ? measurement : refuseEmpty(measurement);
}

/** A measurement with what the pages showed. A page's finding takes the place of a rule's or a class's in the same colours. */
export function withPages(measurement: Measurement, pages: PageResult): Measurement {
	const onPages = [...pages.failures.keys()];
	const seen = new Set(onPages.map(({ colors, severity }) => `${colors} ${severity}`));
	const isShown = ({ colors, severity, source }: Finding): boolean =>
		isPainted({ source }) && seen.has(`${colors} ${severity}`);
	const whole: Measurement = {
		...measurement,
		pages,
		findings: [...onPages, ...measurement.findings.filter(finding => !isShown(finding))],
		checked: measurement.checked + pages.checked,
		unchecked: measurement.unchecked + pages.unchecked,
		checkedIn: {
			...measurement.checkedIn,
			themes: new Set([...measurement.checkedIn.themes, ...pages.evidence.readings.map(({ name }) => name)]),
		},
		skipped: [...pages.skipped, ...measurement.skipped],
		unpaired: { tokens: [], pairs: [] },
	};
	requireMatches(whole);
	return whole;
}

export function errorsOf({ failures }: Measurement): Outcome[] {
	return failures.filter(({ pair }) => pair.severity === "error");
}

/** Whether a theme has a pair whose `var()`s form a cycle. A browser then drops the colour. */
export function hasCycle({ entries }: Measurement): boolean {
	return entries.some(({ outcomes }) =>
		outcomes.some(
			one => one.reader.scenario.kind !== "context" && one.omissions?.some(({ kind }) => kind === "cycle"),
		),
	);
}

/** Whether everything was checked: no pair is left or in doubt, no text token is in none, and nothing was passed over. */
export function isComplete({ unchecked, unpaired, skipped, failures, pages }: Measurement): boolean {
	return (
		![...(pages?.failures.keys() ?? [])].some(({ severity }) => severity === "warning") &&
		!failures.some(({ pair }) => pair.doubt || pair.mayBeExempt) &&
		unchecked === 0 &&
		unpaired.tokens.length === 0 &&
		skipped.every(({ kind }) => kind === "assumed")
	);
}
