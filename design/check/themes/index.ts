import { readSheets } from "../../tokens/read/css/sheets.js";
import type { ImportOptions } from "../../tokens/read/sources.js";
import type { ReadOptions } from "../../tokens/read/index.js";
import { StylesheetText } from "../../tokens/read/parse.js";
import { sourcesOf, type TokenInput } from "../../tokens/read/sources.js";
import { themeSetOfSheet } from "./ofSheet.js";
import { themeSetsOfTokens } from "./ofTokens.js";
import type { ThemeSet } from "./theme.js";

/** Every theme of some stylesheets and token files. */
export function themeSetsIn(input: TokenInput, options: ReadOptions & ImportOptions): ThemeSet[] {
	const sources = sourcesOf(input);
	const tokenFiles = sources.filter(({ content }) => !(content instanceof StylesheetText));
	const isNamed = sources.every(({ path }) => path !== undefined);
	return [
		...readSheets(sources, options).map(sheet => themeSetOfSheet(sheet, isNamed)),
		...(tokenFiles.length > 0 ? themeSetsOfTokens(tokenFiles, options) : []),
	];
}
