import { NearestPoint } from "../matcher/NearestPoint.js";
import type { Cloud } from "./split.js";

/** Each round but the last moves a centre this many times as far as its step, which saves about half the rounds. */
const OVERSHOOT = 1.6;
/** About a quarter of a just noticeable difference. It keeps a point that lies on a centre from outweighing all others. */
const LEAST_DISTANCE = 0.003;

/**
 * Moves centres by rounds of weighted k-means. They seek the least sum of the distances to `power`. At 1, each point's
 * weight is divided by its distance (Weiszfeld's step), and a flat area then keeps its own colour. The first `held` centres stay.
 */
export function refineCenters(
	{ points, weights }: Cloud,
	start: Float64Array,
	rounds: number,
	power: 1 | 2,
	held: number,
): Float64Array {
	const centers = start.slice();
	const owners = new Uint16Array(weights.length);
	for (let round = 0; round < rounds; round++) {
		const search = new NearestPoint(centers);
		const [sums, totals] = [new Float64Array(centers.length), new Float64Array(centers.length / 3)];
		for (let i = 0; i < weights.length; i++) {
			const x = points[3 * i];
			const y = points[3 * i + 1];
			const z = points[3 * i + 2];
			const owner = (owners[i] = search.nearest(x, y, z, owners[round === 0 && i > 0 ? i - 1 : i]));
			const pull =
				power === 2
					? weights[i]
					: weights[i] / Math.max(Math.sqrt(search.squaredDistance(x, y, z, owner)), LEAST_DISTANCE);
			totals[owner] += pull;
			sums[3 * owner] += pull * x;
			sums[3 * owner + 1] += pull * y;
			sums[3 * owner + 2] += pull * z;
		}
		sums.forEach((sum, i) => {
			const total = totals[Math.floor(i / 3)];
			centers[i] =
				total > 0 && i >= 3 * held
					? centers[i] + (round < rounds - 1 ? OVERSHOOT : 1) * (sum / total - centers[i])
					: centers[i];
		});
	}
	return centers;
}
