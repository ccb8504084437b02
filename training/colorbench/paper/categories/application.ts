import { bisect } from "../../../../support/math/bisect.js";
import { apply, chromaOf, dot, type Vector } from "../../../../support/math/matrix.js";
import { hueOf, turn } from "../../../color/samples.js";
import { evenly, max, mean, neighbours, range } from "../../../math/statistics.js";
import { fromPolar, mixes, once } from "../../subject.js";
import {
	BLACK,
	cielab,
	clip,
	cv,
	deltaE,
	excess,
	GAMUTS,
	hsv,
	hueGap,
	largest,
	pathThrough,
	randomColors,
	shown,
	stepCV,
	stepsOf,
	WHITE,
} from "../common.js";
import { paths } from "../inputs.js";
import type { Bench, Category } from "../metric.js";
import { twister } from "../twister.js";

const TWELVE_HUES = evenly(0, 330, 12);

/** The tints run backwards, as in the source. */
function paletteSpacing(bench: Bench): number {
	return mean(
		[0, 30, 60, 120, 200, 270, 330].map(hue => {
			const base = hsv(hue, 0.9, 0.9);
			const palette = [
				...mixes(bench, WHITE, base, [0.9, 0.7, 0.5, 0.3, 0.1]),
				base,
				...mixes(bench, base, BLACK, [0.3, 0.5, 0.7, 0.9]),
			];
			return cv(neighbours(palette.map(cielab), (one, next) => Math.abs(one[0] - next[0])));
		}),
	);
}

function drift(points: Vector[], base: Vector, leastChroma: number): number {
	return largest(points.filter(lab => chromaOf(lab) >= leastChroma).map(lab => hueGap(lab, cielab(base))));
}

function tintHue(bench: Bench): number {
	const bases = TWELVE_HUES.map(hue => hsv(hue, 1, 1));
	return mean(
		bases.flatMap(base =>
			[WHITE, BLACK].map(end => drift(pathThrough(bench, [end, base], 11).map(cielab), base, 5)),
		),
	);
}

function dataViz({ fromXYZ, toXYZ }: Bench): number {
	const seed = fromXYZ(hsv(0, 0.7, 0.85));
	return mean(
		[5, 10, 20].map(count => {
			const ring = range(count).map(j =>
				cielab(clip(toXYZ(fromPolar(seed[0], 0.6 * chromaOf(seed), (360 * j) / count)))),
			);
			return Math.min(...ring.flatMap((one, i) => ring.slice(i + 1).map(two => deltaE(one, two))));
		}),
	);
}

function movingCV(path: Vector[]): number {
	return stepCV(stepsOf(path).filter(step => step > 0.001));
}

function midpointContrast(bench: Bench): number {
	const luminance = (xyz: Vector): number =>
		dot([0.2126, 0.7152, 0.0722], apply(GAMUTS.srgb.fromXYZ, xyz)) + 0.05;
	return mean(
		paths(bench.inputs, "wcag").map(({ stops: [from, to] }) => {
			const middle = luminance(clip(mixes(bench, from, to, [0.5])[0]));
			return Math.min(...[from, to].map(luminance).map(end => Math.max(end / middle, middle / end)));
		}),
	);
}

function harmonyError({ fromXYZ, toXYZ }: Bench): number {
	return mean(
		TWELVE_HUES.flatMap(hue => {
			const base = hsv(hue, 0.8, 0.8);
			const lab = fromXYZ(base);
			return [180, 120, 30].map(angle => {
				const partner = toXYZ(fromPolar(lab[0], chromaOf(lab), hueOf(lab) + angle));
				return Math.abs(turn(hueOf(cielab(base)) + angle, hueOf(cielab(partner))));
			});
		}),
	);
}

function gamutMapDrift({ fromXYZ, toXYZ }: Bench): number {
	const outside = randomColors(500, twister(99), GAMUTS.p3).filter(xyz => excess(xyz) > 0.001);
	return mean(
		outside.map(xyz => {
			const [L, a, b] = fromXYZ(xyz);
			const at = (factor: number): Vector => toXYZ([L, factor * a, factor * b]);
			return hueGap(cielab(at(bisect(0, 1, factor => excess(at(factor)) <= 0.001, 1e-15))), cielab(xyz));
		}),
	);
}

const EASED = evenly(0, 1, 60).map(t => (t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2));

const shadeDrifts = once((bench: Bench) =>
	paths(bench.inputs, "shade").map(({ stops: [base] }) =>
		drift(shown([WHITE, BLACK].flatMap(end => mixes(bench, base, end, [0.1, 0.2, 0.35, 0.5, 0.7]))), base, 3),
	),
);

const chromaKept = once((bench: Bench) =>
	paths(bench.inputs, "vivid").map(({ stops }) => {
		const chromas = shown(pathThrough(bench, stops, 32)).map(chromaOf);
		return Math.min(...chromas.slice(1, -1)) / mean([chromas[0], chromas[31]]);
	}),
);

export const APPLICATION: Category = {
	name: "Application",
	metrics: [
		{ name: "Palette L* spacing", direction: "lower", measure: paletteSpacing, published: "76.5 78.9 G" },
		{ name: "Tint/shade hue", direction: "lower", measure: tintHue, published: "7.9 8.8 G" },
		{ name: "Data-viz min ΔE", direction: "higher", measure: dataViz, published: "14.50 14.34 G" },
		{
			name: "Multi-stop CV",
			direction: "lower",
			measure: bench =>
				mean(paths(bench.inputs, "multi-stop").map(({ stops }) => movingCV(pathThrough(bench, stops, 25)))),
			published: "37.3 37.7 G",
		},
		{
			name: "WCAG midpoint contrast",
			direction: "higher",
			measure: midpointContrast,
			published: "2.88 2.73 G",
		},
		{ name: "Harmony accuracy", direction: "lower", measure: harmonyError, published: "9.1 11.7 G" },
		{ name: "Photo gamut map", direction: "lower", measure: gamutMapDrift, published: "0.96 0.98 G" },
		{
			name: "Eased animation CV",
			direction: "lower",
			measure: bench =>
				mean(
					paths(bench.inputs, "eased").map(({ stops: [from, to] }) =>
						movingCV(mixes(bench, from, to, EASED)),
					),
				),
			published: "64.5 64.1 =",
		},
		{
			name: "Shade hue drift",
			direction: "lower",
			measure: bench => mean(shadeDrifts(bench)),
			published: "6.0 8.6 G",
		},
		{
			name: "Shade worst hue drift",
			direction: "lower",
			measure: bench => max(shadeDrifts(bench)),
			published: "20.4 20.9 G",
		},
		{
			name: "Chroma preservation",
			direction: "higher",
			measure: bench => mean(chromaKept(bench)),
			published: "0.410 0.414 =",
		},
		{
			name: "Muddy gradients",
			direction: "lower",
			measure: bench => chromaKept(bench).filter(share => share < 0.5).length,
			published: "12 12 =",
		},
	],
};
