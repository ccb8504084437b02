import { resultOf, survey, type SurveyOptions } from "../../design/check/run.js";
import { addSuggestions } from "../../design/check/fix/suggest.js";
import type { Survey } from "../../design/check/survey.js";
import { STYLES } from "../../design/contrast/painted.js";
import { coded } from "../../support/errors.js";
import { statOf } from "../../support/files/stat.js";
import { baselineText, compare, readBaseline, updatedBaseline, type Entry } from "../check/baseline.js";
import { fixFiles } from "../check/fixFiles.js";
import { counted, reportText } from "../check/report.js";
import { styleAbove } from "../check/style.js";
import { choiceOf, pathArgument, type Command, type Values } from "../command.js";
import { isStylesheetPath, wantsJSON } from "../formats.js";
import { asJSON } from "../print.js";
import { READ_OPTIONS, READ_USAGE, tokenFilesOf, type TokenFiles } from "../read/tokenFiles.js";
import { skippedLines } from "../skipped.js";

/** Refuses a file that was named and has no part in any pair. One that a glob found gets a note. */
function idleNotes({ files, named }: TokenFiles, found: Survey): string[] {
	const names = [...files.keys()];
	// Token files are read as one system, of which some parts hold no colours. A stylesheet answers for itself.
	const usesTokenFiles = !names.some(isStylesheetPath) || found.files.has("");
	const isIdle = (name: string): boolean =>
		isStylesheetPath(name) ? !found.files.has(name) && !found.imported.has(name) : !usesTokenFiles;
	const idle = names.length > 1 ? names.filter(isIdle) : [];
	const refused = idle.find(name => named.has(name));
	if (refused) {
		throw coded("HELMLAB_NO_PAIRS", new Error(`There is no pair of colours to check in ${refused}`));
	}
	return idle.length > 0 ? [`There is no pair of colours to check in ${idle.join(", ")}`] : [];
}

/** The baseline as it stands. It need not exist yet if it is to be updated. */
function baselineOf(values: Values): { path: string; entries: Entry[] } | undefined {
	if (values.baseline === undefined && values["update-baseline"]) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new Error("--update-baseline needs --baseline <file>"));
	}
	const path = values.baseline === undefined ? undefined : pathArgument(values.baseline);
	return path === undefined
		? undefined
		: { path, entries: values["update-baseline"] && !statOf(path)?.size ? [] : readBaseline(path) };
}

export const checkCommand: Command = {
	usage: `check <file>...

Checks the contrast of the colours in stylesheets and token files, in every theme.
It exits with 0 if there is no error, 1 if there is, and 2 for bad input.

  --fix                  Edits the stylesheets so that the errors end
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
		const baseline = baselineOf(values);
		const input = tokenFilesOf(args, values);
		const notes = new Set<string>();
		const options: SurveyOptions = {
			...input.options,
			contrast: choiceOf(values.contrast, "contrast", ["AA", "AAA"]),
			pairs: values.pair,
			ignore: values.ignore,
			style: choiceOf(values.style, "style", STYLES),
			styleOf: entry => styleAbove(entry, notes),
		};
		const first = survey(input.files, options);
		idleNotes(input, first).forEach(note => notes.add(note));

		const fixed = values.fix ? fixFiles(first, input.files, options) : undefined;
		const found = fixed?.survey ?? first;
		const edits = new Map(fixed?.contents);
		if (!fixed) {
			addSuggestions(found);
		}
		if (baseline && values["update-baseline"]) {
			baseline.entries = updatedBaseline(found, baseline.path, baseline.entries);
			edits.set(baseline.path, Buffer.from(baselineText(baseline.entries)));
			notes.add(`Recorded ${counted(baseline.entries.length, "error")} in ${values.baseline}`);
		}
		const comparison = baseline && compare(found, baseline.path, baseline.entries);
		const findings = found.findings.filter(finding => !comparison?.accepted.has(finding));

		const extras = {
			changes: fixed?.changes,
			baseline: comparison && { accepted: comparison.accepted.size, stale: comparison.stale },
		};
		const report = {
			survey: found,
			findings,
			changes: fixed?.changes,
			comparison,
			listsAll: values.all ?? false,
		};
		return {
			text: isJSON ? asJSON({ ...resultOf(found), findings, ...extras }) : reportText(report, terminal),
			inputs: [...input.inputs, ...(baseline ? [baseline.path] : [])],
			edits,
			notes: skippedLines(
				found.skipped.map(item => ({ ...item, isLoss: false })),
				[...notes],
				values["list-skipped"] ?? false,
			),
			status: findings.some(({ severity }) => severity === "error") ? 1 : 0,
		};
	},
};
