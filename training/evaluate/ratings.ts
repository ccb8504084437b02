// Scores for data in which many people rated each pair on a scale of a few categories. Such ratings level off, which
// STRESS rewards, so the rank correlation and a constant stand beside it.

import { predict, type Difference } from "../color/samples.js";
import type { JudgedPair } from "../data/types.js";
import { groupBy, mean, spearman, stress } from "../math/statistics.js";
import { table } from "../print/table.js";
import { BROAD, OURS } from "./methods.js";

export interface RatingScores {
	ratings: number;
	pairs: number;
	/** STRESS is over all the ratings, and Spearman's ρ over the pairs' means. A constant has no ρ. */
	methods: Record<string, { stress: number; spearman: number | undefined }>;
}

export function scoreRatings(methods: Record<string, Difference>, ratings: JudgedPair[]): RatingScores {
	const groups = [
		...groupBy(ratings, ({ one, two }) => [`${one.coords}`, `${two.coords}`].sort().join(" ")).values(),
	];
	const judged = groups.map(group => group.map(rating => rating.judged));
	const scoreOf = (predicted: number[][]): RatingScores["methods"][string] => ({
		stress: stress(predicted.flat(), judged.flat()),
		spearman: spearman(
			predicted.map(values => values[0]),
			judged.map(mean),
		),
	});
	return {
		ratings: ratings.length,
		pairs: groups.length,
		methods: {
			"Each pair's own mean": scoreOf(judged.map(values => new Array(values.length).fill(mean(values)))),
			"A constant": scoreOf(judged.map(values => values.map(() => 1))),
			...Object.fromEntries(
				Object.entries(methods).map(([name, method]) => [
					name,
					scoreOf(groups.map(group => predict(method, group))),
				]),
			),
		},
	};
}

export function printRatings({ ratings, pairs, methods }: RatingScores): string[] {
	return [
		`STRESS is over ${ratings} ratings, and Spearman's ρ over the means of their ${pairs} pairs. Higher ρ is better. ` +
			`If these are the paper's screen judgements, ${OURS} v21 was fitted to them, and ${BROAD} v1 was not.`,
		table([
			["Ratings", "STRESS", "ρ"],
			...Object.entries(methods).map(([name, score]) => [
				name,
				score.stress,
				score.spearman?.toFixed(3) ?? "",
			]),
		]),
	];
}
