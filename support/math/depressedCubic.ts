// The real root of `w³ + w = t`.

/** The table has this many entries for each unit of √t, and covers t up to 1,024. */
const DENSITY = 128;
const SIZE = 4096;

/** `w / t`, which is smooth in √t, and the same for −t. */
const ratios = new Float64Array(SIZE + 1);

/** `w / t` by Cardano's formula. His `u − v` is written `t / (u² + uv + v²)`, which does not cancel near 0. */
function exactRatio(t: number): number {
	const half = Math.abs(t) / 2;
	const uu = Math.cbrt(half + Math.sqrt(half * half + 1 / 27)) ** 2;
	return uu / (uu * (uu + 1 / 3) + 1 / 9);
}

/** Builds the table. Call it before `solveCubics`. */
export function prepareCubics(): void {
	if (ratios[0] === 0) {
		ratios.forEach((_, i) => (ratios[i] = exactRatio((i / DENSITY) ** 2)));
	}
}

/**
 * Replaces each t of `values` by its root. It works in place because V8 puts each number that a call takes or returns on the
 * heap, unless it inlines the call.
 */
export function solveCubics(values: Float64Array): void {
	for (let i = 0; i < values.length; i++) {
		const t = values[i];
		const place = DENSITY * Math.sqrt(Math.abs(t));
		if (place < SIZE) {
			const cell = place | 0;
			const w = t * (ratios[cell] + (place - cell) * (ratios[cell + 1] - ratios[cell]));
			// One step of Halley's method takes the table's value to within a rounding error.
			const error = w * (w * w + 1) - t;
			const slope = 3 * w * w + 1;
			values[i] = w - (error * slope) / (slope * slope - 3 * w * error);
		} else {
			values[i] = t * exactRatio(t);
		}
	}
}
