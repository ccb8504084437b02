import type { ColorSpace } from "colorjs.io/fn";
import type { MetricCheckpoint } from "../../checkpoints/types.js";
import { metricDeltaE } from "../../deltaE/deltaEHelmlab.js";
import { createDeltaE, createMetricSpace, createNeutralSpace } from "../../fn.js";
import type { FourierSeries } from "../../support/math/fourier.js";
import { euclidean, type Difference } from "../color/samples.js";

// The names of our own methods in a report. The first is the MetricSpace checkpoint.
export const OURS = "Helmlab";
export const BROAD = "Broad";
export const BROAD_FITTED = "Broad, on its own training data";
export const BROAD_LEFT_OUT = "Broad, each study left out";

/** All that the factories make of a checkpoint. There is no `neutral` if its grays do not get steadily lighter. */
export interface Built {
	checkpoint: MetricCheckpoint;
	deltaE: Difference;
	space: ColorSpace;
	neutral: ColorSpace | undefined;
}

export function build(checkpoint: MetricCheckpoint): Built {
	const space = createMetricSpace(checkpoint, { id: "evaluated" });
	const built = { checkpoint, space, deltaE: createDeltaE(checkpoint, { id: "evaluated" }) };
	try {
		const neutral = createNeutralSpace(space, { id: "evaluated-neutral" });
		// Its table is built, and checked, on first use.
		neutral.fromBase?.([0.5, 0, 0]);
		return { ...built, neutral };
	} catch (error) {
		if (error instanceof RangeError) {
			return { ...built, neutral: undefined };
		}
		throw error;
	}
}

function silenced({ cos, sin }: FourierSeries): FourierSeries {
	return { cos: cos.map(() => 0), sin: sin.map(() => 0) };
}

/** The model with one thing changed, and nothing fitted again. */
export function ablations({ checkpoint, space, neutral }: Built): Record<string, Difference> {
	const changed = (change: Partial<MetricCheckpoint>): Difference =>
		createDeltaE({ ...checkpoint, ...change }, { id: "ablated" });
	return {
		...(neutral && { "Neutral correction on": metricDeltaE(neutral, checkpoint.distance, "ablated") }),
		"Euclidean distance only": euclidean(space),
		"No Helmholtz–Kohlrausch": changed({
			helmholtzKohlrausch: { ...checkpoint.helmholtzKohlrausch, weight: 0 },
		}),
		"No hue shift": changed({ hueShift: silenced(checkpoint.hueShift) }),
		"No dark compression": changed({
			darkCompression: { base: 0, hue: silenced(checkpoint.darkCompression.hue) },
		}),
		"No rotation": changed({ rotationDegrees: 0 }),
	};
}
