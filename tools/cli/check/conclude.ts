// The second half of `check`: fixes, compares with the baseline, and says what to print and to write.

import { isPageURL, usePages } from "../../browser/index.js";
import {
	addFixes,
	addSuggestions,
	fix,
	fixPages,
	hasCycle,
	isComplete,
	pageLedger,
	proposePageFixes,
	withEvidence,
	type Finding,
	type Fixed,
	type Measurement,
	type PageEvidence,
	type Trial,
} from "../../check/index.js";
import { pathArgument, type Output, type Terminal } from "../command.js";
import { skippedLines } from "../skipped.js";
import { requireDistinct } from "../write/destination.js";
import { compare, updatedBaseline, type Comparison } from "./baseline.js";
import { baselineText, EMPTY_BASELINE } from "./baselineFile.js";
import { writesOf } from "./fixFiles.js";
import { reportPage } from "./html.js";
import { pagesOptionsOf } from "./pages.js";
import type { CheckRun } from "./prepare.js";
import { counted, reportJSON, reportText } from "./report.js";
import { reportContentOf } from "./reportContent.js";

/** A measurement's findings as a baseline leaves them. */
function findingsBeyond({ findings }: Measurement, comparison: Comparison | undefined): Finding[] {
	const left = findings.filter(finding => !comparison?.accepted.has(finding));
	return left.map(finding =>
		comparison?.excused.has(finding) ? { ...finding, severity: "warning" } : finding,
	);
}

/** @param fixed What `--fix` does, or for `--report`, would do. */
function conclude(run: CheckRun, first: Measurement, fixed: Fixed | undefined, terminal: Terminal): Output {
	const { values, isJSON, input, baselineFile: file, notes } = run;
	const made = values.fix ? fixed : undefined;
	const found = made?.measurement ?? first;
	const given = [...input.files.keys()];
	const writes = fixed ? writesOf(fixed, input) : [];
	const edits = made ? [...writes] : [];
	if (isJSON) {
		addSuggestions(found, run.fixOptions.keep);
	}
	const faults = found.pages?.evidence.faults ?? [];
	if (faults.length > 0 && (values.fix || values["update-baseline"])) {
		notes.add("No file was changed, since a page could not be read");
	}
	let baseline = file?.baseline;
	if (file && values["update-baseline"] && faults.length === 0) {
		requireDistinct([file.path], [...input.inputs.keys()]);
		baseline = updatedBaseline(found, file.path, file.baseline ?? EMPTY_BASELINE, given);
		edits.push({
			...file,
			content: baseline === file.baseline ? file.before : Buffer.from(baselineText(baseline)),
		});
		notes.add(`Recorded ${counted(baseline.failures.length, "error")} in ${values.baseline}`);
	}
	const comparison = file && baseline && compare(found, file.path, baseline, given);
	const findings = findingsBeyond(found, comparison);
	const report = {
		measurement: found,
		findings,
		changes: made?.changes,
		heldBack: made?.heldBack ?? 0,
		comparison,
		listsAll: values.all ?? false,
	};
	const pages = [...new Set(found.pages?.evidence.readings.map(({ page }) => page))].filter(
		page => !isPageURL(page),
	);
	const fails =
		findings.some(({ severity }) => severity === "error") || hasCycle(found) || !!comparison?.lost.length;
	return {
		text: isJSON ? reportJSON(report) : reportText(report, terminal),
		inputs: [
			...input.inputs.keys(),
			...pages,
			...[file?.path, values.setup && pathArgument(values.setup)].filter(path => path !== undefined),
		],
		report:
			values.report === undefined
				? undefined
				: reportPage(reportContentOf(report, first, fixed as Fixed, writes)),
		edits,
		notes: [
			...faults.map(fault => `colorjs-helmlab: ${fault}`),
			...skippedLines(
				found.skipped.map(item => ({ ...item, isLoss: false })),
				[...notes],
				values["list-skipped"] ?? false,
			),
		],
		status: faults.length > 0 ? 2 : fails || (values.strict && !isComplete(found)) ? 1 : 0,
	};
}

export function checkSource(run: CheckRun, terminal: Terminal): Output {
	const { values, source, fixOptions } = run;
	const fixed = values.fix || values.report !== undefined ? fix(source, fixOptions) : undefined;
	if (fixed?.measurement !== source && (!values.fix || values.report !== undefined)) {
		addFixes(source, fixOptions.keep);
	}
	return conclude(run, source, fixed, terminal);
}

export async function checkPages(run: CheckRun, terminal: Terminal): Promise<Output> {
	const { values, source, fixOptions, input, notes } = run;
	if (values.fix && input.files.size === 0 && !values.content) {
		notes.add("Nothing was fixed, since no stylesheet was named");
	}
	const isFixing = !!values.fix || values.report !== undefined;
	return usePages(
		{ ...(await pagesOptionsOf(values, terminal, notes)), hasSource: input.files.size > 0 },
		async read => {
			const readWith = (trials?: Trial[][]): Promise<PageEvidence> =>
				read(pageLedger(source.settings, isFixing), trials);
			const first = withEvidence(source, await readWith());
			proposePageFixes(first, fixOptions);
			const fixed = isFixing ? await fixPages(first, { ...fixOptions, readWith }) : undefined;
			return conclude(run, first, fixed, terminal);
		},
	);
}
