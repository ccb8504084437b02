import { bisect } from "./bisect.js";
import { byHue, derivative, type FourierSeries } from "./fourier.js";

const CELLS_PER_RADIAN = 512;

/** The inverse of a hue shift, `h = h₀ + F(h₀)`: from the unit vector of h, the turn that leads back to h₀. */
export function inverseShift(series: FourierSeries): (cos: number, sin: number) => number {
	const shift = byHue(series);
	const slopeAt = byHue(derivative(series), 1);
	const curvatureAt = byHue(derivative(derivative(series)));

	// The shift has to stay under 1 radian.
	const search = (h: number): number =>
		bisect(-1, 1, turn => turn + shift(Math.cos(h + turn), Math.sin(h + turn)) < 0);

	// The turn at evenly spaced hues from −4 radians on. Each is 0 until it is first needed.
	const table = new Float64Array(8 * CELLS_PER_RADIAN);
	const fill = (i: number): void => {
		table[i] = search(i / CELLS_PER_RADIAN - 4);
		table[i + 1] = search((i + 1) / CELLS_PER_RADIAN - 4);
	};

	return (cos, sin) => {
		const h = Math.atan2(sin, cos);
		const x = (h + 4) * CELLS_PER_RADIAN;
		const i = Math.floor(x);
		if (table[i] === 0 || table[i + 1] === 0) {
			fill(i);
		}
		const turn = table[i] + (x - i) * (table[i + 1] - table[i]);

		// One step of Halley's method cubes the table's error.
		const turnSin = Math.sin(turn);
		const turnCos = Math.sqrt(1 - turnSin * turnSin);
		const c = cos * turnCos - sin * turnSin;
		const s = sin * turnCos + cos * turnSin;
		const error = turn + shift(c, s);
		const slope = slopeAt(c, s);
		return Math.abs(error) < 1e-5 * slope
			? turn - (error * slope) / (slope * slope - 0.5 * error * curvatureAt(c, s))
			: search(h);
	};
}
