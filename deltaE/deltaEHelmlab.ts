import type { ColorTypes } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import v21 from "../checkpoints/metric-v21.json" with { type: "json" };
import { HelmlabMetric } from "../spaces/helmlab-metric.js";
import { coordsIn } from "../support/colorjs/hosts.js";
import type { MetricDeltaEMethod, MetricOptions } from "./method.js";
import { saturate, weightedSquare, type DistanceParameters } from "./metricDistance.js";
import { flagOf } from "./options.js";

export function metricDeltaE(
	space: ColorSpace,
	distance: DistanceParameters,
	id: string,
): MetricDeltaEMethod {
	function method(color: ColorTypes, sample: ColorTypes, options?: MetricOptions): number {
		const isStrict = flagOf(options, "strict");
		return saturate(
			distance,
			weightedSquare(distance, coordsIn(space, color), coordsIn(space, sample), isStrict),
		);
	}
	return Object.assign(method, { id });
}

/**
 * The paper's colour difference, from 0 to about 0.15. It is meant for small differences.
 *
 * @example
 * ```js
 * import { deltaEHelmlab } from "colorjs-helmlab";
 *
 * deltaEHelmlab("black", "white").toFixed(5); // → 0.14905
 * ```
 */
export const deltaEHelmlab: MetricDeltaEMethod = metricDeltaE(HelmlabMetric, v21.distance, "helmlab");
