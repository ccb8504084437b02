import type { PlainColorObject } from "colorjs.io";
import v1 from "../../checkpoints/broad-v1.json" with { type: "json" };
import { broadSquare } from "../../deltaE/broadDistance.js";
import { HelmlabBroad } from "../../spaces/helmlab-broad.js";
import { coordsIn } from "../../support/colorjs/hosts.js";
import type { Vector } from "../../support/math/matrix.js";

/** A colour in the broad space, with its opacity. */
export interface Look {
	point: Vector;
	alpha: number;
}

/** From clear to opaque counts as far as from black to white. */
export const FULL_FADE = broadSquare(v1.distance, [0, 0, 0], [1, 0, 0], false);

export function lookOf(color: PlainColorObject): Look {
	return { point: coordsIn(HelmlabBroad, color), alpha: color.alpha ?? 0 };
}

/** A quick score that rises with the difference. Two faint colours look alike, whatever their coordinates. */
export function scoreOf(one: Look, two: Look): number {
	const shown = Math.max(one.alpha, two.alpha);
	return (
		shown ** 2 * broadSquare(v1.distance, one.point, two.point, false) +
		FULL_FADE * (one.alpha - two.alpha) ** 2
	);
}

/** A score as a `"helmlabBroad"` difference. */
export function distanceOfScore(score: number): number {
	return v1.distance.scale * score ** (v1.distance.power / 2);
}

export function scoreOfDistance(distance: number): number {
	return (distance / v1.distance.scale) ** (2 / v1.distance.power);
}

/** The nearest of some looks. The first wins a tie. */
export function nearestLook(looks: Look[], target: Look): { index: number; distance: number } {
	let index = 0;
	let least = Infinity;
	for (let i = 0; i < looks.length; i++) {
		const score = scoreOf(target, looks[i]);
		if (score < least) {
			index = i;
			least = score;
		}
	}
	return { index, distance: distanceOfScore(least) };
}
