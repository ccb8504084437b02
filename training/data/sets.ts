import { predict, type Difference } from "../color/samples.js";
import { groupBy, stress } from "../math/statistics.js";
import type { JudgedPair } from "./types.js";

/** Pairs whose judgements share a scale. */
export interface JudgedSet {
	name: string;
	/** Sets of one study share a laboratory, and often colours and observers. */
	study: string;
	pairs: JudgedPair[];
}

/** A set for each subset of each study. */
export function setsOf(pairs: JudgedPair[]): JudgedSet[] {
	const groups = [...groupBy(pairs, ({ subset, study }) => JSON.stringify([subset, study])).values()];
	return groups.map(group => {
		const [{ subset, study = subset || "All" }] = group;
		const isShared = groups.some(other => other !== group && other[0].subset === subset);
		return { name: subset && isShared ? `${study}: ${subset}` : subset || study, study, pairs: group };
	});
}

export function stressOn(difference: Difference, pairs: JudgedPair[]): number {
	return stress(
		predict(difference, pairs),
		pairs.map(pair => pair.judged),
	);
}
