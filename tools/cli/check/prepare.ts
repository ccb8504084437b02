// The first half of `check`: reads all that it is given, and measures the source.

import { coded } from "../../../support/errors.js";
import {
	keptIn,
	keysIn,
	measure,
	scanContent,
	type FixOptions,
	type Measurement,
	type MeasureOptions,
	type OriginOptions,
} from "../../check/index.js";
import { isComponentPath } from "../../common/index.js";
import { STYLES } from "../../design/index.js";
import { readFile, realPathOf, statOf } from "../../files/index.js";
import { choiceOf, pathArgument, type Values } from "../command.js";
import { isStylesheetPath, wantsJSON } from "../formats.js";
import { tokenFilesOf, type TokenFiles } from "../read/tokenFiles.js";
import { readBaseline, type Baseline } from "./baselineFile.js";
import { contentOf } from "./content.js";
import { fixOptionsOf } from "./fixFiles.js";
import { styleAbove } from "./style.js";

export interface CheckRun {
	values: Values;
	isJSON: boolean;
	input: TokenFiles;
	baselineFile: ReturnType<typeof baselineFileOf>;
	source: Measurement;
	fixOptions: FixOptions & OriginOptions;
	/** Lines for stderr. */
	notes: Set<string>;
}

/** Refuses a file that was named and has no part in any pair. One that a glob found gets a note. */
function idleNotes({ files, named }: TokenFiles, { entries, settings }: Measurement): string[] {
	const names = [...files.keys()];
	if (names.length === 1 || settings.hasPages) {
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
	const isSheet = (name: string): boolean => isStylesheetPath(name) || isComponentPath(name);
	const usesTokenFiles = !names.some(isSheet) || active.some(({ tokenIndex }) => tokenIndex.origins);
	const idle = names.filter(name => (isSheet(name) ? !used.has(realPathOf(name)) : !usesTokenFiles));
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

function measureOptionsOf(
	values: Values,
	input: TokenFiles,
	content: Map<string, Buffer> | undefined,
	notes: Set<string>,
): MeasureOptions {
	content?.forEach((bytes, path) => input.inputs.set(path, input.inputs.get(path) ?? bytes));
	return {
		...input.options,
		contrast: choiceOf(values.contrast, "contrast", ["AA", "AAA"]),
		pairs: values.pair,
		ignore: values.ignore,
		scanned: content && scanContent(content),
		style: choiceOf(values.style, "style", STYLES),
		styleOf: entry => styleAbove(entry, notes),
		// With pages, the summary of a fix is to be that of a plain check.
		isThorough: !values.page && (values.fix || values.report !== undefined),
		hasPages: values.page !== undefined,
	};
}

export function prepare(args: string[], values: Values): CheckRun {
	const needs = { setup: "page", allow: "page", width: "page", exclude: "page", unsafe: "fix" } as const;
	const idle = Object.entries(needs).find(
		([option, needed]) => values[option as keyof Values] && !values[needed],
	);
	if (idle) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new Error(`--${idle[0]} has no effect without --${idle[1]}`));
	}
	const [isJSON, baselineFile, input] = [
		wantsJSON(values),
		baselineFileOf(values),
		tokenFilesOf(args, values),
	];
	const notes = new Set<string>();
	const content = values.content && contentOf(values.content, values);
	const options = measureOptionsOf(values, input, content, notes);
	const source = measure(input.files, options);
	const fixOptions = {
		...fixOptionsOf(input, content, options),
		keep: keptIn(source, values.keep),
		isUnsafe: values.unsafe,
	};
	idleNotes(input, source).forEach(note => notes.add(note));
	return { values, isJSON, input, baselineFile, source, fixOptions, notes };
}
