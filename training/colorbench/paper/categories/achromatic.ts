import { chromaOf, type Vector } from "../../../../support/math/matrix.js";
import { evenly, max } from "../../../math/statistics.js";
import { decode, WHITE } from "../common.js";
import { NO_BLEND, ROUND_OFF, type Bench, type Category } from "../metric.js";

const ENCODED = evenly(0, 1, 257).map(x => decode([x, x, x]));
const PURE = [
	...evenly(0.0001, 0.01, 50),
	...evenly(0.01, 0.1, 50),
	...evenly(0.1, 1, 200),
	...evenly(1, 2, 50),
].map(Y => WHITE.map(x => x * Y) as Vector);

function mostChroma({ fromXYZ }: Bench, grays: Vector[]): number {
	return max(grays.map(xyz => chromaOf(fromXYZ(xyz))));
}

const differs = `${ROUND_OFF}; ${NO_BLEND}; and ColorBench's Oklab matrix is a little off white`;

export const ACHROMATIC: Category = {
	name: "Achromatic",
	metrics: [
		{
			name: "Gray ramp, sRGB",
			direction: "lower",
			measure: bench => mostChroma(bench, ENCODED),
			published: "6.3e-13 5.57e-7 G",
			differs,
		},
		{
			name: "Gray ramp, pure",
			direction: "lower",
			measure: bench => mostChroma(bench, PURE),
			published: "1.88e-15 7.61e-7 G",
			differs,
		},
	],
};
