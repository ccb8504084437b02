import { P3, REC_2020, sRGB, XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { convert, linearFormOf } from "../../../support/colorjs/graph.js";
import { bisect } from "../../../support/math/bisect.js";
import { chromaOf, lerp, type Vector } from "../../../support/math/matrix.js";
import { CORNERS, hueOf, turn } from "../../color/samples.js";
import { around, evenly, max, mean, neighbours, range, sum } from "../../math/statistics.js";
import { fromPolar, once, type Subject } from "../subject.js";
import type { Question } from "./question.js";

/** The most chromatic colour at each whole degree of hue. It lies on an edge of the cube, between a primary and a secondary. */
function cuspsOf({ fromXYZ }: Subject, gamut: ColorSpace): Vector[] {
	const ring = around(CORNERS, (from, to) =>
		range(500).map(i => fromXYZ(convert(gamut, XYZ_D65, lerp(from, to, i / 500)))),
	).flat();
	const pieces = around(ring, (from, to) => ({
		from,
		to,
		start: hueOf(from),
		width: turn(hueOf(from), hueOf(to)),
	}));
	return range(360).map(hue => {
		const crossings = pieces.flatMap(({ from, to, start, width }) => {
			const t = turn(start, hue) / width;
			return t >= 0 && t <= 1 ? [lerp(from, to, t)] : [];
		});
		return crossings.reduce((best, point) => (chromaOf(point) > chromaOf(best) ? point : best));
	});
}

/** How far the gamut's edge at one hue goes the wrong way, on its way out to the cusp and back, in % of the cusp's chroma. */
function dents({ toXYZ }: Subject, gamut: ColorSpace, cusp: Vector): number {
	const linear = linearFormOf(gamut);
	const falling = evenly(1.05 * chromaOf(cusp), 0, 24);
	const edge = evenly(0.02, 0.98, 33).map(L => {
		const isInside = (C: number): boolean =>
			convert(XYZ_D65, linear, toXYZ(fromPolar(L, C, hueOf(cusp)))).every(x => x >= 0 && x <= 1);
		const inside = falling.find(isInside) ?? 0;
		return bisect(inside, inside + falling[0] - falling[1], isInside, 1e-3);
	});
	const peak = edge.indexOf(max(edge));
	const rises = neighbours(edge, (one, next) => next - one);
	return (100 * sum(rises.map((rise, i) => Math.max(i < peak ? -rise : rise, 0)))) / chromaOf(cusp);
}

/** Neighbouring degrees are not independent, so a sample is the mean of ten. */
function inSectors(byDegree: number[]): number[] {
	return range(36).map(i => mean(byDegree.slice(10 * i, 10 * i + 10)));
}

export const GAMUT_QUESTIONS: Question[] = Object.entries({ sRGB, P3, "Rec.2020": REC_2020 }).flatMap(
	([name, gamut]): Question[] => {
		const cusps = once((space: Subject) => cuspsOf(space, gamut));
		const shared = { category: "Gamut shape", direction: "lower" } as const;
		return [
			{
				...shared,
				name: `RMS jump of the cusp's L a degree, ${name} (%)`,
				samples: space => inSectors(around(cusps(space), (one, next) => (next[0] - one[0]) ** 2)),
				finish: meanSquare => 100 * Math.sqrt(meanSquare),
			},
			{
				...shared,
				name: `Dents in the boundary, ${name} (%)`,
				samples: space => inSectors(cusps(space).map(cusp => dents(space, gamut, cusp))),
			},
		];
	},
);
