import {
	isFunctionNode,
	isTokenNode,
	isWhiteSpaceOrCommentNode,
	type ComponentValue,
} from "@csstools/css-parser-algorithms";
import { isTokenString, isTokenURL } from "@csstools/css-tokenizer";
import type { AtRule } from "postcss";
import { memoized } from "../../common/index.js";
import { budgetOf } from "../budget.js";
import { attempt, componentsIn, keywordOf, nameOf, partsOf, Problem } from "../syntax.js";
import { importPaths, isURL, type FileAccess } from "./importPaths.js";
import { isPreprocessed, parseSheet, type ParsedSheet } from "./parse.js";

/** One stylesheet that an at-rule imports. */
interface Import {
	specifier: string;
	/** The at-rules that the import stands in for, outermost first, such as `["layer", "base"]`. */
	wrappers: [name: string, prelude: string][];
	/** Missing if it could not be followed. */
	sheet: ParsedSheet | undefined;
}

export interface Importer {
	/** Parses a file once, however often it is asked for. */
	parse(text: string, file: string): ParsedSheet;
	/** What an at-rule imports. Any other at-rule imports nothing. */
	importsOf(node: AtRule, file: string): Import[];
}

const MAX_IMPORTED_CHARACTERS = 50e6;
const MAX_IMPORTED_FILES = 10_000;
/** Tailwind's own options on an import. They are no media queries. */
const TAILWIND_OPTIONS = ["source", "theme", "prefix", "important", "reference"];

function specifierOf(node: ComponentValue | undefined): string | undefined {
	if (isFunctionNode(node)) {
		return nameOf(node) === "url" ? specifierOf(partsOf(node)[0]) : undefined;
	}
	return isTokenNode(node) && (isTokenString(node.value) || isTokenURL(node.value))
		? node.value[4].value
		: undefined;
}

function wrappersOf(words: ComponentValue[]): Import["wrappers"] {
	const wrappers: Import["wrappers"] = [];
	const queries: ComponentValue[] = [];
	for (const word of words) {
		const name = nameOf(word) || keywordOf(word);
		const inside = isFunctionNode(word) ? word.value.join("").trim() : "";
		if (name === "layer" || name === "supports") {
			wrappers.push([name, name === "layer" ? inside : `(${inside})`]);
		} else if (!TAILWIND_OPTIONS.includes(name)) {
			queries.push(word);
		}
	}
	return queries.length > 0 ? [["media", queries.join(" ")], ...wrappers] : wrappers;
}

/** The specifiers of an import rule. Sass's may have several, and Less's may start with options in brackets. */
function parseImport(node: AtRule): Omit<Import, "sheet">[] {
	const nodes = attempt(undefined, () => componentsIn(node.params));
	const words = nodes instanceof Problem ? [] : nodes.filter(word => !isWhiteSpaceOrCommentNode(word));
	const specifiers = words.flatMap(word => specifierOf(word) ?? []);
	const rest = words.slice(words.findLastIndex(word => specifierOf(word) !== undefined) + 1);
	const wrappers = node.name.toLowerCase() === "import" ? wrappersOf(rest) : [];
	return (specifiers.length > 0 ? specifiers : [node.params])
		.filter(specifier => !specifier.startsWith("sass:"))
		.map(specifier => ({ specifier, wrappers }));
}

/** @param keepsPaint Whether to keep the declarations that colour text and fills. */
export function createImporter(access: FileAccess, keepsPaint = false): Importer {
	const { realPath = (path): string => path } = access;
	/** By real path, so that a file which is reached through a link is still one file. */
	const sheets = new Map<string, ParsedSheet>();
	const imports = new Map<AtRule, Import[]>();
	const countText = budgetOf(
		MAX_IMPORTED_CHARACTERS,
		`The imported stylesheets are over the limit of ${MAX_IMPORTED_CHARACTERS / 1e6} MB`,
	);
	const countFiles = budgetOf(
		MAX_IMPORTED_FILES,
		`The imports lead to more than the limit of ${MAX_IMPORTED_FILES} files`,
	);

	function parse(text: string, file: string): ParsedSheet {
		const sheet = sheets.get(realPath(file)) ?? parseSheet(text, file, keepsPaint);
		sheets.set(realPath(file), sheet);
		return sheet;
	}

	const sheetAt = memoized((path: string): ParsedSheet | undefined => {
		const text = access.read(path);
		if (text === undefined) {
			return undefined;
		}
		countText(text.length);
		countFiles(1);
		return parse(text, realPath(path));
	});

	/** Bundlers look from the importer's real path: pnpm keeps a package's own dependencies beside that. */
	function find(specifier: string, importer: string): ParsedSheet | undefined {
		for (const from of isURL(specifier) ? [] : new Set([realPath(importer), importer])) {
			for (const path of importPaths(specifier, from, access)) {
				const sheet = sheetAt(path);
				if (sheet) {
					return sheet;
				}
			}
		}
		return undefined;
	}

	function importsOf(node: AtRule, file: string): Import[] {
		const name = node.name.toLowerCase();
		if (name !== "import" && !(isPreprocessed(file) && (name === "use" || name === "forward"))) {
			return [];
		}
		const found =
			imports.get(node) ?? parseImport(node).map(one => ({ ...one, sheet: find(one.specifier, file) }));
		imports.set(node, found);
		return found;
	}

	return { parse, importsOf };
}
