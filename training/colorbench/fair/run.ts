import { seeded } from "../../math/random.js";
import { mean, quantiles, range, resample } from "../../math/statistics.js";
import type { Subject } from "../subject.js";
import { Absent, better, tallyOf, unlessAbsent, type Outcome, type Tally } from "../verdict.js";
import { GAMUT_QUESTIONS } from "./gamut.js";
import { GRADIENT_QUESTIONS } from "./gradients.js";
import { HUMAN_QUESTIONS } from "./human.js";
import type { HumanData, Question } from "./question.js";

export interface FairOutcome extends Outcome {
	/** 95%, for the first space's value less the second's, by a paired bootstrap over the samples. */
	interval?: number[];
}

export interface FairReport extends Tally {
	metrics: FairOutcome[];
}

const QUESTIONS = [...GRADIENT_QUESTIONS, ...HUMAN_QUESTIONS, ...GAMUT_QUESTIONS];

/** A difference this small is round-off. */
const NOISE = 1e-9;

function outcomeOf(question: Question, subjects: Subject[], data: HumanData, seed: number): FairOutcome {
	const { name, category, direction, judgedBy, finish = (x: number): number => x } = question;
	const samples = unlessAbsent(() => subjects.map(space => question.samples(space, data, seeded(seed))));
	if (samples instanceof Absent) {
		return { name, category, direction, verdict: "skipped", reason: samples.message };
	}
	const values = samples.map(own => finish(mean(own)));
	if (subjects.some(({ id }) => id === judgedBy)) {
		return {
			name,
			category,
			direction,
			values,
			verdict: "left out",
			reason: `${judgedBy} would be its own judge`,
		};
	}

	const [all, random] = [range(samples[0].length), seeded(seed)];
	const differences = range(1000).map(() => {
		const drawn = resample(all, random);
		const [one, two] = samples.map(own => finish(mean(drawn.map(i => own[i]))));
		return one - two;
	});
	const interval = quantiles(differences, [0.025, 0.975]);
	const isTie = interval[0] <= NOISE && interval[1] >= -NOISE;
	return { name, category, direction, values, interval, verdict: isTie ? "tie" : better(direction, values) };
}

/** ColorBench's questions, with its faults removed. */
export function runFair(
	subjects: Subject[],
	data: HumanData,
	seed: number,
	onProgress: (name: string) => void,
): FairReport {
	const metrics = QUESTIONS.map(question => {
		onProgress(`Fair: ${question.name}`);
		return outcomeOf(question, subjects, data, seed);
	});
	return { ...tallyOf(metrics), metrics };
}
