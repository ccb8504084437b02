import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { readMetric } from "../../checkpoints/readMetric.js";
import type { MetricCheckpoint } from "../../checkpoints/types.js";
import { defineSpace, labCoords, type SpaceIdentity } from "../../support/colorjs/define.js";
import { numberOption } from "../../support/math/finite.js";
import { metricTransform } from "./transform.js";

export interface MetricSpaceOptions extends SpaceIdentity {
	/** Turns the a–b plane, which changes no ΔE. Defaults to the checkpoint's value, −28.2° in v21. */
	rotationDegrees?: number | undefined;
}

/** The space of a checkpoint that is known to be valid, as a shipped one is. A bundle then needs no validation. */
export function metricSpace(checkpoint: MetricCheckpoint, identity: SpaceIdentity): ColorSpace {
	return defineSpace(identity, XYZ_D65, labCoords(1.6, 1.5), metricTransform(checkpoint, XYZ_D65.white));
}

/** Builds a MetricSpace from a checkpoint. */
export function createMetricSpace(checkpoint: MetricCheckpoint, options: MetricSpaceOptions): ColorSpace {
	const values = readMetric(checkpoint);
	values.rotationDegrees = numberOption(
		options?.rotationDegrees ?? values.rotationDegrees,
		"rotationDegrees",
	);
	return metricSpace(values, options);
}
