import type { Layers, Reading } from "../node.js";
import type { JSONObject } from "../parse.js";
import { isMaterial, readMaterial } from "./material.js";
import { isResolver, readResolver } from "./resolver.js";
import { isStudio, readStudio } from "./studio.js";
import { readTokenTree } from "./tokenTree.js";

/** Recognises a file's dialect, and reads it. */
export function readDialect(file: JSONObject, reading: Reading, origin: string): Layers {
	if (isResolver(file)) {
		return readResolver(file, reading);
	}
	if (isStudio(file)) {
		return readStudio(file, reading);
	}
	if (isMaterial(file)) {
		return readMaterial(file, reading);
	}
	const trees = [readTokenTree(file, reading, origin)];
	return { light: trees, dark: trees };
}
