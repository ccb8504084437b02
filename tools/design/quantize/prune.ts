import type { Cloud } from "./split.js";

/** A point's two nearest centres, and how much more the second would cost. */
interface Choice {
	first: number;
	second: number;
	gap: number;
}

function choiceFor(
	points: Float64Array,
	point: number,
	centers: Float64Array,
	kept: number[],
	power: number,
): Choice {
	let [first, second, least, nextLeast] = [0, 0, Infinity, Infinity];
	for (const center of kept) {
		const squared =
			(points[3 * point] - centers[3 * center]) ** 2 +
			(points[3 * point + 1] - centers[3 * center + 1]) ** 2 +
			(points[3 * point + 2] - centers[3 * center + 2]) ** 2;
		if (squared < least) {
			second = first;
			nextLeast = least;
			first = center;
			least = squared;
		} else if (squared < nextLeast) {
			second = center;
			nextLeast = squared;
		}
	}
	return { first, second, gap: Math.sqrt(nextLeast) ** power - Math.sqrt(least) ** power };
}

/** Drops centres until `count` are left. Each time it drops the one whose points lose least, in distance to `power`, by going to their second nearest. The first `held` stay. */
export function pruneCenters(
	{ points, weights }: Cloud,
	centers: Float64Array,
	count: number,
	power: number,
	held: number,
): Float64Array {
	let kept = Array.from({ length: centers.length / 3 }, (_, center) => center);
	const choices = Array.from(weights, (_, point) => choiceFor(points, point, centers, kept, power));
	while (kept.length > count) {
		const losses = new Float64Array(centers.length / 3);
		choices.forEach(({ first, gap }, point) => (losses[first] += weights[point] * gap));
		const dropped = kept
			.slice(held)
			.reduce((best, center) => (losses[center] < losses[best] ? center : best));
		kept = kept.filter(center => center !== dropped);
		choices.forEach(({ first, second }, point) => {
			if (first === dropped || second === dropped) {
				choices[point] = choiceFor(points, point, centers, kept, power);
			}
		});
	}
	return Float64Array.from(kept.flatMap(center => [...centers.subarray(3 * center, 3 * center + 3)]));
}
