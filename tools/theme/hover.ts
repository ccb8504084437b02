// A menu marks the item under the pointer with `accent`, and its Delete item with a tint of `destructive`.

import { ciede2000, colorOfBytes, flattened, withAlpha, type Layer, type Mode } from "../design/index.js";
import type { Solved } from "./solve.js";

/** The least difference between the two hovers, in CIEDE2000. A smaller one gets a warning. */
export const LEAST_HOVER_DIFFERENCE = 5;
/** A brand whose own tint comes closer than this gets a gray hover. */
export const CLEAR_HOVER_DIFFERENCE = 10;

const DELETE_ALPHA = { light: 0.1, dark: 0.2 };

export function hoverDifference(solved: Solved, mode: Mode): number {
	const [accent, popover, destructive] = ["accent", "popover", "destructive"].map(
		role => solved.get(role) as Layer,
	);
	const deleteHover = colorOfBytes(flattened([popover, withAlpha(destructive, DELETE_ALPHA[mode])]));
	return ciede2000(colorOfBytes(accent.bytes), deleteHover);
}
