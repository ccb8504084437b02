import { readBroad } from "../checkpoints/readBroad.js";
import type { BroadCheckpoint, MetricCheckpoint } from "../checkpoints/types.js";
import { createBroadSpace } from "../spaces/broad/create.js";
import { createMetricSpace } from "../spaces/metric/create.js";
import { checkId } from "../support/colorjs/define.js";
import { metricDeltaE } from "./deltaEHelmlab.js";
import { broadDeltaE } from "./deltaEHelmlabBroad.js";
import type { BroadDeltaEMethod, DeltaEMethod, MetricDeltaEMethod } from "./method.js";

/**
 * Builds a ΔE method from a broad or a MetricSpace checkpoint.
 *
 * @example
 * ```js
 * import v21 from "colorjs-helmlab/checkpoints/metric-v21.json" with { type: "json" };
 * import { createDeltaE } from "colorjs-helmlab";
 *
 * createDeltaE(v21, { id: "mine" })("black", "white").toFixed(5); // → 0.14905
 * ```
 */
export function createDeltaE(checkpoint: BroadCheckpoint, options: { id: string }): BroadDeltaEMethod;
export function createDeltaE(checkpoint: MetricCheckpoint, options: { id: string }): MetricDeltaEMethod;
export function createDeltaE(
	checkpoint: MetricCheckpoint | BroadCheckpoint,
	options: { id: string },
): DeltaEMethod;
export function createDeltaE(
	checkpoint: MetricCheckpoint | BroadCheckpoint,
	options: { id: string },
): DeltaEMethod {
	// Color.js takes two spaces with one id for the same, so the method's own space gets an id of its own.
	const identity = { id: `delta-e-${checkId(options?.id)}` };
	if (checkpoint?.model === "broad") {
		const broad = readBroad(checkpoint);
		return broadDeltaE(createBroadSpace(broad, identity), broad.distance, options.id);
	}
	const metric = checkpoint as MetricCheckpoint;
	return metricDeltaE(createMetricSpace(metric, identity), { ...metric.distance }, options.id);
}
