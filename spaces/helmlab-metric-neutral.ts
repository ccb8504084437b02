import type { ColorSpace } from "colorjs.io/fn";
import v21 from "../checkpoints/metric-v21.json" with { type: "json" };
import { HelmlabMetric } from "./helmlab-metric.js";
import { createSpecifiedNeutralSpace } from "./neutral/specified.js";

/** MetricSpace v21 with its grays moved to a = b = 0, exactly as the Helmlab 2026 specification defines it. */
export const HelmlabMetricNeutral: ColorSpace = createSpecifiedNeutralSpace(HelmlabMetric, v21, {
	id: "helmlab-metric-neutral",
	name: "Helmlab MetricSpace, neutral",
});
