/**
 * The spaces, the colour differences and the converter. `colorjs-helmlab` exports these and registers them on Color.js.
 * `colorjs-helmlab/fn` exports the same and registers nothing.
 *
 * @module plugin
 */

import "./support/colorjs/declarations.js";

export { HelmlabMetric } from "./spaces/helmlab-metric.js";
export { HelmlabMetricNeutral } from "./spaces/helmlab-metric-neutral.js";
export { Helmlab } from "./spaces/helmlab.js";
export { HelmLCh } from "./spaces/helmlch.js";
export { HelmGen } from "./spaces/helmgen.js";
export { HelmGenLCh } from "./spaces/helmgenlch.js";
export { HelmlabBroad } from "./spaces/helmlab-broad.js";
export { deltaEHelmlabBroad } from "./deltaE/deltaEHelmlabBroad.js";
export { deltaEHelmlab } from "./deltaE/deltaEHelmlab.js";
export { gamutMap } from "./spaces/gamut/gamutMap.js";
export { cusp, maxChroma } from "./spaces/gamut/vivid.js";
export { createConverter, type Converter } from "./spaces/convert/createConverter.js";
export { register } from "./register.js";

export { createMetricSpace } from "./spaces/metric/create.js";
export { createGenSpace } from "./spaces/gen/create.js";
export { createBroadSpace } from "./spaces/broad/create.js";
export { createNeutralSpace } from "./spaces/neutral/create.js";
export { createPolarSpace } from "./spaces/polar/create.js";
export { createDeltaE } from "./deltaE/create.js";

export type { BroadCheckpoint, GenCheckpoint, MetricCheckpoint } from "./checkpoints/types.js";
export type { GamutOption } from "./spaces/gamut/rgbGamut.js";
export type { DeltaEMethod } from "./deltaE/method.js";
export type { ErrorCode } from "./support/errors.js";
