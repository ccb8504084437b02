import type { Matrix } from "./matrix.js";

export type Row = (x: number, y: number, z: number) => number;

// V8 inlines a closure this small wherever it is called, with a, b and c as constants.
function row(a: number, b: number, c: number): Row {
	return (x, y, z) => x * a + y * b + z * c;
}

/** A matrix, times `factor`, as three functions, each giving one component of its product with `(x, y, z)`. */
export function rows(matrix: Matrix, factor = 1): Row[] {
	return matrix.map(([a, b, c]) => row(a * factor, b * factor, c * factor));
}
