import type { PlainColorObject } from "colorjs.io";
import { deltaE2000, Lab, sRGB, sRGB_Linear } from "colorjs.io/fn";
import { convert } from "../../../support/colorjs/graph.js";
import { clamp } from "../../../support/math/clamp.js";
import { apply, type Matrix, type Vector } from "../../../support/math/matrix.js";
import { ciede2000Floor } from "./ciede2000Floor.js";

/** Machado, Oliveira and Fernandes's (2009) simulations at full severity, on linear sRGB. */
export const DEFICIENCIES: Record<"protan" | "deutan" | "tritan", Matrix> = {
	protan: [
		[0.152286, 1.052583, -0.204868],
		[0.114503, 0.786281, 0.099216],
		[-0.003882, -0.048116, 1.051998],
	],
	deutan: [
		[0.367322, 0.860646, -0.227968],
		[0.280085, 0.672501, 0.047413],
		[-0.01182, 0.04294, 0.968881],
	],
	tritan: [
		[1.255528, -0.076749, -0.178779],
		[-0.078411, 0.930809, 0.147602],
		[0.004733, 0.691367, 0.3039],
	],
};

/** A colour in Lab: as most people see it, then under each deficiency. */
export type Looks = PlainColorObject[];

export type Deficiency = keyof typeof DEFICIENCIES;

function simulatedLinear(linear: Vector, deficiency: Deficiency): Vector {
	const seen = apply(DEFICIENCIES[deficiency], linear);
	return [clamp(seen[0], 0, 1), clamp(seen[1], 0, 1), clamp(seen[2], 0, 1)];
}

/** A colour in sRGB, as someone with a deficiency sees it. */
export function simulate(
	{ space, coords, alpha }: PlainColorObject,
	deficiency: Deficiency,
): PlainColorObject {
	const linear = simulatedLinear(convert(space, sRGB_Linear, coords), deficiency);
	return { space: sRGB, coords: convert(sRGB_Linear, sRGB, linear), alpha };
}

/** A colour in linear sRGB: as most people see it, then under each deficiency. */
export function underEachVision(linear: Vector): Vector[] {
	return [
		linear,
		simulatedLinear(linear, "protan"),
		simulatedLinear(linear, "deutan"),
		simulatedLinear(linear, "tritan"),
	];
}

export function looksOf({ space, coords }: PlainColorObject): Looks {
	return underEachVision(convert(space, sRGB_Linear, coords)).map(rgb => ({
		space: Lab,
		coords: convert(sRGB_Linear, Lab, rgb),
		alpha: 1,
	}));
}

/** CIEDE2000 for each kind of vision. */
export function differencesOf(one: Looks, two: Looks): number[] {
	return one.map((look, i) => deltaE2000(look, two[i]));
}

/** The CIEDE2000 of two colours in Lab, or `most` if that is less. Most pairs are so far apart that a quick lower bound settles it. */
export function differenceUpTo(one: PlainColorObject, two: PlainColorObject, most: number): number {
	const isFar = ciede2000Floor(one.coords as Vector, two.coords as Vector) >= most * most;
	return isFar ? most : Math.min(deltaE2000(one, two), most);
}

function inLab({ space, coords }: PlainColorObject): PlainColorObject {
	return { space: Lab, coords: convert(space, Lab, coords), alpha: 1 };
}

/** Color.js's CIEDE2000, for colours from any of its copies. */
export function ciede2000(one: PlainColorObject, two: PlainColorObject): number {
	return deltaE2000(inLab(one), inLab(two));
}
