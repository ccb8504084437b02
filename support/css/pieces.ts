/** A comment, a string, a bare URL or an escape. Inside one, nothing has its usual meaning. */
export const OPAQUE = String.raw`/\*[^]*?(?:\*/|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|url\(\s*(?![\s"'])(?:\\[^]|[^)\\])*\)|\\[^]?`;

/** Sass and Less also have comments that start with `//`. */
export function hasLineComments(path: string): boolean {
	return /\.(scss|less)$/i.test(path);
}

const BRACKETS_AND_COMMAS = new RegExp(`${OPAQUE}|[()[\\]{},]`, "gi");

/**
 * What stands between the commas of a list that starts at `start`, and the index where the list ends: at the bracket
 * that closes it, or at the end of the text.
 */
export function listAt(text: string, start = 0): { items: string[]; end: number } {
	const items = [];
	let depth = 0;
	let from = start;
	let end = text.length;
	BRACKETS_AND_COMMAS.lastIndex = start;
	for (let match; (match = BRACKETS_AND_COMMAS.exec(text));) {
		const { 0: mark, index } = match;
		depth += "([{".includes(mark) ? 1 : ")]}".includes(mark) ? -1 : 0;
		if (depth < 0) {
			end = index;
			break;
		}
		if (mark === "," && depth === 0) {
			items.push(text.slice(from, index).trim());
			from = index + 1;
		}
	}
	return { items: [...items, text.slice(from, end).trim()], end };
}

/** The name of the one function that `text` consists of, in lower case, and its arguments. */
export function callIn(text: string): { name: string; args: string[] } | undefined {
	const [opening, name] = /^\s*([\w-]+)\(/.exec(text) ?? [];
	const list = opening === undefined ? undefined : listAt(text, opening.length);
	return list?.end === text.trimEnd().length - 1 && name
		? { name: name.toLowerCase(), args: list.items }
		: undefined;
}
