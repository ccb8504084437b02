import { predict, type Difference } from "../color/samples.js";
import type { JudgedPair } from "../data/types.js";
import { seeded } from "../math/random.js";
import { bestScale, quantiles, range, resample, stress } from "../math/statistics.js";

const RESAMPLES = 2000;

interface Score {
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

/**
 * STRESS of a resample, from how often each pair is drawn, in one pass. It starts from the errors of the best
 * overall scale, so that nothing cancels.
 */
function resampledStress(predicted: number[], judged: number[]): (counts: Float64Array) => number {
	const scale = bestScale(predicted, judged, range(judged.length));
	const [p, d] = [Float64Array.from(predicted), Float64Array.from(judged)];
	return counts => {
		let errors = 0;
		let cross = 0;
		let squares = 0;
		let total = 0;
		for (let i = 0; i < counts.length; i++) {
			const error = d[i] - scale * p[i];
			errors += counts[i] * error * error;
			cross += counts[i] * error * p[i];
			squares += counts[i] * p[i] * p[i];
			total += counts[i] * d[i] * d[i];
		}
		const least = squares > 0 ? Math.max(errors - (cross * cross) / squares, 0) : errors;
		return total > 0 ? 100 * Math.sqrt(least / total) : 0;
	};
}

/** STRESS for each method. The bootstrap is paired: every method meets the same resamples. */
export function score(methods: Record<string, Difference>, pairs: JudgedPair[], seed: number): Scores {
	const random = seeded(seed);
	const judged = pairs.map(pair => pair.judged);
	const all = range(pairs.length);
	const predictions = Object.values(methods).map(method => predict(method, pairs));
	const scorers = predictions.map(predicted => resampledStress(predicted, judged));
	const counts = new Float64Array(pairs.length);
	const resampled = range(RESAMPLES).map(() => {
		counts.fill(0);
		resample(all, random).forEach(i => counts[i]++);
		return scorers.map(scoreOf => scoreOf(counts));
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
