import { deltaE2000, deltaE76, OKLab } from "colorjs.io/fn";
import type { BroadCheckpoint } from "../../checkpoints/types.js";
import { HelmGen } from "../../fn.js";
import { runFair, type FairOutcome } from "../colorbench/fair/run.js";
import { subjectOf } from "../colorbench/subject.js";
import { methodOf } from "../fit/broad/fit.js";
import { stressOn } from "../data/sets.js";
import type { Difference } from "../color/samples.js";
import type { Data, JudgedPair } from "../data/types.js";
import { BASELINES, CORRECTED } from "../rivals/index.js";
import { groupBy } from "../math/statistics.js";
import { geometry, type Geometry } from "./geometry.js";
import { ablations, BROAD, OURS, type Built } from "./methods.js";
import { scoreRatings, type RatingScores } from "./ratings.js";
import { score, type Scores } from "./scores.js";
import { broadSpread, smoothness } from "./smoothness.js";
import { studies, type Studies } from "./studies.js";

/** Scores for data that has one scale of judged difference. */
export interface Pooled {
	overall: Scores;
	subsets: Record<string, Scores>;
	macAdam: Scores | undefined;
	ablations: Record<string, number>;
}

/** A metric of ColorBench's fair suite. */
type Contest = FairOutcome & { measure: string; helmgen: number; oklab: number };

/** What `--json` prints. A part whose data is missing is left out. */
export interface Report extends Partial<Pooled> {
	checkpoint: string;
	broadCheckpoint: string;
	seed: number;
	ratings?: RatingScores;
	studies?: Studies;
	smoothness?: ReturnType<typeof smoothness>;
	broadSpread?: number;
	geometry?: Geometry;
	generation?: Contest[];
}

export interface ReportOptions {
	built: Built;
	broad: BroadCheckpoint;
	seed: number;
	stressOnly: boolean;
	heldOut: boolean;
	onProgress(name: string): void;
}

function methodsFor(pairs: JudgedPair[], { built, broad }: ReportOptions): Record<string, Difference> {
	// Without touching pairs, only the power law is left of the corrections.
	const corrected = Object.entries(CORRECTED).filter(
		([name]) => !name.includes("touching") || pairs.some(pair => pair.touching),
	);
	return { [OURS]: built.deltaE, [BROAD]: methodOf(broad), ...BASELINES, ...Object.fromEntries(corrected) };
}

function pooled({ pairs, macAdam }: Data, options: ReportOptions): Pooled {
	const { built, seed } = options;
	const methods = methodsFor(pairs, options);
	const subsets = [...groupBy(pairs, pair => pair.subset)].filter(([name]) => name);
	return {
		overall: score(methods, pairs, seed),
		subsets: Object.fromEntries(subsets.map(([name, subset]) => [name, score(methods, subset, seed)])),
		macAdam: macAdam && score(methods, macAdam, seed),
		ablations: Object.fromEntries(
			Object.entries(ablations(built)).map(([name, method]) => [name, stressOn(method, pairs)]),
		),
	};
}

function generation(data: Data, { seed, onProgress }: ReportOptions): Contest[] {
	return runFair([HelmGen, OKLab].map(subjectOf), data, seed, onProgress).metrics.flatMap(outcome =>
		outcome.values
			? { measure: outcome.name, helmgen: outcome.values[0], oklab: outcome.values[1], ...outcome }
			: [],
	);
}

export async function report(data: Data, options: ReportOptions): Promise<Report> {
	const { built, broad, seed } = options;
	const result: Report = { checkpoint: built.checkpoint.version, broadCheckpoint: broad.version, seed };
	if (data.isRatings) {
		const onD50 = { "CIEDE2000, D50": deltaE2000 as Difference, "CIE76, D50": deltaE76 as Difference };
		result.ratings = scoreRatings({ ...methodsFor(data.pairs, options), ...onD50 }, data.pairs);
	} else if (!data.isCompilation) {
		Object.assign(result, pooled(data, options));
	}
	if (data.pairs[0].study !== undefined) {
		result.studies = await studies(data.pairs, { ...options, metric: built.deltaE });
	}
	if (!options.stressOnly) {
		result.smoothness = smoothness(built.deltaE, seed);
		result.broadSpread = broadSpread(broad, seed);
		result.geometry = geometry(built, data.munsell);
		result.generation = generation(data, options);
	}
	return result;
}
