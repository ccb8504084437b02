import type { PlainColorObject } from "colorjs.io";
import { coded } from "../../../../support/errors.js";
import { lerp, type Vector } from "../../../../support/math/matrix.js";
import { show } from "../../../../support/show.js";
import { shadeOf } from "../../color/shade.js";
import { LEVELS } from "./levels.js";
import type { Setting } from "./path.js";

const BLACK = [0, 0, 0];
const WHITE = [1, 1, 1];

/** The page stands at level 0, and black at 1000, or white in the dark. */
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
	{ mode, page }: Setting,
): PlainColorObject {
	const levels = usual.map(color => color.coords.map(x => x ?? 0));
	const [near, far] = mode === "dark" ? [BLACK, WHITE] : [WHITE, BLACK];
	// Level 50 may be a base that lies beyond the page.
	const isLighter = shadeOf(usual[0]).l > shadeOf(page).l;
	const coords = [isLighter === (mode === "dark") ? page.coords : near, ...levels, far] as Vector[];
	const next = STOPS.findIndex(stop => stop > level);
	const share = (level - STOPS[next - 1]) / (STOPS[next] - STOPS[next - 1]);
	return { ...usual[0], coords: lerp(coords[next - 1], coords[next], share) };
}
