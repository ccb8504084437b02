import { predict, type Difference } from "../colors.js";
import type { JudgedPair } from "../data/types.js";
import { seeded } from "../random.js";
import { quantiles, range, resample, stress } from "../statistics.js";

const RESAMPLES = 2000;

export interface Score {
	stress: number;
	/** 95%, by bootstrap. */
	interval: number[];
	/** The same for this method's STRESS less the first method's. */
	differenceInterval: number[];
}

export interface Scores {
	pairs: number;
	methods: Record<string, Score>;
}

/** STRESS for each method. The bootstrap is paired: every method meets the same resamples. */
export function score(methods: Record<string, Difference>, pairs: JudgedPair[], seed: number): Scores {
	const random = seeded(seed);
	const judged = pairs.map(pair => pair.judged);
	const all = range(pairs.length);
	const predictions = Object.values(methods).map(method => predict(method, pairs));
	const resampled = range(RESAMPLES).map(() => {
		const indices = resample(all, random);
		return predictions.map(predicted => stress(predicted, judged, indices));
	});
	const intervalOf = (pick: (scores: number[]) => number): number[] =>
		quantiles(resampled.map(pick), [0.025, 0.975]);

	const entries = Object.keys(methods).map((name, i): [string, Score] => [
		name,
		{
			stress: stress(predictions[i], judged),
			interval: intervalOf(scores => scores[i]),
			differenceInterval: intervalOf(scores => scores[i] - scores[0]),
		},
	]);
	return { pairs: pairs.length, methods: Object.fromEntries(entries) };
}
