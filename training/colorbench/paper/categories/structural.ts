import { apply, chromaOf, type Vector } from "../../../../support/math/matrix.js";
import { CORNERS, hueOf, turn } from "../../../color/samples.js";
import { evenly, max, neighbours, range } from "../../../math/statistics.js";
import { fromPolar, once } from "../../subject.js";
import {
	cielab,
	decode,
	distance,
	excess,
	floored,
	GAMUTS,
	hueGap,
	largest,
	pathThrough,
	randomColors,
	type Gamut,
} from "../common.js";
import { paths } from "../inputs.js";
import type { Bench, Category } from "../metric.js";
import { scan } from "../scan.js";
import { PAPER_TOLERANCE } from "./gamut.js";
import { twister } from "../twister.js";

/** For each path, its largest excess if that is over 0.001, and otherwise 0. */
const excursions = once((bench: Bench) =>
	paths(bench.inputs, "excursion")
		.map(({ stops }) => max(pathThrough(bench, stops, 256).map(xyz => excess(xyz))))
		.map(size => (size > 0.001 ? size : 0)),
);

/** The changes of CIELAB hue with rising chroma at the cusp's lightness, for each hue where they go both ways. */
const reversals = once((bench: Bench): number[][] => {
	const lightnesses = evenly(0.05, 0.95, 100);
	const [leaves] = scan(
		bench,
		lightnesses,
		[0.001, 0.45, 80],
		[{ gamut: GAMUTS.srgb, tolerance: PAPER_TOLERANCE }],
	);
	return leaves
		.map(({ cusp }, hue) => {
			const ray = evenly(0.001, 0.4, 100).map(C => bench.toXYZ(fromPolar(lightnesses[cusp], C, hue)));
			const labs = ray.filter(xyz => excess(xyz) <= 0.01).map(xyz => cielab(floored(xyz)));
			return neighbours(labs.filter(lab => chromaOf(lab) > 1).map(hueOf), turn);
		})
		.filter(changes => changes.some(x => x > 0) && changes.some(x => x < 0));
});

function primaryJump({ fromXYZ }: Bench, gamut: Gamut): number {
	const pairs = CORNERS.flatMap(corner =>
		corner.map((x, i) =>
			[corner, corner.with(i, x === 1 ? 0.99 : 0.01)].map(rgb => fromXYZ(decode(rgb, gamut))),
		),
	);
	return largest(
		pairs.filter(pair => pair.every(lab => chromaOf(lab) > 0.01)).map(([one, two]) => hueGap(one, two)),
	);
}

function negativeCones({ cones }: Bench): number {
	return cones
		? randomColors(10000, twister(42)).filter(xyz => apply(cones, xyz).some(x => x < 0)).length / 100
		: 0;
}

function amplification({ fromXYZ, toXYZ }: Bench): number {
	const corners = [GAMUTS.p3, GAMUTS.rec2020].flatMap(gamut => CORNERS.map(rgb => decode(rgb, gamut)));
	return max(
		corners.flatMap(xyz => {
			const lab = fromXYZ(xyz);
			return range(3).flatMap(i =>
				[0.001, -0.001].map(step => distance(toXYZ(lab.with(i, lab[i] + step) as Vector), xyz) / 0.001),
			);
		}),
	);
}

export const STRUCTURAL: Category = {
	name: "Structural",
	metrics: [
		{
			name: "Out-of-gamut pairs",
			direction: "lower",
			countsFaults: true,
			measure: bench => (100 * excursions(bench).filter(size => size > 0).length) / excursions(bench).length,
			published: "9.8 9.8 =",
		},
		{
			name: "Out-of-gamut distance",
			direction: "lower",
			measure: bench => max(excursions(bench)),
			published: "0.103 0.110 G",
		},
		{
			name: "Hue reversals",
			direction: "lower",
			measure: bench => reversals(bench).length,
			published: "66 80 G",
			differs: "any wobble counts, even one of round-off",
		},
		{
			name: "Hue reversal angle",
			direction: "lower",
			measure: bench => largest(reversals(bench).flat().map(Math.abs)),
			published: "0.6 3.0 G",
		},
		{
			name: "Primary hue jump, sRGB",
			direction: "lower",
			measure: bench => primaryJump(bench, GAMUTS.srgb),
			published: "1.65 1.31 O",
		},
		{
			name: "Primary hue jump, P3",
			direction: "lower",
			measure: bench => primaryJump(bench, GAMUTS.p3),
			published: "1.37 1.08 O",
		},
		{
			name: "Negative LMS",
			direction: "lower",
			countsFaults: true,
			measure: negativeCones,
			published: "0 0 =",
		},
		{
			name: "Extreme chroma amplification",
			direction: "lower",
			measure: amplification,
			published: "3.79 5.79 G",
		},
	],
};
