import { sRGB } from "colorjs.io/fn";
import type { BroadCheckpoint } from "../../../checkpoints/types.js";
import { createDeltaE } from "../../../fn.js";
import { predict, type Difference } from "../../color/samples.js";
import { stressOn, type JudgedSet } from "../../data/sets.js";
import { settle, type Control } from "../settle.js";
import { MAX_SEED, seeded } from "../../math/random.js";
import { groupBy, median } from "../../math/statistics.js";
import { randomSteps } from "../../color/steps.js";
import { broadObjective, priorPairs } from "./loss.js";
import { checkpointAt, pointOf } from "./parameters.js";

export interface BroadFit extends Omit<Control, "onProgress"> {
	start: BroadCheckpoint;
	seed: number;
	onProgress(name: string, iteration: number, loss: number): void;
}

/** The fit has settled when an iteration gains less than this. The loss is near 0.07. */
const SETTLED = { over: 1, gain: 2e-5 };

export function methodOf(checkpoint: BroadCheckpoint): Difference {
	return createDeltaE(checkpoint, { id: "candidate" });
}

async function train(name: string, sets: JudgedSet[], options: BroadFit): Promise<number[]> {
	const start = pointOf(options.start);
	// No seed gives the steps that an evaluation measures smoothness on.
	const prior = priorPairs(seeded(options.seed + MAX_SEED + 1));
	const [low, high] = [-Infinity, Infinity].map(bound => start.map(() => bound));
	return settle(broadObjective(sets, prior, start), { start, low, high }, SETTLED, {
		...options,
		onProgress: (iteration, loss) => options.onProgress(name, iteration, loss),
	});
}

/** The factor that makes the median ΔE 2 over sRGB pairs whose CIEDE2000 is near 2. */
function scaleOf(checkpoint: BroadCheckpoint): number {
	const steps = randomSteps(sRGB, 40000, seeded(0), { reach: 0.05 });
	const nearTwo = steps.filter(({ reference }) => Math.abs(reference - 2) < 0.2);
	return 2 / median(predict(methodOf(checkpoint), nearTwo));
}

/** Five decimals are far finer than the data, and keep the file small. */
function rounded(checkpoint: BroadCheckpoint): BroadCheckpoint {
	const once = JSON.stringify(checkpoint, (_, x) => (typeof x === "number" ? Number(x.toFixed(5)) : x));
	return JSON.parse(once);
}

export async function fitBroad(sets: JudgedSet[], options: BroadFit): Promise<BroadCheckpoint> {
	const point = await train("All sets", sets, options);
	// The ends of a row are rounded first, so that it still sums to 1 afterwards.
	const checkpoint = checkpointAt(point.map(x => Number(x.toFixed(5))));
	checkpoint.distance.scale = scaleOf(checkpoint);
	return rounded({ ...checkpoint, fittedTo: sets.map(set => set.name) });
}

/** Each set's STRESS under a fit that never saw its study. There is none for a single study, or once stopped. */
export async function leftOutScores(
	sets: JudgedSet[],
	options: BroadFit,
): Promise<Map<JudgedSet, number> | undefined> {
	const studies = groupBy(sets, set => set.study);
	if (studies.size < 2) {
		return undefined;
	}
	const scores = new Map<JudgedSet, number>();
	for (const [study, held] of studies) {
		const point = await train(
			`Without ${study}`,
			sets.filter(set => set.study !== study),
			options,
		);
		if (options.signal?.aborted) {
			return undefined;
		}
		held.forEach(set => scores.set(set, stressOn(methodOf(checkpointAt(point)), set.pairs)));
	}
	return scores;
}
