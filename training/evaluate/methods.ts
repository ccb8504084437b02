import {
	ColorSpace,
	Lab,
	OKLab,
	deltaE76,
	deltaECMC,
	deltaEHCT,
	deltaEITP,
	deltaEJz,
	deltaEOK,
} from "colorjs.io/fn";
import type { FourierSeries, MetricCheckpoint } from "../../checkpoints/types.js";
import { deltaEIn } from "../../deltaE/create.js";
import { createDeltaE, createMetricSpace, createNeutralSpace } from "../../fn.js";
import { ciede2000, euclidean, onD65Lab, type Difference } from "../colors.js";

// Some of Color.js's formulas look their space up by id.
[Lab, OKLab].forEach(space => ColorSpace.register(space));

export const BASELINES: Record<string, Difference> = {
	CIEDE2000: ciede2000,
	"CIEDE2000^0.7": (one, two) => ciede2000(one, two) ** 0.7,
	CIE76: onD65Lab(deltaE76),
	"CMC(1:1)": onD65Lab((one, two) => deltaECMC(one, two, { l: 1, c: 1 })),
	Oklab: deltaEOK,
	Jz: deltaEJz,
	ITP: deltaEITP,
	HCT: deltaEHCT,
};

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
		...(neutral && { "Neutral correction on": deltaEIn(neutral, checkpoint.distance, "ablated") }),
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
