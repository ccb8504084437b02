import { chromaOf, type Vector } from "../../../../support/math/matrix.js";
import { hueDeviations } from "../../../color/samples.js";
import { around, max, mean } from "../../../math/statistics.js";
import { cv, hueGap } from "../common.js";
import { ebnerFairchild, hungBerns, pointerRings, type Inputs } from "../inputs.js";
import type { Bench, Category } from "../metric.js";

function deviations({ inputs, fromXYZ }: Bench, loci: (inputs: Inputs) => Vector[][]): number[][] {
	return loci(inputs).map(locus => hueDeviations(locus.map(fromXYZ)));
}

function ringChromas({ inputs, fromXYZ }: Bench): number[][] {
	return [...pointerRings(inputs).values()].map(ring => ring.map(xyz => chromaOf(fromXYZ(xyz))));
}

function roughness(chromas: number[]): number {
	return mean(around(chromas, (one, next) => Math.abs(next - one))) / mean(chromas);
}

function hueUniformity({ inputs, fromXYZ }: Bench): number {
	return cv(around((pointerRings(inputs).get(50) ?? []).map(fromXYZ), hueGap)) / 100;
}

export const INDEPENDENT: Category = {
	name: "Independent",
	metrics: [
		{
			name: "Hung–Berns, mean",
			direction: "lower",
			measure: bench => mean(deviations(bench, hungBerns).map(mean)),
			published: "4.72 4.96 G",
		},
		{
			name: "Hung–Berns, max",
			direction: "lower",
			measure: bench => max(deviations(bench, hungBerns).flat()),
			published: "25.2 25.5 G",
		},
		{
			name: "Ebner–Fairchild, mean",
			direction: "lower",
			measure: bench => mean(deviations(bench, ebnerFairchild).map(mean)),
			published: "2.10 2.23 G",
		},
		{
			name: "Ebner–Fairchild, max",
			direction: "lower",
			measure: bench => max(deviations(bench, ebnerFairchild).flat()),
			published: "8.6 8.1 O",
		},
		{
			name: "Pointer chroma isotropy",
			direction: "lower",
			measure: bench => mean(ringChromas(bench).map(cv)) / 100,
			published: "0.404 0.413 G",
		},
		{
			name: "Pointer boundary smoothness",
			direction: "lower",
			measure: bench => mean(ringChromas(bench).map(roughness)),
			published: "0.125 0.132 G",
		},
		{
			name: "Pointer hue uniformity",
			direction: "lower",
			measure: hueUniformity,
			published: "0.262 0.370 G",
		},
	],
};
