import { readSheets } from "../css/themes.js";
import type { Layers, Reading } from "../node.js";
import { asTokenObject, isObject } from "../parse.js";
import { inBothModes, splitByMode, type Part } from "../parts.js";
import { sheetsIn, type Source } from "../sources.js";
import { figmaModeOf, withCollectionsJoined } from "./figma.js";
import { isMaterial, readMaterial } from "./material.js";
import { isResolver, readResolver, withoutReferred } from "./resolver.js";
import { isStudio, listsOnlyAbsentSets, readStudio } from "./studio.js";
import { withStudioFoldersJoined } from "./studioFolder.js";
import { readStylesheet } from "./stylesheet.js";
import { readTokenTree } from "./tokenTree.js";

/** Recognises a file's dialect, and reads it. */
function readDialect({ name, path, content }: Source, reading: Reading): Layers {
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
	return inBothModes([readTokenTree(file, reading, path ?? name.replace("Token file", "file"))]);
}

/** The trees to merge for each mode. */
export function readSources(sources: Source[], reading: Reading): Layers {
	const figmaModes = new Map<Part, string>();
	const sheets = sheetsIn(sources);
	const themes = new Map(readSheets(sheets).map((found, i) => [sheets[i].name, found]));
	const parts = withoutReferred(withStudioFoldersJoined(sources, reading)).map(source => {
		const sheet = themes.get(source.name);
		const layers = sheet ? readStylesheet(source.name, sheet, reading) : readDialect(source, reading);
		const part = { name: source.name, label: source.label, layers };
		const mode = isObject(source.content) ? figmaModeOf(source.content) : undefined;
		if (mode !== undefined) {
			figmaModes.set(part, mode);
		}
		return part;
	});
	return splitByMode(withCollectionsJoined(parts, figmaModes, reading), reading);
}
