import type Color from "colorjs.io";
import type { SpaceOptions } from "colorjs.io";
import { ColorSpace } from "colorjs.io/fn";
import type { DeltaEMethod } from "./deltaE/create.js";
import { deltaEHelmlab } from "./deltaE/deltaEHelmlab.js";
import { SPACE_CREATED } from "./spaces/define.js";
import { HelmGen } from "./spaces/helmgen.js";
import { HelmGenLCh } from "./spaces/helmgenlch.js";
import { HelmlabMetric } from "./spaces/helmlab-metric.js";
import { Helmlab } from "./spaces/helmlab.js";
import { HelmLCh } from "./spaces/helmlch.js";
import { hosts, type Host } from "./spaces/hosts.js";

/** A copy of Color.js: its `Color` class, or the same members from its procedural API. */
export interface Target extends Host, Partial<Pick<typeof Color, "hooks" | "defineFunction">> {
	deltaEMethods: object;
}

/** Whether `space`, or a stand-in for it, is registered. A stand-in shares its `coords`. */
export function hasSpace({ Space }: Target, space: ColorSpace): boolean {
	return Space.registry[space.id]?.coords === space.coords;
}

export function addSpace(target: Target, space: ColorSpace): void {
	const { Space, hooks } = target;
	if (!hasSpace(target, space)) {
		// Color.js accepts a space from another copy of itself by class name. Once a bundler has renamed the
		// classes, it needs a stand-in of its own class.
		Space.registry[space.id] =
			Space === ColorSpace || (Space.name === "ColorSpace" && ColorSpace.name === "ColorSpace")
				? space
				: new Space({
						...space,
						base: space.base?.id,
						cssId: space.cssId,
						formats: {},
						gamutSpace: null,
					} as SpaceOptions);
	}
	hooks?.run(SPACE_CREATED, Space.registry[space.id]);
}

export function addMethod(target: Target, name: string, method: DeltaEMethod): void {
	Object.assign(target.deltaEMethods, { [name]: method });
	if (target.defineFunction) {
		// `defineFunction` leaves an existing static method alone.
		Object.assign(target, { [name]: method }).defineFunction?.(name, method);
	}
}

/** Adds the five spaces and `deltaEHelmlab`, in place of any with the same names. */
export function install(target: Target): void {
	if (!hosts.some(host => host.Space === target.Space)) {
		hosts.unshift(target);
	}
	for (const space of [HelmlabMetric, Helmlab, HelmLCh, HelmGen, HelmGenLCh]) {
		addSpace(target, space);
	}
	addMethod(target, "deltaEHelmlab", deltaEHelmlab);
}
