import { once } from "../../subject.js";
import { pathThrough, stepsOf } from "../common.js";
import { paths } from "../inputs.js";
import { ROUNDING, type Bench, type Category } from "../metric.js";

const steps = once((bench: Bench) =>
	paths(bench.inputs, "banding").flatMap(({ stops, gamut }) =>
		stepsOf(pathThrough(bench, stops, 256), gamut),
	),
);

function percentOfSteps(bench: Bench, test: (step: number) => boolean): number {
	return (100 * steps(bench).filter(test).length) / steps(bench).length;
}

export const BANDING: Category = {
	name: "Banding",
	metrics: [
		{
			name: "Invisible steps",
			direction: "higher",
			measure: bench => percentOfSteps(bench, step => step < 1),
			published: "99.8 99.7 =",
		},
		{
			name: "Duplicate steps",
			direction: "lower",
			measure: bench => percentOfSteps(bench, step => step === 0),
			published: "13.8 16.1 G",
			differs: ROUNDING,
		},
	],
};
