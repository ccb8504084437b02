import Color, { type PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import type { Vector } from "../../../support/math/matrix.js";
import { convert } from "../../../support/colorjs/graph.js";

/** The ids of the Helmlab spaces. Each is also the name of a colour function. */
export const OUR_IDS = [
	"helmgen",
	"helmgenlch",
	"helmlab",
	"helmlch",
	"helmlab-metric",
	"helmlab-metric-neutral",
	"helmlab-broad",
];

/** The spaces as CSS may name them, with and without the dashes of `color()`. */
export const OUR_NAMES = OUR_IDS.flatMap(id => [id, `--${id}`]);

export function isGenSpace(id: string): boolean {
	return id === "helmgen" || id === "helmgenlch";
}

const CSS_NAMES =
	"srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 lab oklab xyz xyz-d50 xyz-d65 hsl hwb lch oklch".split(
		" ",
	);

/** The space that `name` stands for after `in`. */
export function interpolationSpaceOf(name: string): ColorSpace | undefined {
	if (OUR_NAMES.includes(name)) {
		return Color.spaces[name.replace("--", "")];
	}
	return CSS_NAMES.includes(name)
		? (Color.spaces[name] ?? Color.Space.all.find(space => space.cssId === name))
		: undefined;
}

export function coordsInId(id: string, { space, coords }: PlainColorObject): Vector {
	return convert(space, Color.spaces[id], coords);
}

export function convertedTo(id: string, color: PlainColorObject): PlainColorObject {
	return { space: Color.spaces[id], coords: coordsInId(id, color), alpha: color.alpha };
}
