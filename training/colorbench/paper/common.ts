// ColorBench's own white, matrices and ΔE. They differ from Color.js's, and serve only to reproduce its figures.

import {
	HSV,
	Lab_D65,
	P3_Linear,
	REC_2020_Linear,
	sRGB,
	sRGB_Linear,
	XYZ_D65,
	type ColorSpace,
} from "colorjs.io/fn";
import { convert } from "../../../support/colorjs/graph.js";
import { bradford } from "../../../support/math/bradford.js";
import { clamp } from "../../../support/math/clamp.js";
import { apply, chromaOf, invert, type Matrix, type Vector } from "../../../support/math/matrix.js";
import { hueOf, turn } from "../../color/samples.js";
import type { Random } from "../../math/random.js";
import { evenly, max, mean, neighbours, range, sum } from "../../math/statistics.js";
import { mixes, type Subject } from "../subject.js";

export const WHITE: Vector = [0.95047, 1, 1.08883];
export const BLACK: Vector = [0, 0, 0];

export interface Gamut {
	toXYZ: Matrix;
	fromXYZ: Matrix;
}

function gamutOf(toXYZ: Matrix): Gamut {
	return { toXYZ, fromXYZ: invert(toXYZ) };
}

function matrixOf(linear: ColorSpace): Matrix {
	const columns = range(3).map(i => convert(linear, XYZ_D65, BLACK.with(i, 1) as Vector));
	return range(3).map(i => columns.map(column => column[i]));
}

export const GAMUTS = {
	srgb: gamutOf([
		[0.4124564, 0.3575761, 0.1804375],
		[0.2126729, 0.7151522, 0.072175],
		[0.0193339, 0.119192, 0.9503041],
	]),
	p3: gamutOf(matrixOf(P3_Linear)),
	rec2020: gamutOf(matrixOf(REC_2020_Linear)),
};

export type GamutName = keyof typeof GAMUTS;

/** The subject as ColorBench sees it, under its own white. */
export function underOwnWhite(subject: Subject): Subject {
	const [there, back] = [bradford(WHITE, XYZ_D65.white), bradford(XYZ_D65.white, WHITE)];
	return {
		...subject,
		fromXYZ: xyz => subject.fromXYZ(apply(there, xyz)),
		toXYZ: lab => apply(back, subject.toXYZ(lab)),
	};
}

/** Every gamut takes sRGB's transfer curve. */
export function decode(rgb: number[], gamut = GAMUTS.srgb): Vector {
	return apply(gamut.toXYZ, convert(sRGB, sRGB_Linear, rgb as Vector));
}

function clippedLinear(xyz: Vector, gamut: Gamut): Vector {
	return apply(gamut.fromXYZ, xyz).map(x => clamp(x, 0, 1)) as Vector;
}

export function clip(xyz: Vector): Vector {
	return apply(GAMUTS.srgb.toXYZ, clippedLinear(xyz, GAMUTS.srgb));
}

/** Clips, and encodes. */
export function encode(xyz: Vector, gamut = GAMUTS.srgb): Vector {
	return convert(sRGB_Linear, sRGB, clippedLinear(xyz, gamut));
}

function roundHalfToEven(x: number): number {
	return x % 1 === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

export function quantise(xyz: Vector, gamut = GAMUTS.srgb): Vector {
	return decode(
		encode(xyz, gamut).map(x => roundHalfToEven(255 * x) / 255),
		gamut,
	);
}

/** How far outside the gamut a colour is, in linear light. */
export function excess(xyz: Vector, gamut = GAMUTS.srgb): number {
	const [r, g, b] = apply(gamut.fromXYZ, xyz);
	return Math.max(-Math.min(r, g, b), Math.max(r, g, b) - 1);
}

export function hsv(hue: number, saturation: number, value: number): Vector {
	return decode(convert(HSV, sRGB, [hue, 100 * saturation, 100 * value]));
}

export function randomColors(count: number, random: Random, gamut = GAMUTS.srgb): Vector[] {
	return range(count).map(() => decode(range(3).map(random), gamut));
}

export function randomPairs(count: number, random: Random, gamut = GAMUTS.srgb): Vector[][] {
	return range(count).map(() => randomColors(2, random, gamut));
}

export function cielab(xyz: Vector): Vector {
	return convert(XYZ_D65, Lab_D65, xyz.map((x, i) => (x * XYZ_D65.white[i]) / WHITE[i]) as Vector);
}

export function floored(xyz: Vector): Vector {
	return xyz.map(x => Math.max(x, 1e-10)) as Vector;
}

/** Not CIEDE2000, though its source calls it a simplified one. Its weights come from the first colour alone. */
export function deltaE(one: Vector, two: Vector): number {
	const [u, C] = [(one[0] - 50) ** 2, chromaOf(one)];
	const dC = C - chromaOf(two);
	const dH2 = Math.max(0, (one[1] - two[1]) ** 2 + (one[2] - two[2]) ** 2 - dC ** 2);
	const dL = (one[0] - two[0]) / (1 + (0.015 * u) / Math.sqrt(20 + u));
	return Math.sqrt(dL ** 2 + (dC / (1 + 0.045 * C)) ** 2 + dH2 / (1 + 0.015 * C) ** 2);
}

export function hueGap(one: Vector, two: Vector): number {
	return Math.abs(turn(hueOf(one), hueOf(two)));
}

/** `count` points to each segment, with each joint kept once. */
export function pathThrough(space: Subject, stops: Vector[], count: number): Vector[] {
	return neighbours(stops, (from, to) => mixes(space, from, to, evenly(0, 1, count))).flatMap((points, i) =>
		points.slice(i === 0 ? 0 : 1),
	);
}

/** A path in CIELAB, once it has been quantised. */
export function shown(path: Vector[], gamut = GAMUTS.srgb): Vector[] {
	return path.map(xyz => cielab(quantise(xyz, gamut)));
}

export function stepsOf(path: Vector[], gamut = GAMUTS.srgb): number[] {
	return neighbours(shown(path, gamut), deltaE);
}

/** The sample standard deviation over the mean, in percent. */
export function cv(values: number[]): number {
	const centre = mean(values);
	return (100 * Math.sqrt(sum(values.map(x => (x - centre) ** 2)) / (values.length - 1))) / centre;
}

/** A path that goes nowhere has none. */
export function stepCV(steps: number[]): number {
	return mean(steps) > 0.001 ? cv(steps) : 0;
}

/** The greatest of some sizes, or 0 if there are none. */
export function largest(sizes: number[]): number {
	return Math.max(max(sizes), 0);
}

export function distance(one: Vector, two: Vector): number {
	return Math.hypot(...one.map((x, i) => x - two[i]));
}

export function roundTripError({ fromXYZ, toXYZ }: Subject, colors: Vector[], trips = 1): number {
	return max(
		colors.map(xyz => {
			const back = range(trips).reduce(color => toXYZ(fromXYZ(color)), xyz);
			return max(back.map((x, i) => Math.abs(x - xyz[i])));
		}),
	);
}
