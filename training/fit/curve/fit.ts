// Fits the numbers of a "ui" curve to a designers' palette, and scores each family left out of the fit.

import type Color from "colorjs.io";
import { mean } from "../../math/statistics.js";
import { minimize } from "../minimize.js";

type Lists = Record<string, number[]>;

export interface Curve<Numbers extends Lists> {
	families: Color[][];
	/** The names and the lengths of the lists to fit. */
	shape: Numbers;
	/** Round numbers that were read off the palette, in the order of `shape`. */
	start: number[];
	/** The curve's errors on one family, in CIEDE2000. */
	errorsOf(family: Color[], numbers: Numbers): number[];
	/** The errors to report, where the product does more to the curve than the fit sees. */
	finalErrorsOf?(family: Color[], numbers: Numbers): number[];
}

function numbersAt<Numbers extends Lists>({ shape }: Curve<Numbers>, point: number[]): Numbers {
	const rest = [...point];
	return Object.fromEntries(
		Object.entries(shape).map(([name, list]) => [name, rest.splice(0, list.length)]),
	) as Numbers;
}

/** Least squares, with a slight pull toward the start. */
function fitTo<Numbers extends Lists>(curve: Curve<Numbers>, families: Color[][]): number[] {
	const { start } = curve;
	const residuals = (point: number[]): Float64Array =>
		Float64Array.from([
			...families.flatMap(family => curve.errorsOf(family, numbersAt(curve, point))),
			...point.map((x, i) => (x - start[i]) / (1 + Math.abs(start[i]))),
		]);
	const objective = {
		loss: (point: number[]): number => Math.hypot(...residuals(point)),
		residualsNear: (): typeof residuals => residuals,
	};
	let best = { loss: Infinity, point: start };
	for (const next of minimize(
		objective,
		start,
		start.map(() => -Infinity),
		start.map(() => Infinity),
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
export function fitCurve<Numbers extends Lists>(
	curve: Curve<Numbers>,
): { numbers: Numbers; fitted: number; leftOut: number } {
	const { families } = curve;
	const errorsOf = (family: Color[], point: number[]): number[] =>
		(curve.finalErrorsOf ?? curve.errorsOf)(family, numbersAt(curve, point));
	const point = fitTo(curve, families);
	const fitWithout = (family: Color[]): number[] =>
		fitTo(
			curve,
			families.filter(other => other !== family),
		);
	return {
		numbers: numbersAt(
			curve,
			point.map(x => Number(x.toPrecision(3))),
		),
		fitted: mean(families.flatMap(family => errorsOf(family, point))),
		leftOut: mean(families.flatMap(family => errorsOf(family, fitWithout(family)))),
	};
}
