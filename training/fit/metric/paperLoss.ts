import { Lab_D65 } from "colorjs.io/fn";
import { chromaOf } from "../../../support/math/matrix.js";
import { sampleCoords, predict, type Pair } from "../../color/samples.js";
import type { JudgedPair } from "../../data/types.js";
import { bestScale, groupBy, max, mean, range, stress, sum } from "../../math/statistics.js";
import type { Part, Term } from "./term.js";

/** The paper's weights. */
const WEIGHTS = { full: 0.5, subsets: 0.5, lowChroma: 0.1, worstSubset: 0.05, munsell: 0.02 };

function isLowChroma({ one, two }: Pair): boolean {
	const chroma = mean([one, two].map(color => chromaOf(sampleCoords(Lab_D65, color))));
	return chroma >= 5 && chroma <= 25;
}

/** STRESS over all pairs, the mean and the worst of the subsets, and STRESS at low chroma. */
export function stressTerm(pairs: JudgedPair[]): Term {
	const judged = pairs.map(pair => pair.judged);
	const all = range(pairs.length);
	const subsets = [...groupBy(all, i => pairs[i].subset).values()];
	const lowChroma = all.filter(i => isLowChroma(pairs[i]));

	/** Its length is the STRESS of the pairs at `indices`. */
	function part(weight: number, predicted: number[], indices: number[]): Part {
		const scale = bestScale(predicted, judged, indices);
		const unit = 100 / Math.sqrt(sum(indices.map(i => judged[i] ** 2)) || Infinity);
		return { weight, residuals: indices.map(i => unit * (judged[i] - scale * predicted[i])) };
	}

	return {
		partsOf({ deltaE }): Part[] {
			const predicted = predict(deltaE, pairs);
			const scores = subsets.map(indices => stress(predicted, judged, indices));
			const worst = scores.indexOf(max(scores));
			return [
				part(WEIGHTS.full, predicted, all),
				part(WEIGHTS.lowChroma, predicted, lowChroma),
				...subsets.map((indices, i) =>
					part(
						WEIGHTS.subsets / subsets.length + (i === worst ? WEIGHTS.worstSubset : 0),
						predicted,
						indices,
					),
				),
			];
		},
	};
}

/** The coefficient of variation of ΔE between Munsell neighbours, in percent. */
export function munsellTerm(neighbours: Pair[]): Term {
	return {
		partsOf({ deltaE }): Part[] {
			const sizes = predict(deltaE, neighbours);
			const centre = mean(sizes);
			return [
				{
					weight: WEIGHTS.munsell,
					residuals: sizes.map(x => (100 * (x / centre - 1)) / Math.sqrt(sizes.length)),
				},
			];
		},
	};
}
