import { NearestPoint } from "../matcher/NearestPoint.js";
import type { Cloud } from "./split.js";

/**
 * Adds centres for the colours that are furthest from all others, such as a small red sign in a gray scene. Splitting
 * goes by weight, and so passes them by. Each goes to the point that adds most to the sum of the distances to `power`.
 */
export function withAccents(
	{ points, weights }: Cloud,
	centers: Float64Array,
	count: number,
	power: number,
): Float64Array {
	const search = new NearestPoint(centers);
	const squares = weights.map((_, i) => {
		const [x, y, z] = [points[3 * i], points[3 * i + 1], points[3 * i + 2]];
		return search.squaredDistance(x, y, z, search.nearest(x, y, z, 0));
	});
	const cloud = new NearestPoint(points);
	const all = [...centers];
	for (let added = 0; added < count; added++) {
		const errors = squares.map((square, i) => weights[i] * square ** (power / 2));
		const worst = errors.reduce((best, error, i) => (error > errors[best] ? i : best), 0);
		const [x, y, z] = points.subarray(3 * worst);
		all.push(x, y, z);
		squares.forEach((square, i) => (squares[i] = Math.min(square, cloud.squaredDistance(x, y, z, i))));
	}
	return Float64Array.from(all);
}
