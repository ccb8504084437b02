import { createImporter } from "../../../../support/css/sheet/imports.js";
import { flatten, type StyleRule, type Stylesheet } from "../../../../support/css/sheet/rules.js";
import { codeOf } from "../../../../support/errors.js";
import { stylesheetTextOf, StylesheetText, type TokenFile } from "../parse.js";
import type { ImportOptions, Source } from "../sources.js";
import { SheetThemes } from "./themes.js";

/** An entry stylesheet, with all that it imports. */
export interface SheetReading {
	file: string;
	stylesheet: Stylesheet;
	/** The entry and its imports. */
	files: Set<string>;
	themes: SheetThemes;
}

/** An import may stand for several paths, so a path that `load` fails on is only a wrong guess. */
function loaded(path: string, { load }: ImportOptions): string | undefined {
	let file: TokenFile | undefined;
	try {
		file = load?.(path);
	} catch (error) {
		if (codeOf(error) === "HELMLAB_LIMIT") {
			throw error;
		}
	}
	return file === undefined || file === null ? undefined : stylesheetTextOf(file, path);
}

/** The stylesheets that no other imports. Of those that import each other, the first. */
function entriesAmong(all: Omit<SheetReading, "themes">[]): Omit<SheetReading, "themes">[] {
	return all.filter(
		({ file, files }, i) =>
			!all.some((other, j) => j !== i && other.files.has(file) && (j < i || !files.has(other.file))),
	);
}

/**
 * The themes of each entry stylesheet. An entry can use what the others define, and their themes apply to it, but what
 * they set on the plain page never overrides its own values.
 */
export function readSheets(sources: Source[], options: ImportOptions): SheetReading[] {
	const texts = new Map(
		sources.flatMap(({ name, content }) => (content instanceof StylesheetText ? [[name, content.text]] : [])),
	);
	const importer = createImporter({
		read: path => texts.get(path) ?? loaded(path, options),
		foldersAbove: options.foldersAbove,
	});
	const entries = entriesAmong(
		[...texts].map(([file, text], i) => {
			const stylesheet = flatten(importer.parse(text, file), importer, i);
			return { file, stylesheet, files: new Set([...stylesheet.sheets].map(sheet => sheet.file)) };
		}),
	);
	const alone = entries.map(({ stylesheet }) => new SheetThemes(stylesheet.rules, stylesheet.registrations));
	if (entries.length === 1) {
		return [{ ...entries[0], themes: alone[0] }];
	}

	const lent = alone.map(({ rules, plain }) =>
		rules.map((rule): StyleRule => (plain.applies(rule) ? { ...rule, layer: [-1, ...rule.layer] } : rule)),
	);
	return entries.map((entry, i) => {
		const rules = alone.flatMap((own, j) =>
			j === i ? own.rules : lent[j].filter(({ declarations }) => !entry.files.has(declarations[0]?.file)),
		);
		const registrations = new Map(
			[...entries, entry].flatMap(({ stylesheet }) => [...stylesheet.registrations]),
		);
		return { ...entry, themes: new SheetThemes(rules, registrations) };
	});
}
