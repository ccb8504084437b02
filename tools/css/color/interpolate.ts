import type { Coords, PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { coordsInId } from "./spaces.js";

/**
 * CSS's hue interpolation methods. Each takes the difference between two hues, from −360° to 360°, and gives the angle
 * to turn through.
 */
export const HUE_METHODS = {
	shorter: (step: number): number => (step > 180 ? step - 360 : step < -180 ? step + 360 : step),
	longer: (step: number): number => (Math.abs(step) >= 180 ? step : step > 0 ? step - 360 : step + 360),
	increasing: (step: number): number => (step < 0 ? step + 360 : step),
	decreasing: (step: number): number => (step > 0 ? step - 360 : step),
};

export interface Method {
	space: ColorSpace;
	hue: keyof typeof HUE_METHODS;
}

/** The colour at each position from 0 to 1. */
export type Interpolation = (t: number) => PlainColorObject;

/** A space's components, named so that those which CSS calls analogous have one name. */
function kindsOf(space: ColorSpace): string[] {
	const names = Object.keys(space.coords).join("");
	const kinds = { rgb: "RGB", xyz: "RGB", hsl: "hcl", hwb: "hWK" }[names] ?? names;
	return [...kinds];
}

/** Converts a colour, carrying its missing components forward as CSS Color 4 does. */
export function carryInto(space: ColorSpace, color: PlainColorObject): Coords {
	if (color.space.id === space.id) {
		return color.coords;
	}
	const [from, to] = [kindsOf(color.space), kindsOf(space)];
	// The components that have no counterpart are analogous as a set.
	const isRestMissing = from.every((kind, i) => to.includes(kind) || color.coords[i] === null);
	const isMissing = (kind: string): boolean =>
		from.includes(kind) ? color.coords[from.indexOf(kind)] === null : isRestMissing;
	return coordsInId(space.id, color).map((x, i) => (isMissing(to[i]) ? null : x)) as Coords;
}

/**
 * Interpolation by CSS Color 4. Color.js's `range` differs from it: it carries no missing component across
 * spaces, and in 0.6 it premultiplies hue.
 */
export function interpolate(
	from: PlainColorObject,
	to: PlainColorObject,
	{ space, hue }: Method,
): Interpolation {
	const [one, two] = [carryInto(space, from), carryInto(space, to)];
	const [startAlpha, endAlpha] = [from.alpha ?? to.alpha ?? 1, to.alpha ?? from.alpha ?? 1];
	const wrap = (angle: number): number => ((angle % 360) + 360) % 360;

	const components = Object.values(space.coords).map(({ type }, i) => {
		const [start, end] = [one[i] ?? two[i], two[i] ?? one[i]];
		if (start === null || end === null) {
			return (): null => null;
		}
		const turn = HUE_METHODS[hue](wrap(end) - wrap(start));
		return (t: number, weight: number): number =>
			type === "angle" ? wrap(start + t * turn) : start * (1 - weight) + end * weight;
	});

	return t => {
		const alpha = startAlpha * (1 - t) + endAlpha * t;
		// Premultiplying is mixing further toward the more opaque end. A transparent end takes the other's colour.
		const weight = alpha > 0 ? (t * endAlpha) / alpha : startAlpha === endAlpha ? t : 1 - t;
		const coords = components.map(at => at(t, weight)) as Coords;
		return { space, coords, alpha: from.alpha === null && to.alpha === null ? null : alpha };
	};
}
