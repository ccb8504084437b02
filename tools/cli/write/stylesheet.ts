// The marked block that `--out` keeps in a stylesheet.

import type { Comment } from "postcss";
import { parseSheet, type ParsedSheet, type SheetError } from "../../css/index.js";
import { lineEndOf } from "./encoding.js";

const START = "/* colorjs-helmlab:start (the next run replaces all up to the end mark) */";
const END = "/* colorjs-helmlab:end */";
const MARKER = /^!?\s*colorjs-helmlab:(start|end)\b/;

export function hasBlock(css: string): boolean {
	return css.includes("colorjs-helmlab:start");
}

function parsed(css: string, path: string, refuse: (why: string) => never): ParsedSheet {
	// A byte-order mark is one unit of UTF-16, or three bytes. Spaces in its place keep the offsets right.
	const blanked = css.replace(/^(\uFEFF|\xEF\xBB\xBF)/, marker => " ".repeat(marker.length));
	try {
		return parseSheet(blanked, path);
	} catch (error) {
		const { unclosed, message } = error as SheetError;
		const open = unclosed === "bracket" ? "rule" : unclosed;
		return refuse(
			open ? `it ends inside a ${open}, which would swallow what is added (${message})` : message,
		);
	}
}

/** What must come between a stylesheet and a rule that is added to it: a semicolon, if it ends in an at-rule without one. */
function terminatorFor(css: string, path: string, refuse: (why: string) => never): string {
	const takesRule = (terminator: string): boolean => {
		const { last } = parsed(`${css}\n${terminator}:root{--a:0}`, path, refuse).root;
		return last?.type === "rule" && last.selector === ":root";
	};
	if (takesRule("")) {
		return "";
	}
	const { strays } = parsed(`${css}\n;`, path, refuse);
	const isStatement = !strays.some(({ text }) => text.endsWith("\n;")) && takesRule(";");
	return isStatement ? ";" : refuse("it ends inside a rule, which would swallow what is added");
}

/** A stylesheet with `text` between our markers: in place of an earlier block, or else at its end. */
export function withBlock(css: string, text: string, path: string, refuse: (why: string) => never): string {
	const markers: Comment[] = [];
	parsed(css, path, refuse).root.walkComments(comment => {
		markers.push(...(MARKER.test(comment.text) ? [comment] : []));
	});
	const lineEnd = lineEndOf(css);
	const block = `${START}\n${text}${END}`.replaceAll("\n", lineEnd);
	if (markers.length > 0) {
		if (markers.map(marker => MARKER.exec(marker.text)?.[1]).join() !== "start,end") {
			refuse("it must have one colorjs-helmlab:start comment and then one colorjs-helmlab:end, or neither");
		}
		return css.slice(0, markers[0].source?.start?.offset) + block + css.slice(markers[1].source?.end?.offset);
	}
	const terminator = terminatorFor(css, path, refuse);
	const lastLineEnd = css === "" || css.endsWith("\n") ? "" : lineEnd;
	const gap = css === "" ? "" : lineEnd;
	return css + lastLineEnd + (terminator && terminator + lineEnd) + gap + block + lineEnd;
}
