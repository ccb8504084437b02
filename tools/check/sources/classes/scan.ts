// Finds the class strings of an app's components. Tailwind's own scanner is a native program that lists single class
// names, and a pair needs to know which of them stand together.

import { coded } from "../../../../support/errors.js";
import { show } from "../../../../support/show.js";
import { decodeText } from "../../../common/index.js";
import type { Omission } from "../../../design/index.js";
import { parseUtility } from "./utility.js";

/** The text or the bytes of one file, of several, or of several by their paths, as in `{ "Button.tsx": text }`. */
export type ContentInput =
	| string
	| Uint8Array
	| readonly (string | Uint8Array)[]
	| Readonly<Record<string, string | Uint8Array>>
	| ReadonlyMap<string, string | Uint8Array>;

/** Class names that stand together. */
export interface ClassString {
	text: string;
	/** A `"part"` has an expression beside it, which may add more. `"loose"` names stand in a comment, or in no string at all. */
	form?: "whole" | "part" | "loose";
	/** The name of the tag that it stands in, if it stands in one. */
	tag?: string | undefined;
	/** Whether that tag has the attribute `disabled`. */
	isDisabled?: boolean;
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

/** What may be a comment. Prose can look the same, so its class names are still counted. */
const COMMENT = /(?<=^|[\s{])(?:\/\*[^]{0,5000}?\*\/|\/\/.*)|<!--[^]{0,50000}?-->|\{#\s[^]{0,5000}?#\}/gm;
/** Square brackets in a class name may hold quotes and `>`, as in `[&>svg:not([class*='size-'])]:size-4`. */
const BRACKETS = String.raw`\[(?!["'\x60])(?:[^\s[\]]|\[[^\s[\]]{0,200}\]){0,300}\]`;
/** The text between two quotes, braces or angle brackets. Quotes are not paired, since an apostrophe in prose would put all that follows out of step. */
const RUN = new RegExp(String.raw`(?:${BRACKETS}|[^"'\x60{}<>])+`, "g");
/** A colour class as a plain search finds it, whatever stands around it. */
const COLOR_CLASS = new RegExp(
	String.raw`(?<![a-z\d])(?:text|bg|placeholder)-(?:${BRACKETS}|\(--[\w-]+\)|[\w-]*)`,
	"g",
);
const QUOTE = /["'`]/;
/** How far from a string its tag may start or end. */
const TAG_REACH = 1000;

function tagAround(source: string, start: number, end: number): Pick<ClassString, "tag" | "isDisabled"> {
	const before = source.slice(Math.max(start - TAG_REACH, 0), start);
	const [, tag, attributes] = /^<([\w.-]+)((?:=>|[^>])*)$/.exec(before.slice(before.lastIndexOf("<"))) ?? [];
	const [rest] = source.slice(end, end + TAG_REACH).split(/(?<!=)>/);
	const unquoted = `${attributes}${rest} `.replace(/"[^"]*"|'[^']*'/g, '""');
	return { tag, isDisabled: tag !== undefined && /\sdisabled(=""|[\s/])/.test(unquoted) };
}

/** The colour classes of a file in any template language. Each ends in some string, if only in a loose one. */
export function classStringsIn(given: string): ClassString[] {
	const source = given.replace(/\r\n?/g, "\n");
	const code = source.replace(COMMENT, comment => "\0".repeat(comment.length));
	let [line, counted] = [1, 0];
	return [...source.matchAll(RUN)].flatMap(({ 0: run, index }): ClassString[] => {
		if (run.search(COLOR_CLASS) < 0) {
			return [];
		}
		const [start, end] = [index + run.search(/\S/), index + run.length];
		line += source.slice(counted, start).split("\n").length - 1;
		counted = start;
		const [opening = "", closing = ""] = [source[index - 1], source[end]];
		const isInString =
			(QUOTE.test(opening) || QUOTE.test(closing)) && code[index] !== "\0" && !run.endsWith("=");
		const words = run.replace(/\$$/, "").trim().split(/\s+/);
		// `tw-bg-white` and Pug's `p.bg-white` hold a class that a plain search finds, and that is no utility.
		const odd = words.filter(word => !isInString || parseUtility(word)?.sets === "unknown");
		const loose = odd
			.flatMap(word => word.match(COLOR_CLASS) ?? [])
			.map((text): ClassString => ({ text, form: "loose", line }));
		const form = opening === closing ? "whole" : "part";
		return isInString
			? [{ text: words.join(" "), form, line, ...tagAround(source, index, end) }, ...loose]
			: loose;
	});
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
			const id = [found.text, found.form, found.tag, found.isDisabled].join();
			strings.set(id, strings.get(id) ?? { ...found, ...(file !== undefined && { file }) });
		}
	}
	if (strings.size === 0 && skipped.length === 0) {
		skipped.push({
			kind: "assumed",
			path: ["content"],
			reason: "it has no Tailwind class such as text-… or bg-…",
		});
	}
	return { strings: [...strings.values()], skipped };
}
