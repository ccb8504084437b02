// Token files: reading them, and writing each format.

export { exporterOf } from "./TokenExporter.js";
export { EXTENSION } from "./format.js";
export { TokenExporter } from "./fromJSON.js";
export { joinExport } from "./join/join.js";
export { kebabCase, ownPath } from "./names.js";
export { Undecided } from "./read/dialects/contexts.js";
export { readParsed, readTokenFiles, type ReadOptions } from "./read/index.js";
export { checkSize, isObject, member, parseContent, TEXTS, type TokenFile } from "./read/parse.js";
export {
	fileAccessOf,
	originOf,
	sourcesOf,
	stylesheetsAmong,
	type ImportOptions,
	type Source,
	type TokenInput,
} from "./read/sources.js";
export { colorIn, isSameColor, showPath, TokenSet, type Token } from "./token.js";
export { countOutside, type TokenTree } from "./tree.js";
export { inNotationOf } from "./write/notation.js";
export { writeRadixThemes } from "./write/radix.js";
export { TWO_MODES } from "./write/swift.js";
