import type { PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { HelmlabBroad } from "../../../spaces/helmlab-broad.js";
import { createConverter } from "../../../spaces/convert/createConverter.js";
import type { Vector } from "../../../support/math/matrix.js";
import { lookOf } from "../matcher/look.js";
import { NearestLook } from "../matcher/NearestLook.js";
import { NearestPoint } from "../matcher/NearestPoint.js";
import { Histogram } from "./histogram.js";
import { toTouching, touchingPointsOf } from "./touching.js";

/** Colours are converted this many at a time. That bounds the memory, and is too few for `many` to look for repeats. */
const BATCH = 2048;

/** Finds the entry nearest to a point of `helmlab-broad`, starting from a guess. */
type Search = (point: Vector, guess: number) => number;

function searchIn(palette: PlainColorObject[], isTouching: boolean): Search {
	if (isTouching) {
		const points = new NearestPoint(touchingPointsOf(palette));
		return (point, guess) => {
			const at = toTouching(point);
			return points.nearest(at[0], at[1], at[2], guess);
		};
	}
	const looks = new NearestLook(palette.map(lookOf));
	return (point, guess) => looks.indexOfOpaque(point, guess);
}

/** For each colour of a histogram, the index of the palette's nearest entry. */
export function nearestEntries(
	{ channels, weights }: Histogram,
	space: ColorSpace,
	palette: PlainColorObject[],
	isTouching: boolean,
): Uint16Array {
	const search = searchIn(palette, isTouching);
	const { many } = createConverter(space, HelmlabBroad);
	const target: Vector = [0.5, 0.5, 0.5];
	const nearest = new Uint16Array(weights.length);
	const room = new Float64Array(3 * BATCH);
	let entry = 0;

	for (let start = 0; start < nearest.length; start += BATCH) {
		const bytes = channels.subarray(3 * start, 3 * (start + BATCH));
		const points = many(bytes, { output: room.subarray(0, bytes.length) });
		for (let i = 0; i < bytes.length; i += 3) {
			target[0] = points[i];
			target[1] = points[i + 1];
			target[2] = points[i + 2];
			// The colours are in order, so the last one's entry is a good guess.
			entry = search(target, entry);
			nearest[start + i / 3] = entry;
		}
	}
	return nearest;
}
