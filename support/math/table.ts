const CELLS = 256;
/** Each cell holds the polynomial through this many evenly spaced points. */
const POINTS = 6;

/** A quick stand-in for a smooth function on `[0, 1]`: for each cell, a polynomial's coefficients in Newton's form. */
export type Table = Float64Array;

/** The table of `f`. Its error is about 5e-21 times the sixth derivative of `f`. */
export function tabulate(f: (x: number) => number): Table {
	const table = new Float64Array(POINTS * (CELLS + 1));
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
	return table;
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

/** The most that a table is off from `f` above `from`. It is measured between each cell's first two points, where it is largest. */
export function errorOf(table: Table, f: (x: number) => number, from: number): number {
	let worst = 0;
	for (let cell = Math.floor(from * CELLS); cell < CELLS; cell++) {
		const x = (cell + 0.35 / (POINTS - 1)) / CELLS;
		worst = Math.max(worst, Math.abs(lookUp(table, x) - f(x)));
	}
	return worst;
}
