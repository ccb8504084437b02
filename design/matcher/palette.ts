import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { isContextKeyword, isGroup, MAX_DEPTH } from "../groups.js";
import { show, toColor } from "../input.js";

/** Colours in objects and arrays, to any depth. */
export type Palette = readonly (ColorTypes | Palette)[] | { readonly [name: string]: ColorTypes | Palette };

export interface Entry {
	path: (number | string)[];
	color: Color;
}

/** The palette's colours, in order. */
export function entriesOf(palette: Palette): Entry[] {
	const entries: Entry[] = [];

	function visit(node: unknown, path: Entry["path"]): void {
		const name = `palette${path.map(key => `[${show(key)}]`).join("")}`;
		if (!isGroup(node)) {
			entries.push({ path, color: toColor(node as ColorTypes, name) });
			return;
		}
		if (path.length >= MAX_DEPTH) {
			throw new RangeError(`${name} nests deeper than ${MAX_DEPTH} levels, or holds itself`);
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
		throw new TypeError("palette must be an array or an object with at least one colour");
	}
	return entries;
}
