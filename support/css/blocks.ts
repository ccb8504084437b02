import { OPAQUE } from "./pieces.js";

/** A declaration or an at-rule with no block, or else the prelude of a block. Comments are taken out. */
export interface Statement {
	text: string;
	line: number;
	children?: Statement[];
}

const MAX_NESTING = 32;

/** A stylesheet's structure. It reads no selector and no value. */
export function parseBlocks(css: string, name: string, hasLineComments: boolean): Statement[] {
	const open: Statement[] = [{ text: "", line: 1, children: [] }];
	let [text, copied, depth] = ["", 0, 0];
	let [line, startLine] = [1, 0];
	let nextBreak = css.indexOf("\n");

	function lineAt(index: number): number {
		for (; nextBreak >= 0 && nextBreak < index; nextBreak = css.indexOf("\n", nextBreak + 1)) {
			line++;
		}
		return line;
	}

	/** Adds the source up to `end` to the statement, and goes on from `next`. */
	function take(end: number, next: number): void {
		const part = css.slice(copied, end);
		const first = startLine === 0 ? part.search(/\S/) : -1;
		startLine = first < 0 ? startLine : lineAt(copied + first);
		text += part;
		copied = next;
	}

	function finish(children?: Statement[]): Statement {
		const statement = { text: text.trim(), line: startLine, ...(children && { children }) };
		if (startLine > 0 || children) {
			open[open.length - 1].children?.push(statement);
		}
		[text, startLine] = ["", 0];
		return statement;
	}

	const pieces = new RegExp(`${hasLineComments ? "//.*|#\\{[^{}]*\\}|" : ""}${OPAQUE}|[{}();]`, "gi");
	for (const { 0: piece, index } of css.matchAll(pieces)) {
		if (piece[0] === "/") {
			if (piece[1] === "*" && !piece.slice(2).endsWith("*/")) {
				throw new SyntaxError(`${name} has a comment at line ${lineAt(index)} that is not closed`);
			}
			take(index, index + piece.length);
			text += " ";
		} else if (piece === "(" || piece === ")") {
			depth = Math.max(depth + (piece === "(" ? 1 : -1), 0);
		} else if (piece.length === 1 && "{};".includes(piece) && depth === 0) {
			take(index, index + 1);
			const statement = finish(piece === "{" ? [] : undefined);
			if (piece === "{" && open.push(statement) > MAX_NESTING) {
				throw new RangeError(`${name} nests more than ${MAX_NESTING} blocks deep, at line ${lineAt(index)}`);
			}
			if (piece === "}" && open.length > 1) {
				open.pop();
			}
		}
	}
	take(css.length, css.length);
	if (open.length > 1 || depth > 0) {
		throw new SyntaxError(
			`${name} has a bracket at line ${depth > 0 ? startLine : open[open.length - 1].line} that is not closed`,
		);
	}
	finish();
	return open[0].children ?? [];
}
