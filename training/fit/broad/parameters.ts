import { XYZ_D65 } from "colorjs.io/fn";
import type { BroadCheckpoint } from "../../../checkpoints/types.js";
import { sum } from "../../math/statistics.js";

const CAT16 = [
	[0.401288, 0.650173, -0.051461],
	[-0.250268, 1.204414, 0.045854],
	[-0.002079, 0.048952, 0.953127],
];

function summingToOne(row: number[]): number[] {
	return row.map(x => x / sum(row));
}

/** Close to CAM16, with nothing learnt from the data. */
export const UNFITTED: BroadCheckpoint = {
	formatVersion: 1,
	model: "broad",
	version: "unfitted",
	fittedTo: [],
	cones: CAT16.map(row => summingToOne(row.map((x, i) => x * XYZ_D65.white[i]))),
	compression: { power: 0.35, offset: 0.01 },
	opponents: { lightness: [0.66, 0.32, 0.02], a: [1, 1 / 11], b: [1 / 9, 1 / 9] },
	chroma: { gain: 3 * 1.7, rate: 25, byLightness: 0, byHue: { cos: [0, 0, 0], sin: [0, 0, 0] } },
	hueShift: { cos: [0, 0, 0], sin: [0, 0, 0] },
	distance: { lightness: [0, 0, 0], touching: 0, chroma: [0, 0], hue: [0, 0], power: 0.65, scale: 1 },
};

/** How many of the 38 numbers, from the first, belong to the space. The rest belong to the distance. */
export const SPACE_PARAMETERS = 29;

/** The free numbers. A row that sums to 1 gives its ends, and what must stay positive gives its logarithm. */
export function pointOf({
	cones,
	compression,
	opponents,
	chroma,
	hueShift,
	distance,
}: BroadCheckpoint): number[] {
	return [
		...[...cones, opponents.lightness].flatMap(row => [row[0], row[2]]),
		...opponents.a,
		...opponents.b,
		compression.power,
		...[compression.offset, chroma.gain, chroma.rate].map(Math.log),
		chroma.byLightness,
		...[chroma.byHue, hueShift].flatMap(({ cos, sin }) => [...cos, ...sin]),
		...distance.lightness,
		distance.touching,
		...distance.chroma,
		...distance.hue,
		distance.power,
	];
}

/** The inverse of `pointOf`. */
export function checkpointAt(point: readonly number[]): BroadCheckpoint {
	let taken = 0;
	const next = (): number => point[taken++];
	const take = (count: number): number[] => Array.from({ length: count }, next);
	const row = ([first, last]: number[]): number[] => [first, 1 - first - last, last];
	return {
		...UNFITTED,
		cones: [take(2), take(2), take(2)].map(row),
		opponents: { lightness: row(take(2)), a: take(2), b: take(2) },
		compression: { power: next(), offset: Math.exp(next()) },
		chroma: {
			gain: Math.exp(next()),
			rate: Math.exp(next()),
			byLightness: next(),
			byHue: { cos: take(3), sin: take(3) },
		},
		hueShift: { cos: take(3), sin: take(3) },
		distance: {
			lightness: take(3),
			touching: next(),
			chroma: take(2),
			hue: take(2),
			power: next(),
			scale: 1,
		},
	};
}
