import Color, { type Coords } from "colorjs.io";
import { isContextKeyword } from "../../groups.js";
import { show } from "../../input.js";
import { SPACE_IDS } from "../format.js";
import { toTokenColor } from "../token.js";
import { isObject, type JSONObject } from "./parse.js";

type Range = [min: number, max: number];

/** DTCG's ranges. Hue wraps, and XYZ has to reach D65's white. */
function rangesOf(id: string): Range[] {
	const any: Range = [-Infinity, Infinity];
	if (id === "hsl" || id === "hwb") {
		return [any, [0, 100], [0, 100]];
	}
	if (/^(ok)?(lab|lch)$/.test(id)) {
		return [[0, id.startsWith("ok") ? 1 : 100], id.endsWith("lch") ? [0, Infinity] : any, any];
	}
	return Array(3).fill([0, id.startsWith("xyz") ? 1.1 : 1]);
}

/** Tools that compute in single precision overshoot a range by a little. */
const SLACK = 1e-3;

function readComponents(value: JSONObject, where: string): Color {
	const { colorSpace, components = value.channels, alpha = 1 } = value;
	const id = SPACE_IDS.get(colorSpace as string);
	if (!id) {
		throw new TypeError(`${where} must have a colorSpace that DTCG defines, not ${show(colorSpace)}`);
	}
	if (
		!Array.isArray(components) ||
		components.length !== 3 ||
		!components.every(x => x === "none" || Number.isFinite(x))
	) {
		throw new TypeError(`${where} must have three components, each a number or "none"`);
	}
	rangesOf(id).forEach(([min, max], i) => {
		if (components[i] < min - SLACK || components[i] > max + SLACK) {
			const range = max === Infinity ? `${min} up` : `${min} to ${max}`;
			throw new RangeError(
				`${where} has a component of ${components[i]}, but those components of ${colorSpace} run from ${range}`,
			);
		}
	});
	return new Color(id, components.map(x => (x === "none" ? null : x)) as Coords, readAlpha(alpha, where));
}

export function readAlpha(alpha: unknown, where: string): number {
	if (typeof alpha !== "number" || !(alpha >= 0 && alpha <= 1)) {
		throw new TypeError(`${where} must have an alpha from 0 to 1, not ${show(alpha)}`);
	}
	return alpha;
}

/** Why a value that CSS would take is not one fixed colour, if it is not. */
export function whyUnfixed(value: unknown): string | undefined {
	if (typeof value !== "string") {
		return undefined;
	}
	if (/gradient\(/i.test(value)) {
		return "a gradient is not one colour";
	}
	const isDeferred =
		isContextKeyword(value) || /^none$|\b(var|color-mix|light-dark|calc)\(|\(\s*from\s/i.test(value);
	return isDeferred ? `${show(value)} is left for a browser to work out` : undefined;
}

/** A DTCG colour object or, as drafts of the format and other dialects have it, a CSS string. */
export function readColorValue(value: unknown, where: string): Color {
	return isObject(value) ? readComponents(value, where) : toTokenColor(value as string, where);
}

/** The colour of a token that has no type, if it is one. */
export function guessColor(value: unknown, where: string): Color | undefined {
	if (isObject(value)) {
		return "colorSpace" in value ? readComponents(value, where) : undefined;
	}
	try {
		return typeof value === "string" && /^\s*[#a-z]/i.test(value) ? toTokenColor(value, where) : undefined;
	} catch {
		return undefined;
	}
}
