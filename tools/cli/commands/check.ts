import { coded } from "../../../support/errors.js";
import {
	addFixes,
	addSuggestions,
	hasCycle,
	isComplete,
	keptIn,
	keysIn,
	measure,
	scanContent,
	type Finding,
	type Measurement,
	type MeasureOptions,
} from "../../check/index.js";
import { STYLES } from "../../design/index.js";
import { readFile, realPathOf, statOf } from "../../files/index.js";
import { compare, updatedBaseline, type Comparison } from "../check/baseline.js";
import { baselineText, EMPTY_BASELINE, readBaseline, type Baseline } from "../check/baselineFile.js";
import { contentOf } from "../check/content.js";
import { fixFiles } from "../check/fixFiles.js";
import { reportPage } from "../check/html.js";
import { counted, reportJSON, reportText, summaryLine } from "../check/report.js";
import { styleAbove } from "../check/style.js";
import { choiceOf, pathArgument, type Command, type Values } from "../command.js";
import { isStylesheetPath, wantsJSON } from "../formats.js";
import { READ_OPTIONS, READ_USAGE, tokenFilesOf, type TokenFiles } from "../read/tokenFiles.js";
import { skippedLines } from "../skipped.js";
import { requireDistinct } from "../write/destination.js";

/** Refuses a file that was named and has no part in any pair. One that a glob found gets a note. */
function idleNotes({ files, named }: TokenFiles, { entries }: Measurement): string[] {
	const names = [...files.keys()];
	if (names.length === 1) {
		return [];
	}
	const active = entries.filter(({ outcomes, vision }) => outcomes.length + vision.length > 0);
	const sources = active.flatMap(({ tokenIndex, outcomes }) =>
		tokenIndex.origins
			? []
			: [
					...tokenIndex.sheet.files,
					...outcomes.flatMap(({ reader, pair }) => keysIn(pair).flatMap(key => reader.filesOf(key))),
				],
	);
	const used = new Set([...new Set(sources)].map(realPathOf));
	// Token files are read as one system, of which some parts hold no colours. A stylesheet answers for itself.
	const usesTokenFiles = !names.some(isStylesheetPath) || active.some(({ tokenIndex }) => tokenIndex.origins);
	const idle = names.filter(name => (isStylesheetPath(name) ? !used.has(realPathOf(name)) : !usesTokenFiles));
	const refused = idle.find(name => named.has(name));
	if (refused) {
		throw coded("HELMLAB_NO_PAIRS", new Error(`There is no pair of colours to check in ${refused}`));
	}
	return idle.length > 0 ? [`There is no pair of colours to check in ${idle.join(", ")}`] : [];
}

/** The file of `--baseline`. It holds no baseline yet if it is to be made, or if `--force` replaces one that cannot be read. */
function baselineFileOf({
	baseline,
	force,
	"update-baseline": updates,
}: Values): { path: string; before: Buffer; baseline?: Baseline } | undefined {
	if (baseline === undefined) {
		if (updates) {
			throw coded("HELMLAB_INVALID_ARGUMENT", new Error("--update-baseline needs --baseline <file>"));
		}
		return undefined;
	}
	const path = pathArgument(baseline);
	const file = { path, before: statOf(path) ? readFile(path) : Buffer.alloc(0) };
	try {
		return updates && file.before.length === 0
			? file
			: { ...file, baseline: readBaseline(path, file.before) };
	} catch (error) {
		if (updates && force) {
			return file;
		}
		throw error;
	}
}

function measureOptionsOf(values: Values, input: TokenFiles, notes: Set<string>): MeasureOptions {
	const content = values.content && contentOf(values.content, values);
	content?.forEach((bytes, path) => input.inputs.set(path, input.inputs.get(path) ?? bytes));
	return {
		...input.options,
		contrast: choiceOf(values.contrast, "contrast", ["AA", "AAA"]),
		pairs: values.pair,
		ignore: values.ignore,
		scanned: content && scanContent(content),
		style: choiceOf(values.style, "style", STYLES),
		styleOf: entry => styleAbove(entry, notes),
		isThorough: values.fix,
	};
}

/** A measurement's findings as a baseline leaves them. */
function findingsBeyond({ findings }: Measurement, comparison: Comparison | undefined): Finding[] {
	const left = findings.filter(finding => !comparison?.accepted.has(finding));
	return left.map(finding =>
		comparison?.excused.has(finding) ? { ...finding, severity: "warning" } : finding,
	);
}

export const checkCommand: Command = {
	usage: `check <file>...

Checks the contrast of the colours in stylesheets and token files, in every theme.
It exits with 0 if there is no error, 1 if there is, and 2 for bad input.

  --fix                  Edits the stylesheets so that the errors end
  --keep <token>         Holds a token still in fixes; may hold *, and may be repeated
  --content <glob>       Takes pairs from the Tailwind classes in these files; may be repeated
  --report <file.html>   Writes a page that shows each failing pair, before and after its fix
  --strict               Also exits with 1 if anything could not be checked
  --contrast <AA|AAA>    The WCAG 2 level that text must meet (AA)
  --pair <text:fill[:ratio]>
                         Adds pairs; a name may hold *, and the option may be repeated
  --ignore <text:fill>   Drops pairs, likewise
  --style <name>         shadcn/ui's new-york, nova, maia or luma (from components.json)
  --baseline <file>      Fails only on errors that are new, or worse than in that file
  --update-baseline      Records today's errors in the baseline
  --all                  Lists every failing pair, and not only a token's worst
${READ_USAGE}
  --list-skipped         Lists everything that could not be checked`,
	takes: ["one or more files", 1, Infinity],
	options: [
		"fix",
		"keep",
		"content",
		"report",
		"strict",
		"contrast",
		"pair",
		"ignore",
		"style",
		"baseline",
		"update-baseline",
		"all",
		...READ_OPTIONS,
		"list-skipped",
	],

	run(args, values, terminal) {
		const isJSON = wantsJSON(values);
		const file = baselineFileOf(values);
		const input = tokenFilesOf(args, values);
		const given = [...input.files.keys()];
		const notes = new Set<string>();
		const options = measureOptionsOf(values, input, notes);
		const first = measure(input.files, options);
		const keep = keptIn(first, values.keep);
		idleNotes(input, first).forEach(note => notes.add(note));

		const fixed = values.fix ? fixFiles(first, input, options, keep) : undefined;
		const found = fixed?.measurement ?? first;
		const edits = [...(fixed?.writes ?? [])];
		if (!fixed || (values.report !== undefined && found !== first)) {
			addFixes(first, keep);
		}
		if (isJSON) {
			addSuggestions(found, keep);
		}
		let baseline = file?.baseline;
		if (file && values["update-baseline"]) {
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
			changes: fixed?.changes,
			comparison,
			listsAll: values.all ?? false,
		};

		const fails =
			findings.some(({ severity }) => severity === "error") || hasCycle(found) || !!comparison?.lost.length;
		return {
			text: isJSON ? reportJSON(report) : reportText(report, terminal),
			inputs: [...input.inputs.keys(), ...(file ? [file.path] : [])],
			report: values.report === undefined ? undefined : reportPage(first.findings, summaryLine(report)),
			edits,
			notes: skippedLines(
				found.skipped.map(item => ({ ...item, isLoss: false })),
				[...notes],
				values["list-skipped"] ?? false,
			),
			status: fails || (values.strict && !isComplete(found)) ? 1 : 0,
		};
	},
};
