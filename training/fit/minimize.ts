import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { range, sum } from "../math/statistics.js";

/** A loss that, near any point, behaves as half a sum of squares. */
export interface Objective {
	/** Infinity where the point is not allowed. */
	loss(point: number[]): number;
	/** Residuals whose half sum of squares has the loss's gradient at `centre`. There are none where a point is invalid. */
	residualsNear(centre: number[]): (point: number[]) => Float64Array | undefined;
}

export interface Progress {
	point: number[];
	loss: number;
}

function dot(one: Float64Array, two: Float64Array): number {
	let total = 0;
	for (let i = 0; i < one.length; i++) {
		total += one[i] * two[i];
	}
	return total;
}

/** The gradient and the Gauss–Newton Hessian, by forward differences. */
function linearize(objective: Objective, point: number[]): { gradient: number[]; hessian: number[][] } {
	const residualsAt = objective.residualsNear(point);
	const here = residualsAt(point) ?? new Float64Array();
	const columns = point.map((x, i) => {
		for (const step of [1e-7, -1e-7].map(size => size * Math.max(1, Math.abs(x)))) {
			const there = residualsAt(point.with(i, x + step));
			if (there) {
				return there.map((r, row) => (r - here[row]) / step);
			}
		}
		return new Float64Array(here.length);
	});
	const lower = columns.map((column, i) => columns.slice(0, i + 1).map(other => dot(column, other)));
	return {
		gradient: columns.map(column => dot(column, here)),
		hessian: lower.map((_, i) => lower.map((_, j) => lower[Math.max(i, j)][Math.min(i, j)])),
	};
}

/**
 * Levenberg–Marquardt within bounds. Yields the start, then each better point, and ends when no step helps.
 *
 * The packaged ones minimise a fixed sum of squares in one call. This loss is weighted anew at each step, some
 * steps have to be refused, and the caller needs to be able to stop.
 */
export function* minimize(
	objective: Objective,
	start: number[],
	low: number[],
	high: number[],
): Generator<Progress> {
	let current = { point: start, loss: objective.loss(start) };
	let damping = 1e-2;
	yield current;

	while (damping < 1e8) {
		const { point } = current;
		const { gradient, hessian } = linearize(objective, point);
		// A parameter that is pressed against a bound sits this step out.
		const free = range(point.length).filter(
			i => !(gradient[i] > 0 ? point[i] <= low[i] : point[i] >= high[i]),
		);
		// The floor keeps a parameter of almost no effect from taking huge steps.
		const floor = (1e-6 * sum(free.map(i => hessian[i][i]))) / free.length;

		for (; damping < 1e8; damping *= 4) {
			const system = new CholeskyDecomposition(
				free.map(i => free.map(j => hessian[i][j] + (i === j ? damping * (hessian[i][i] + floor) : 0))),
			);
			if (!system.isPositiveDefinite()) {
				continue;
			}
			const step = system.solve(Matrix.columnVector(free.map(i => -gradient[i]))).getColumn(0);
			const next = point.map((x, i) => Math.min(Math.max(x + (step[free.indexOf(i)] ?? 0), low[i]), high[i]));
			const loss = objective.loss(next);
			if (loss < current.loss) {
				damping = Math.max(damping / 5, 1e-9);
				yield (current = { point: next, loss });
				break;
			}
		}
	}
}
