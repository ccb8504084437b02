import Color, { type Coords } from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { clamp } from "../../../support/math/clamp.js";
import { show } from "../../../support/show.js";
import { SYSTEM_COLOR } from "../../css/index.js";
import { isContextKeyword, isOfOtherKind, type Why } from "../../design/index.js";
import { SPACE_IDS } from "../format.js";
import { showPath, toTokenColor } from "../token.js";
import { isObject, type JSONObject } from "./parse.js";

export function isColorType(type: unknown): boolean {
	return typeof type === "string" && type.toLowerCase() === "color";
}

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

/** How far a component may lie outside its range. Tools that compute in single precision overshoot a little. */
const SLACK = 1e-3;

function readComponents(value: JSONObject, where: string): Color {
	const { colorSpace, components = value.channels, alpha = 1 } = value;
	const id = SPACE_IDS.get(colorSpace as string);
	if (!id) {
		throw coded(
			"HELMLAB_INVALID_TOKEN",
			new TypeError(`${where} must have a colorSpace that DTCG defines, not ${show(colorSpace)}`),
		);
	}
	if (
		!Array.isArray(components) ||
		components.length !== 3 ||
		!components.every(x => x === "none" || Number.isFinite(x))
	) {
		throw coded(
			"HELMLAB_INVALID_TOKEN",
			new TypeError(`${where} must have three components, each a number or "none"`),
		);
	}
	rangesOf(id).forEach(([min, max], i) => {
		if (components[i] < min - SLACK || components[i] > max + SLACK) {
			const range = max === Infinity ? `${min} up` : `${min} to ${max}`;
			throw coded(
				"HELMLAB_INVALID_TOKEN",
				new RangeError(
					`${where} has a component of ${components[i]}, but those components of ${colorSpace} run from ${range}`,
				),
			);
		}
	});
	return new Color(id, components.map(x => (x === "none" ? null : x)) as Coords, readAlpha(alpha, where));
}

export function readAlpha(alpha: unknown, where: string): number {
	if (typeof alpha !== "number" || !(alpha >= 0 && alpha <= 1)) {
		throw coded(
			"HELMLAB_INVALID_TOKEN",
			new TypeError(`${where} must have an alpha from 0 to 1, not ${show(alpha)}`),
		);
	}
	return alpha;
}

/**
 * Why a valid CSS value, such as a gradient or `currentcolor`, is not one fixed colour. Returns `undefined` for any
 * other value.
 */
export function whyUnfixed(value: unknown): Why | undefined {
	if (typeof value !== "string") {
		return undefined;
	}
	if (/gradient\(/i.test(value)) {
		return { kind: "not-a-color", reason: "a gradient is not one colour" };
	}
	const isDeferred =
		isContextKeyword(value) ||
		SYSTEM_COLOR.test(value.trim()) ||
		/^none$|\b(var|env|attr|if|color-mix|contrast-color|light-dark|calc)\(|\(\s*from\s/i.test(value);
	const cause = "left for a browser to work out";
	return isDeferred ? { kind: "run-time", reason: `${show(value)} is ${cause}`, cause } : undefined;
}

/** The keys of the objects that Style Dictionary takes for colours, and Color.js's space for each. */
const CHANNELS = { rgb: "srgb", hsl: "hsl", hsv: "hsv" };

function channelsOf(value: JSONObject): keyof typeof CHANNELS | undefined {
	return (["rgb", "hsv", "hsl"] as const).find(keys => [...keys].every(key => key in value));
}

/** As in Style Dictionary, `r`, `g` and `b` run to 255, and an `s`, `l` or `v` of 1 or less is a share, not a percentage. */
function readChannels(value: JSONObject, keys: keyof typeof CHANNELS, where: string): Color {
	const coords = [...keys].map(key => {
		const written = `${value[key]}`;
		const number = /^\s*[+-]?(\d+\.?\d*|\.\d+)%?\s*$/.test(written) ? parseFloat(written) : NaN;
		if (Number.isNaN(number)) {
			throw coded(
				"HELMLAB_INVALID_TOKEN",
				new TypeError(`${where} must have a number for ${key}, not ${show(value[key])}`),
			);
		}
		const isPercentage = written.includes("%");
		if (keys === "rgb") {
			return clamp(number / (isPercentage ? 100 : 255), 0, 1);
		}
		return key === "h" ? number : clamp(isPercentage || number > 1 ? number : 100 * number, 0, 100);
	});
	const alpha = value.a ?? 1;
	return new Color(
		CHANNELS[keys],
		coords as Coords,
		readAlpha(typeof alpha === "string" ? Number(alpha) : alpha, where),
	).to("srgb");
}

/** A DTCG colour object, an object of channels, or a CSS string. */
export function readColorValue(value: unknown, where: string): Color {
	if (!isObject(value)) {
		return toTokenColor(value as string, where);
	}
	const keys = "colorSpace" in value ? undefined : channelsOf(value);
	return keys ? readChannels(value, keys, where) : readComponents(value, where);
}

/** The colour of a token that has no type, if it is one. */
export function guessColor(value: unknown, path: string[]): Color | undefined {
	if (isObject(value)) {
		return "colorSpace" in value || channelsOf(value) ? readColorValue(value, showPath(path)) : undefined;
	}
	if (
		typeof value !== "string" ||
		!/^\s*[#a-z]/i.test(value) ||
		(!/[#(]/.test(value) && isOfOtherKind(path))
	) {
		return undefined;
	}
	try {
		return toTokenColor(value, "");
	} catch {
		return undefined;
	}
}
