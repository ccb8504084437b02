import type { Pair, Sample } from "../color/samples.js";

export interface JudgedPair extends Pair {
	subset: string;
	/** Where it is given, each subset of each study has its own scale of judged difference. */
	study?: string | undefined;
	judged: number;
}

export interface Chip {
	hue: string;
	value: number;
	chroma: number;
	color: Sample;
}

/** All adapted to D65. A CSV file gives the pairs alone. */
export interface Data {
	pairs: JudgedPair[];
	/** Whether they come from Luo et al.'s compilation, whose sets cannot be pooled. */
	isCompilation?: boolean;
	/** Whether each is one person's rating, so that a pair of colours comes many times. */
	isRatings?: boolean;
	macAdam?: JudgedPair[] | undefined;
	munsell?: Chip[] | undefined;
	/** Each locus is a list of colours that were judged to have one hue. */
	hungBerns?: Sample[][] | undefined;
	ebnerFairchild?: Sample[][] | undefined;
}
