import Color, { type ColorTypes, type PlainColorObject } from "colorjs.io";
import v21 from "../checkpoints/metric-v21.json" with { type: "json" };
import type { Vector } from "../support/math/matrix.js";
import { chromaOf, weightedSquare } from "../deltaE/distance.js";
import { convert } from "../support/colorjs/graph.js";
import { optionsOf, show, toColor } from "./input.js";

export interface MatcherOptions {
	/** Any ΔE method that Color.js knows. Defaults to `"helmlab"`. */
	method?: string | undefined;
}

export interface Match<Key> {
	/** The entry's index in an array, or its name in an object. */
	key: Key;
	color: Color;
	deltaE: number;
}

/** What lets a search pass over most of the palette. The method itself still rates every entry that could win. */
interface Shortcut {
	/** The space that the method works in. */
	space: string;
	/** A quick score for a pair of coordinates. */
	score?: (one: Vector, two: Vector) => number;
	/** The highest score that could match a given ΔE. Without this, ΔE rises with the score. */
	limit?: (deltaE: number) => number;
}

function squaredDistance(one: Vector, two: Vector): number {
	return (one[0] - two[0]) ** 2 + (one[1] - two[1]) ** 2 + (one[2] - two[2]) ** 2;
}

/**
 * A lower bound on CIEDE2000². Its S_L is under `1 + 0.015·|L − 50|`. S_H is under S_C, whose chroma is at most 1.5 times
 * Lab's, and the rotation term takes away at most sin 60° of the rest.
 */
function ciede2000Floor(one: Vector, two: Vector): number {
	const lightness = (one[0] - two[0]) / (1 + 0.015 * Math.abs((one[0] + two[0]) / 2 - 50));
	const chromaWeight = 1 + 0.045 * 0.75 * (chromaOf(one) + chromaOf(two));
	return lightness ** 2 + (0.13 * ((one[1] - two[1]) ** 2 + (one[2] - two[2]) ** 2)) / chromaWeight ** 2;
}

const SHORTCUTS: Record<string, Shortcut | undefined> = {
	deltaEHelmlab: { space: "helmlab-metric", score: (one, two) => weightedSquare(v21.distance, one, two) },
	deltaE2000: { space: "lab", score: ciede2000Floor, limit: deltaE => deltaE ** 2 },
	deltaE76: { space: "lab", score: squaredDistance },
	deltaEOK: { space: "oklab", score: squaredDistance },
	deltaEOK2: { space: "oklab" },
	deltaECMC: { space: "lab" },
	deltaEITP: { space: "ictcp" },
	deltaEJz: { space: "jzczhz" },
	deltaEHCT: { space: "hct" },
};

function findMethod(method: string): [string, (color: ColorTypes, sample: ColorTypes) => number] {
	const wanted = `deltaE${method}`.toLowerCase();
	const found = Object.entries(Color.deltaEMethods).find(([name]) => name.toLowerCase() === wanted);
	if (!found) {
		throw new RangeError(
			`method must be a ΔE method that Color.js knows, such as "helmlab" or "2000", not ${show(method)}`,
		);
	}
	return found;
}

/** Converts a palette once, and returns a function that finds the entry nearest a colour. The first wins a tie. */
export function createMatcher(
	palette: readonly ColorTypes[],
	options?: MatcherOptions,
): (color: ColorTypes) => Match<number>;
export function createMatcher(
	palette: Readonly<Record<string, ColorTypes>>,
	options?: MatcherOptions,
): (color: ColorTypes) => Match<string>;
export function createMatcher(
	palette: object,
	options: MatcherOptions = {},
): (color: ColorTypes) => Match<number | string> {
	const [name, deltaE] = findMethod(optionsOf(options, ["method"]).method ?? "helmlab");
	const { space: id, score, limit } = SHORTCUTS[name] ?? {};
	const space = id === undefined ? undefined : Color.spaces[id];

	const prepare = (color: Color): PlainColorObject =>
		space && color.spaceId !== id
			? { space, coords: convert(color.space, space, color.coords), alpha: 1 }
			: color;

	const pairs = Array.isArray(palette)
		? [...palette.entries()]
		: typeof palette === "object" && palette
			? Object.entries(palette)
			: [];
	if (pairs.length === 0) {
		throw new TypeError("palette must be an array or an object with at least one colour");
	}
	const colors = pairs.map(([key, color]) => toColor(color, `palette[${show(key)}]`));
	const prepared = colors.map(prepare);
	// A ΔE method may pass over a `none`, where a score would read it as 0.
	const isWhole = ({ coords }: PlainColorObject): boolean => !coords.includes(null);
	const points = prepared.every(isWhole) && prepared.map(({ coords }) => coords as Vector);
	const scores = new Float64Array(colors.length);

	return input => {
		const target = prepare(toColor(input, "color"));
		const scored = score && points && isWhole(target);
		let first = 0;
		for (let i = 0; i < scores.length; i++) {
			scores[i] = scored ? score(target.coords as Vector, points[i]) : 0;
			first = scores[i] < scores[first] ? i : first;
		}

		let best = first;
		let least = deltaE(target, prepared[first]);
		for (let i = 0; i < scores.length; i++) {
			// The factor lets in near-ties, which rounding could order either way.
			if (i !== first && scores[i] <= (limit ? limit(least) : scores[first]) * (1 + 1e-6)) {
				const distance = deltaE(target, prepared[i]);
				if (distance < least || (distance === least && i < best)) {
					[best, least] = [i, distance];
				}
			}
		}
		return { key: pairs[best][0], color: colors[best].clone(), deltaE: least };
	};
}
