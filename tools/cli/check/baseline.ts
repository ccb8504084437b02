// A baseline records the errors that a team has accepted for now.

import { realpathSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { isPageURL } from "../../browser/index.js";
import {
	describe,
	errorsOf,
	isPainted,
	keysIn,
	statesOf,
	type Finding,
	type Measurement,
	type Outcome,
} from "../../check/index.js";
import { groupBy, memoized, uniqueBy } from "../../common/index.js";
import { realPathOf, statOf } from "../../files/index.js";
import { baselineText, EMPTY_BASELINE, type Baseline, type Entry } from "./baselineFile.js";

export interface Comparison {
	/** The errors that are in the baseline, and no worse. */
	accepted: Set<Finding>;
	/** For each error that has got worse, the ratio that it had. */
	worse: Map<Finding, number>;
	/** The errors of a kind that was not checked when the baseline was written. They count as warnings until it is updated. */
	excused: Set<Finding>;
	/** The entries of the checked files that no longer fail. */
	stale: Entry[];
	/** The entries whose pairs can no longer be checked. */
	lost: Entry[];
}

/** A measurement, as a baseline in some folder sees it. */
interface View {
	/** A file's name in the baseline. */
	nameOf(file: string): string;
	/** The name that an earlier release may have written, which did not follow links. */
	currentNameOf(entry: Entry): string;
	/** The names of the files that were checked. `""` is among them if any token file is. */
	checked: Set<string>;
	pageErrors: { entry: Entry; finding: Finding }[];
	errors: { entry: Entry; failure: Outcome; finding: Finding }[];
}

function entryOf({ reader, pair, finding }: Outcome, nameOf: View["nameOf"]): Entry {
	const file = nameOf(reader.tokenIndex.entry ?? reader.placeOf(pair.front.name).file ?? "");
	const from = [
		...new Set(
			keysIn(pair)
				.flatMap(key => reader.filesOf(key))
				.map(nameOf),
		),
	].sort();
	return {
		file,
		theme: reader.name,
		pair: describe(pair, reader),
		ratio: Math.floor(1e4 * (finding?.ratio ?? 1)) / 1e4,
		...(from.length > 0 && `${from}` !== file && { from }),
		...(pair.source.kind === "rule" && { rule: pair.source.text as string }),
	};
}

/** @param given The files that were named, or found in a folder or by a glob. */
function viewOf(measurement: Measurement, path: string, given: string[]): View {
	const folder = dirname(resolve(path));
	const home = statOf(folder) ? realpathSync(folder) : folder;
	const nameOf = memoized((file: string) =>
		file === "" || isPageURL(file) ? file : relative(home, realPathOf(resolve(file))).replaceAll(sep, "/"),
	);
	const errors = errorsOf(measurement).flatMap(failure =>
		failure.finding ? { entry: entryOf(failure, nameOf), failure, finding: failure.finding } : [],
	);
	const pageErrors = [...(measurement.pages?.failures.keys() ?? [])]
		.filter(({ severity }) => severity === "error")
		.flatMap(finding => {
			const { theme, colors, ratio = 1, source } = finding;
			const entry = {
				theme,
				pair: colors.join(" on "),
				ratio: Math.floor(1e4 * ratio) / 1e4,
				page: true as const,
			};
			return [...new Set(source.elements?.map(({ url }) => url))].map(url => ({
				finding,
				entry: { file: nameOf(url), ...entry },
			}));
		});
	const hasTokenFiles = measurement.entries.some(({ tokenIndex }) => tokenIndex.origins);
	return {
		nameOf,
		currentNameOf: ({ file }) => (file === "" || isPageURL(file) ? file : nameOf(resolve(folder, file))),
		checked: new Set([
			...given.map(nameOf),
			...(measurement.pages?.evidence.readings ?? []).map(({ page }) => nameOf(page)),
			...errors.map(({ entry }) => entry.file),
			...(hasTokenFiles ? [""] : []),
		]),
		errors,
		pageErrors,
	};
}

function generationOf({ version, revision = 0 }: Baseline): number {
	return version + revision;
}

/**
 * The first generation of releases that could find an error in a pair. The second added rules, classes, combined
 * switches and imported files. The third added dark modes that change no token, and states that only mention "disabled".
 */
function firstGenerationOf({ reader: { scenario, tokenIndex }, pair }: Outcome): number {
	const scenarios = [scenario, scenario.parent];
	if (
		scenarios.some(one => one?.isPaintOnly) ||
		[...(pair.states ?? []), ...statesOf(scenario)].some(state => /disabled|inactive/i.test(state))
	) {
		return 3;
	}
	const isNewScenario =
		scenarios.some(one => one?.isCombined) || scenario.isForPaint || tokenIndex.sheet.isImported;
	return isNewScenario || (isPainted(pair) && !pair.isAlsoNamed) ? 2 : 1;
}

/** Whether a page's error is only in texts of a kind that was not read before `pageRevision`. */
function isNewlyRead(finding: Finding, { pages }: Measurement): boolean {
	return !!pages?.failures.get(finding)?.every(text => text.isNewlyRead);
}

/** The baseline's entry for an error: that of its own file, or else one whose colours come from the same files. */
function recordOf(
	{ entry, failure }: View["errors"][number],
	candidates: Entry[],
	view: View,
	themes: Set<string>,
): Entry | undefined {
	const sourcesOf = (one: Entry): string => `${one.from ?? view.currentNameOf(one)}`;
	const isOwn = (one: Entry): boolean =>
		one.file === "" ? !failure.reader.tokenIndex.entry : view.currentNameOf(one) === entry.file;
	const inTheme = candidates.filter(({ theme }) => theme === entry.theme);
	return (
		inTheme.find(isOwn) ??
		inTheme.find(one => sourcesOf(one) === `${entry.from ?? entry.file}`) ??
		// Version 1 had other names for some themes, such as "light" for the first of a Tokens Studio file.
		candidates.find(one => isOwn(one) && !themes.has(one.theme) && one.ratio <= entry.ratio)
	);
}

/** Whether an entry's pair is not among the errors only because it could not be checked. */
function isLost(entry: Entry, { entries, skipped }: Measurement, view: View): boolean {
	const [tokens] = entry.pair.split(" over ");
	const own = entries.filter(
		({ tokenIndex }) => !tokenIndex.entry || view.nameOf(tokenIndex.entry) === view.currentNameOf(entry),
	);
	const outcomes = own
		.flatMap(measured => measured.outcomes)
		.filter(({ reader }) => reader.name === entry.theme);
	const same = outcomes.filter(({ reader, pair }) => describe(pair, reader).split(" over ")[0] === tokens);
	const ofRule = outcomes.filter(({ pair }) => entry.rule !== undefined && pair.source.text === entry.rule);
	if (same.length + ofRule.length > 0) {
		return [...same, ...ofRule].some(({ omissions }) => omissions);
	}
	// The pair is gone. It may stand in a rule or a file that could not be read.
	const names = tokens.split(" on ").map(name => name.replace(/\/\d+$/, ""));
	return skipped.some(
		({ kind, path }) =>
			kind !== "assumed" &&
			(names.includes(path.join(".")) || (kind === "import" && path[0].startsWith("."))),
	);
}

export function compare(
	measurement: Measurement,
	path: string,
	baseline: Baseline,
	given: string[],
): Comparison {
	const view = viewOf(measurement, path, given);
	const byPair = groupBy(
		baseline.failures.filter(({ page }) => !page),
		({ pair }) => pair,
	);
	const generationFor = (file: string): number =>
		baseline.pending?.includes(file) ? 1 : generationOf(baseline);
	const reported = new Set(view.errors.map(({ entry }) => entry.theme));
	const themes = measurement.entries.flatMap(({ tokenIndex }) =>
		tokenIndex.sheet.themes.map(({ name }) => name),
	);
	const known = new Set([...reported, ...themes]);
	const everyName = new Set(baseline.failures.map(({ theme }) => theme));

	const comparison: Comparison = {
		accepted: new Set(),
		worse: new Map(),
		excused: new Set(),
		stale: [],
		lost: [],
	};
	const met = new Set<Entry>();
	const faults = new Set<Finding>();
	for (const error of view.errors) {
		const { entry, failure, finding } = error;
		const generation = generationFor(failure.reader.tokenIndex.entry ? entry.file : "");
		const record = recordOf(
			error,
			byPair.get(entry.pair) ?? [],
			view,
			generation === 1 ? known : firstGenerationOf(failure) > generation ? new Set() : everyName,
		);
		if (record) {
			met.add(record);
		}
		if (record && entry.ratio >= record.ratio) {
			comparison.accepted.add(finding);
		} else if (record) {
			comparison.worse.set(finding, record.ratio);
		} else {
			(firstGenerationOf(failure) > generation ? comparison.excused : faults).add(finding);
		}
	}
	for (const { entry, finding } of view.pageErrors) {
		const records = baseline.failures.filter(({ page, pair }) => page && pair === entry.pair);
		records.forEach(record => met.add(record));
		if (records.length > 0) {
			comparison.accepted.add(finding);
		} else if (!baseline.pageRevision && isNewlyRead(finding, measurement)) {
			comparison.excused.add(finding);
		}
	}
	// Entries that import one file share its findings.
	comparison.accepted.forEach(finding => comparison.excused.delete(finding));
	faults.forEach(finding => comparison.excused.delete(finding));
	for (const entry of baseline.failures.filter(
		one => view.checked.has(view.currentNameOf(one)) && !met.has(one),
	)) {
		comparison[!entry.page && isLost(entry, measurement, view) ? "lost" : "stale"].push(entry);
	}
	return comparison;
}

/**
 * A baseline of a measurement's errors. It keeps the earlier entries of files that still exist and were not checked. If it
 * would say nothing new, it is the earlier one itself.
 */
export function updatedBaseline(
	measurement: Measurement,
	path: string,
	earlier: Baseline,
	given: string[],
): Baseline {
	const view = viewOf(measurement, path, given);
	const kept = earlier.failures.filter(
		entry =>
			!view.checked.has(view.currentNameOf(entry)) &&
			(isPageURL(entry.file) || statOf(resolve(dirname(path), entry.file))),
	);
	const keyOf = ({ file, theme, pair }: Entry): string => JSON.stringify([file, theme, pair]);
	const byKey = (one: Entry, two: Entry): number => (keyOf(one) < keyOf(two) ? -1 : 1);
	const all = [...kept, ...[...view.errors, ...view.pageErrors].map(({ entry }) => entry)].sort(
		(one, two) => one.ratio - two.ratio,
	);
	const failures = uniqueBy(all, keyOf).sort(byKey);
	const isOlder = generationOf(earlier) < generationOf(EMPTY_BASELINE);
	const carried = new Set(
		kept.map(({ file }) => file).filter(file => isOlder || earlier.pending?.includes(file)),
	);
	const pageRevision = measurement.pages ? 1 : earlier.pageRevision;
	const updated = {
		...EMPTY_BASELINE,
		pageRevision,
		failures,
		...(carried.size > 0 && { pending: [...carried].sort() }),
	};

	const seesMore = measurement.entries.some(({ outcomes }) =>
		outcomes.some(outcome => firstGenerationOf(outcome) > generationOf(earlier)),
	);
	const before = { ...earlier, failures: earlier.failures.toSorted(byKey) };
	const after = isOlder && !seesMore ? { ...earlier, pageRevision, failures } : updated;
	return baselineText(before) === baselineText(after) ? earlier : updated;
}
