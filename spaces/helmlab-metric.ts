import type { ColorSpace } from "colorjs.io/fn";
import v21 from "../checkpoints/metric-v21.json" with { type: "json" };
import { metricSpace } from "./metric/create.js";

/** MetricSpace v21, the space of Helmlab's ΔE. Its grays do not lie at a = b = 0. */
export const HelmlabMetric: ColorSpace = metricSpace(v21, {
	id: "helmlab-metric",
	name: "Helmlab MetricSpace",
});
