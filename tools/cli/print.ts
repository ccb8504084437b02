import Color from "colorjs.io";
import { toHex } from "../design/index.js";
import type { Terminal } from "./command.js";

/** Characters that JSON leaves raw, and that a terminal obeys: C1 controls, and the marks that reorder a line. */
const UNSAFE = /[\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

function withEscapes(text: string): string {
	return text.replace(UNSAFE, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Text that cannot move a terminal's cursor, reorder its line, or run to a second one. */
export function oneLine(text: string): string {
	return withEscapes(text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim());
}

/** A block of the colour and a space, on a terminal that wants colour. Elsewhere, nothing. */
export function swatch(color: Color, { hasColor }: Terminal): string {
	if (!hasColor) {
		return "";
	}
	const bytes = new Color(toHex(color)).coords.map(x => Math.round(255 * (x ?? 0)));
	return `\u001b[48;2;${bytes.join(";")}m    \u001b[0m `;
}

/** Hex for an sRGB colour, and otherwise its own notation. */
export function written(color: Color): string {
	return color.spaceId === "srgb" ? toHex(color) : color.toString();
}

export function labelled(rows: [label: string, text: string][]): string {
	const width = Math.max(...rows.map(([label]) => label.length));
	return rows.map(([label, text]) => `${label.padEnd(width)}  ${text}\n`).join("");
}

export function asJSON(data: unknown): string {
	const text = JSON.stringify(
		data,
		function (this: Record<string, unknown>, key, value) {
			const original = this[key];
			return original instanceof Color ? written(original) : value;
		},
		"\t",
	);
	return `${withEscapes(text)}\n`;
}
