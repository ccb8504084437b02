import type { Coords, PlainColorObject } from "colorjs.io";
import { clamp } from "../../../support/math/clamp.js";

type Limits = [min: number, max: number];

const ANY: Limits = [-Infinity, Infinity];
const NOT_NEGATIVE: Limits = [0, Infinity];
const UNIT: Limits = [0, 1];
const PERCENT: Limits = [0, 100];

/** The range of each channel, by the name of the CSS function. `color()` has no limits. */
const LIMITS = new Map<string, Limits[]>([
	["rgb", [UNIT, UNIT, UNIT]],
	["hsl", [ANY, NOT_NEGATIVE, NOT_NEGATIVE]],
	["hsl with commas", [ANY, PERCENT, PERCENT]],
	["hwb", [ANY, NOT_NEGATIVE, NOT_NEGATIVE]],
	["lab", [PERCENT, ANY, ANY]],
	["lch", [PERCENT, NOT_NEGATIVE, ANY]],
	["oklab", [UNIT, ANY, ANY]],
	["oklch", [UNIT, NOT_NEGATIVE, ANY]],
]);

/** The limits that CSS applies as it parses a colour function, and Color.js's parser does not. */
export function clampAsCSS({ coords }: PlainColorObject, functionName: string, hasCommas: boolean): Coords {
	const name = functionName.toLowerCase().replace(/^(rgb|hsl)a$/, "$1");
	const limits = (hasCommas ? LIMITS.get(`${name} with commas`) : undefined) ?? LIMITS.get(name);
	return coords.map((x, i) => (x === null || !limits ? x : clamp(x, ...limits[i]))) as Coords;
}
