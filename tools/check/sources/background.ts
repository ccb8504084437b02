// What lies behind everything else on a page.

import { fillsAt, isDarkColor, type Property, type Scenario } from "../../stylesheet/index.js";
import { isSamePaint } from "../read/clipped.js";
import { ColorReader, type ResolvedColor } from "../read/colorReader.js";
import { declarationKey, type Key } from "../read/keys.js";

/** The token that a rule's declaration only passes on, or else the declaration itself. */
export function keyOfPaint(paint: Property, reader: ColorReader): Key {
	const { inputs, color } = paint;
	const key = inputs.length === 1 ? reader.tokenIndex.keyOf(inputs[0].declaration.name) : undefined;
	return key !== undefined && color && isSamePaint(color, reader.token(key)?.color)
		? key
		: declarationKey(paint);
}

/** The page's own background, which shows through a translucent fill: by its name, or as `body` is painted. */
export function backgroundOf(reader: ColorReader): Key | undefined {
	const isOpaque = (key: Key): boolean => reader.token(key)?.color.alpha === 1;
	const painted = (): Key[] => fillsAt(reader.scenario.computer, 1).map(fill => keyOfPaint(fill, reader));
	const named = reader.tokenIndex.backgrounds.find(isOpaque);
	const { isPaintOnly } =
		reader.scenario.kind === "context" ? (reader.scenario.parent as Scenario) : reader.scenario;
	if (!isPaintOnly) {
		return named ?? painted().find(isOpaque);
	}
	// No token changes in this dark mode, so one that is light cannot be its background.
	return [...painted(), named].find(
		key => key && isOpaque(key) && isDarkColor((reader.token(key) as ResolvedColor).color),
	);
}
