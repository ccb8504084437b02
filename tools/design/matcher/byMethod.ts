import Color, { type PlainColorObject } from "colorjs.io";
import v21 from "../../../checkpoints/metric-v21.json" with { type: "json" };
import { ciede2000Floor } from "../color/ciede2000Floor.js";
import { weightedSquare } from "../../../deltaE/metricDistance.js";
import { convert } from "../../../support/colorjs/graph.js";
import { findMethod } from "../../../support/colorjs/registry.js";
import { coded } from "../../../support/errors.js";
import type { Vector } from "../../../support/math/matrix.js";
import { show } from "../../../support/show.js";
import { opaqueScoreOf } from "./look.js";

/** Finds the nearest of some colours. */
export type Search = (color: Color) => { index: number; deltaE: number; distance: number };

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

/** The shortcut for each method, by its name in lower case. */
const SHORTCUTS: Record<string, Shortcut | undefined> = {
	helmlab: { space: "helmlab-metric", score: (one, two) => weightedSquare(v21.distance, one, two) },
	helmlabbroad: { space: "helmlab-broad", score: opaqueScoreOf },
	2000: { space: "lab", score: ciede2000Floor, limit: deltaE => deltaE ** 2 },
	76: { space: "lab", score: squaredDistance },
	ok: { space: "oklab", score: squaredDistance },
	ok2: { space: "oklab" },
	cmc: { space: "lab" },
	itp: { space: "ictcp" },
	jz: { space: "jzczhz" },
	hct: { space: "hct" },
};

/**
 * For a palette with translucent entries, which a ΔE method would take for opaque. As without a method, a change from
 * transparent to opaque counts as much as one from black to white.
 */
function searchWithAlpha(colors: Color[], deltaE: (one: Color, two: Color) => number): Search {
	const fullFade = deltaE(new Color("black"), new Color("white"));
	return color =>
		colors
			.map((entry, index) => {
				const difference = deltaE(color, entry);
				const [own, other] = [color.alpha ?? 0, entry.alpha ?? 0];
				return {
					index,
					deltaE: difference,
					distance: Math.hypot(Math.max(own, other) * difference, fullFade * (own - other)),
				};
			})
			.reduce((best, next) => (next.distance < best.distance ? next : best));
}

/** For an opaque palette, gives what a loop over `color.deltaE(entry, method)` would. */
export function searchByMethod(colors: Color[], method: string): Search {
	const deltaE = findMethod(Color, method);
	if (!deltaE) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(
				`method must be a ΔE method that Color.js knows, such as "helmlabBroad" or "2000", not ${show(method)}`,
			),
		);
	}
	if (colors.some(({ alpha }) => alpha !== 1)) {
		return searchWithAlpha(colors, deltaE);
	}
	const { space: id, score, limit } = SHORTCUTS[`${method}`.toLowerCase()] ?? {};
	const space = id === undefined ? undefined : Color.spaces[id];

	const prepare = (color: Color): PlainColorObject =>
		space && color.spaceId !== id
			? { space, coords: convert(color.space, space, color.coords), alpha: 1 }
			: color;

	const prepared = colors.map(prepare);
	// A ΔE method may pass over a `none`, where a score would read it as 0.
	const isWhole = ({ coords }: PlainColorObject): boolean => !coords.includes(null);
	const points = prepared.every(isWhole) && prepared.map(({ coords }) => coords as Vector);
	const scores = new Float64Array(colors.length);

	return color => {
		const target = prepare(color);
		const scored = score && points && isWhole(target);
		let first = 0;
		for (let i = 0; i < scores.length; i++) {
			scores[i] = scored ? score(target.coords as Vector, points[i]) : 0;
			first = scores[i] < scores[first] ? i : first;
		}

		let best = first;
		let least = deltaE(target, prepared[first]);
		for (let i = 0; i < scores.length; i++) {
			// The factor 1 + 1e-6 also tries near-ties, which rounding could order either way.
			if (i !== first && scores[i] <= (limit ? limit(least) : scores[first]) * (1 + 1e-6)) {
				const distance = deltaE(target, prepared[i]);
				if (distance < least || (distance === least && i < best)) {
					[best, least] = [i, distance];
				}
			}
		}
		return { index: best, deltaE: least, distance: least };
	};
}
