import type Color from "colorjs.io";
import type { ColorTypes, SpaceOptions } from "colorjs.io";
import { ColorSpace } from "colorjs.io/fn";
import { SPACE_CREATED } from "./define.js";
import type { Host } from "./hosts.js";

export type Difference = (color: ColorTypes, sample: ColorTypes) => number;

/** A copy of Color.js: its `Color` class, or the same members from its procedural API. */
export interface Target extends Host, Partial<Pick<typeof Color, "hooks" | "defineFunction">> {
	deltaEMethods: object;
}

/**
 * The `Color` class as it is, or the procedural API under the class's member names. Returns `undefined` for anything
 * else.
 */
export function targetOf(host: typeof Color | { ColorSpace: typeof ColorSpace }): Target | undefined {
	const target = (typeof host === "function" ? host : { Space: host?.ColorSpace, ...host }) as Target;
	return target.Space?.registry && target.deltaEMethods ? target : undefined;
}

/** Whether `space`, or a stand-in for it, is registered. A stand-in shares its `coords`. */
function hasSpace({ Space }: Target, space: ColorSpace): boolean {
	return Space.registry[space.id]?.coords === space.coords;
}

/**
 * Whether an id belongs to another space, or to a member of `Color`, such as `mix` or `alpha`, that the space's
 * accessor would hide.
 */
export function isIdTaken(target: Target, space: ColorSpace): boolean {
	if (hasSpace(target, space)) {
		return false;
	}
	const isMember = typeof target === "function" && space.id in new (target as typeof Color)("red");
	return isMember || space.id in target.Space.registry;
}

/**
 * A space that one copy of Color.js will accept. It recognises a space from another copy by class name, so once a
 * bundler has renamed the classes, it needs a wrapper of its own class.
 */
function acceptableTo({ Space }: Target, space: ColorSpace): ColorSpace {
	if (Space === ColorSpace || (Space.name === "ColorSpace" && ColorSpace.name === "ColorSpace")) {
		return space;
	}
	const options = { ...space, base: space.base?.id, cssId: space.cssId, formats: {}, gamutSpace: null };
	return new Space(options as SpaceOptions);
}

/** Adds a space, in place of any with its id. */
export function addSpace(target: Target, space: ColorSpace): void {
	const { registry } = target.Space;
	if (!hasSpace(target, space)) {
		registry[space.id] = acceptableTo(target, space);
	}
	target.hooks?.run(SPACE_CREATED, registry[space.id]);
}

/** Adds a callback to one of Color.js's hooks, unless it is there. */
export function addHook<Env>({ hooks }: Target, name: string, callback: (env: Env) => void): void {
	if (!(hooks as Record<string, unknown[]> | undefined)?.[name]?.includes(callback)) {
		hooks?.add(name, callback as (env: unknown) => void);
	}
}

/** The ΔE method that `deltaE(color, sample, id)` would pick. */
export function findMethod(
	{ deltaEMethods }: Pick<Target, "deltaEMethods">,
	id: string,
): Difference | undefined {
	const wanted = `deltaE${id}`.toLowerCase();
	return Object.entries(deltaEMethods).find(([name]) => name.toLowerCase() === wanted)?.[1];
}

/** Adds a function that returns a colour, as a method of the `Color` class and of its instances. */
export function addColorMethod(
	target: Target,
	name: string,
	method: (color: ColorTypes) => ColorTypes,
): void {
	target.defineFunction?.(name, method, { returns: "color" });
}

/** Adds a ΔE method, in place of any with its id. */
export function addMethod(target: Target, id: string, method: Difference): void {
	const name = `deltaE${id[0].toUpperCase()}${id.slice(1)}`;
	Object.assign(target.deltaEMethods, { [name]: method });
	if (target.defineFunction) {
		// `defineFunction` leaves an existing static method alone.
		Object.assign(target, { [name]: method });
		target.defineFunction(name, method);
	}
}
