import type { PlainColorObject } from "colorjs.io";
import { sRGB } from "colorjs.io/fn";
import { convert } from "../../../support/colorjs/graph.js";
import { clampAsCSS, cssColorOf } from "../../css/index.js";
import { parseHex } from "../../../support/colorjs/hex.js";
import { lookOf, toPlainColor, type Look } from "../../design/index.js";

export interface Literal extends Look {
	/** A text that is equal for two colours that paint the same 8-bit values, however they are written. */
	identity: string;
}

/** A keyword, or a function of plain numbers, which needs no CSS tokenizer. */
const PLAIN = /^([a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\d\s.,/%-]+\))$/i;

/** A channel as an 8-bit value. 50% may be computed as 127.4999… or as 127.5, and the epsilon rounds both to 128. */
function byteOf(x: number): number {
	return Math.round(255 * x + 1e-6);
}

export function literalOfColor(color: PlainColorObject): Literal {
	const [r, g, b] = convert(color.space, sRGB, color.coords);
	const { point, alpha } = lookOf(color);
	return { point, alpha, identity: `${byteOf(r)} ${byteOf(g)} ${byteOf(b)} ${byteOf(alpha)}` };
}

function plainColorOf(text: string): PlainColorObject | undefined {
	try {
		const color = toPlainColor(text.toLowerCase(), "");
		return { ...color, coords: clampAsCSS(color, text.split("(")[0], text.includes(",")) };
	} catch {
		return undefined;
	}
}

/** The colour that some CSS stands for. Returns `undefined` if it is no colour, or is wholly transparent. */
export function literalOf(text: string): Literal | undefined {
	const color = parseHex(text) ?? (PLAIN.test(text) ? plainColorOf(text) : cssColorOf(text));
	return color?.alpha ? literalOfColor(color) : undefined;
}
