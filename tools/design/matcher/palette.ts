import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { isContextKeyword, isGroup, MAX_DEPTH } from "../input/groups.js";
import { show } from "../../../support/show.js";
import { toColor } from "../input/colors.js";

/** Colours in objects and arrays, to any depth. */
export type NestedColors =
	readonly (ColorTypes | NestedColors)[] | { readonly [name: string]: ColorTypes | NestedColors };

export interface PaletteEntry {
	path: (number | string)[];
	color: Color;
}

/** The palette's colours, in order. */
export function entriesOf(palette: NestedColors): PaletteEntry[] {
	const entries: PaletteEntry[] = [];

	function visit(node: unknown, path: PaletteEntry["path"]): void {
		const name = `palette${path.map(key => `[${show(key)}]`).join("")}`;
		if (!isGroup(node)) {
			entries.push({ path, color: toColor(node as ColorTypes, name) });
			return;
		}
		if (path.length >= MAX_DEPTH) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(`${name} nests deeper than ${MAX_DEPTH} levels, or holds itself`),
			);
		}
		for (const [key, child] of Array.isArray(node) ? node.entries() : Object.entries(node)) {
			if (!isContextKeyword(child)) {
				visit(child, [...path, key]);
			}
		}
	}

	if (isGroup(palette)) {
		visit(palette, []);
	}
	if (entries.length === 0) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError("palette must be an array or an object with at least one colour"),
		);
	}
	return entries;
}
