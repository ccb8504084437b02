import type { SpaceOptions } from "colorjs.io";
import { ColorSpace, hooks } from "colorjs.io/fn";
import type { Vector } from "../checkpoints/types.js";

export interface SpaceIdentity {
	/** The id in Color.js, in lower case. In CSS the space is `color(--id …)`. */
	id: string;
	/** A name for people. Defaults to the id. */
	name?: string | undefined;
}

/** The two directions between a space and its base. */
export interface Transform {
	fromBase(coords: Vector): Vector;
	toBase(coords: Vector): Vector;
}

export function checkId(id: string): string {
	// Color.js lower-cases an id to look it up, and splits "space.coord" at the dot.
	if (typeof id !== "string" || !/^[a-z][a-z\d-]*$/.test(id)) {
		throw new TypeError(`id must be a lower-case name such as "my-space", not ${id}`);
	}
	return id;
}

/** The Color.js hook that adds a space's accessor, such as `color.helmgen`, to the class. */
export const SPACE_CREATED = "colorspace-init-end";

export function defineSpace(
	identity: SpaceIdentity,
	base: ColorSpace,
	coords: NonNullable<SpaceOptions["coords"]>,
	{ fromBase, toBase }: Transform,
): ColorSpace {
	const id = checkId(identity?.id);

	// The hook waits for `register`. Run now, it would leave every Color with an accessor that throws.
	const callbacks = hooks as unknown as Record<string, unknown>;
	const waiting = callbacks[SPACE_CREATED];
	callbacks[SPACE_CREATED] = [];
	// Color.js turns `none` into 0 before it calls a conversion.
	const space = new ColorSpace({
		id,
		name: identity.name ?? id,
		cssId: `--${id}`,
		base,
		coords,
		fromBase,
		toBase,
	} as SpaceOptions);
	callbacks[SPACE_CREATED] = waiting;
	return space;
}

export function labCoords(maxLightness: number, maxAxis: number): NonNullable<SpaceOptions["coords"]> {
	return {
		l: { refRange: [0, maxLightness], name: "Lightness" },
		a: { refRange: [-maxAxis, maxAxis] },
		b: { refRange: [-maxAxis, maxAxis] },
	};
}
