import { Lab_D65 } from "colorjs.io/fn";
import { chromaOf, type Vector } from "../../../support/math/matrix.js";
import { sampleCoords, hueDeviations, hueGaps, hueOf, type Sample } from "../../color/samples.js";
import type { Chip } from "../../data/types.js";
import { bestScale, groupBy, mean, neighbours, range, variation } from "../../math/statistics.js";
import type { Subject } from "../subject.js";
import { need, type HumanData, type Question } from "./question.js";

function deviationsIn(space: Subject, locus: Sample[]): number[] {
	return hueDeviations(locus.map(color => space.fromXYZ(color.coords)));
}

/** Hung and Berns's two tables share their twelve hues, so each hue is one sample. */
function hungBerns(data: HumanData): Sample[][] {
	const loci = need(data.hungBerns, "hung-berns");
	// The last colour of each table's locus is the same reference.
	return loci
		.slice(0, loci.length / 2)
		.map((locus, i) => [...locus.slice(0, -1), ...loci[i + loci.length / 2]]);
}

/** CIELAB only picks the loci here. It judges nothing. */
function blueLoci(data: HumanData): Sample[][] {
	return [...hungBerns(data), ...need(data.ebnerFairchild, "ebner-fairchild")].filter(locus => {
		const hue = mean(locus.map(color => hueOf(sampleCoords(Lab_D65, color)) + 360));
		return hue > 260 && hue < 310;
	});
}

/** The Munsell chips, grouped, each group in rising value and chroma. */
function munsell(space: Subject, data: HumanData, keyOf: (chip: Chip) => string): Vector[][] {
	const chips = need(data.munsell, "munsell").toSorted(
		(one, two) => one.value - two.value || one.chroma - two.chroma,
	);
	return [...groupBy(chips, keyOf).values()].map(group =>
		group.map(chip => space.fromXYZ(chip.color.coords)),
	);
}

/** One value for each of Munsell's 40 hues: the mean over its lines of four chips or more. */
function byHuePage(
	space: Subject,
	data: HumanData,
	lineOf: (chip: Chip) => number,
	measure: (line: Vector[]) => number,
): number[] {
	return [...groupBy(need(data.munsell, "munsell"), chip => chip.hue).values()].map(page =>
		mean(
			munsell(space, { munsell: page }, chip => `${lineOf(chip)}`)
				.filter(line => line.length >= 4)
				.map(measure),
		),
	);
}

function stepVariation(coordinate: (lab: Vector) => number): (line: Vector[]) => number {
	return line => variation(neighbours(line.map(coordinate), (one, next) => next - one));
}

/** Each pair's share of the squared STRESS. */
function squaredErrors({ fromXYZ }: Subject, data: HumanData): number[] {
	const pairs = need(data.pairs, "bfd-p");
	const judged = pairs.map(pair => pair.judged);
	const predicted = pairs.map(({ one, two }) => {
		const [from, to] = [fromXYZ(one.coords), fromXYZ(two.coords)];
		return Math.hypot(...from.map((x, i) => x - to[i]));
	});
	const [scale, unit] = [bestScale(predicted, judged, range(pairs.length)), mean(judged.map(x => x * x))];
	return judged.map((x, i) => (x - scale * predicted[i]) ** 2 / unit);
}

const HUE = { category: "Hue, on human data", direction: "lower" } as const;
const SPACING = { category: "Spacing, on human data", direction: "lower" } as const;

export const HUMAN_QUESTIONS: Question[] = [
	{
		...HUE,
		name: "Hung–Berns loci (°)",
		samples: (space, data) => hungBerns(data).map(locus => mean(deviationsIn(space, locus))),
	},
	{
		...HUE,
		name: "Ebner–Fairchild loci (°)",
		samples: (space, data) =>
			need(data.ebnerFairchild, "ebner-fairchild").map(locus => mean(deviationsIn(space, locus))),
	},
	{
		...HUE,
		name: "The blue loci of both (°)",
		samples: (space, data) => blueLoci(data).map(locus => mean(deviationsIn(space, locus))),
	},
	{
		...HUE,
		name: "Munsell's hue pages (°)",
		samples: (space, data) => munsell(space, data, chip => chip.hue).map(page => mean(hueDeviations(page))),
	},
	{
		...SPACING,
		name: "Munsell hue steps",
		samples: (space, data) =>
			munsell(space, data, chip => `${chip.value}/${chip.chroma}`)
				.filter(ring => ring.length === 40)
				.map(ring => variation(hueGaps(ring))),
	},
	{
		...SPACING,
		name: "Munsell value steps",
		samples: (space, data) =>
			byHuePage(
				space,
				data,
				chip => chip.chroma,
				stepVariation(([L]) => L),
			),
	},
	{
		...SPACING,
		name: "Munsell chroma steps",
		samples: (space, data) => byHuePage(space, data, chip => chip.value, stepVariation(chromaOf)),
	},
	{
		...SPACING,
		name: "Distance against COMBVD (STRESS)",
		samples: squaredErrors,
		finish: meanSquare => 100 * Math.sqrt(meanSquare),
	},
];
