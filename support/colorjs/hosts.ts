import type Color from "colorjs.io";
import type { ColorObject, ColorTypes, Coords, PlainColorObject } from "colorjs.io";
import { ColorSpace, parse } from "colorjs.io/fn";
import { coded } from "../errors.js";
import { checkFinite } from "../math/finite.js";
import type { Vector } from "../math/matrix.js";
import { convert } from "./graph.js";

/**
 * `colorjs.io` and `colorjs.io/fn` are often separate copies of Color.js, each with its own registry. A
 * string or a space id has to be read by a copy that knows it, so this module keeps the copies that were
 * registered on.
 */
export interface Host {
	Space: typeof ColorSpace;
	parse?: (text: string) => ColorObject;
}

/** The copies of Color.js that the plugin is registered on, the latest first. */
const hosts: Host[] = [{ Space: ColorSpace, parse }];

export function addHost(host: Host): void {
	if (!hosts.some(({ Space }) => Space === host.Space)) {
		hosts.unshift(host);
	}
}

/** The first answer of any host. If none has one, throws the error of the first. */
function askHosts<T>(ask: (host: Host) => T): T {
	const errors: unknown[] = [];
	for (const host of hosts) {
		try {
			return ask(host);
		} catch (error) {
			errors.push(error);
		}
	}
	throw errors[0];
}

export function findSpace(space: string | ColorSpace): ColorSpace {
	return typeof space === "string" ? askHosts(host => host.Space.get(space)) : space;
}

/** Like Color.js's `getColor`, for any host, and without writing to the caller's object. */
export function readColor(color: ColorTypes): PlainColorObject {
	const object: ColorObject =
		typeof color === "string" ? askHosts(host => (host.parse ?? parse)(color)) : color;
	const space = object?.space ?? object?.spaceId;
	if (!space || object.coords?.length !== 3) {
		throw coded(
			"HELMLAB_INVALID_COLOR",
			new TypeError("Expected a colour: a string, a Color, or an object with a space and three coords"),
		);
	}
	return {
		space: findSpace(space),
		coords: object.coords,
		alpha: object.alpha === undefined ? 1 : object.alpha,
	};
}

function parseInto(space: ColorSpace, text: string): Pick<PlainColorObject, "space" | "coords"> {
	// A host that was registered without its parser can still parse, through `Space#from`.
	return askHosts(({ Space, parse }) =>
		parse
			? readColor(parse(text))
			: { space, coords: Reflect.apply(Space.prototype.from, space, [text]) as Coords },
	);
}

/** A colour's coordinates in `space`. Throws unless they are finite. */
export function coordsIn(space: ColorSpace, color: ColorTypes): Vector {
	const read = typeof color === "string" ? parseInto(space, color) : readColor(color);
	return checkFinite(convert(read.space, space, read.coords), read.coords);
}

/** `color` as an instance of `model`'s class, if it has one. The procedural API then need not load the class. */
export function inFormOf(model: ColorTypes, color: PlainColorObject): PlainColorObject {
	const Class = model.constructor as typeof Color | undefined;
	if (!Class?.Space) {
		return color;
	}
	return new Class(Class.spaces[color.space.id] ?? color.space, color.coords, color.alpha);
}
