import v21 from "../checkpoints/metric-v21.json" with { type: "json" };
import { HelmlabMetric } from "../spaces/helmlab-metric.js";
import { deltaEIn, type DeltaEMethod } from "./create.js";

/** Helmlab's colour difference, from 0 to about 0.15. It is meant for small differences. */
export const deltaEHelmlab: DeltaEMethod = /* @__PURE__ */ deltaEIn(HelmlabMetric, v21.distance, "helmlab");
