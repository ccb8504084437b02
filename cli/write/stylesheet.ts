import { OPAQUE } from "../../support/css/pieces.js";
import { lineEndOf } from "./encoding.js";

const START = "/* colorjs-helmlab:start (the next run replaces all up to the end mark) */";
const END = "/* colorjs-helmlab:end */";
const MARK = /^\/\*!?\s*colorjs-helmlab:(start|end)\b/;

interface Outline {
	marks: { kind: string; start: number; end: number }[];
	/** What is still open at the end of the file, and would swallow a block that was added there. */
	open: string | undefined;
	/** Whether the file ends in an at-rule with no semicolon. */
	needsSemicolon: boolean;
}

function outlineOf(css: string, hasLineComments: boolean): Outline {
	const marks: Outline["marks"] = [];
	let depth = 0;
	let statement = "";
	let isInComment = false;
	const pieces = new RegExp(`${hasLineComments ? "//.*|" : ""}${OPAQUE}|\\S`, "gi");
	// A byte-order mark is one unit of UTF-16, or three bytes.
	const blanked = css.replace(/^(\uFEFF|\xEF\xBB\xBF)/, mark => " ".repeat(mark.length));

	for (const { 0: piece, index } of blanked.matchAll(pieces)) {
		if (/^\/[/*]/.test(piece)) {
			const kind = MARK.exec(piece)?.[1];
			isInComment = piece[1] === "*" && (piece.length < 4 || !piece.endsWith("*/"));
			marks.push(...(kind ? [{ kind, start: index, end: index + piece.length }] : []));
			continue;
		}
		depth = Math.max(depth + (piece === "{" ? 1 : piece === "}" ? -1 : 0), 0);
		statement = depth === 0 && (piece === ";" || piece === "}") ? "" : statement || piece;
	}
	const needsSemicolon = depth === 0 && /^[@$]/.test(statement);
	const open = isInComment ? "a comment" : statement !== "" && !needsSemicolon ? "a rule" : undefined;
	return { marks, open, needsSemicolon };
}

export function hasBlock(css: string): boolean {
	return css.includes("colorjs-helmlab:start");
}

/** A stylesheet with `text` between our marks: in place of an earlier block, or else at its end. */
export function withBlock(
	css: string,
	text: string,
	hasLineComments: boolean,
	refuse: (why: string) => never,
): string {
	const { marks, open, needsSemicolon } = outlineOf(css, hasLineComments);
	const lineEnd = lineEndOf(css);
	const block = `${START}\n${text}${END}`.replaceAll("\n", lineEnd);
	if (marks.length > 0) {
		if (marks.map(({ kind }) => kind).join() !== "start,end") {
			refuse("it must have one colorjs-helmlab:start comment and then one colorjs-helmlab:end, or neither");
		}
		return css.slice(0, marks[0].start) + block + css.slice(marks[1].end);
	}
	if (open) {
		refuse(`it ends inside ${open}, which would swallow what is added`);
	}
	const lastLineEnd = css === "" || css.endsWith("\n") ? "" : lineEnd;
	const gap = css === "" ? "" : lineEnd;
	return css + lastLineEnd + (needsSemicolon ? `;${lineEnd}` : "") + gap + block + lineEnd;
}
