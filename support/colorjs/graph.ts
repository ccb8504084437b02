import type { Coords } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { coded } from "../errors.js";
import type { Vector } from "../math/matrix.js";
import type { Transform } from "./define.js";

/** Color.js keeps each space's ancestors, root first, but leaves them out of its declarations. */
function pathOf(space: ColorSpace): (Transform & ColorSpace)[] {
	return (space as ColorSpace & { path: (Transform & ColorSpace)[] }).path;
}

/** How many ancestors two paths share. Ids are compared, so that the spaces may be from two copies of Color.js. */
function sharedLength(up: ColorSpace[], down: ColorSpace[]): number {
	let shared = 1;
	while (shared < up.length && up[shared].id === down[shared]?.id) {
		shared++;
	}
	return shared;
}

/**
 * Follows Color.js's graph from one space to another, as `ColorSpace#to` does. That method tells a space from
 * another copy of Color.js by its class name, which is slow, and fails once a bundler has renamed the class.
 */
export function convert(from: ColorSpace, to: ColorSpace, coords: Coords): Vector {
	const up = pathOf(from);
	const down = pathOf(to);
	const shared = sharedLength(up, down);

	let result: Vector = [coords[0] ?? 0, coords[1] ?? 0, coords[2] ?? 0];
	for (let i = up.length - 1; i >= shared; i--) {
		result = up[i].toBase(result);
	}
	for (let i = shared; i < down.length; i++) {
		result = down[i].fromBase(result);
	}
	return result;
}

export type Step = (coords: Vector) => Vector;

/**
 * The conversions that `convert` makes, in order.
 *
 * @param substitute May give a step to take in place of a space's `fromBase`.
 */
export function stepsBetween(
	from: ColorSpace,
	to: ColorSpace,
	substitute?: (space: ColorSpace) => Step | undefined,
): Step[] {
	const [up, down] = [pathOf(from), pathOf(to)];
	const shared = sharedLength(up, down);
	return [
		...up
			.slice(shared)
			.reverse()
			.map(space => space.toBase.bind(space)),
		...down.slice(shared).map(space => substitute?.(space) ?? space.fromBase.bind(space)),
	];
}

export function hasCoords(space: ColorSpace, names: string): boolean {
	return Object.keys(space?.coords ?? {}).join() === names;
}

/** An RGB space in linear light: its first RGB ancestor, or else itself. */
export function linearFormOf(space: ColorSpace): ColorSpace {
	return pathOf(space).find(ancestor => hasCoords(ancestor, "r,g,b")) ?? space;
}

export function checkLab(base: ColorSpace): ColorSpace {
	if (!hasCoords(base, "l,a,b")) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`The base must be a ColorSpace object with coordinates l, a and b, not ${base}`),
		);
	}
	return base;
}
