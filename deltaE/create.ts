import type { ColorTypes } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import type { MetricCheckpoint } from "../checkpoints/types.js";
import { checkId } from "../support/colorjs/define.js";
import { coordsIn } from "../support/colorjs/hosts.js";
import { createMetricSpace } from "../spaces/metric/create.js";
import { saturate, weightedSquare, type DistanceParameters } from "./distance.js";

/** A colour difference that `register` can add to Color.js. */
export interface DeltaEMethod {
	(color: ColorTypes, sample: ColorTypes): number;
	/** The name that selects it in `deltaE(color, sample, id)`. */
	readonly id: string;
}

export function deltaEIn(space: ColorSpace, distance: DistanceParameters, id: string): DeltaEMethod {
	const method = (color: ColorTypes, sample: ColorTypes): number =>
		saturate(distance, weightedSquare(distance, coordsIn(space, color), coordsIn(space, sample)));
	return Object.assign(method, { id });
}

/** Builds a ΔE method from a MetricSpace checkpoint. */
export function createDeltaE(checkpoint: MetricCheckpoint, options: { id: string }): DeltaEMethod {
	// Color.js takes two spaces with one id for the same, so the method's own space gets an id of its own.
	const space = createMetricSpace(checkpoint, { id: `delta-e-${checkId(options?.id)}` });
	return deltaEIn(space, { ...checkpoint.distance }, options.id);
}
