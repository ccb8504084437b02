import type { MetricCheckpoint } from "../../../checkpoints/types.js";
import { ciede2000 } from "../../color/samples.js";
import { stressOn } from "../../data/sets.js";
import type { JudgedPair } from "../../data/types.js";
import { seeded } from "../../math/random.js";
import { mean } from "../../math/statistics.js";
import { table } from "../../print/table.js";
import { modelOf } from "./fit.js";
import { randomFifth, regionFolds } from "./folds.js";

export const COLUMNS = ["Pairs", "Fitted", "CIEDE2000"];

/** The STRESS of a checkpoint, and of CIEDE2000. */
export function stresses(checkpoint: MetricCheckpoint, pairs: JudgedPair[]): number[] {
	return [modelOf(checkpoint).deltaE, ciede2000].map(method => stressOn(method, pairs));
}

/**
 * Fits again without each test set, and tabulates the scores on it.
 *
 * @param train Gives nothing if it was stopped, which ends the table there.
 */
export async function heldOutTable(
	pairs: JudgedPair[],
	seed: number,
	train: (name: string, pairs: JudgedPair[]) => Promise<MetricCheckpoint | undefined>,
): Promise<string> {
	const folds = regionFolds(pairs, seeded(seed));
	const tests: [string, number[]][] = [["Random 20%", randomFifth(pairs, seeded(seed))]];
	if (folds.length > 1) {
		tests.push(...folds.map((fold, i): [string, number[]] => [`Region fold ${i + 1}`, fold]));
	}

	const rows: (string | number)[][] = [];
	const scores: number[][] = [];
	for (const [name, indices] of tests) {
		const held = new Set(indices);
		const checkpoint = await train(
			name,
			pairs.filter((_, i) => !held.has(i)),
		);
		if (!checkpoint) {
			break;
		}
		scores.push(
			stresses(
				checkpoint,
				indices.map(i => pairs[i]),
			),
		);
		rows.push([name, `${indices.length}`, ...scores[rows.length]]);
	}
	if (rows.length === folds.length + 1) {
		rows.push([
			"Region folds, mean",
			"",
			...[0, 1].map(method => mean(scores.slice(1).map(row => row[method]))),
		]);
	}
	return table([["Held-out STRESS", ...COLUMNS], ...rows]);
}
