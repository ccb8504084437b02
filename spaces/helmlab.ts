import type { ColorSpace } from "colorjs.io/fn";
import { HelmlabMetric } from "./helmlab-metric.js";
import { createNeutralSpace } from "./neutral/create.js";

/** MetricSpace v21 with its grays moved to a = b = 0. */
export const Helmlab: ColorSpace = createNeutralSpace(HelmlabMetric, {
	id: "helmlab",
	name: "Helmlab",
});
