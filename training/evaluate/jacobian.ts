import { sRGB, type ColorSpace } from "colorjs.io/fn";
import { determinant, invert, multiply, type Matrix } from "../../support/math/matrix.js";
import { sampleCoords, grid, sample, type Sample } from "../color/samples.js";
import { quantiles, sum } from "../math/statistics.js";

export interface JacobianSummary {
	leastDeterminant: number;
	medianDeterminant: number;
	/** How many points of the grid have a determinant that is not positive. */
	folded: number;
	medianCondition: number;
	worstCondition: number;
}

/** The derivatives of `space`'s coordinates by X, by Y and by Z, by central differences. */
function jacobianAt(space: ColorSpace, color: Sample): Matrix {
	const step = 1e-5 * color.coords[1];
	return color.coords.map((x, i) => {
		const [before, after] = [x - step, x + step].map(moved =>
			sampleCoords(space, sample(color.space, color.coords.with(i, moved))),
		);
		return after.map((y, j) => (y - before[j]) / (2 * step));
	});
}

/** The largest singular value, from the trigonometric solution for the eigenvalues of `m·mᵀ`. */
function norm(m: Matrix): number {
	const square = multiply(
		m,
		m.map((_, i) => m.map(row => row[i])),
	);
	const centre = (square[0][0] + square[1][1] + square[2][2]) / 3;
	const shifted = square.map((row, i) => row.with(i, row[i] - centre));
	const radius = Math.sqrt(sum(shifted.map(([x, y, z]) => x * x + y * y + z * z)) / 6);
	const cosine = radius && Math.min(Math.max(determinant(shifted) / (2 * radius ** 3), -1), 1);
	return Math.sqrt(centre + 2 * radius * Math.cos(Math.acos(cosine) / 3));
}

/** The largest singular value over the smallest. */
export function conditionOf(m: Matrix): number {
	return norm(m) * norm(invert(m));
}

/** Over a 64³ grid of sRGB, without black, where the slope is infinite. */
export function jacobianSummary(space: ColorSpace): JacobianSummary {
	const [determinants, conditions]: number[][] = [[], []];
	for (const color of grid(sRGB, 64).slice(1)) {
		const jacobian = jacobianAt(space, color);
		determinants.push(determinant(jacobian));
		conditions.push(conditionOf(jacobian));
	}
	const [leastDeterminant, medianDeterminant] = quantiles(determinants, [0, 0.5]);
	const [medianCondition, worstCondition] = quantiles(conditions, [0.5, 1]);
	return {
		leastDeterminant,
		medianDeterminant,
		folded: determinants.filter(x => x <= 0).length,
		medianCondition,
		worstCondition,
	};
}
