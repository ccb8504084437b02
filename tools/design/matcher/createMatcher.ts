import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { optionsOf } from "../../../support/options.js";
import { toColor } from "../input/colors.js";
import { searchByLook } from "./byLook.js";
import { searchByMethod } from "./byMethod.js";
import { entriesOf, type NestedColors } from "./palette.js";

export interface MatcherOptions {
	/**
	 * Any ΔE method that Color.js knows. Without one, the pick is made by `"helmlabBroad"` and alpha, and
	 * `deltaE` is in `"helmlab"` units.
	 */
	method?: string | undefined;
}

export interface Match<Key> {
	/** The entry's index in an array, or its name in an object. For a nested entry, its path joined by dots. */
	key: Key;
	/** The keys that lead to the entry, such as `["blue", "500"]`. */
	path: (number | string)[];
	color: Color;
	/** The difference by `method` or, without one, by `"helmlab"`. */
	deltaE: number;
	/** The difference that the entry was picked by: `method`'s or else `"helmlabBroad"`, with alpha counted. */
	distance: number;
}

/**
 * Converts a palette once, and returns a function that finds the entry nearest a colour. The first wins a tie.
 *
 * @example
 * ```js
 * import { createMatcher } from "colorjs-helmlab/design";
 *
 * const match = createMatcher(["navy", "maroon"]);
 * match("red").key; // → 1
 * ```
 */
export function createMatcher(
	palette: readonly ColorTypes[],
	options?: MatcherOptions,
): (color: ColorTypes) => Match<number>;
export function createMatcher(
	palette: Readonly<Record<string, ColorTypes | NestedColors>>,
	options?: MatcherOptions,
): (color: ColorTypes) => Match<string>;
export function createMatcher(
	palette: NestedColors,
	options?: MatcherOptions,
): (color: ColorTypes) => Match<number | string>;
export function createMatcher(
	palette: NestedColors,
	options: MatcherOptions = {},
): (color: ColorTypes) => Match<number | string> {
	const { method } = optionsOf(options, ["method"]);
	const entries = entriesOf(palette);
	const colors = entries.map(entry => entry.color);
	const search =
		method === undefined || method === null ? searchByLook(colors) : searchByMethod(colors, method);

	return input => {
		const { index, deltaE, distance } = search(toColor(input, "color"));
		const { path, color } = entries[index];
		return {
			key: path.length === 1 ? path[0] : path.join("."),
			path: [...path],
			color: color.clone(),
			deltaE,
			distance,
		};
	};
}
