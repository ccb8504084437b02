// Changes the declarations of a stylesheet's text, and leaves every other character as it is.

import {
	isFunctionNode,
	isWhiteSpaceOrCommentNode,
	type ComponentValue,
} from "@csstools/css-parser-algorithms";
import type { Container, Declaration } from "postcss";
import { callIn } from "./call.js";
import { normalizeValue } from "./color/value.js";
import { argumentsOf, componentsIn, nameOf } from "./syntax.js";

/** Text to put in place of the characters from `start` up to `end`. */
export interface Splice {
	start: number;
	end: number;
	text: string;
}

/** What may follow a declaration on its line: a semicolon, and comments. */
const REST_OF_LINE = /^[ \t]*;(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/|\/\/.*)*(?=[\r\n])/;

/** The offset of a declaration's value in its file, and the value's words without `!important`. */
function valueIn(
	css: string,
	{ source, prop, important }: Declaration,
): { offset: number; words: ComponentValue[] } {
	const offset = css.indexOf(":", (source?.start?.offset ?? 0) + prop.length) + 1;
	const written = css.slice(offset, source?.end?.offset).replace(/;$/, "");
	const words = componentsIn(written).filter(node => !isWhiteSpaceOrCommentNode(node));
	return { offset, words: important ? words.slice(0, -2) : words };
}

function rangeOf(words: ComponentValue[], offset: number): Omit<Splice, "text"> {
	const tokens = words.flatMap(word => word.tokens());
	return { start: offset + (tokens[0]?.[2] ?? 0), end: offset + (tokens.at(-1)?.[3] ?? -1) + 1 };
}

/** The splices that turn some words into new text. Of a `light-dark()` or a `var()`, only what differs is replaced. */
function splicesFor(words: ComponentValue[], offset: number, after: string): Splice[] {
	const [first] = words;
	const next = callIn(after);
	const parts = words.length === 1 && isFunctionNode(first) ? argumentsOf(first) : [];
	if (
		!next ||
		!/^(light-dark|var)$/.test(next.name) ||
		next.name !== nameOf(first) ||
		parts.length !== next.args.length
	) {
		return [{ ...rangeOf(words, offset), text: after }];
	}
	const bare = (text: string): string => normalizeValue(text).replaceAll(" ", "");
	return parts.flatMap((part, i) =>
		bare(part.join("")) === bare(next.args[i]) ? [] : splicesFor(part, offset, next.args[i]),
	);
}

/** Gives a declaration another value. */
export function replaceValue(css: string, node: Declaration, value: string): Splice[] {
	const { offset, words } = valueIn(css, node);
	return splicesFor(words, offset, value);
}

/** Adds a declaration after `node`, with the same indentation and spacing. */
export function insertAfter(css: string, node: Declaration, name: string, value: string): Splice {
	const { offset, words } = valueIn(css, { ...node, important: false } as Declaration);
	const { end } = rangeOf(words, offset);
	const start = node.source?.start?.offset ?? 0;
	const before = css.slice(start - (node.raws.before?.length ?? 0), start);
	const indent = /(\r\n|\r|\n)?[ \t]*$/.exec(before)?.[0] ?? "";
	const declaration = `${indent}${name}:${css[offset] === " " ? " " : ""}${value}`;
	const rest = /[\r\n]/.test(indent) ? REST_OF_LINE.exec(css.slice(end, end + 1000))?.[0] : undefined;
	const at = end + (rest?.length ?? 0);
	return { start: at, end: at, text: rest === undefined ? `;${declaration}` : `${declaration};` };
}

/** Adds a rule after a block, laid out as that block is. */
export function ruleAfter(css: string, block: Container, selector: string, declarations: string[][]): Splice {
	const [start, end] = [block.source?.start?.offset ?? 0, block.source?.end?.offset ?? 0];
	const lineEnd = /\r\n|\r|\n/.exec(css.slice(start, end))?.[0];
	const lines = declarations.map(([name, value]) => `${name}: ${value};`);
	if (!lineEnd) {
		return { start: end, end, text: ` ${selector} { ${lines.join(" ")} }` };
	}
	const [outer, inner] = [block, block.first].map(node => /[ \t]*$/.exec(node?.raws.before ?? "")?.[0]);
	const text = ["", "", `${outer}${selector} {`, ...lines.map(line => inner + line), `${outer}}`].join(
		lineEnd,
	);
	return { start: end, end, text };
}

/** Applies splices that do not overlap. */
export function spliced(css: string, splices: Splice[]): string {
	const ordered = splices.toSorted((one, two) => one.start - two.start);
	const parts = ordered.map(({ start, text }, i) => css.slice(ordered[i - 1]?.end ?? 0, start) + text);
	return parts.join("") + css.slice(ordered.at(-1)?.end ?? 0);
}
