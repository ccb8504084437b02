export type Vector = [number, number, number];

/**
 * A 3×3 matrix, as rows. Color.js has such helpers too, but `colorjs.io/fn` 0.6 does not export them, and neither
 * version can invert.
 */
export type Matrix = number[][];

function cofactor(m: Matrix, i: number, j: number): number {
	return (
		m[(i + 1) % 3][(j + 1) % 3] * m[(i + 2) % 3][(j + 2) % 3] -
		m[(i + 1) % 3][(j + 2) % 3] * m[(i + 2) % 3][(j + 1) % 3]
	);
}

export function determinant(m: Matrix): number {
	return m[0].reduce((sum, x, j) => sum + x * cofactor(m, 0, j), 0);
}

export function invert(m: Matrix): Matrix {
	return m.map((row, i) => row.map((_, j) => cofactor(m, j, i) / determinant(m)));
}

export function multiply(a: Matrix, b: Matrix): Matrix {
	return a.map(row => row.map((_, j) => row[0] * b[0][j] + row[1] * b[1][j] + row[2] * b[2][j]));
}

export function dot(one: number[], two: number[]): number {
	return one[0] * two[0] + one[1] * two[1] + one[2] * two[2];
}

export function apply(m: Matrix, vector: number[]): Vector {
	return [dot(m[0], vector), dot(m[1], vector), dot(m[2], vector)];
}

/** The distance of `[L, a, b]` from its first axis. */
export function chromaOf(lab: Vector): number {
	return Math.sqrt(lab[1] * lab[1] + lab[2] * lab[2]);
}

export function lerp(from: Vector, to: Vector, t: number): Vector {
	return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1]), from[2] + t * (to[2] - from[2])];
}
