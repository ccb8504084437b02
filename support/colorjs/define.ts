import type { SpaceOptions } from "colorjs.io";
import { ColorSpace, hooks, LCH } from "colorjs.io/fn";
import { coded } from "../errors.js";
import type { Vector } from "../math/matrix.js";

export interface SpaceIdentity {
	/** The id in Color.js, in lower case. In CSS the space is `color(--id …)`. */
	id: string;
	/** A name for people. Defaults to the id. */
	name?: string | undefined;
}

/** The two directions between a space and its base. Color.js turns `none` into 0 before it calls either. */
export interface Transform {
	fromBase(coords: Vector): Vector;
	toBase(coords: Vector): Vector;
	/** The matrices that Color.js 0.7 shows as `space.M`. */
	M?: object;
}

type Coordinates = NonNullable<SpaceOptions["coords"]>;

/** Color.js writes its LCH conversions to serve any polar space, and they give a gray's hue as `none`. */
export function polarTransform(): Transform {
	const { fromBase, toBase } = LCH as Transform;
	return { fromBase, toBase };
}

export function checkId(id: string): string {
	// Color.js lower-cases an id to look it up, and splits "space.coord" at the dot.
	if (typeof id !== "string" || !/^[a-z][a-z\d-]*$/.test(id)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`id must be a lower-case name such as "my-space", not ${id}`),
		);
	}
	return id;
}

/** The Color.js hook that adds a space's accessor, such as `color.helmgen`, to the class. */
export const SPACE_CREATED = "colorspace-init-end";

/**
 * Creates a space without running the hook that adds its accessor to `Color`. `register` runs the hook later: until
 * then, the accessor would throw.
 */
function createUnannounced(options: SpaceOptions): ColorSpace {
	const callbacks = hooks as unknown as Record<string, unknown[] | undefined>;
	const waiting = callbacks[SPACE_CREATED]?.splice(0) ?? [];
	try {
		return new ColorSpace(options);
	} finally {
		callbacks[SPACE_CREATED]?.push(...waiting);
	}
}

/** The copies of Color.js that may give a space its accessor. `register` adds its own. */
export const announcers = new Set<{ Space: typeof ColorSpace; hooks?: typeof hooks }>([
	{ Space: ColorSpace, hooks },
]);

/** `ColorSpace.register` has no hook, but it reads a space's `aliases` once that is registered. The accessor is added then. */
function announcedOnRegister(space: ColorSpace): ColorSpace {
	function get(): undefined {
		const hosts = [...announcers].filter(({ Space }) => Space.registry[space.id] === space);
		if (hosts.length > 0) {
			set(undefined);
			hosts.forEach(host => host.hooks?.run(SPACE_CREATED, space));
		}
	}
	function set(value: unknown): void {
		Object.defineProperty(space, "aliases", { value, writable: true });
	}
	return Object.defineProperty(space, "aliases", { get, set, configurable: true, enumerable: false });
}

export function defineSpace(
	identity: SpaceIdentity,
	base: ColorSpace,
	coords: Coordinates,
	transform: Transform,
): ColorSpace {
	const id = checkId(identity?.id);
	const name = identity.name ?? id;
	return announcedOnRegister(
		createUnannounced({ id, name, cssId: `--${id}`, base, coords, ...transform } as SpaceOptions),
	);
}

export function labCoords(maxLightness: number, maxAxis: number): Coordinates {
	return {
		l: { refRange: [0, maxLightness], name: "Lightness" },
		a: { refRange: [-maxAxis, maxAxis] },
		b: { refRange: [-maxAxis, maxAxis] },
	};
}
