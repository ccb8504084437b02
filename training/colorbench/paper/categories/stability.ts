import { apply } from "../../../../support/math/matrix.js";
import { evenly, range } from "../../../math/statistics.js";
import { decode, GAMUTS, roundTripError } from "../common.js";
import { NO_BLEND, ROUND_OFF, type Category } from "../metric.js";

const LEVELS = evenly(0, 255, 32).map(x => Math.round(x) / 255);

/** A sample of the source's 16.7 million colours: the 8-bit grays, and a grid. */
const SAMPLE = [
	...range(256).map(i => Array(3).fill(i / 255)),
	...LEVELS.flatMap(r => LEVELS.flatMap(g => LEVELS.map(b => [r, g, b]))),
];

export const STABILITY: Category = {
	name: "Numerical stability",
	metrics: [
		{
			name: "Round trip, sRGB",
			direction: "lower",
			measure: bench =>
				roundTripError(
					bench,
					SAMPLE.map(rgb => decode(rgb)),
				),
			published: "5.64e-8 1.67e-15 O",
			differs: `${ROUND_OFF}; ${NO_BLEND}`,
		},
		{
			name: "Round trip, P3",
			direction: "lower",
			tiesWithin: 1e-13,
			measure: bench =>
				roundTripError(
					bench,
					SAMPLE.map(rgb => decode(rgb, GAMUTS.p3)),
				),
			published: "2.0e-15 1.67e-15 =",
			differs: ROUND_OFF,
		},
		{
			name: "Round trip, Rec.2020",
			direction: "lower",
			tiesWithin: 1e-13,
			measure: bench =>
				roundTripError(
					bench,
					SAMPLE.map(rgb =>
						apply(
							GAMUTS.rec2020.toXYZ,
							rgb.map(x => x ** 2.4),
						),
					),
				),
			published: "1.78e-15 1.55e-15 =",
			differs: ROUND_OFF,
		},
	],
};
