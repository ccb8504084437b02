import Color, { type PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import "../../index.js";
import type { Vector } from "../../support/math/matrix.js";
import { convert } from "../../support/colorjs/graph.js";

/** The spaces that have a function of their own. */
export const FUNCTIONS = ["helmlab", "helmlch", "helmgen", "helmgenlch"];

/** The five spaces as CSS may name them, with and without the dashes of `color()`. */
export const OUR_NAMES = [...FUNCTIONS, "helmlab-metric"].flatMap(id => [id, `--${id}`]);

const CSS_NAMES =
	"srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 lab oklab xyz xyz-d50 xyz-d65 hsl hwb lch oklch".split(
		" ",
	);

/** The space that `name` stands for after `in`. */
export function findSpace(name: string): ColorSpace | undefined {
	if (OUR_NAMES.includes(name)) {
		return Color.spaces[name.replace("--", "")];
	}
	return CSS_NAMES.includes(name)
		? (Color.spaces[name] ?? Color.Space.all.find(space => space.cssId === name))
		: undefined;
}

export function coordsIn(id: string, { space, coords }: PlainColorObject): Vector {
	return convert(space, Color.spaces[id], coords);
}

export function colorIn(id: string, color: PlainColorObject): PlainColorObject {
	return { space: Color.spaces[id], coords: coordsIn(id, color), alpha: color.alpha };
}
