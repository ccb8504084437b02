// Places a palette's centres among weighted points of `helmlab-broad`. The constants for swatches were tuned for the mean
// CIEDE2000 on eight photographs, none of which is in the benchmark.

import type { Vector } from "../../../support/math/matrix.js";
import { withAccents } from "./accents.js";
import { pruneCenters } from "./prune.js";
import { refineCenters } from "./refine.js";
import { splitCenters } from "./split.js";
import { fromTouching, toTouching } from "./touching.js";

/** This many centres too many are placed at first, and the least useful then dropped. That escapes many poor splits. */
const SPARE_CENTERS = 8;
/** With more colours than this, one poor split matters little, and pruning would take a third of the time. */
const MOST_FOR_PRUNING = 32;
const ROUNDS = { beforePruning: 4, afterPruning: 10, withoutPruning: 7 };
/** A difference in lightness counts less toward black and white. Lightness is bent by an arctangent to match. */
const BEND = { middle: 0.35, rate: 1.6 };
/** Centres are added by the fourth power of the distance, and dropped by more than its square. That keeps small accents. */
const ACCENT_POWERS = { adding: 4, dropping: 2.5 };

function bent(point: Vector): Vector {
	return [Math.atan(BEND.rate * (point[0] - BEND.middle)) / BEND.rate, point[1], point[2]];
}

function unbent(point: Vector): Vector {
	return [BEND.middle + Math.tan(BEND.rate * point[0]) / BEND.rate, point[1], point[2]];
}

/** Changes each point of a flat array in place. */
function mapped(points: Float64Array, change: (point: Vector) => Vector): Float64Array {
	for (let i = 0; i < points.length; i += 3) {
		const point = change([points[i], points[i + 1], points[i + 2]]);
		points[i] = point[0];
		points[i + 1] = point[1];
		points[i + 2] = point[2];
	}
	return points;
}

/** For colours that are shown apart. They seek the least mean distance. The `given` centres come first, and do not move. */
export function swatchCenters(
	points: Float64Array,
	weights: Float64Array,
	count: number,
	given: Float64Array,
): Float64Array {
	const cloud = { points: mapped(points, bent), weights };
	const held = given.length / 3;
	const startWith = (more: number): Float64Array =>
		Float64Array.of(...mapped(given.slice(), bent), ...splitCenters(cloud, more, 1));
	if (count > MOST_FOR_PRUNING) {
		return mapped(refineCenters(cloud, startWith(count - held), ROUNDS.withoutPruning, 1, held), unbent);
	}
	const rough = refineCenters(cloud, startWith(count + SPARE_CENTERS), ROUNDS.beforePruning, 1, held);
	return mapped(
		refineCenters(cloud, pruneCenters(cloud, rough, count, 1, held), ROUNDS.afterPruning, 1, held),
		unbent,
	);
}

/** For a picture that is repainted. They seek the least mean square, since there a large error stands out. */
export function touchingCenters(
	points: Float64Array,
	weights: Float64Array,
	count: number,
	given: Float64Array,
): Float64Array {
	const cloud = { points: mapped(points, toTouching), weights };
	const held = given.length / 3;
	const split = Float64Array.of(
		...mapped(given.slice(), toTouching),
		...splitCenters(cloud, count + SPARE_CENTERS / 2, 2),
	);
	const start = withAccents(cloud, split, SPARE_CENTERS / 2, ACCENT_POWERS.adding);
	const rough = refineCenters(cloud, start, ROUNDS.beforePruning, 2, held);
	const pruned = pruneCenters(cloud, rough, count, ACCENT_POWERS.dropping, held);
	return mapped(refineCenters(cloud, pruned, ROUNDS.afterPruning, 2, held), fromTouching);
}
