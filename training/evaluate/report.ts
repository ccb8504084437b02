import { predict } from "../colors.js";
import type { Data } from "../data/types.js";
import { groupBy, stress } from "../statistics.js";
import { generation, type Contest } from "./generation.js";
import { geometry, type Geometry } from "./geometry.js";
import { ablations, BASELINES, type Built } from "./methods.js";
import { score, type Scores } from "./scores.js";
import { smoothness } from "./smoothness.js";

/** What `--json` prints. A part whose data is missing is left out. */
export interface Report {
	checkpoint: string;
	seed: number;
	overall: Scores;
	subsets: Record<string, Scores>;
	macAdam: Scores | undefined;
	ablations: Record<string, number>;
	smoothness?: ReturnType<typeof smoothness>;
	geometry?: Geometry;
	generation?: Contest[];
}

/** The checkpoint's name among the methods. */
export const OURS = "Helmlab";

export function stressReport(data: Data, built: Built, seed: number): Report {
	const methods = { [OURS]: built.deltaE, ...BASELINES };
	const subsets = [...groupBy(data.pairs, pair => pair.subset)].filter(([name]) => name);
	const judged = data.pairs.map(pair => pair.judged);

	return {
		checkpoint: built.checkpoint.version,
		seed,
		overall: score(methods, data.pairs, seed),
		subsets: Object.fromEntries(subsets.map(([name, pairs]) => [name, score(methods, pairs, seed)])),
		macAdam: data.macAdam && score(methods, data.macAdam, seed),
		ablations: Object.fromEntries(
			Object.entries(ablations(built)).map(([name, method]) => [
				name,
				stress(predict(method, data.pairs), judged),
			]),
		),
	};
}

export function fullReport(data: Data, built: Built, seed: number): Report {
	return {
		...stressReport(data, built, seed),
		smoothness: smoothness(built.deltaE, seed),
		geometry: geometry(built, data.munsell),
		generation: generation(data, seed),
	};
}
