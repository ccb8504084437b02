import { deltaE2000, Lab, Lab_D65, XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { apply, type Vector } from "../../support/math/matrix.js";
import { bradford } from "../../support/math/bradford.js";
import { convert } from "../../support/colorjs/graph.js";
import { around, mean, range } from "../math/statistics.js";

/** A colour that Color.js accepts. */
export interface Sample {
	space: ColorSpace;
	coords: Vector;
	alpha: 1;
}

export interface Pair {
	one: Sample;
	two: Sample;
	/** Whether they were seen with no gap between them. */
	touching?: boolean | undefined;
}

export type Difference = (one: Sample, two: Sample, viewing?: Pick<Pair, "touching">) => number;

export function sample(space: ColorSpace, coords: number[]): Sample {
	return { space: XYZ_D65, coords: convert(space, XYZ_D65, coords as Vector), alpha: 1 };
}

export function sampleCoords(space: ColorSpace, color: Sample): Vector {
	return convert(color.space, space, color.coords);
}

/** Bradford-adapts XYZ to D65 from `white`, which also sets its scale. */
export function adapted(xyz: number[], white: number[]): Sample {
	return sample(XYZ_D65, apply(bradford(white, XYZ_D65.white), xyz));
}

/** Color.js's Lab formulas convert to D50. Handed D65 coordinates as if they were those, they work on D65. */
export function onD65Lab(formula: (one: Sample, two: Sample) => number): Difference {
	const relabel = (color: Sample): Sample => ({ space: Lab, coords: sampleCoords(Lab_D65, color), alpha: 1 });
	return (one, two) => formula(relabel(one), relabel(two));
}

export const ciede2000: Difference = onD65Lab(deltaE2000);

export function euclidean(space: ColorSpace): Difference {
	return (one, two) => {
		const [from, to] = [sampleCoords(space, one), sampleCoords(space, two)];
		return Math.hypot(...from.map((x, i) => x - to[i]));
	};
}

export function predict(difference: Difference, pairs: readonly Pair[]): number[] {
	return pairs.map(({ one, two, touching }) => difference(one, two, { touching }));
}

/** `size`³ colours, evenly through an RGB cube. */
export function grid(gamut: ColorSpace, size: number): Sample[] {
	const levels = range(size).map(i => i / (size - 1));
	return levels.flatMap(r => levels.flatMap(g => levels.map(b => sample(gamut, [r, g, b]))));
}

export function hueOf([, a, b]: Vector): number {
	return (Math.atan2(b, a) * 180) / Math.PI;
}

/** The turn from one hue to another, from −180° to 180°. */
export function turn(from: number, to: number): number {
	return to - from - 360 * Math.round((to - from) / 360);
}

/** How far each colour's hue is from their circular mean. */
export function hueDeviations(labs: Vector[]): number[] {
	const angles = labs.map(([, a, b]) => Math.atan2(b, a));
	const centre = hueOf([0, mean(angles.map(Math.cos)), mean(angles.map(Math.sin))]);
	return labs.map(lab => Math.abs(turn(centre, hueOf(lab))));
}

/** The gaps between colours' hues, around the circle. */
export function hueGaps(labs: Vector[]): number[] {
	return around(
		labs.map(hueOf).sort((one, two) => one - two),
		(hue, next) => (next - hue + 360) % 360,
	);
}

export function fromChromaticity([x, y, Y]: number[]): Vector {
	return [(x * Y) / y, Y, ((1 - x - y) * Y) / y];
}

/** The greatest error in XYZ after a trip to `space` and back. */
export function roundTripError(space: ColorSpace, colors: Sample[]): number {
	return colors.reduce((worst, color) => {
		const back = sample(space, sampleCoords(space, color)).coords;
		return Math.max(worst, ...back.map((x, i) => Math.abs(x - color.coords[i])));
	}, 0);
}

export { CORNERS } from "../../spaces/gamut/vivid.js";
