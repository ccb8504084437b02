import { chromaOf, type Vector } from "../../../../support/math/matrix.js";
import { fromChromaticity, hueDeviations, hueGaps } from "../../../color/samples.js";
import { evenly, max, mean, neighbours } from "../../../math/statistics.js";
import { fromPolar } from "../../subject.js";
import { cielab, cv, distance, excess, floored, hsv, hueGap, largest, WHITE } from "../common.js";
import { macAdamCentres, munsellHues } from "../inputs.js";
import type { Bench, Category } from "../metric.js";

/** The Y of Munsell values 1 to 9, by ASTM D1535. */
const VALUES = [0.01221, 0.03126, 0.06552, 0.12, 0.1977, 0.30049, 0.4306, 0.591, 0.7866];
const HUES = evenly(0, 350, 36);

function valueSpacing({ fromXYZ }: Bench): number {
	const lightnesses = VALUES.map(Y => fromXYZ(WHITE.map(x => x * Y) as Vector)[0]);
	return cv(neighbours(lightnesses, (one, next) => next - one));
}

function isotropy({ inputs, fromXYZ }: Bench): number {
	const at = (x: number, y: number): Vector => fromXYZ(fromChromaticity([x, y, 0.5]));
	return mean(
		macAdamCentres(inputs).map(([x, y]) => {
			const distances = evenly(0, 315, 8)
				.map(angle => fromPolar(0, 0.002, angle))
				.map(([, dx, dy]) => distance(at(x, y), at(x + dx, y + dy)));
			return max(distances) / Math.min(...distances);
		}),
	);
}

function leafConstancy({ toXYZ }: Bench): number {
	return largest(
		HUES.flatMap(hue => {
			const leaf = evenly(0.05, 0.95, 40).flatMap(L =>
				evenly(0.02, 0.4, 30).map(C => toXYZ(fromPolar(L, C, hue))),
			);
			const inside = leaf.filter(xyz => excess(xyz) <= 0.01);
			const colourful = inside.map(xyz => cielab(floored(xyz))).filter(lab => chromaOf(lab) > 2);
			return inside.length < 5 || colourful.length < 3 ? [] : hueDeviations(colourful);
		}),
	);
}

function hueAgreement({ fromXYZ }: Bench): number {
	return mean(HUES.map(hue => hsv(hue, 0.8, 0.8)).map(xyz => hueGap(fromXYZ(xyz), cielab(xyz))));
}

export const PERCEPTUAL: Category = {
	name: "Perceptual",
	metrics: [
		{ name: "Munsell value", direction: "lower", measure: valueSpacing, published: "0.16 2.80 G" },
		{
			name: "Munsell hue spacing",
			direction: "lower",
			measure: ({ inputs, fromXYZ }) => cv(hueGaps(munsellHues(inputs).map(fromXYZ))),
			published: "11.4 18.5 G",
		},
		{ name: "MacAdam isotropy", direction: "lower", measure: isotropy, published: "1.78 1.99 G" },
		{ name: "Hue leaf constancy", direction: "lower", measure: leafConstancy, published: "59.8 73.3 G" },
		{ name: "Hue agreement", direction: "lower", measure: hueAgreement, published: "8.3 8.5 G" },
	],
};
