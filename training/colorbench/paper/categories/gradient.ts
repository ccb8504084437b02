import { chromaOf, type Vector } from "../../../../support/math/matrix.js";
import { max, mean, neighbours } from "../../../math/statistics.js";
import { once } from "../../subject.js";
import {
	deltaE,
	GAMUTS,
	hueGap,
	largest,
	pathThrough,
	randomPairs,
	shown,
	stepCV,
	stepsOf,
} from "../common.js";
import { gradientPairs, paths } from "../inputs.js";
import { ROUNDING, type Bench, type Category, type Metric } from "../metric.js";
import { twister } from "../twister.js";

interface Gradient {
	/** In the space under test. */
	ends: Vector[];
	/** In CIELAB, quantised to sRGB whatever its gamut. */
	points: Vector[];
	steps: number[];
	cv: number;
}

const gradients = once((bench: Bench): Gradient[] => {
	const random = twister(42);
	const pairs = [
		...gradientPairs(bench.inputs),
		...randomPairs(1000, random),
		...randomPairs(500, random, GAMUTS.p3),
		...randomPairs(500, random, GAMUTS.rec2020),
	];
	return pairs.map(pair => {
		const points = shown(pathThrough(bench, pair, 26));
		const steps = neighbours(points, deltaE);
		return { ends: pair.map(bench.fromXYZ), points, steps, cv: stepCV(steps) };
	});
});

/** The CVs above 0, of the gradients whose ends pass a test. */
function cvs(bench: Bench, test: (ends: Vector[]) => boolean = (): boolean => true): number[] {
	return gradients(bench)
		.filter(({ ends, cv }) => cv > 0 && test(ends))
		.map(({ cv }) => cv);
}

function percentile95(values: number[]): number {
	const sorted = Float64Array.from(values).sort();
	const place = 0.95 * (sorted.length - 1);
	const below = Math.floor(place);
	return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
}

function hueDrift(bench: Bench): number {
	const colourful = gradients(bench).filter(({ points }) => points.every(lab => chromaOf(lab) >= 3));
	return largest(
		colourful.flatMap(({ points }) =>
			neighbours(points, (one, next) =>
				Math.min(chromaOf(one), chromaOf(next)) > 5 ? hueGap(one, next) : 0,
			),
		),
	);
}

const ROWS: Pick<Metric, "name" | "measure" | "published">[] = [
	{ name: "Gradient CV, mean", measure: bench => mean(cvs(bench)), published: "37.45 38.20 G" },
	{ name: "Gradient CV, p95", measure: bench => percentile95(cvs(bench)), published: "138.78 136.69 O" },
	{ name: "Worst-case CV", measure: bench => max(cvs(bench)), published: "377.7 412.6 G" },
	{ name: "Max hue drift", measure: hueDrift, published: "77.5 112.7 G" },
	{
		name: "Banding mean",
		measure: bench => mean(gradients(bench).map(({ steps }) => steps.filter(step => step === 0).length)),
		published: "1.83 1.84 =",
	},
	{
		name: "Bright CV",
		measure: bench => mean(cvs(bench, ends => ends.every(([L]) => L > 0.6))),
		published: "32.76 32.18 O",
	},
	{
		name: "Dark CV",
		measure: bench => mean(cvs(bench, ends => ends.every(([L]) => L < 0.4))),
		published: "37.24 47.28 G",
	},
	{
		name: "High-chroma CV",
		measure: bench => mean(cvs(bench, ends => ends.every(lab => chromaOf(lab) > 0.15))),
		published: "26.92 29.63 G",
	},
	{
		name: "Cross-lightness CV",
		measure: bench => mean(cvs(bench, ([one, two]) => Math.abs(one[0] - two[0]) > 0.5)),
		published: "18.03 22.08 G",
	},
	{
		name: "Near-achromatic CV",
		measure: bench => mean(cvs(bench, ends => ends.some(lab => chromaOf(lab) < 0.05))),
		published: "106.73 85.95 O",
	},
	{
		name: "3-colour CV",
		measure: bench =>
			mean(
				paths(bench.inputs, "three-colour").map(({ stops }) =>
					stepCV(stepsOf(pathThrough(bench, stops, 13))),
				),
			),
		published: "34.92 39.34 G",
	},
];

export const GRADIENT: Category = {
	name: "Gradient quality",
	metrics: ROWS.map(row => ({ ...row, direction: "lower", differs: ROUNDING })),
};
