import type { ColorTypes } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import v1 from "../checkpoints/broad-v1.json" with { type: "json" };
import { HelmlabBroad } from "../spaces/helmlab-broad.js";
import { coordsIn } from "../support/colorjs/hosts.js";
import { broadDistance, type BroadParameters } from "./broadDistance.js";
import type { BroadDeltaEMethod, BroadOptions } from "./method.js";
import { flagOf } from "./options.js";

export function broadDeltaE(space: ColorSpace, distance: BroadParameters, id: string): BroadDeltaEMethod {
	function method(color: ColorTypes, sample: ColorTypes, options?: BroadOptions): number {
		const touching = flagOf(options, "touching");
		return broadDistance(distance, coordsIn(space, color), coordsIn(space, sample), touching);
	}
	return Object.assign(method, { id });
}

/**
 * A colour difference for any two colours. It is near 2 where CIEDE2000 is 2, and has no ceiling.
 *
 * @example
 * ```js
 * import { deltaEHelmlabBroad } from "colorjs-helmlab";
 *
 * deltaEHelmlabBroad("#3b82f6", "#4c8af7").toFixed(1); // → 2.4
 * ```
 */
export const deltaEHelmlabBroad: BroadDeltaEMethod = broadDeltaE(HelmlabBroad, v1.distance, "helmlabBroad");
