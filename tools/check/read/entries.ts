import { readSheets, type SheetOptions } from "../../stylesheet/index.js";
import {
	fileAccessOf,
	sourcesOf,
	stylesheetsAmong,
	type ImportOptions,
	type ReadOptions,
	type TokenInput,
} from "../../tokens/index.js";
import { readTokenEntries } from "./tokenFiles.js";
import { tokenIndexOf, type TokenIndex } from "./tokenIndex.js";

/**
 * The tokens of each entry stylesheet, and of each theme of the token files.
 */
export function readEntries(
	input: TokenInput,
	options: ReadOptions & ImportOptions,
	sheetOptions: SheetOptions = {},
): TokenIndex[] {
	const sources = sourcesOf(input);
	const texts = stylesheetsAmong(sources);
	const tokenFiles = sources.filter(({ name }) => !texts.has(name));
	const isNamed = sources.every(({ path }) => path !== undefined);
	return [
		...readSheets(texts, { ...fileAccessOf(options), ...sheetOptions }).map(sheet =>
			tokenIndexOf(sheet, isNamed),
		),
		...(tokenFiles.length > 0 ? readTokenEntries(tokenFiles, options) : []),
	];
}
