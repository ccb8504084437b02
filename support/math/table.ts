import { cubicThrough } from "./cubic.js";

const CELLS = 4096;

/** A quick stand-in for a smooth function on `[0, 1]`: the four coefficients of a cubic for each cell. */
export type Table = Float64Array;

export function emptyTable(): Table {
	return new Float64Array(4 * (CELLS + 1));
}

/** Fills `table` from `f`. The error is about 2e-18 times the fourth derivative of `f`. */
export function tabulate(table: Table, f: (x: number) => number): void {
	for (let cell = 0; cell <= CELLS; cell++) {
		const at = (third: number): number => f((cell + third / 3) / CELLS);
		table.set(cubicThrough(at(0), at(1), at(2), at(3)), 4 * cell);
	}
}

export function lookUp(table: Table, x: number): number {
	const cell = (x * CELLS) | 0;
	const t = 3 * (x * CELLS - cell);
	const i = 4 * cell;
	return table[i] + t * (table[i + 1] + t * (table[i + 2] + t * table[i + 3]));
}
