import type { BroadCheckpoint } from "../../checkpoints/types.js";
import { leftOutScores, methodOf } from "../fit/broad/fit.js";
import { UNFITTED } from "../fit/broad/parameters.js";
import type { Difference } from "../color/samples.js";
import { setsOf, stressOn, type JudgedSet } from "../data/sets.js";
import type { JudgedPair } from "../data/types.js";
import { seeded } from "../math/random.js";
import { BASELINES, CORRECTED } from "../rivals/index.js";
import { groupBy, mean, quantiles, range, resample } from "../math/statistics.js";
import { BROAD, BROAD_FITTED, BROAD_LEFT_OUT, OURS } from "./methods.js";

interface MeanScore {
	/** STRESS on each set, in their order. */
	stress: number[];
	mean: number;
	/** 95%, by a bootstrap over whole studies. */
	interval: number[];
	/** The same for this method's mean less the first method's. */
	differenceInterval: number[];
}

/** Sets that are scored apart, each with its own scale factor. */
export interface SetScores {
	sets: { name: string; study: string; pairs: number; touching: boolean }[];
	methods: Record<string, MeanScore>;
}

/** The sets that the broad checkpoint names, and the rest. Either may be missing. */
export interface Studies {
	fitted?: SetScores;
	unseen?: SetScores;
}

export interface StudyOptions {
	broad: BroadCheckpoint;
	metric: Difference;
	seed: number;
	heldOut: boolean;
	onProgress(name: string): void;
}

function summarize(sets: JudgedSet[], scores: Record<string, number[]>, seed: number): SetScores {
	const random = seeded(seed);
	const studies = [...groupBy(range(sets.length), i => sets[i].study).values()];
	const draws = range(2000).map(() => resample(studies, random).flat());
	const [first] = Object.values(scores);
	const intervalOf = (values: number[]): number[] =>
		quantiles(
			draws.map(draw => mean(draw.map(i => values[i]))),
			[0.025, 0.975],
		);

	const methods = Object.entries(scores).map(([name, stress]): [string, MeanScore] => [
		name,
		{
			stress,
			mean: mean(stress),
			interval: intervalOf(stress),
			differenceInterval: intervalOf(stress.map((x, i) => x - first[i])),
		},
	]);
	return {
		sets: sets.map(({ name, study, pairs }) => ({
			name,
			study,
			pairs: pairs.length,
			touching: pairs.some(pair => pair.touching),
		})),
		methods: Object.fromEntries(methods),
	};
}

export async function studies(
	pairs: JudgedPair[],
	{ broad, metric, seed, heldOut, onProgress }: StudyOptions,
): Promise<Studies> {
	const scoresOf = (sets: JudgedSet[], broadName: string): Record<string, number[]> => {
		const methods = { [broadName]: methodOf(broad), [OURS]: metric, ...BASELINES, ...CORRECTED };
		return Object.fromEntries(
			Object.entries(methods).map(([name, method]) => [name, sets.map(set => stressOn(method, set.pairs))]),
		);
	};
	const groups = groupBy(setsOf(pairs), set => broad.fittedTo.includes(set.name));
	const [fitted, unseen] = [groups.get(true), groups.get(false)];
	const result: Studies = {};

	if (fitted) {
		const leftOut =
			heldOut && (await leftOutScores(fitted, { start: UNFITTED, seed, iterations: 60, onProgress }));
		const first = leftOut && { [BROAD_LEFT_OUT]: fitted.map(set => leftOut.get(set) ?? NaN) };
		result.fitted = summarize(fitted, { ...first, ...scoresOf(fitted, BROAD_FITTED) }, seed);
	}
	if (unseen) {
		result.unseen = summarize(unseen, scoresOf(unseen, BROAD), seed);
	}
	return result;
}
