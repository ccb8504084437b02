import { apply, invert, multiply, type Matrix } from "../../../../support/math/matrix.js";
import { neighbours } from "../../../math/statistics.js";
import { cielab, deltaE, floored, pathThrough, randomPairs } from "../common.js";
import { paths } from "../inputs.js";
import type { Bench, Category } from "../metric.js";
import { twister } from "../twister.js";

const CONES = [
	[0.4002, 0.7076, -0.0808],
	[-0.2263, 1.1653, 0.0457],
	[0, 0, 0.9182],
];
const PROTAN = [
	[0, 1.05118294, -0.05116099],
	[0, 1, 0],
	[0, 0, 1],
];
const DEUTAN = [
	[1, 0, 0],
	[0.9513092, 0, 0.04866992],
	[0, 0, 1],
];

function leastStep(bench: Bench, replacement: Matrix): number {
	const simulation = multiply(invert(CONES), multiply(replacement, CONES));
	const pairs = [...paths(bench.inputs, "cvd").map(({ stops }) => stops), ...randomPairs(50, twister(88))];
	return Math.min(
		...pairs.flatMap(pair =>
			neighbours(
				pathThrough(bench, pair, 16).map(xyz => cielab(floored(apply(simulation, xyz)))),
				deltaE,
			),
		),
	);
}

export const ACCESSIBILITY: Category = {
	name: "Accessibility",
	metrics: [
		{
			name: "Protan min step",
			direction: "higher",
			measure: bench => leastStep(bench, PROTAN),
			published: "0.13 0.13 G",
		},
		{
			name: "Deutan min step",
			direction: "higher",
			measure: bench => leastStep(bench, DEUTAN),
			published: "0.11 0.16 O",
		},
	],
};
