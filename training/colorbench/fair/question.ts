import { sRGB, XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { linearFormOf, convert } from "../../../support/colorjs/graph.js";
import { clamp } from "../../../support/math/clamp.js";
import type { Vector } from "../../../support/math/matrix.js";
import type { Data } from "../../data/types.js";
import type { Random } from "../../math/random.js";
import { range } from "../../math/statistics.js";
import type { Subject } from "../subject.js";
import { Absent, type Direction } from "../verdict.js";

export type HumanData = Partial<Data>;

export interface Question {
	name: string;
	category: string;
	direction: Direction;
	/**
	 * A value for each sample, whose mean is the score. Every space gets the same random stream, and so the
	 * same samples.
	 */
	samples(space: Subject, data: HumanData, random: Random): number[];
	/** Turns that mean into the figure that is shown. */
	finish?(mean: number): number;
	/** The space whose own formula is the judge, and which therefore sits this one out. */
	judgedBy?: string | undefined;
}

export function need<T>(set: T | undefined, name: string): T {
	if (set === undefined) {
		throw new Absent(`color-data/${name} is absent`);
	}
	return set;
}

export function randomColor(random: Random, gamut: ColorSpace = sRGB): Vector {
	return convert(gamut, XYZ_D65, range(3).map(random) as Vector);
}

/** Clipped into the gamut, as a browser shows it. */
export function displayed(xyz: Vector, gamut: ColorSpace = sRGB): Vector {
	const linear = linearFormOf(gamut);
	return convert(linear, XYZ_D65, convert(XYZ_D65, linear, xyz).map(x => clamp(x, 0, 1)) as Vector);
}
