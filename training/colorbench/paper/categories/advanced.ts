import type { Vector } from "../../../../support/math/matrix.js";
import { conditionOf } from "../../../evaluate/jacobian.js";
import { mean, neighbours, range, sum } from "../../../math/statistics.js";
import {
	decode,
	distance,
	encode,
	GAMUTS,
	pathThrough,
	quantise,
	randomColors,
	roundTripError,
	stepCV,
	stepsOf,
} from "../common.js";
import { paths } from "../inputs.js";
import { ROUND_OFF, ROUNDING, type Bench, type Category } from "../metric.js";
import { twister } from "../twister.js";

function condition({ fromXYZ }: Bench): number {
	const random = twister(77);
	const colors = [
		...randomColors(2000, random),
		...randomColors(1500, random, GAMUTS.p3),
		...randomColors(1500, random, GAMUTS.rec2020),
	];
	return mean(
		colors.map(xyz => {
			const here = fromXYZ(xyz);
			return conditionOf(
				xyz.map((x, i) => fromXYZ(xyz.with(i, x + 1e-7) as Vector).map((y, j) => (y - here[j]) / 1e-7)),
			);
		}),
	);
}

function exactColors({ fromXYZ, toXYZ }: Bench): number {
	const random = twister(55);
	const colors = range(10000).map(() => decode(range(3).map(() => Math.floor(256 * random()) / 255)));
	return colors.filter(xyz => distance(quantise(toXYZ(fromXYZ(xyz))), xyz) === 0).length;
}

function wrongWayMoves(bench: Bench): number {
	return sum(
		paths(bench.inputs, "channel").flatMap(({ gamut, rgbs: [from, to], stops }) => {
			const encoded = pathThrough(bench, stops, 256).map(xyz => encode(xyz, gamut));
			return range(3).map(i => {
				const sign = from[i] === 0 && to[i] === 1 ? 1 : -1;
				return neighbours(encoded, (one, next) => sign * (next[i] - one[i])).filter(move => move < -0.005)
					.length;
			});
		}),
	);
}

function crossGamut({ fromXYZ }: Bench): number {
	return mean(
		randomColors(1000, twister(66)).map(xyz => {
			const moved = decode(encode(xyz, GAMUTS.p3), GAMUTS.p3);
			return Math.max(distance(fromXYZ(xyz), fromXYZ(moved)), 1e-15) / Math.max(distance(xyz, moved), 1e-15);
		}),
	);
}

export const ADVANCED: Category = {
	name: "Advanced",
	metrics: [
		{
			name: "Animation CV",
			direction: "lower",
			measure: bench =>
				mean(
					paths(bench.inputs, "animation").map(({ stops }) =>
						stepCV(stepsOf(pathThrough(bench, stops, 120))),
					),
				),
			published: "60.1 62.1 G",
			differs: ROUNDING,
		},
		{ name: "Jacobian condition", direction: "lower", measure: condition, published: "6.47 6.49 =" },
		// The first 500 of the source's 10,000 colours.
		{
			name: "1000 round trips",
			direction: "lower",
			measure: bench => roundTripError(bench, randomColors(500, twister(33)), 1000),
			published: "6.97e-14 5.77e-13 G",
			differs: ROUND_OFF,
		},
		{ name: "8-bit exact", direction: "higher", measure: exactColors, published: "10000 10000 =" },
		{
			name: "Channel mono violations",
			direction: "lower",
			countsFaults: true,
			isNotForCIELAB: true,
			measure: wrongWayMoves,
			published: "0 0 =",
		},
		{
			name: "Cross-gamut amplification",
			direction: "lower",
			measure: crossGamut,
			published: "1.0 1.0 =",
			differs: ROUND_OFF,
		},
	],
};
