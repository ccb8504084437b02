// Writes numbers, sums and relative colours, as short as CSS allows.

import type { ColorSpace } from "colorjs.io/fn";
import { convert } from "../../../support/colorjs/graph.js";
import type { Matrix, Vector } from "../../../support/math/matrix.js";

/** Wraps a colour's text in a relative colour. */
export type Stage = (color: string) => string;

export const XYZ = ["x", "y", "z"];

/** The matrix of a conversion that is linear. */
export function matrixBetween(from: ColorSpace, to: ColorSpace): Matrix {
	return [0, 1, 2].map(row => [0, 1, 2].map(i => convert(from, to, [0, 0, 0].with(i, 1) as Vector)[row]));
}

export function numberText(x: number, digits = 6): string {
	return `${Number(x.toPrecision(digits))}`.replace(/^(-?)0\./, "$1.");
}

export function sum(terms: [factor: number, text: string][], digits?: number): string {
	return terms
		.map(([factor, text]) => `${numberText(factor, digits)}*${text}`)
		.join(" + ")
		.replaceAll("+ -", "- ");
}

export function product(matrix: Matrix, inputs = XYZ, digits?: number): string[] {
	return matrix.map(row =>
		sum(
			row.map((factor, i) => [factor, inputs[i]]),
			digits,
		),
	);
}

/** `max()` of one value is `calc()`, which cssnano would warn of for its channel keywords. */
export function relative(opening: string, space: string, channels: string[]): Stage {
	return color =>
		`${opening}(from ${color} ${space}${channels.map(one => (one.length > 1 ? `max(${one})` : one)).join(" ")})`;
}

export const inXYZ = (channels: string[]): Stage => relative("color", "xyz ", channels);
export const inRGB = (channels: string[]): Stage => relative("color", "srgb-linear ", channels);
export const inLCh = (channels: string[]): Stage => relative("oklch", "", channels);
