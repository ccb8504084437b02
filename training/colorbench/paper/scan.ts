import { evenly, range } from "../../math/statistics.js";
import { fromPolar, type Subject } from "../subject.js";
import { excess, type Gamut } from "./common.js";

/** A gamut, with how far outside it a colour may be and still count as inside. */
export interface Limit {
	gamut: Gamut;
	tolerance: number;
}

/** One hue of a gamut: the most chroma at each lightness of a grid, and the first index where that is greatest. */
export interface Leaf {
	chromas: number[];
	cusp: number;
}

const HUES = range(360);

/** For each limit, a leaf for each whole degree of hue. Each grid point is converted once for all the limits. */
export function scan(
	{ toXYZ }: Subject,
	lightnesses: number[],
	[lowest, highest, count]: number[],
	limits: Limit[],
): Leaf[][] {
	const falling = evenly(lowest, highest, count).reverse();

	function mostChroma(L: number, cos: number, sin: number): number[] {
		const found = limits.map(() => 0);
		for (let j = 0, open = limits.length; j < count && open > 0; j++) {
			const xyz = toXYZ([L, falling[j] * cos, falling[j] * sin]);
			for (let k = 0; k < limits.length; k++) {
				if (found[k] === 0 && excess(xyz, limits[k].gamut) <= limits[k].tolerance) {
					found[k] = falling[j];
					open--;
				}
			}
		}
		return found;
	}

	const byHue = HUES.map(hue => {
		const [, cos, sin] = fromPolar(0, 1, hue);
		return lightnesses.map(L => mostChroma(L, cos, sin));
	});
	return limits.map((_, k) =>
		byHue.map(column => {
			const chromas = column.map(found => found[k]);
			return { chromas, cusp: chromas.indexOf(Math.max(...chromas)) };
		}),
	);
}
