import type Color from "colorjs.io";
import type { ColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import type { DeltaEMethod } from "./deltaE/create.js";
import { addMethod, addSpace, hasSpace, install, type Target } from "./install.js";

/** The parts of `colorjs.io/fn` that `register` needs. The module itself will do. */
export interface ProceduralAPI {
	ColorSpace: typeof ColorSpace;
	deltaEMethods: object;
	/**
	 * Needed only by `gamutMap`, for strings, when this is not the Color.js that the plugin itself resolves to.
	 */
	parse?: (text: string) => ColorObject;
}

function refuse(what: unknown, why: string): never {
	throw new TypeError(`Cannot register ${what}: ${why}`);
}

/**
 * Adds the five Helmlab spaces and `deltaEHelmlab` to Color.js, in place of those that 0.7 ships.
 *
 * @param host The `Color` class, or `{ ColorSpace, deltaEMethods }` from `colorjs.io/fn`.
 * @param extras Spaces and ΔE methods from the factories, bases first. Their ids must be free.
 */
export function register(host: typeof Color | ProceduralAPI, ...extras: (ColorSpace | DeltaEMethod)[]): void {
	const Class = typeof host === "function" && host;
	const target = Class || ({ Space: (host as ProceduralAPI)?.ColorSpace, ...host } as Target);
	if (!target.Space?.registry || !target.deltaEMethods) {
		refuse("Helmlab", "pass the Color class, or { ColorSpace, deltaEMethods } from colorjs.io/fn");
	}
	install(target);

	for (const extra of extras) {
		const id = extra?.id ?? refuse(extra, "pass a space or a ΔE method from a factory");
		if (typeof extra === "function") {
			const methods = Object.entries(target.deltaEMethods);
			if (methods.some(([name, method]) => name.toLowerCase() === `deltae${id}` && method !== extra)) {
				refuse(id, "Color.js already uses that name");
			}
			addMethod(target, `deltaE${id[0].toUpperCase()}${id.slice(1)}`, extra);
		} else {
			// An accessor with the name of a member, such as `mix` or `alpha`, would break every Color.
			if (!hasSpace(target, extra) && (target.Space.registry[id] || (Class && id in new Class("red")))) {
				refuse(id, "Color.js already uses that name");
			}
			addSpace(target, extra);
		}
	}
}
