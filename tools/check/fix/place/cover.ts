// What a colour covers in a scenario, and so what moving it costs.

import { contrastOf, firstPassing, shadeOf, type Layer, type Search } from "../../../design/index.js";
import { layersIn } from "../../measure/contrast.js";
import type { Outcome } from "../../measure/entry.js";
import { clipped } from "../../read/clipped.js";
import { ColorReader, type ResolvedColor } from "../../read/colorReader.js";
import type { Key } from "../../read/keys.js";
import { backgroundOf } from "../../sources/background.js";
import { keysIn, requiredOf } from "../../sources/pair.js";
import { NEAR_ENOUGH } from "../choose/chooseColor.js";
import { costOf, coverUnder, type Cover } from "../choose/cost.js";
import { Preview } from "./preview.js";

export function coverOf(preview: Preview, reader: ColorReader, key: Key): Cover {
	if (key === backgroundOf(reader)) {
		return "page";
	}
	const over = preview
		.pairsWith(reader, key)
		.filter(pair => pair.use === "text" && keysIn(pair)[0] !== key && keysIn(pair)[1] === key);
	const texts = new Set(over.filter(({ fill }) => !fill).map(({ front }) => front.name));
	const cover = coverUnder(Math.max(texts.size, Math.min(over.length, 1)));
	// A shade of Tailwind's palette is likely to be in more places than are known.
	return cover !== "surface" && reader.token(key)?.property.rule.theme === "default" ? "shared" : cover;
}

/** What moving one colour would cost if its pair were the only one. No move of it can cost less. */
export function leastCostOf(preview: Preview, { reader, pair }: Outcome, key: Key): number {
	const tokenAt = preview.tokensOf(reader);
	const from = tokenAt(key) as ResolvedColor;
	// A translucent colour may be made opaque, and the other colour may follow this one. The bound allows for neither.
	if (
		from.color.alpha < 1 ||
		keysIn(pair).some(other => other !== key && reader.sourcesOf(other).includes(key))
	) {
		return 0;
	}
	const required = requiredOf(pair, preview.measurement.settings.textRatio);
	const margin = ({ color }: Layer): number =>
		contrastOf(
			layersIn(pair, other => (other === key ? ({ ...from, color } as ResolvedColor) : tokenAt(other))),
		) / required;
	const search: Search = { shade: shadeOf(clipped(from.color).color), gamut: "srgb", margins: [margin] };
	const steps = ([0, 1] as const).flatMap(end => firstPassing(search, end, NEAR_ENOUGH) ?? []);
	const covers = [coverOf(preview, reader, key)];
	return Math.min(...steps.map(({ layer }) => costOf(from.color, layer.color, covers)));
}
