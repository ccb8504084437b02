/** Coefficients, constant first. */
export type Cubic = [number, number, number, number];

/** The cubic through `y0 … y3` at x = 0, 1, 2, 3. */
export function cubicThrough(y0: number, y1: number, y2: number, y3: number): Cubic {
	const second = y2 - 2 * y1 + y0;
	const third = y3 - 3 * (y2 - y1) - y0;
	return [y0, y1 - y0 - second / 2 + third / 3, (second - third) / 2, third / 6];
}

export function valueAt(p: Cubic, x: number): number {
	return p[0] + x * (p[1] + x * (p[2] + x * p[3]));
}

/**
 * The last x before `end` at which `p` passes `level`, going up (`direction` 1) or down (−1). At 0 `p` must
 * be short of the level, and at `end` past it.
 */
export function lastCrossing(p: Cubic, level: number, direction: number, end: number): number {
	const isShort = (x: number): boolean => direction * (valueAt(p, x) - level) <= 0;

	// Between its turning points a cubic is monotone, so it crosses just once after the last turn that is short
	// of the level. Where it has no turns these are NaN.
	const q = -p[2] - (p[2] < 0 ? -1 : 1) * Math.sqrt(p[2] * p[2] - 3 * p[3] * p[1]);
	const turns = [q / (3 * p[3]), p[1] / q].filter(x => x < end && isShort(x));
	return crossingBetween(p, level, direction, Math.max(0, ...turns), end);
}

/** Newton's method, which falls back on halving whenever a step would leave the bracket. */
function crossingBetween(p: Cubic, level: number, direction: number, low: number, high: number): number {
	let x = (low + high) / 2;
	for (let i = 0; i < 200; i++) {
		const error = valueAt(p, x) - level;
		if (direction * error <= 0) {
			low = x;
		} else {
			high = x;
		}
		const newton = x - error / (p[1] + x * (2 * p[2] + 3 * x * p[3]));
		const next = newton >= low && newton <= high ? newton : (low + high) / 2;
		if (Math.abs(next - x) <= 1e-14 * x) {
			return next;
		}
		x = next;
	}
	return x;
}
