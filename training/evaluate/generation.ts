import { OKLab, P3, REC_2020, sRGB, type ColorSpace } from "colorjs.io/fn";
import type { Vector } from "../../support/math/matrix.js";
import { chromaOf } from "../../support/math/matrix.js";
import { HelmGen } from "../../fn.js";
import { ciede2000, coordsIn, CORNERS, hueOf, sample, turn, type Sample } from "../colors.js";
import type { Chip, Data } from "../data/types.js";
import { seeded } from "../random.js";
import { groupBy, max, mean, median, range, rms, sum, variation } from "../statistics.js";

/** Lower is better in each. */
export interface Contest {
	measure: string;
	helmgen: number;
	oklab: number;
}

const GAMUTS = { sRGB, P3, "Rec.2020": REC_2020 };

function mix(from: number[], to: number[], t: number): number[] {
	return from.map((x, i) => x + t * (to[i] - x));
}

/** The mean, over the loci, of the standard deviation of hue along each. */
function hueSpread(space: ColorSpace, loci: Sample[][]): number {
	return mean(
		loci.map(locus => {
			const turns = locus
				.map(color => hueOf(coordsIn(space, color)))
				.map((hue, _, [first]) => turn(first, hue));
			return rms(turns.map(x => x - mean(turns)));
		}),
	);
}

/** The lightness of each chip, grouped by value from dark to light. */
function lightnessByValue(space: ColorSpace, chips: Chip[]): number[][] {
	const groups = groupBy(
		chips.toSorted((one, two) => one.value - two.value),
		chip => chip.value,
	);
	return [...groups.values()].map(group => group.map(chip => coordsIn(space, chip.color)[0]));
}

function valueSteps(groups: number[][]): number[] {
	return groups.slice(1).map((group, i) => mean(group) - mean(groups[i]));
}

function valueScatter(groups: number[][]): number {
	return (100 * rms(groups.flatMap(group => group.map(l => l - mean(group))))) / mean(valueSteps(groups));
}

/** The median, over 1,000 random pairs, of how unevenly CIEDE2000 rates 16 equal steps along a straight line. */
function gradientVariation(space: ColorSpace, gamut: ColorSpace, seed: number): number {
	const random = seeded(seed);
	return median(
		range(1000).map(() => {
			const [from, to] = [0, 1].map(() => coordsIn(space, sample(gamut, [random(), random(), random()])));
			const colors = range(17).map(i => sample(space, mix(from, to, i / 16)));
			return variation(colors.slice(1).map((color, i) => ciede2000(colors[i], color)));
		}),
	);
}

/** The cusps lie on the cube's six edges between a primary and a secondary. This is that ring, in short pieces. */
function cuspRing(space: ColorSpace, gamut: ColorSpace): [Vector, Vector][] {
	const points = CORNERS.flatMap((corner, i) =>
		range(1000).map(j => coordsIn(space, sample(gamut, mix(corner, CORNERS[(i + 1) % 6], j / 1000)))),
	);
	return points.map((point, i) => [point, points[(i + 1) % points.length]]);
}

/** The largest change in the lightness of the most chromatic colour, from one whole degree of hue to the next. */
function cuspJump(ring: [Vector, Vector][]): number {
	const pieces = ring.map(([from, to]) => ({
		from,
		to,
		start: hueOf(from),
		width: turn(hueOf(from), hueOf(to)),
	}));
	const cusps = range(360).map(hue => {
		const crossings = pieces.flatMap(({ from, to, start, width }) => {
			const t = turn(start, hue) / width;
			return t >= 0 && t <= 1 ? [mix(from, to, t) as Vector] : [];
		});
		return crossings.reduce((best, point) => (chromaOf(point) > chromaOf(best) ? point : best))[0];
	});
	return max(cusps.map((l, i) => Math.abs(l - cusps[(i + 1) % 360])));
}

function backwardTurn(ring: [Vector, Vector][]): number {
	return sum(ring.map(([from, to]) => Math.max(-turn(hueOf(from), hueOf(to)), 0)));
}

export function generation({ hungBerns, ebnerFairchild, munsell }: Data, seed: number): Contest[] {
	const contest = (measure: string, of: (space: ColorSpace) => number): Contest => ({
		measure,
		helmgen: of(HelmGen),
		oklab: of(OKLab),
	});
	const inGamuts = (measure: string, of: (space: ColorSpace, gamut: ColorSpace) => number): Contest[] =>
		Object.entries(GAMUTS).map(([name, gamut]) => contest(`${measure}, ${name}`, space => of(space, gamut)));

	return [
		hungBerns && contest("Hue spread (°), Hung–Berns", space => hueSpread(space, hungBerns)),
		ebnerFairchild && contest("Hue spread (°), Ebner–Fairchild", space => hueSpread(space, ebnerFairchild)),
		munsell &&
			contest("CV of L between Munsell values (%)", space =>
				variation(valueSteps(lightnessByValue(space, munsell))),
			),
		munsell &&
			contest("Scatter of L within a Munsell value (% of a step)", space =>
				valueScatter(lightnessByValue(space, munsell)),
			),
		...inGamuts("Gradient step CV (%)", (space, gamut) => gradientVariation(space, gamut, seed)),
		...inGamuts("Largest cusp jump in L", (space, gamut) => cuspJump(cuspRing(space, gamut))),
		...inGamuts("Hue running backward (°)", (space, gamut) => backwardTurn(cuspRing(space, gamut))),
	].filter(entry => entry !== undefined);
}
