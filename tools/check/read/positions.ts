import { TEXTS, type Source } from "../../tokens/index.js";

export interface Position {
	file?: string;
	line?: number;
}

/** A position without its missing parts. */
export function positionOf({
	file,
	line,
}: {
	file?: string | undefined;
	line?: number | undefined;
}): Position {
	return { ...(file !== undefined && { file }), ...(line !== undefined && { line }) };
}

/**
 * The tokens of JSON5: a comment, a string, a bare key, a bracket, a comma or a line's end. The json5 package gives no
 * positions.
 */
const PIECES = /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|[^\s"'{}[\]:,/]+|[{}[\]:,\n]/g;

function keyIn(piece: string): string {
	try {
		return piece[0] === '"' ? JSON.parse(piece) : piece.replace(/^'|'$/g, "");
	} catch {
		return piece.slice(1, -1);
	}
}

/** Walks a file's text and its parsed content together, and notes the line on which each object starts. */
function noteLines(text: string, content: unknown, note: (object: unknown, line: number) => void): void {
	const open: { object: unknown; key: string | number }[] = [{ object: [content], key: 0 }];
	let [line, word] = [1, ""];
	for (const [piece] of text.matchAll(PIECES)) {
		const top = open[open.length - 1];
		if (piece === "{" || piece === "[") {
			const object = Object(top.object)[top.key];
			note(object, line);
			open.push({ object, key: piece === "[" ? 0 : "" });
		} else if (piece === "}" || piece === "]") {
			open.pop();
		} else if (piece === ":") {
			top.key = keyIn(word);
		} else if (piece === "," && typeof top.key === "number") {
			top.key++;
		} else if (piece === "\n" || piece[0] === "/") {
			line += piece.split("\n").length - 1;
		} else {
			word = piece;
		}
	}
}

/** Finds where an object of some parsed files stands. The files are searched only once a place is asked for. */
export function positionFinder(sources: Source[]): (object?: object) => Position {
	const places = new Map<unknown, Position>();
	let searched = 0;
	return object => {
		for (; searched < sources.length; searched++) {
			const { path, content } = sources[searched];
			noteLines((TEXTS.get(content as object) ?? "").replace(/\r\n?/g, "\n"), content, (found, line) =>
				places.set(found, { ...(path && { file: path }), line }),
			);
		}
		return places.get(object) ?? {};
	};
}
