import type { Pair } from "../color/samples.js";
import type { Chip } from "./types.js";

/** Each chip with the one two steps of chroma further out, at the same hue and value. */
export function chromaNeighbours(chips: Chip[]): Pair[] {
	const byName = new Map(chips.map(({ hue, value, chroma, color }) => [`${hue} ${value}/${chroma}`, color]));
	return chips.flatMap(({ hue, value, chroma, color: one }) => {
		const two = byName.get(`${hue} ${value}/${chroma + 2}`);
		return two ? { one, two } : [];
	});
}
