import type { PlainColorObject } from "colorjs.io";
import { toHex } from "../color/hex.js";
import { requiredRatio, stackOf } from "../contrast/pairs.js";
import { flattened, stackRatio, type Paint, type Stack } from "../contrast/stack.js";
import { bytesOf, colorOfBytes } from "../contrast/wcag.js";
import type { Finding } from "./finding.js";
import { describe, nameOf } from "./pairs/finder.js";
import { keysIn, type TokenPair } from "./pairs/pair.js";
import type { FileTheme } from "./themes/theme.js";

const WHITE_COLOR = colorOfBytes([255, 255, 255]);
const paints = new WeakMap<PlainColorObject, Paint>();

/** A colour as a browser paints it on an sRGB display. */
export function clipped(color: PlainColorObject): Paint {
	let paint = paints.get(color);
	if (!paint) {
		const bytes = bytesOf(color);
		paint = { color: { ...colorOfBytes(bytes), alpha: color.alpha }, bytes };
		paints.set(color, paint);
	}
	return paint;
}

/** A pair's colours from the bottom up. The only key without a token is white's. */
export function stackIn(pair: TokenPair, tokenAt: FileTheme["token"]): Stack {
	return stackOf(pair, key => clipped(tokenAt(key)?.color ?? WHITE_COLOR));
}

/** The finding for a pair that has too little contrast. */
export function checkContrast(pair: TokenPair, theme: FileTheme, textRatio: number): Finding | undefined {
	const stack = stackIn(pair, theme.token);
	const [ratio, required] = [stackRatio(stack), requiredRatio(pair, textRatio)];
	if (ratio >= required) {
		return undefined;
	}
	const [front, ground] = keysIn(pair);
	const [shown, under] = [stack.length, stack.length - 1].map(count =>
		toHex(colorOfBytes(flattened(stack, count))),
	);
	return {
		kind: "contrast",
		severity: pair.severity,
		theme: theme.name,
		foreground: nameOf(front, theme),
		background: nameOf(ground, theme),
		message: describe(pair, theme) + (pair.what === "" ? "" : `, in ${pair.what}`),
		ratio,
		required,
		colors: [shown, under],
		...(theme.token(front) ?? theme.token(ground))?.place(),
	};
}
