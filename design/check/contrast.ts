import type { PlainColorObject } from "colorjs.io";
import { toHex } from "../color/hex.js";
import { requiredRatio, layersOf } from "../contrast/pairs.js";
import { contrastOf, flattened, layerOf, type Layer } from "../contrast/layers.js";
import { bytesOf, colorOfBytes } from "../contrast/wcag.js";
import type { Finding } from "./finding.js";
import { describe, nameOf } from "./pairs/finder.js";
import { keysIn, type TokenPair } from "./pairs/pair.js";
import type { FileTheme } from "./themes/theme.js";

const WHITE_COLOR = colorOfBytes([255, 255, 255]);
const known = new WeakMap<PlainColorObject, Layer>();

/** A colour as a browser paints it on an sRGB display. One that is in sRGB already keeps its unrounded channels. */
export function clipped(color: PlainColorObject): Layer {
	let layer = known.get(color);
	if (!layer) {
		const isInside = color.space.id === "srgb" && color.coords.every(x => x !== null && x >= 0 && x <= 1);
		layer = layerOf(isInside ? color : { ...colorOfBytes(bytesOf(color)), alpha: color.alpha });
		known.set(color, layer);
	}
	return layer;
}

/** A pair's colours from the bottom up. The only key without a token is white's. */
export function layersIn(pair: TokenPair, tokenAt: FileTheme["token"]): Layer[] {
	return layersOf(pair, key => clipped(tokenAt(key)?.color ?? WHITE_COLOR));
}

/** The finding for a pair that has too little contrast. */
export function checkContrast(pair: TokenPair, theme: FileTheme, textRatio: number): Finding | undefined {
	const layers = layersIn(pair, theme.token);
	const [ratio, required] = [contrastOf(layers), requiredRatio(pair, textRatio)];
	if (ratio >= required) {
		return undefined;
	}
	const [front, ground] = keysIn(pair);
	const [shown, under] = [layers.length, layers.length - 1].map(count =>
		toHex(colorOfBytes(flattened(layers, count))),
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
