import Color, { type ColorTypes, type PlainColorObject } from "colorjs.io";
import { parseHex } from "../../../support/colorjs/hex.js";
import { readColor } from "../../../support/colorjs/hosts.js";
import { coded } from "../../../support/errors.js";
import { clamp } from "../../../support/math/clamp.js";
import { show } from "../../../support/show.js";

/** Ways of writing a colour that lack only their notation: each pattern, and what to put around it. */
const NEAR_MISSES: [RegExp, string][] = [
	[/^(?:0x)?((?:[\da-f]{3}){1,2}|(?:[\da-f]{4}){1,2})$/i, "#$1"],
	[/^([\d.]+(?:deg)?(?:[\s,]+[\d.]+%){2}(?:\s*\/\s*[\d.]+%?)?)$/, "hsl($1)"],
	[/^((?:[\d.]+%|0?\.\d+)\s+0?\.\d+\s+[\d.]+(?:\s*\/\s*[\d.]+%?)?)$/, "oklch($1)"],
	[/^(\d+[\s,]+\d+[\s,]+\d+(?:\s*[,/]\s*[\d.]+%?)?)$/, "rgb($1)"],
	[/^(#[\da-f]+|\w+\(.*\))\s*;$/i, "$1"],
	[/^([a-z][\w-]*(?:\.[\w-]+)+)$/i, "{$1}"],
];

function hintFor(input: unknown): string {
	const text = typeof input === "string" && input.length < 100 ? input.trim() : "";
	const miss = NEAR_MISSES.find(([pattern]) => pattern.test(text));
	return miss ? `. Did you mean ${show(text.replace(...miss))}?` : "";
}

/** A copy of anything that Color.js takes for a colour. `name` says which argument it is, for errors. */
export function toPlainColor(input: ColorTypes, name: string): PlainColorObject & { alpha: number } {
	let color;
	try {
		color = (typeof input === "string" && parseHex(input)) || readColor(input);
	} catch (cause) {
		throw coded(
			"HELMLAB_INVALID_COLOR",
			new TypeError(`${name} is not a colour: got ${show(input)}${hintFor(input)}`, { cause }),
		);
	}
	// Color.js's parser lets NaN and stray words through as coordinates.
	if (![...color.coords, color.alpha].every(x => x === null || Number.isFinite(x))) {
		throw coded(
			"HELMLAB_INVALID_COLOR",
			new TypeError(
				`${name} is not a colour: a coordinate or the alpha of ${show(input)} is not a finite number`,
			),
		);
	}
	return { space: color.space, coords: [...color.coords], alpha: clamp(color.alpha ?? 0, 0, 1) };
}

export function toColor(input: ColorTypes, name: string): Color {
	const { space, coords, alpha } = toPlainColor(input, name);
	// sRGB is looked up by id, since the hex format may be from another copy of Color.js than the class.
	return new Color(space.id === "srgb" ? Color.spaces.srgb : space, coords, alpha);
}

/** Copies of the colours of an `include` option, of which there may be up to `count`. */
export function includedColorsOf(include: readonly ColorTypes[] | undefined, count: number): Color[] {
	if (include !== undefined && !Array.isArray(include)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`include must be an array of colours, not ${show(include)}`),
		);
	}
	if (include && include.length > count) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`include has ${include.length} colours, but count is ${count}`),
		);
	}
	return Array.from(include ?? [], (color, i) => toColor(color, `include[${i}]`));
}
