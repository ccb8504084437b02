import type { PlainColorObject } from "colorjs.io";
import type { Gamut } from "../input.js";
import type { Mode } from "../modes.js";
import { fit, hueTurn, shadeOf } from "../shade.js";
import { differencesOf, looksOf, type Looks } from "../vision.js";

/** Lightnesses that show on each mode's cards, with a chroma that does not glare. */
const TONES = [
	{ light: { l: 0.32, c: 0.25 }, dark: { l: 0.47, c: 0.25 } },
	{ light: { l: 0.45, c: 0.27 }, dark: { l: 0.58, c: 0.25 } },
	{ light: { l: 0.58, c: 0.27 }, dark: { l: 0.7, c: 0.22 } },
	{ light: { l: 0.73, c: 0.25 }, dark: { l: 0.84, c: 0.17 } },
];
const HUES = Array.from({ length: 18 }, (_, i) => 5 + 20 * i);
const MODES = ["light", "dark"] as const;

/** In CIEDE2000, for normal vision. The promise is 12; the rest covers rounding and clipping. */
const LEAST_DIFFERENCE = 16;
/** Two shades of one hue would read as one series. */
const LEAST_HUE_GAP = 35;

/** A series keeps its hue from one mode to the other. */
interface Candidate {
	/** None for a gray. */
	hue: number | undefined;
	colors: Record<Mode, PlainColorObject>;
	looks: Looks[];
}

interface Pool {
	candidates: Candidate[];
	/** Between each two candidates. */
	separations: number[][];
}

function candidateOf(hue: number | undefined, light: PlainColorObject, dark: PlainColorObject): Candidate {
	return { hue, colors: { light, dark }, looks: [light, dark].map(looksOf) };
}

/** The least difference in either mode under any vision, or 0 for a pair that will not do. */
function separation(one: Candidate, two: Candidate): number {
	if (one.hue !== undefined && two.hue !== undefined && Math.abs(hueTurn(one.hue, two.hue)) < LEAST_HUE_GAP) {
		return 0;
	}
	const differences = one.looks.map((looks, i) => differencesOf(looks, two.looks[i]));
	return differences.some(([normal]) => normal < LEAST_DIFFERENCE) ? 0 : Math.min(...differences.flat());
}

/** Dark oranges are brown, and yellows dark enough to show on white are olive. */
function isMuddy(l: number, h: number): boolean {
	return (h > 40 && h < 135 && l < 0.55) || (h > 75 && h < 95 && l < 0.7) || (h > 95 && h < 115);
}

const pools = new Map<Gamut, Pool>();

/** The candidates do not depend on the brand, so they are compared once. */
function poolFor(gamut: Gamut): Pool {
	let pool = pools.get(gamut);
	if (!pool) {
		const candidates = TONES.flatMap(({ light, dark }) =>
			HUES.filter(h => !isMuddy(light.l, h)).map(h =>
				candidateOf(h, fit({ ...light, h, alpha: 1 }, gamut), fit({ ...dark, h, alpha: 1 }, gamut)),
			),
		);
		pool = { candidates, separations: candidates.map(one => candidates.map(two => separation(one, two))) };
		pools.set(gamut, pool);
	}
	return pool;
}

/** The `count` candidates whose least separation, from each other and from the first colour, is greatest. */
function farthestApart(fromFirst: number[], separations: number[][], count: number): number[] {
	let best = { chosen: [] as number[], least: 0 };

	function extend(chosen: number[], least: number, open: number[]): void {
		if (chosen.length === count) {
			best = { chosen, least };
			return;
		}
		open.forEach((next, place) => {
			const withNext = Math.min(least, fromFirst[next], ...chosen.map(i => separations[i][next]));
			if (withNext > best.least) {
				const rest = open.filter(
					(i, at) => at > place && separations[next][i] > best.least && fromFirst[i] > best.least,
				);
				extend([...chosen, next], withNext, rest);
			}
		});
	}

	extend(
		[],
		Infinity,
		fromFirst.map((_, i) => i).sort((one, two) => fromFirst[two] - fromFirst[one]),
	);
	return best.chosen;
}

/** Five series colours in each mode. The first is the primary, or as near it as will show on a card. */
export function chartColors(
	primary: Record<Mode, PlainColorObject>,
	gamut: Gamut,
): Record<Mode, PlainColorObject>[] {
	const { candidates, separations } = poolFor(gamut);
	const [light, dark] = MODES.map(mode => {
		const shade = shadeOf(primary[mode]);
		const l = mode === "light" ? Math.min(shade.l, 0.74) : Math.max(shade.l, 0.46);
		return l === shade.l ? primary[mode] : fit({ ...shade, l }, gamut);
	});
	const { c, h } = shadeOf(light);
	const first = candidateOf(c > 0.05 ? h : undefined, light, dark);
	const others = farthestApart(
		candidates.map(other => separation(first, other)),
		separations,
		4,
	);
	return [first, ...others.map(i => candidates[i])].map(({ colors }) => colors);
}
