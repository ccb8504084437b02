// A baseline records the errors that a team has accepted for now. See docs/reference/check.md for its format.

import { dirname, relative, resolve, sep } from "node:path";
import type { Finding } from "../../design/check/finding.js";
import { describe } from "../../design/check/pairs/finder.js";
import type { Survey } from "../../design/check/survey.js";
import { member, parseContent } from "../../design/tokens/read/parse.js";
import { groupBy } from "../../support/collections.js";
import { coded } from "../../support/errors.js";
import { statOf } from "../../support/files/stat.js";
import { readFile } from "../read/files.js";

const VERSION = 1;

/** One failing pair. It has no line number, so that it survives edits to the file. */
export interface Entry {
	/** The entry stylesheet, from the baseline's folder. It is `""` for token files, which are read as one. */
	file: string;
	theme: string;
	pair: string;
	/** Rounded down to four decimals. */
	ratio: number;
}

export interface Comparison {
	/** The errors that are in the baseline, and no worse. */
	accepted: Set<Finding>;
	/** For each error that has got worse, the ratio that it had. */
	worse: Map<Finding, number>;
	/** The entries of the checked files that no longer fail. */
	stale: Entry[];
}

function keyOf({ file, theme, pair }: Entry): string {
	return JSON.stringify([file, theme, pair]);
}

function fileOf(entry: string | undefined, path: string): string {
	return entry === undefined ? "" : relative(dirname(resolve(path)), resolve(entry)).replaceAll(sep, "/");
}

function entriesOf({ failures }: Survey, path: string): (Entry & { finding: Finding })[] {
	return failures.flatMap(({ subject: { theme, finder }, pair, finding }) =>
		finding?.severity === "error"
			? {
					file: fileOf(finder.set.entry, path),
					theme: theme.name,
					pair: describe(pair, theme),
					ratio: Math.floor(1e4 * (finding.ratio ?? 1)) / 1e4,
					finding,
				}
			: [],
	);
}

function filesOf({ subjects }: Survey, path: string): Set<string> {
	return new Set(
		[...new Set(subjects.map(({ finder }) => finder.set.entry))].map(entry => fileOf(entry, path)),
	);
}

function isEntry(entry: unknown): entry is Entry {
	return (
		["file", "theme", "pair"].every(key => typeof member(entry, key) === "string") &&
		Number.isFinite(member(entry, "ratio"))
	);
}

export function readBaseline(path: string): Entry[] {
	if (!statOf(path)) {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new Error(`Cannot read ${path}: no such file. Add --update-baseline to make it`),
		);
	}
	const content = parseContent(readFile(path), path);
	const [version, failures] = [member(content, "version"), member(content, "failures")];
	if (typeof version === "number" && version > VERSION && failures !== undefined) {
		throw coded(
			"HELMLAB_UNSUPPORTED_VERSION",
			new Error(
				`${path} is a baseline of version ${version}, and this release reads version ${VERSION}. Update colorjs-helmlab`,
			),
		);
	}
	if (version !== VERSION || !Array.isArray(failures) || !failures.every(isEntry)) {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new Error(
				`${path} is not a baseline: it needs a version, and failures that each have a file, a theme, a pair and a ratio`,
			),
		);
	}
	return failures;
}

/** A baseline of a survey's errors. It keeps the earlier entries of files that still exist and were not checked. */
export function updatedBaseline(survey: Survey, path: string, earlier: Entry[]): Entry[] {
	const checked = filesOf(survey, path);
	const kept = earlier.filter(({ file }) => !checked.has(file) && statOf(resolve(dirname(path), file)));
	const worst = [...groupBy([...kept, ...entriesOf(survey, path)], keyOf)].sort(([one], [two]) =>
		one < two ? -1 : 1,
	);
	return worst.map(([, same]) => ({
		file: same[0].file,
		theme: same[0].theme,
		pair: same[0].pair,
		ratio: Math.min(...same.map(({ ratio }) => ratio)),
	}));
}

/** One entry a line, so that a change makes a small diff. */
export function baselineText(entries: Entry[]): string {
	const lines = entries.map(entry => `\n\t\t${JSON.stringify(entry, null, " ").replace(/\n ?/g, " ")}`);
	return `{\n\t"version": ${VERSION},\n\t"failures": [${lines.join(",")}${entries.length > 0 ? "\n\t" : ""}]\n}\n`;
}

export function compare(survey: Survey, path: string, baseline: Entry[]): Comparison {
	const ratios = new Map(baseline.map(entry => [keyOf(entry), entry.ratio]));
	const current = entriesOf(survey, path);
	const known = current.filter(entry => ratios.has(keyOf(entry)));
	const isWorse = (entry: Entry): boolean => entry.ratio < (ratios.get(keyOf(entry)) as number);
	const [failing, checked] = [new Set(current.map(keyOf)), filesOf(survey, path)];
	return {
		accepted: new Set(known.filter(entry => !isWorse(entry)).map(({ finding }) => finding)),
		worse: new Map(known.filter(isWorse).map(entry => [entry.finding, ratios.get(keyOf(entry)) as number])),
		stale: baseline.filter(entry => checked.has(entry.file) && !failing.has(keyOf(entry))),
	};
}
