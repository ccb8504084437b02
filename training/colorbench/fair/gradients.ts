import {
	contrastWCAG21,
	Lab_D65,
	P3,
	REC_2020,
	sRGB,
	sRGB_Linear,
	XYZ_D65,
	type ColorSpace,
} from "colorjs.io/fn";
import { filterDeficiencyDeuter, filterDeficiencyProt } from "culori";
import { deltaEHelmlabBroad } from "../../../fn.js";
import { convert } from "../../../support/colorjs/graph.js";
import { chromaOf, type Vector } from "../../../support/math/matrix.js";
import { ciede2000, hueOf, sample } from "../../color/samples.js";
import type { Random } from "../../math/random.js";
import { around, evenly, max, mean, neighbours, range, variation } from "../../math/statistics.js";
import { cam16UCS } from "../../rivals/ucs.js";
import { fromPolar, mixes, type Subject } from "../subject.js";
import type { Direction } from "../verdict.js";
import { displayed, randomColor, type Question } from "./question.js";

const PAIRS = 500;

type Judge = (one: Vector, two: Vector) => number;

const byCIEDE2000: Judge = (one, two) => ciede2000(sample(XYZ_D65, one), sample(XYZ_D65, two));

const byCAM16UCS: Judge = (one, two) => {
	const [first, second] = [one, two].map(cam16UCS);
	return Math.hypot(...first.map((x, i) => x - second[i]));
};

/** The same question under each ΔE. */
function byEachJudge(
	name: string,
	touching: boolean,
	samples: (space: Subject, judge: Judge, random: Random) => number[],
): Question[] {
	const byBroad: Judge = (one, two) =>
		deltaEHelmlabBroad(sample(XYZ_D65, one), sample(XYZ_D65, two), { touching });
	const shared = { category: "Even steps", direction: "lower" } as const;
	return [
		{
			...shared,
			name: `${name}, by CIEDE2000`,
			samples: (space, _, random) => samples(space, byCIEDE2000, random),
		},
		{
			...shared,
			name: `${name}, by the broad ΔE`,
			judgedBy: "helmlab-broad",
			samples: (space, _, random) => samples(space, byBroad, random),
		},
		{
			...shared,
			name: `${name}, by CAM16-UCS`,
			samples: (space, _, random) => samples(space, byCAM16UCS, random),
		},
	];
}

function cielab(xyz: Vector): Vector {
	return convert(XYZ_D65, Lab_D65, xyz);
}

/** Random pairs, chosen by their CIELAB coordinates, so that no space picks its own. */
function pairsWhere(
	test: (one: Vector, two: Vector) => boolean,
	random: Random,
	gamut: ColorSpace = sRGB,
): Vector[][] {
	const pairs: Vector[][] = [];
	while (pairs.length < PAIRS) {
		const [one, two] = [randomColor(random, gamut), randomColor(random, gamut)];
		if (test(cielab(one), cielab(two))) {
			pairs.push([one, two]);
		}
	}
	return pairs;
}

const any = (): boolean => true;

function gradientOf(space: Subject, [from, to]: Vector[], count = 17, gamut: ColorSpace = sRGB): Vector[] {
	return mixes(space, from, to, evenly(0, 1, count)).map(xyz => displayed(xyz, gamut));
}

const KINDS: [name: string, gamut: ColorSpace, test: (one: Vector, two: Vector) => boolean][] = [
	["sRGB", sRGB, any],
	["P3", P3, any],
	["Rec.2020", REC_2020, any],
	["Bright", sRGB, (one, two): boolean => Math.min(one[0], two[0]) > 60],
	["Dark", sRGB, (one, two): boolean => Math.max(one[0], two[0]) < 35],
	["Vivid", sRGB, (one, two): boolean => Math.min(chromaOf(one), chromaOf(two)) > 60],
	["Light-to-dark", sRGB, (one, two): boolean => Math.abs(one[0] - two[0]) > 50],
	["Near-gray", sRGB, (one, two): boolean => Math.min(chromaOf(one), chromaOf(two)) < 12],
];

