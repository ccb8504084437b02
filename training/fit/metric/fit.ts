import type { MetricCheckpoint } from "../../../checkpoints/types.js";
import { createDeltaE } from "../../../fn.js";
import { sum } from "../../math/statistics.js";
import { inversionError, MAX_ROUND_TRIP_ERROR, probes } from "./invertible.js";
import type { Objective } from "../minimize.js";
import { parametersOf, type Parameters } from "./parameters.js";
import { settle, type Control } from "../settle.js";
import { squaredLength, type Model, type Part, type Term } from "./term.js";

export interface FitOptions extends Control {
	/** Fields to hold at 0. */
	zeroed: string[];
}

/** The fit has settled when ten iterations gain less than this. */
const SETTLED = { over: 10, gain: 1e-3 };

export function modelOf(checkpoint: MetricCheckpoint): Model {
	return { checkpoint, deltaE: createDeltaE(checkpoint, { id: "candidate" }) };
}

/** The factories refuse an invalid checkpoint with a TypeError, and an overflow with a RangeError. */
function partsAt(terms: Term[], checkpoint: MetricCheckpoint): Part[] | undefined {
	try {
		const model = modelOf(checkpoint);
		return terms.flatMap(term => term.partsOf(model));
	} catch (error) {
		if (
			error instanceof RangeError ||
			(error instanceof TypeError && error.message.startsWith("checkpoint"))
		) {
			return undefined;
		}
		throw error;
	}
}

function objectiveOf(terms: Term[], { checkpointAt }: Parameters): Objective {
	const colors = probes(12);
	const inverts = (point: number[]): boolean =>
		inversionError(checkpointAt(point), colors) <= MAX_ROUND_TRIP_ERROR;
	// A start that does not invert is free to move until it does.
	let mustInvert = false;

	return {
		loss(point): number {
			const parts = partsAt(terms, checkpointAt(point));
			return !parts || (mustInvert && !inverts(point))
				? Infinity
				: sum(parts.map(part => part.weight * squaredLength(part) ** (part.isSquared ? 1 : 0.5)));
		},

		residualsNear(centre) {
			mustInvert ||= inverts(centre);
			const local = terms.map(term => term.near?.(modelOf(checkpointAt(centre))) ?? term);
			// w·|r| has the gradient of ½·(w / |r₀|)·|r|² at r₀.
			const factors = (partsAt(local, checkpointAt(centre)) ?? []).map(part =>
				Math.sqrt(part.weight * (part.isSquared ? 2 : 1 / Math.max(Math.sqrt(squaredLength(part)), 1e-3))),
			);
			return (point): Float64Array | undefined => {
				const parts = partsAt(local, checkpointAt(point));
				if (!parts) {
					return undefined;
				}
				const residuals = new Float64Array(sum(parts.map(part => part.residuals.length)));
				let row = 0;
				parts.forEach((part, i) => part.residuals.forEach(r => (residuals[row++] = factors[i] * r)));
				return residuals;
			};
		},
	};
}

/** The best checkpoint found by the time the fit settles, runs out of iterations or is stopped. */
export async function fitMetric(
	start: MetricCheckpoint,
	terms: Term[],
	options: FitOptions,
): Promise<MetricCheckpoint> {
	const parameters = parametersOf(start, options.zeroed);
	return parameters.checkpointAt(await settle(objectiveOf(terms, parameters), parameters, SETTLED, options));
}
