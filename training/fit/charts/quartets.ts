import { hueTurn } from "../../../support/math/angles.js";
import Color from "colorjs.io";
import type {} from "../../../tools/design/index.js";
import { areApart, FAMILY, seriesOf, type Series, type Tone } from "../../../tools/theme/index.js";

const LEAST_CHROMA = 0.092;

function steps(from: number, to: number, count: number): number[] {
	return Array.from({ length: count }, (_, i) => Number((from + ((to - from) * i) / (count - 1)).toFixed(3)));
}

/** Dark oranges are brown, and yellows dark enough to show on white are olive. */
function isMuddy([l, , h]: Tone): boolean {
	return (h > 35 && h < 135 && l < 0.6) || (h > 80 && h < 130);
}

/** sRGB holds little chroma in the dark cyans. */
function isDull({ colors }: Series): boolean {
	return Object.values(colors).some(color => (new Color(color).oklch.c ?? 0) < LEAST_CHROMA);
}

/** Each four of `tones` that are all clear of one another. */
function allQuartets(series: Series[]): number[][] {
	const isClear = series.map(one => series.map(two => areApart(one, two, 1)));
	let sets = series.map((_, i) => [i]);
	for (let size = 1; size < 4; size++) {
		sets = sets.flatMap(set =>
			series.flatMap((_, next) =>
				next > set[size - 1] && set.every(i => isClear[i][next]) ? [[...set, next]] : [],
			),
		);
	}
	return sets;
}

/** Starts far from blue, the commonest brand, and always steps to the farthest hue, so that neighbouring series differ most. */
function inOrder(quartet: number[], tones: Tone[]): number[] {
	const left = [...quartet];
	const order: number[] = [];
	for (let hue = 260; left.length > 0; hue = tones[order[order.length - 1]][2]) {
		const gaps = left.map(i => Math.abs(hueTurn(hue, tones[i][2])));
		order.push(...left.splice(gaps.indexOf(Math.max(...gaps)), 1));
	}
	return order;
}

export interface Cover {
	tones: Tone[];
	quartets: number[][];
	/** The share of the first colours that no quartet is wholly clear of. */
	missed: number;
}

/** A few quartets, among which nearly any first colour finds one that it is clear of. Each covers the most that are left. */
export function findQuartets(): Cover {
	const grid = (lightnesses: number, chromas: number[], hues: number): Tone[] =>
		steps(FAMILY.darkest, FAMILY.lightest, lightnesses).flatMap(l =>
			chromas.flatMap(c => steps(0, 360 - 360 / hues, hues).map((h): Tone => [l, c, h])),
		);
	const tones = grid(4, [0.12, FAMILY.mostChroma], 24).filter(
		tone => !isMuddy(tone) && !isDull(seriesOf(tone, "srgb")),
	);
	const series = tones.map(tone => seriesOf(tone, "srgb"));
	const candidates = allQuartets(series);
	const firsts = grid(6, [0.005, 0.035, FAMILY.leastChroma, 0.135, FAMILY.mostChroma], 48).map(tone =>
		seriesOf(tone, "srgb"),
	);

	let left = firsts.map(first => series.map(other => areApart(first, other, 1)));
	const chosen: number[][] = [];
	for (;;) {
		const counts = candidates.map(
			([a, b, c, d]) => left.filter(row => row[a] && row[b] && row[c] && row[d]).length,
		);
		const most = counts.reduce((one, two) => Math.max(one, two));
		if (most === 0) {
			break;
		}
		const best = candidates[counts.indexOf(most)];
		chosen.push(inOrder(best, tones));
		left = left.filter(row => !best.every(i => row[i]));
	}
	const used = [...new Set(chosen.flat())];
	return {
		tones: used.map(i => tones[i]),
		quartets: chosen.map(quartet => quartet.map(i => used.indexOf(i))),
		missed: left.length / firsts.length,
	};
}
