// The first centres for k-means, from splitting the colours again and again where they vary most.

/** Points in a flat array of three coordinates each, and the weight of each. */
export interface Cloud {
	points: Float64Array;
	weights: Float64Array;
}

interface Cluster {
	members: number[];
	mean: number[];
	/** The weighted sum of squared distances from the mean, along each axis. */
	spreads: number[];
	/** What a split may gain. */
	priority: number;
}

function clusterOf({ points, weights }: Cloud, members: number[], power: 1 | 2): Cluster {
	const [sums, squares] = [
		[0, 0, 0],
		[0, 0, 0],
	];
	let total = 0;
	for (const member of members) {
		total += weights[member];
		for (let axis = 0; axis < 3; axis++) {
			const x = points[3 * member + axis];
			sums[axis] += weights[member] * x;
			squares[axis] += weights[member] * x * x;
		}
	}
	const spreads = squares.map((square, axis) => Math.max(square - sums[axis] ** 2 / total, 0));
	const spread = members.length > 1 ? spreads[0] + spreads[1] + spreads[2] : 0;
	// The weight times the root-mean-square distance is near the sum of the distances themselves.
	const priority = power === 2 ? spread : Math.sqrt(total * spread);
	return { members, mean: sums.map(sum => sum / total), spreads, priority };
}

/** Up to `count` centres, as a flat array, with a low sum of the distances to `power`. */
export function splitCenters(cloud: Cloud, count: number, power: 1 | 2): Float64Array {
	const clusters = [clusterOf(cloud, Array.from(cloud.weights.keys()), power)];
	while (clusters.length < count) {
		const widest = clusters.reduce((best, cluster) => (cluster.priority > best.priority ? cluster : best));
		if (widest.priority === 0) {
			break;
		}
		const axis = widest.spreads.indexOf(Math.max(...widest.spreads));
		const isBelow = (member: number): boolean => cloud.points[3 * member + axis] <= widest.mean[axis];
		const halves = [widest.members.filter(isBelow), widest.members.filter(member => !isBelow(member))];
		if (halves.some(half => half.length === 0)) {
			widest.priority = 0;
		} else {
			clusters.splice(clusters.indexOf(widest), 1, ...halves.map(half => clusterOf(cloud, half, power)));
		}
	}
	return Float64Array.from(clusters.flatMap(({ mean }) => mean));
}
