// What each kind of slot shares when its colours become edits.

import type { PlainColorObject } from "colorjs.io";
import { colorOf, type Layer } from "../../../design/index.js";
import { inNotationOf } from "../../../tokens/index.js";
import { DARK_DEVICE, type Trial } from "../../sources/page/reading.js";
import { BARE_RGB } from "../../sources/page/spelling.js";
import { changeBetween } from "../choose/cost.js";
import type { Choices } from "../choose/problem.js";
import type { Change, TextEdit } from "../edit.js";
import { colorOfLayer } from "../place/impact.js";
import type { PageProblem } from "./pairs.js";
import type { PageSlot } from "./slots.js";

/** The edits for one slot, and the same edits as a browser can try them on a build. */
export interface Placement {
	slot: PageSlot;
	edits: TextEdit[];
	trials: Trial[];
	changes: Change[];
}

/** A slot's colour in one theme that uses it. It has no `to` if it stays. */
export interface Use {
	theme: string;
	from: PlainColorObject;
	to: Layer | undefined;
}

/** A slot's colour in each theme in which some layer still follows it, the plain theme first. */
export function usesOf(slot: PageSlot, choices: Choices, { pairs, couples }: PageProblem): Use[] {
	const uses = new Map<string, Use>();
	for (const { theme, layers } of [...pairs, ...couples]) {
		for (const { color } of layers.filter(({ slots }) => slots.some(one => one.slot === slot))) {
			uses.set(theme, { theme, from: color, to: undefined, ...choices.get(slot)?.get(theme) });
		}
	}
	return [...uses.values()].sort((one, two) => one.theme.length - two.theme.length);
}

/** A colour in the notation of `sample`, which may be bare channels. */
export function writtenLike(sample: string, layer: Layer): string {
	const [, separator] = BARE_RGB.exec(sample) ?? [];
	return separator ? layer.bytes.join(separator) : inNotationOf(sample, colorOfLayer(layer));
}

/** @param theme The theme that the change is for, if it is not for all. */
export function changeOf(
	{ from, to }: Omit<Use, "theme">,
	theme: string | undefined,
	details: Omit<Change, "colors" | "deltaE" | "theme">,
): Change {
	return {
		...details,
		theme: theme === undefined ? "pages" : theme === DARK_DEVICE ? "dark" : theme,
		colors: [colorOf(from), colorOf(to?.color ?? from)],
		deltaE: changeBetween(from, to?.color ?? from),
	};
}
