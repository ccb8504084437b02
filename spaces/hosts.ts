import type { ColorObject, ColorTypes, PlainColorObject } from "colorjs.io";
import { ColorSpace, parse } from "colorjs.io/fn";

/**
 * `colorjs.io` and `colorjs.io/fn` are often separate copies of Color.js, each with its own registry. A
 * string or a space id has to be read by a copy that knows it, so this module keeps the copies that were
 * registered on.
 */
export interface Host {
	Space: typeof ColorSpace;
	parse?: (text: string) => ColorObject;
}

/** The latest first. */
export const hosts: Host[] = [{ Space: ColorSpace, parse }];

/** The first answer of any host. If none has one, throws the error of the first. */
export function askHosts<T>(ask: (host: Host) => T): T {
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
		throw new TypeError("Expected a colour: a string, a Color, or an object with a space and three coords");
	}
	return {
		space: findSpace(space),
		coords: object.coords,
		alpha: object.alpha === undefined ? 1 : object.alpha,
	};
}
