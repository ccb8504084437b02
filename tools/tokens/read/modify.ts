import Color, { type Coords } from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { clamp } from "../../../support/math/clamp.js";
import { oneOf } from "../../../support/options.js";

/** Tokens Studio's colour modifier, with its references resolved. */
export interface Modifier {
	type: unknown;
	space: unknown;
	amount: number;
	/** What to mix with. */
	color: Color | undefined;
	/** The notation that the result is written in, which brings it into that gamut. */
	format: unknown;
}

/** For `lighten` and `darken` in each space, the value that each coordinate moves toward, or `null` if it stays. */
const ENDS: Record<string, Record<"lighten" | "darken", Coords>> = {
	srgb: { lighten: [1, 1, 1], darken: [0, 0, 0] },
	p3: { lighten: [1, 1, 1], darken: [0, 0, 0] },
	hsl: { lighten: [null, null, 100], darken: [null, null, 0] },
	lch: { lighten: [100, 0, null], darken: [0, 0, null] },
};

function toward(color: Color, ends: Coords, amount: number): Color {
	const coords = color.coords.map((x, i) => {
		const end = ends[i];
		return end === null ? x : (x ?? 0) + Math.min(amount, 1) * (end - (x ?? 0));
	});
	return new Color(color.space, coords as Coords, color.alpha);
}

function applyModifier(color: Color, { type, amount, color: other }: Modifier, where: string): Color {
	const kind = oneOf(type, `The modifier of ${where}`, ["alpha", "lighten", "darken", "mix"]);
	if (kind === "lighten" || kind === "darken") {
		return toward(color, ENDS[color.spaceId][kind], amount);
	}
	if (kind === "alpha") {
		return new Color(color.space, color.coords, clamp(amount, 0, 1));
	}
	if (!other) {
		throw coded("HELMLAB_INVALID_TOKEN", new TypeError(`The modifier of ${where} has no colour to mix with`));
	}
	return new Color(
		Color.mix(color, other, clamp(amount, 0, 1), { space: color.space, premultiplied: false }),
	);
}

/** Applies a modifier as `@tokens-studio/sd-transforms` does, CSS's gamut mapping included. */
export function modify(color: Color, modifier: Modifier, where: string): Color {
	const named = modifier.space ?? (modifier.type === "alpha" ? "srgb" : undefined);
	const space = oneOf(named as string, `The modifier's space in ${where}`, Object.keys(ENDS));
	const format = modifier.format === "hex" ? "srgb" : `${modifier.format}`;
	return applyModifier(color.to(space), modifier, where)
		.to(Object.hasOwn(ENDS, format) ? format : space)
		.toGamut({ method: "css" });
}
