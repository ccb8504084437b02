import { P3, XYZ_D65 } from "colorjs.io/fn";
import { readBroad } from "../../../checkpoints/readBroad.js";
import type { BroadCheckpoint } from "../../../checkpoints/types.js";
import { broadDistance } from "../../../deltaE/broadDistance.js";
import { broadTransform } from "../../../spaces/broad/transform.js";
import { clamp } from "../../../support/math/clamp.js";
import type { Vector } from "../../../support/math/matrix.js";
import { ciede2000, sample, type Pair } from "../../color/samples.js";
import type { JudgedSet } from "../../data/sets.js";
import type { Objective } from "../minimize.js";
import type { Random } from "../../math/random.js";
import { consensus } from "../../rivals/index.js";
import { bestScale, mean, range, sum } from "../../math/statistics.js";
import { checkpointAt, SPACE_PARAMETERS } from "./parameters.js";

const WEIGHTS = { prior: 2, start: 2e-4 };

/** A synthetic pair, with the logarithm of what the established formulas make of it. */
export interface PriorPair extends Pair {
	expected: number;
}

/** Steps in Display P3, in any direction, whose lengths run log-evenly from 0.01 to 0.5. */
export function priorPairs(random: Random): PriorPair[] {
	const pairs: PriorPair[] = [];
	while (pairs.length < 4000) {
		const from = range(3).map(random);
		const direction = range(3).map(() => random() - 0.5);
		const length = (0.01 * 50 ** random()) / Math.hypot(...direction);
		const to = from.map((x, i) => clamp(x + length * direction[i], 0, 1));
		const [one, two] = [sample(P3, from), sample(P3, to)];
		if (ciede2000(one, two) > 0.05) {
			pairs.push({ one, two, expected: Math.log(consensus(one, two)) });
		}
	}
	return pairs;
}

/** Rates all the pairs at a point. It converts each colour once, and not again while only the distance changes. */
function predictor(pairs: Pair[]): (point: number[], checkpoint: BroadCheckpoint) => number[] {
	const colors: Vector[] = [];
	const indices = new Map<string, number>();
	const ends = pairs.map(({ one, two }) =>
		[one, two].map(({ coords }) => {
			const index = indices.get(`${coords}`) ?? colors.push(coords) - 1;
			indices.set(`${coords}`, index);
			return index;
		}),
	);
	let converted = { key: "", labs: [] as Vector[] };

	return (point, checkpoint) => {
		const key = `${point.slice(0, SPACE_PARAMETERS)}`;
		if (key !== converted.key) {
			const { fromBase } = broadTransform(checkpoint, XYZ_D65.white);
			converted = { key, labs: colors.map(xyz => fromBase(xyz)) };
		}
		const { labs } = converted;
		return ends.map((end, i) =>
			broadDistance(checkpoint.distance, labs[end[0]], labs[end[1]], pairs[i].touching === true),
		);
	};
}

function validAt(point: number[]): BroadCheckpoint | undefined {
	try {
		return readBroad(checkpointAt(point));
	} catch {
		return undefined;
	}
}

/**
 * The sum of three terms: the mean over sets of (STRESS ÷ 100)², the variance of the log ratio to the
 * established formulas, and the squared distance from the start.
 */
export function broadObjective(sets: JudgedSet[], prior: PriorPair[], start: number[]): Objective {
	const pairs = [...sets.flatMap(set => set.pairs), ...prior];
	const predict = predictor(pairs);
	const judgements = sets.map(set => {
		const judged = set.pairs.map(pair => pair.judged);
		return {
			judged,
			all: range(judged.length),
			unit: 1 / Math.sqrt(sets.length * sum(judged.map(x => x * x))),
		};
	});

	function residualsAt(point: number[]): Float64Array | undefined {
		const checkpoint = validAt(point);
		if (!checkpoint) {
			return undefined;
		}
		const predicted = predict(point, checkpoint);
		const residuals = new Float64Array(pairs.length + point.length);
		let row = 0;
		for (const { judged, all, unit } of judgements) {
			const own = predicted.slice(row, row + judged.length);
			const scale = bestScale(own, judged, all);
			own.forEach((x, i) => (residuals[row++] = unit * (judged[i] - scale * x)));
		}
		const logs = prior.map(({ expected }, i) => Math.log(predicted[row + i]) - expected);
		const [centre, weight] = [mean(logs), Math.sqrt(WEIGHTS.prior / prior.length)];
		logs.forEach(x => (residuals[row++] = weight * (x - centre)));
		point.forEach((x, i) => (residuals[row++] = Math.sqrt(WEIGHTS.start) * (x - start[i])));
		return residuals;
	}

	return {
		loss: point => residualsAt(point)?.reduce((total, r) => total + r * r, 0) ?? Infinity,
		residualsNear: () => residualsAt,
	};
}
