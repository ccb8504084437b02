import type { PlainColorObject } from "colorjs.io";
import { coded } from "../../../../support/errors.js";
import { lerp, type Vector } from "../../../../support/math/matrix.js";
import { show } from "../../../../support/show.js";
import { shadeOf } from "../../color/shade.js";
import { LEVELS } from "./levels.js";

const BLACK = [0, 0, 0];
const WHITE = [1, 1, 1];

/** White stands at level 0, and black at 1000. In the dark, the page and white do. */
const STOPS = [0, ...LEVELS, 1000];

/** The levels asked for that are not among the usual ones. */
export function extraLevelsOf(levels: readonly number[] = []): number[] {
	if (!Array.isArray(levels)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`levels must be an array such as [25, 150], not ${show(levels)}`),
		);
	}
	for (const level of levels) {
		if (!Number.isInteger(level) || level < 1 || level > 999) {
			throw coded(
				"HELMLAB_INVALID_ARGUMENT",
				new RangeError(`Each of the levels must be a whole number from 1 to 999, not ${show(level)}`),
			);
		}
	}
	return levels.filter(level => !STOPS.includes(level));
}

/** A colour between the two usual levels on either side. They are close, and a line in RGB cannot leave the gamut. */
export function colorAtLevel(
	usual: PlainColorObject[],
	level: number,
	darkPage?: PlainColorObject,
): PlainColorObject {
	const levels = usual.map(color => color.coords.map(x => x ?? 0));
	// Level 50 may be a base that is darker than the page.
	const first = darkPage && shadeOf(darkPage).l < shadeOf(usual[0]).l ? darkPage.coords : BLACK;
	const coords = (darkPage ? [first, ...levels, WHITE] : [WHITE, ...levels, BLACK]) as Vector[];
	const next = STOPS.findIndex(stop => stop > level);
	const share = (level - STOPS[next - 1]) / (STOPS[next] - STOPS[next - 1]);
	return { ...usual[0], coords: lerp(coords[next - 1], coords[next], share) };
}
