import { readSheets } from "../../stylesheet/index.js";
import {
	fileAccessOf,
	sourcesOf,
	stylesheetsAmong,
	type ImportOptions,
	type ReadOptions,
	type TokenInput,
} from "../../tokens/index.js";
import { catalogOf, type Catalog } from "./tokenIndex.js";
import { catalogsOfTokens } from "./tokenFiles.js";

/**
 * The catalog of each entry stylesheet, and of each theme of the token files.
 *
 * @param isForChecking Whether to read what the rules paint, too.
 */
export function catalogsIn(
	input: TokenInput,
	options: ReadOptions & ImportOptions,
	isForChecking = false,
): Catalog[] {
	const sources = sourcesOf(input);
	const texts = stylesheetsAmong(sources);
	const tokenFiles = sources.filter(({ name }) => !texts.has(name));
	const isNamed = sources.every(({ path }) => path !== undefined);
	return [
		...readSheets(texts, { ...fileAccessOf(options), isForChecking }).map(sheet => catalogOf(sheet, isNamed)),
		...(tokenFiles.length > 0 ? catalogsOfTokens(tokenFiles, options) : []),
	];
}
