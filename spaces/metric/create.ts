import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { readMetric } from "../../checkpoints/readMetric.js";
import { finite } from "../../checkpoints/rules.js";
import type { MetricCheckpoint } from "../../checkpoints/types.js";
import { defineSpace, labCoords, type SpaceIdentity } from "../../support/colorjs/define.js";
import { metricTransform } from "./transform.js";

export interface MetricSpaceOptions extends SpaceIdentity {
	/** Turns the a–b plane, which changes no ΔE. Defaults to the checkpoint's value, −28.2° in v21. */
	rotationDegrees?: number | undefined;
}

/** Builds a MetricSpace from a checkpoint. */
export function createMetricSpace(checkpoint: MetricCheckpoint, options: MetricSpaceOptions): ColorSpace {
	const values = readMetric(checkpoint);
	values.rotationDegrees = finite(options?.rotationDegrees ?? values.rotationDegrees, "rotationDegrees");
	return defineSpace(options, XYZ_D65, labCoords(1.6, 1.5), metricTransform(values, XYZ_D65.white));
}
