// Finds the class strings of an app's components. Tailwind's own scanner is a native program that lists single class
// names, and a pair needs to know which of them stand together.

import { coded } from "../../../../support/errors.js";
import { decodeText } from "../../../common/index.js";
import { show, type Omission } from "../../../design/index.js";

/** The text or the bytes of one file, of several, or of several by their paths, as in `{ "Button.tsx": text }`. */
export type ContentInput =
	| string
	| Uint8Array
	| readonly (string | Uint8Array)[]
	| Readonly<Record<string, string | Uint8Array>>
	| ReadonlyMap<string, string | Uint8Array>;

/** Class names that stand in one string. */
export interface ClassString {
	text: string;
	file?: string | undefined;
	line?: number | undefined;
}

export interface Content {
	/** The distinct strings that may colour something, each at its first place. */
	strings: ClassString[];
	skipped: Omission[];
}

/** A larger file is a bundle or data, and no component. */
export const MAX_CONTENT_SIZE = 1e6;

const COMMENT = /(?<=^|[\s{])(?:\/\*[^]*?(?:\*\/|$(?![^]))|\/\/ .*)|<!--[^]*?(?:-->|$(?![^]))/gm;
/** Square brackets in a class name may hold quotes and `>`, as in `[&>svg:not([class*='size-'])]:size-4`. */
const BRACKETS = String.raw`\[(?!["'\x60])(?:[^\s[\]]|\[[^\s[\]]{0,200}\]){0,300}\]`;
/** A word, or a character that ends a string or starts an expression in it. */
const PIECE = new RegExp(String.raw`(?:${BRACKETS}|[^\s"'\x60{}<>])+|["'\x60{}<>\n]`, "g");
const MAY_COLOR = /(^|[:!\s])(text|bg|placeholder)-/;
/** Stands for an expression in a class name, as in `bg-${color}-500`. */
export const COMPUTED = "…";

interface Run {
	words: string[];
	line: number;
	/** Whether a quote opened it. Prose between tags is no class string. */
	isQuoted: boolean;
}

/**
 * The strings of a file in JSX, Vue, Svelte or HTML. Quotes are not paired, since an apostrophe in prose would put all
 * that follows out of step: any quote ends a run of words. An expression in braces only interrupts its run.
 */
export function classStringsIn(source: string): ClassString[] {
	const text = source.replace(/\r\n?/g, "\n").replace(COMMENT, comment => comment.replace(/[^\n]/g, ""));
	const runs: Run[] = [];
	const interrupted: Run[] = [];
	let line = 1;
	let run: Run = { words: [], line, isQuoted: false };
	for (const [piece] of text.matchAll(PIECE)) {
		if (piece === "\n") {
			line++;
		} else if (piece === "}" && interrupted.length > 0) {
			run = interrupted.pop() as Run;
		} else if (/^["'`{}<>]$/.test(piece)) {
			if (piece === "{") {
				interrupted.push(run);
				run.words.push(
					...(run.words
						.pop()
						?.replace(/(-[[(]?)\$?$/, `$1${COMPUTED}`)
						.split(" ") ?? []),
				);
			}
			run = { words: [], line, isQuoted: /["'`]/.test(piece) };
		} else if (run.words.push(piece) === 1) {
			run.line = line;
			runs.push(run);
		}
	}
	return runs
		.filter(({ isQuoted }) => isQuoted)
		.map(({ words, line: first }) => ({ text: words.join(" "), line: first }))
		.filter(found => MAY_COLOR.test(found.text));
}

function filesOf(content: ContentInput): [file: string | undefined, content: unknown][] {
	if (
		typeof content !== "object" ||
		content === null ||
		content instanceof Uint8Array ||
		Array.isArray(content)
	) {
		return [content].flat().map(one => [undefined, one]);
	}
	return content instanceof Map ? [...content] : Object.entries(content);
}

/** A file's text, or why it is passed over. */
function textOfContent(content: unknown, file = "A file"): string | { reason: string } {
	if (typeof content !== "string" && !(content instanceof Uint8Array)) {
		const message = `content must hold the text of each file, but ${file} is ${show(content)}`;
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(message));
	}
	if (content.length > MAX_CONTENT_SIZE) {
		return { reason: `it is over ${MAX_CONTENT_SIZE / 1e6} MB, so its class names were not read` };
	}
	const text = typeof content === "string" ? content : decodeText(content);
	return text.includes("\0") ? { reason: "it is binary, so it has no class names" } : text;
}

export function scanContent(content: ContentInput): Content {
	const strings = new Map<string, ClassString>();
	const skipped: Omission[] = [];
	for (const [file, given] of filesOf(content)) {
		const text = textOfContent(given, file);
		if (typeof text !== "string") {
			skipped.push({ kind: "unsupported", path: [file ?? "content"], ...text });
		}
		for (const found of typeof text === "string" ? classStringsIn(text) : []) {
			strings.set(found.text, strings.get(found.text) ?? { ...found, ...(file !== undefined && { file }) });
		}
	}
	// With content, shadcn/ui's table is not used. Content with no class in it would then check less in silence.
	if (strings.size === 0) {
		const why = skipped.length > 0 ? `. ${skipped[0].path[0]} was passed over: ${skipped[0].reason}` : "";
		throw coded("HELMLAB_NO_PAIRS", new TypeError(`The content has no class such as text-… or bg-…${why}`));
	}
	return { strings: [...strings.values()], skipped };
}
