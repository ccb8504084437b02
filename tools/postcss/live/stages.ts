// GenSpace as nested relative colours, which a browser works out at run time. It follows `spaces/gen/transform.ts`.
//
// `color(from C xyz …)` takes three numbers in and gives three out, so it can hold one stage. From stage 3 on, GenSpace's
// coordinates are carried in an `oklab()` or `oklch()` colour, as if they were Oklab's. The browser then finds their
// chroma and hue, and mixes them by CSS's own rules.

import { sRGB_Linear, XYZ_D65 } from "colorjs.io/fn";
import checkpoint from "../../../checkpoints/gen-v0.11.1.json" with { type: "json" };
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";
import { invert, multiply, type Matrix } from "../../../support/math/matrix.js";
import { gamutStages } from "./gamut.js";
import { inLCh, inRGB, inXYZ, matrixBetween, numberText, product, relative, sum, XYZ } from "./text.js";

/** Oklab's two matrices, from CSS Color 4: from XYZ to cone signals, and from their cube roots to Oklab. */
const OKLAB_M1: Matrix = [
	[0.819022437996703, 0.3619062600528904, -0.1288737815209879],
	[0.0329836539323885, 0.9292868615863434, 0.0361446663506424],
	[0.0481771893596242, 0.2642395317527308, 0.6335478284694309],
];
const OKLAB_M2: Matrix = [
	[0.210454268309314, 0.7936177747023054, -0.0040720430116193],
	[1.9779985324311684, -2.42859224204858, 0.450593709617411],
	[0.0259040424655478, 0.7827717124575296, -0.8086757549230774],
];
/** A browser's rounding leaves a gray with less chroma than this. The nearest 8-bit colour to a gray has twice as much. */
const GRAY_CHROMA = 5e-4;

const { alpha, chromaPower, lightnessKnots: knots, enrichment } = checkpoint;
const [M1, M2] = [checkpoint.M1, checkpoint.M2] as Matrix[];
const RGB = ["r", "g", "b"];
const RGB_TO_XYZ = matrixBetween(sRGB_Linear, XYZ_D65);
/**
 * Chromium's step from RGB to XYZ is off by 1e-4, which turns the hue of a near-gray by degrees. So that step is taken late,
 * on L, a and b, and with a and b magnified.
 */
const MAGNIFY: Matrix = [
	[0, 15, 0],
	[1, 0, 0],
	[0, 0, 15],
];

/** Stage 1, by Cardano's formula: the y with `y³ + αy = x` is `u − α/3u`, and this gives u. */
function cardano(x: string): string {
	return `pow(${x}/2 + hypot(${x}/2,${numberText((alpha / 3) ** 1.5, 8)}),1/3)`;
}

function compressed(u: string): string {
	return `(${u} - ${numberText(alpha / 3)}/${u})`;
}

function expand(y: string): string {
	return `${y}*(${y}*${y} + ${numberText(alpha)})`;
}

/** A cube root that keeps its sign. `pow()` takes no negative number, and `sign()` is newer than all else here. */
function cubeRoot(x: string): string {
	return `${x}*pow(${x}*${x} + 1e-30,-1/3)`;
}

/** Stage 3. A gray's chroma becomes exactly 0, so that its hue is missing. */
function raiseChroma(): string {
	return `pow(c,${numberText(chromaPower)})*clamp(0,1e6*c - ${1e6 * GRAY_CHROMA},1)`;
}

/** Stage 4, in either direction: the line through some points, as the first slope and each change of slope. */
function piecewise(xs: number[], ys: number[]): string {
	const slopes = xs.slice(1).map((x, i) => (ys[i + 1] - ys[i]) / (x - xs[i]));
	return sum(
		slopes.map((slope, i) =>
			i === 0 ? [slope, "l"] : [slope - slopes[i - 1], `max(0,l - ${numberText(xs[i], 5)})`],
		),
		5,
	);
}

const EVEN = knots.map((_, i) => i / (knots.length - 1));

/** Stage 5: the turn, in degrees, that keeps blues from going purple as they lighten. */
function turnAt(hue: string): string {
	const { amplitude, centerDegrees, sigma, gate } = enrichment;
	const [degrees, width] = [180 / Math.PI, gate[1] - gate[0]];
	const peak = `${numberText(amplitude * degrees)}*pow(sin(${numberText(Math.PI / width)}*clamp(0,l - ${numberText(gate[0])},${numberText(width)})),2)`;
	const offCenter = `mod(${hue} + ${numberText(540 - centerDegrees)},360) - 180`;
	return `${peak}*exp(pow(${offCenter},2)/${numberText(-2 * (sigma * degrees) ** 2)})`;
}

/** From any colour to its carrier. The two steps in XYZ make the colour whose Oklab is GenSpace's stage 2. */
export function toCarrier(color: string): string {
	return [
		inRGB(product(multiply(M1, RGB_TO_XYZ), RGB, 7)),
		inRGB(RGB.map(cardano)),
		inRGB(product([invert(RGB_TO_XYZ), MAGNIFY, M2].reduce(multiply), RGB.map(compressed), 8)),
		inXYZ(product(invert(multiply(MAGNIFY, OKLAB_M2))).map(root => `pow(${root},3)`)),
		inXYZ(product(invert(OKLAB_M1))),
		inLCh([piecewise(EVEN, knots), raiseChroma(), "h"]),
		// A gray gets hue 0, since Chromium would read the sign of a zero as 180°.
		inLCh(["l", "c", `min(1,1e6*c)*(h + ${turnAt("h")})`]),
		// Only a colour that is converted to `oklch` can have its hue go missing.
		relative("oklab", "", ["l", "a", "b"]),
	].reduce((inner, stage) => stage(inner), color);
}

/**
 * From a carrier to the colour that it stands for, mapped into `gamut` if one is given. Two fixed-point steps undo stage 5
 * to within 0.01°.
 */
export function fromCarrier(carrier: string, gamut?: Gamut): string {
	return [
		inLCh([
			piecewise(knots, EVEN),
			`pow(c,${numberText(1 / chromaPower)})`,
			`h - ${turnAt(`h - ${turnAt("h")}`)}`,
		]),
		...(gamut ? gamutStages(gamut) : []),
		inXYZ(product(OKLAB_M1)),
		inXYZ(product(multiply(invert(M2), OKLAB_M2), XYZ.map(cubeRoot))),
		inXYZ(XYZ.map(expand)),
		inXYZ(product(invert(M1))),
	].reduce((inner, stage) => stage(inner), carrier);
}

/** A carrier with its chroma multiplied. It stays in its own form, so that a missing hue stays missing. */
export function withChromaTimes(carrier: string, factor: number): string {
	const times = (channel: string): string => `${numberText(factor)}*${channel}`;
	const isPolar = /^(color-mix\(in )?oklch/.test(carrier);
	return (isPolar ? inLCh(["l", times("c"), "h"]) : relative("oklab", "", ["l", times("a"), times("b")]))(
		carrier,
	);
}

/** A test for `@supports` of all that some live CSS needs. */
export function supportTestFor(css: string): string {
	const origin = /currentcolor/i.test(css) ? "currentColor" : "red";
	const sided = /light-dark\(/i.test(css) ? `light-dark(${origin},red)` : origin;
	const mixed = /color-mix\(/i.test(css) ? `color-mix(in oklch,${sided},red)` : sided;
	return `(color: color(from oklch(from ${mixed} l max(pow(hypot(c,l),2)) max(h + exp(sin(cos(mod(h,2)))))) xyz x y z))`;
}