function towardEnd(name: string, end: Vector): Question[] {
	return byEachJudge(name, true, (space, judge, random) =>
		range(PAIRS).map(() => variation(neighbours(gradientOf(space, [randomColor(random), end], 11), judge))),
	);
}

function hueRings(space: Subject, judge: Judge, random: Random): number[] {
	return range(PAIRS).map(() => {
		const base = space.fromXYZ(randomColor(random));
		const ring = range(10).map(i =>
			displayed(space.toXYZ(fromPolar(base[0], 0.6 * chromaOf(base), hueOf(base) + 36 * i))),
		);
		return variation(around(ring, judge));
	});
}

/** A question with one value for each random sRGB pair. */
function ofPairs(
	name: string,
	direction: Direction,
	measure: (space: Subject, pair: Vector[]) => number,
): Question {
	return {
		name,
		category: "Other gradient traits",
		direction,
		samples: (space, _, random) => pairsWhere(any, random).map(pair => measure(space, pair)),
	};
}

function excursion(space: Subject, [from, to]: Vector[]): number {
	const channels = mixes(space, from, to, evenly(0, 1, 33).slice(1, -1)).flatMap(xyz =>
		convert(XYZ_D65, sRGB_Linear, xyz),
	);
	return 100 * Math.max(0, max(channels.map(x => Math.max(-x, x - 1))));
}

function chromaKept(space: Subject, pair: Vector[]): number {
	const chromas = gradientOf(space, pair).map(xyz => chromaOf(cielab(xyz)));
	return (100 * Math.min(...chromas)) / Math.min(chromas[0], chromas[chromas.length - 1]);
}

function repeats(space: Subject, pair: Vector[]): number {
	const bytes = gradientOf(space, pair, 128).map(
		xyz => `${convert(XYZ_D65, sRGB, xyz).map(x => Math.round(255 * x))}`,
	);
	return 100 * mean(neighbours(bytes, (one, next) => (one === next ? 1 : 0)));
}

function midpointContrast(space: Subject, pair: Vector[]): number {
	const [from, middle, to] = gradientOf(space, pair, 3).map(xyz => sample(XYZ_D65, xyz));
	return Math.min(contrastWCAG21(middle, from), contrastWCAG21(middle, to));
}

/** culori holds Machado's matrices. They are meant for linear light, so that is what it is given. */
function leastStepUnder(filter: typeof filterDeficiencyProt): (space: Subject, pair: Vector[]) => number {
	const simulate = filter(1);
	return (space, pair) => {
		const seen = gradientOf(space, pair).map(xyz => {
			const [red, green, blue] = convert(XYZ_D65, sRGB_Linear, xyz);
			const { r, g, b } = simulate({ mode: "rgb" as const, r: red, g: green, b: blue });
			return displayed(convert(sRGB_Linear, XYZ_D65, [r, g, b]));
		});
		return Math.min(...neighbours(seen, byCIEDE2000));
	};
}

export const GRADIENT_QUESTIONS: Question[] = [
	...KINDS.flatMap(([name, gamut, test]) =>
		byEachJudge(`${name} gradients`, true, (space, judge, random) =>
			pairsWhere(test, random, gamut).map(pair =>
				variation(neighbours(gradientOf(space, pair, 17, gamut), judge)),
			),
		),
	),
	...towardEnd("Tints", XYZ_D65.white as Vector),
	...towardEnd("Shades", [0, 0, 0]),
	...byEachJudge("Hue rings", false, hueRings),
	ofPairs("Straying outside sRGB (% of a channel)", "lower", excursion),
	{ ...ofPairs("Least chroma kept (%)", "higher", chromaKept), judgedBy: "lab-d65" },
	ofPairs("Repeated 8-bit colours in 128 steps (%)", "lower", repeats),
	ofPairs("Midpoint's contrast with the nearer end", "higher", midpointContrast),
	ofPairs("Least step under protan simulation", "higher", leastStepUnder(filterDeficiencyProt)),
	ofPairs("Least step under deutan simulation", "higher", leastStepUnder(filterDeficiencyDeuter)),
];
