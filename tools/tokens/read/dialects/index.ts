import { readSheets } from "../../../stylesheet/index.js";
import type { Layers, Reading } from "../node.js";
import { asTokenObject, isObject, StylesheetText } from "../parse.js";
import { inBothModes, splitByMode, type Part } from "../parts.js";
import { fileAccessOf, originOf, stylesheetsAmong, type ImportOptions, type Source } from "../sources.js";
import { figmaModeOf, withCollectionsJoined } from "./figma.js";
import { isMaterial, readMaterial } from "./material.js";
import { isResolver, readResolver, withoutReferred } from "./resolver.js";
import { isStudio, listsOnlyAbsentSets, readStudio } from "./studio.js";
import { withStudioFoldersJoined } from "./studioFolder.js";
import { readStylesheet } from "./stylesheet.js";
import { readTokenTree } from "./tokenTree.js";

/** Recognises a file's dialect, and reads it. */
function readDialect(source: Source, reading: Reading): Layers {
	const { name, path, content } = source;
	const file = asTokenObject(content, name);
	if (isResolver(file)) {
		return readResolver(file, path ?? "", reading);
	}
	if (isStudio(file)) {
		return readStudio(file, reading);
	}
	if (isMaterial(file)) {
		return readMaterial(file, reading);
	}
	// The top groups may still be sets that have been renamed, which aliases leave out.
	reading.mayHaveUnnamedSets ||= listsOnlyAbsentSets(file);
	return inBothModes([readTokenTree(file, reading, originOf(source))]);
}

/** The trees to merge for each mode. */
export function readSources(sources: Source[], reading: Reading, options: ImportOptions): Layers {
	const figmaModes = new Map<Part, string>();
	const sheets = new Map(
		readSheets(stylesheetsAmong(sources), fileAccessOf(options)).map(sheet => [sheet.file, sheet]),
	);
	// A stylesheet that another one imports is read as a part of that one.
	const entries = sources.filter(
		({ name, content }) => !(content instanceof StylesheetText) || sheets.has(name),
	);
	const parts = withoutReferred(withStudioFoldersJoined(entries, reading)).map(source => {
		const sheet = sheets.get(source.name);
		const layers = sheet
			? readStylesheet(sheet, reading, source.path !== undefined)
			: readDialect(source, reading);
		const part = { name: source.name, label: source.label, layers };
		const mode = isObject(source.content) ? figmaModeOf(source.content) : undefined;
		if (mode !== undefined) {
			figmaModes.set(part, mode);
		}
		return part;
	});
	return splitByMode(withCollectionsJoined(parts, figmaModes, reading), reading);
}
