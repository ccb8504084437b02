import type { PlainColorObject } from "colorjs.io";
import v1 from "../../../checkpoints/broad-v1.json" with { type: "json" };
import { broadSquare, leastWeights } from "../../../deltaE/broadDistance.js";
import { HelmlabBroad } from "../../../spaces/helmlab-broad.js";
import { coordsIn } from "../../../support/colorjs/hosts.js";
import type { Vector } from "../../../support/math/matrix.js";

/** A colour in the broad space, with its opacity. */
export interface Look {
	point: Vector;
	alpha: number;
}

/** For each axis, the least weight that any two colours give a difference along it. */
export const LEAST_WEIGHTS = leastWeights(v1.distance);

/** A quick score for two opaque colours, which rises with their `"helmlabBroad"` difference. */
export function opaqueScoreOf(one: Vector, two: Vector): number {
	return broadSquare(v1.distance, one, two, false);
}

/** The score of a change from transparent to opaque. It counts as much as one from black to white. */
export const FULL_FADE = opaqueScoreOf([0, 0, 0], [1, 0, 0]);

export function lookOf(color: PlainColorObject): Look {
	return { point: coordsIn(HelmlabBroad, color), alpha: color.alpha ?? 0 };
}

/** The score of two colours with their opacities. Two faint colours look alike, whatever their coordinates. */
export function scoreOf(one: Look, two: Look): number {
	const shown = Math.max(one.alpha, two.alpha);
	return shown ** 2 * opaqueScoreOf(one.point, two.point) + FULL_FADE * (one.alpha - two.alpha) ** 2;
}

/** A score as a `"helmlabBroad"` difference. */
export function distanceOfScore(score: number): number {
	return v1.distance.scale * score ** (v1.distance.power / 2);
}

export function scoreOfDistance(distance: number): number {
	return (distance / v1.distance.scale) ** (2 / v1.distance.power);
}
