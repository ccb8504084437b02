import { chromaOf, type Vector } from "../../../../support/math/matrix.js";
import { mixes } from "../../subject.js";
import { decode, encode } from "../common.js";
import type { Bench, Category } from "../metric.js";

function halfwayToWhite(bench: Bench, rgb: Vector): Vector {
	return encode(mixes(bench, decode(rgb), decode([1, 1, 1]), [0.5])[0]);
}

function blueMidpoint(bench: Bench): number {
	const [red, green] = halfwayToWhite(bench, [0, 0, 1]);
	return green / red;
}

function redMidpoint(bench: Bench): number {
	const [, green, blue] = halfwayToWhite(bench, [1, 0, 0]);
	return green - blue;
}

export const SPECIAL: Category = {
	name: "Special",
	metrics: [
		{
			name: "Yellow chroma",
			direction: "higher",
			measure: ({ fromXYZ }) => chromaOf(fromXYZ(decode([1, 1, 0]))),
			published: "0.333 0.211 G",
		},
		{ name: "Blue–white midpoint", direction: "higher", measure: blueMidpoint, published: "1.513 1.408 G" },
		{ name: "Red–white midpoint", direction: "lower", measure: redMidpoint, published: "0.063 0.062 O" },
	],
};
