// Fits the numbers of the "ui" curve to Tailwind 4's palette, and scores each family left out of the fit.

import Color from "colorjs.io";
import tailwind from "tailwindcss/colors";
import {
	fitShade,
	FITTED,
	MIDDLE,
	profile,
	shadeOf,
	type CurveNumbers,
} from "../../../tools/design/index.js";
import { mean } from "../../math/statistics.js";
import { minimize } from "../minimize.js";

const FAMILIES = Object.values(tailwind)
	.filter(family => typeof family === "object")
	.map(family => Object.values<string>(family).map(shade => new Color(shade)));

/** Round numbers that were read off the palette, in the order of `FITTED`. */
const START = [2.3, -0.9, 0, 3, 0, 0.1, 0.85, -0.35, 0.3, 0.85, 0.6, -0.15, 0.35, 0.5, 0.2, 22, 22, 10, 10];

function numbersAt(point: number[]): CurveNumbers {
	const rest = [...point];
	return Object.fromEntries(
		Object.entries(FITTED).map(([name, list]) => [name, rest.splice(0, list.length)]),
	) as CurveNumbers;
}

/** CIEDE2000 from each of a family's ten other shades to the curve's in sRGB, from its 500 in sRGB. */
function errorsOf(family: Color[], point: number[]): number[] {
	return profile(shadeOf(fitShade(shadeOf(family[MIDDLE]), "srgb")), numbersAt(point))
		.map((shade, i) => Color.deltaE2000(fitShade(shade, "srgb"), family[i]))
		.toSpliced(MIDDLE, 1);
}

/** Least squares, with a slight pull toward the start. */
function fitTo(families: Color[][]): number[] {
	const residuals = (point: number[]): Float64Array =>
		Float64Array.from([
			...families.flatMap(family => errorsOf(family, point)),
			...point.map((x, i) => (x - START[i]) / (1 + Math.abs(START[i]))),
		]);
	const objective = {
		loss: (point: number[]): number => Math.hypot(...residuals(point)),
		residualsNear: (): typeof residuals => residuals,
	};
	let best = { loss: Infinity, point: START };
	for (const next of minimize(
		objective,
		START,
		START.map(() => -Infinity),
		START.map(() => Infinity),
	)) {
		const isSettled = best.loss - next.loss < 1e-3;
		best = next;
		if (isSettled) {
			break;
		}
	}
	return best.point;
}

/** The fitted numbers, and the mean CIEDE2000 with every family in the fit and with each left out. */
export function fitCurve(): { numbers: CurveNumbers; fitted: number; leftOut: number } {
	const point = fitTo(FAMILIES);
	return {
		numbers: numbersAt(point.map(x => Number(x.toPrecision(3)))),
		fitted: mean(FAMILIES.flatMap(family => errorsOf(family, point))),
		leftOut: mean(
			FAMILIES.flatMap(family => errorsOf(family, fitTo(FAMILIES.filter(other => other !== family)))),
		),
	};
}
