const CELLS = 256;
/** Each cell holds the polynomial through this many evenly spaced points. */
const POINTS = 6;

/** A quick stand-in for a smooth function on `[0, 1]`: for each cell, a polynomial's coefficients in Newton's form. */
export type Table = Float64Array;

export function emptyTable(): Table {
	return new Float64Array(POINTS * (CELLS + 1));
}

/** Fills `table` from `f`. The error is about 5e-21 times the sixth derivative of `f`. */
export function tabulate(table: Table, f: (x: number) => number): void {
	for (let cell = 0; cell <= CELLS; cell++) {
		const start = POINTS * cell;
		for (let i = 0; i < POINTS; i++) {
			table[start + i] = f((cell + i / (POINTS - 1)) / CELLS);
		}
		// The values become their divided differences.
		for (let order = 1; order < POINTS; order++) {
			for (let i = start + POINTS - 1; i >= start + order; i--) {
				table[i] = (table[i] - table[i - 1]) / order;
			}
		}
	}
}

export function lookUp(table: Table, x: number): number {
	const cell = (x * CELLS) | 0;
	const t = (POINTS - 1) * (x * CELLS - cell);
	let value = 0;
	for (let i = POINTS - 1; i >= 0; i--) {
		value = table[POINTS * cell + i] + (t - i) * value;
	}
	return value;
}
