import { P3, sRGB } from "colorjs.io/fn";
import { ciede2000, predict } from "../../color/samples.js";
import type { JudgedPair } from "../../data/types.js";
import { coneShares } from "../../color/cones.js";
import type { Random } from "../../math/random.js";
import { groupBy, mean, stress } from "../../math/statistics.js";
import { randomSteps, type Step } from "../../color/steps.js";
import { shortfall, type Model, type Part, type Term } from "./term.js";

const WEIGHTS = { variance: 6, wild: 800, cones: 10000, rival: 0.3 };

/** Judged differences grow a little more slowly than CIEDE2000. */
const EXPONENT = 0.8;
/** How many times over or under its usual ratio to CIEDE2000 a step may be before it counts as wild. */
const WILD = 3.5;
const MIN_CONE_SHARE = 0.01;
/** The lead over CIEDE2000, in STRESS, to aim for on each subset. */
const LEAD = 0.4;

/**
 * Where the raw a and b are 0 there is no hue, so a lightness that depends on hue jumps there: a seam through the
 * gamut. These are the fields that make it. A smooth fit holds them at 0.
 */
export const SEAM_FIELDS = ["lightnessCurve.hue", "darkCompression.hue", "lightnessByHue"];

function stepsIn(count: number, random: Random, options = {}): Step[] {
	return [sRGB, P3].flatMap(gamut => randomSteps(gamut, count / 2, random, options));
}

function logRatios({ deltaE }: Model, steps: Step[], exponent: number): number[] {
	return steps.map(({ one, two, reference }) => Math.log(deltaE(one, two) / reference ** exponent));
}

/** Leans on CIEDE2000 where there are no judgements. At a `strength` of 1 it gives `metric-smooth.json`. */
export function smoothTerm(strength: number, random: Random): Term {
	const typical = stepsIn(2000, random);
	const larger = stepsIn(600, random, { reach: 0.05 });
	// Wild spots are small, so it takes many steps to find them. Most are in the darks.
	const pool = [
		...stepsIn(80000, random),
		...stepsIn(16000, random, { extent: 0.25 }),
		...stepsIn(3000, random, { extent: 0.05 }),
		...stepsIn(1000, random, { extent: 0.001, reach: 0.002 }),
	];

	function excesses(model: Model, steps: Step[]): number[] {
		const usual = mean(logRatios(model, typical, 1));
		return logRatios(model, steps, 1).map(x => Math.abs(x - usual) - Math.log(WILD));
	}

	function partsOver(model: Model, suspects: Step[]): Part[] {
		const logs = logRatios(model, [...typical, ...larger], EXPONENT);
		const centre = mean(logs);
		return [
			{ weight: (WEIGHTS.variance * strength) / logs.length, residuals: logs.map(x => x - centre) },
			{
				weight: (WEIGHTS.wild * strength) / pool.length,
				residuals: excesses(model, suspects).map(x => Math.max(x, 0)),
			},
			{
				weight: WEIGHTS.cones,
				residuals: coneShares(model.checkpoint).map(share => shortfall(share, MIN_CONE_SHARE)),
			},
		].map(part => ({ ...part, isSquared: true }));
	}

	return {
		partsOf: model => partsOver(model, pool),
		near(centre): Term {
			const found = excesses(centre, pool);
			const suspects = pool.filter((_, i) => found[i] > 0);
			return { partsOf: model => partsOver(model, suspects) };
		},
	};
}

/** Pushes each subset's STRESS under CIEDE2000's, by a margin. */
export function rivalTerm(pairs: JudgedPair[]): Term {
	const subsets = [...groupBy(pairs, pair => pair.subset).values()].map(subset => {
		const judged = subset.map(pair => pair.judged);
		return { subset, judged, rival: stress(predict(ciede2000, subset), judged) };
	});
	const lagOf = ({ deltaE }: Model, { subset, judged, rival }: (typeof subsets)[number]): number =>
		shortfall(rival - stress(predict(deltaE, subset), judged), LEAD);
	const over = (chosen: typeof subsets): Term => ({
		partsOf: model => [
			{ weight: WEIGHTS.rival, isSquared: true, residuals: chosen.map(entry => lagOf(model, entry)) },
		],
	});
	return { ...over(subsets), near: centre => over(subsets.filter(entry => lagOf(centre, entry) > 0)) };
}
