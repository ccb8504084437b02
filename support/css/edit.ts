// Changes the custom properties of a stylesheet's text, and leaves every other character as it is.

import {
	isFunctionNode,
	isWhiteSpaceOrCommentNode,
	type ComponentValue,
} from "@csstools/css-parser-algorithms";
import type { Declaration } from "postcss";
import { callIn } from "./call.js";
import { argumentsOf, componentsIn } from "./syntax.js";

/** Text to put in place of the characters from `start` up to `end`. */
export interface Splice {
	start: number;
	end: number;
	text: string;
}

/** What may follow a declaration on its line: a semicolon, and comments. */
const REST_OF_LINE = /^[ \t]*;(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/|\/\/.*)*(?=\r?\n)/;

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

/** Gives a declaration another value. Of a `light-dark()`, only a side that differs is replaced. */
export function replaceValue(css: string, node: Declaration, before: string, after: string): Splice[] {
	const { offset, words } = valueIn(css, node);
	const [old, next] = [callIn(before), callIn(after)];
	if (old?.name === "light-dark" && next?.name === "light-dark" && isFunctionNode(words[0])) {
		return argumentsOf(words[0]).flatMap((side, i) =>
			old.args[i] === next.args[i] ? [] : { ...rangeOf(side, offset), text: next.args[i] },
		);
	}
	return [{ ...rangeOf(words, offset), text: after }];
}

/** Adds a declaration after `node`, with the same indentation and spacing. */
export function insertAfter(css: string, node: Declaration, name: string, value: string): Splice {
	const { offset, words } = valueIn(css, { ...node, important: false } as Declaration);
	const { end } = rangeOf(words, offset);
	const indent = /(\r?\n)?[ \t]*$/.exec(node.raws.before ?? "")?.[0] ?? "";
	const declaration = `${indent}${name}:${css[offset] === " " ? " " : ""}${value}`;
	const rest = indent.includes("\n") ? REST_OF_LINE.exec(css.slice(end, end + 1000))?.[0] : undefined;
	const at = end + (rest?.length ?? 0);
	return { start: at, end: at, text: rest === undefined ? `;${declaration}` : `${declaration};` };
}

/** Applies splices that do not overlap. */
export function spliced(css: string, splices: Splice[]): string {
	const ordered = splices.toSorted((one, two) => one.start - two.start);
	const parts = ordered.map(({ start, text }, i) => css.slice(ordered[i - 1]?.end ?? 0, start) + text);
	return parts.join("") + css.slice(ordered.at(-1)?.end ?? 0);
}
