import v1 from "../../../checkpoints/broad-v1.json" with { type: "json" };
import type { BroadCheckpoint } from "../../../checkpoints/types.js";
import { ciede2000 } from "../../color/samples.js";
import { InputError } from "../../data/files.js";
import { setsOf, stressOn, type JudgedSet } from "../../data/sets.js";
import type { Data } from "../../data/types.js";
import type { Job } from "../job.js";
import { consensus } from "../../rivals/index.js";
import { mean } from "../../math/statistics.js";
import { table } from "../../print/table.js";
import { fitBroad, leftOutScores, methodOf } from "./fit.js";
import { UNFITTED } from "./parameters.js";

/** Of Luo et al.'s compilation, only the sets that the shipped checkpoint names. The rest stay a test. */
function fittable(sets: JudgedSet[], { isCompilation }: Data): JudgedSet[] {
	const chosen = isCompilation ? sets.filter(set => v1.fittedTo.includes(set.name)) : sets;
	if (chosen.length === 0) {
		throw new InputError(`The file has none of the sets that may be fitted: ${v1.fittedTo.join(", ")}`);
	}
	const blank = chosen.find(set => set.pairs.every(pair => pair.judged === 0));
	if (blank) {
		throw new InputError(`Every judged difference of ${blank.name} is 0`);
	}
	return chosen;
}

function scoreTable(title: string, sets: JudgedSet[], scoreOf: (set: JudgedSet) => number): string {
	const scores = sets.map(set => [
		scoreOf(set),
		...[ciede2000, consensus].map(rival => stressOn(rival, set.pairs)),
	]);
	return table([
		[title, "Pairs", "Fitted", "CIEDE2000", "Best corrected formula"],
		...sets.map((set, i) => [set.name, `${set.pairs.length}`, ...scores[i]]),
		["Mean", "", ...[0, 1, 2].map(column => mean(scores.map(row => row[column])))],
	]);
}

/** `npm run fit` for the broad model. */
export async function runBroadFit(job: Job, start: BroadCheckpoint = UNFITTED): Promise<void> {
	const all = setsOf(job.data.pairs);
	const sets = fittable(all, job.data);
	const options = { ...job, start };

	const checkpoint = await fitBroad(sets, options);
	job.save(checkpoint);
	const method = methodOf(checkpoint);
	const scoreOf = (set: JudgedSet): number => stressOn(method, set.pairs);
	console.log(scoreTable("Training STRESS", sets, scoreOf));

	const others = all.filter(set => !sets.includes(set));
	if (others.length > 0) {
		console.log(`\n${scoreTable("Never fitted", others, scoreOf)}`);
	}
	if (job.heldOut && !job.signal.aborted) {
		const scores = await leftOutScores(sets, options);
		console.log(
			scores
				? `\n${scoreTable("Each study left out", sets, set => scores.get(set) ?? NaN)}`
				: "\nNo held-out scores: they take a full run on two studies or more.",
		);
		if (scores && start.fittedTo.length > 0) {
			console.log("\nThese flatter the fit if the starting checkpoint has seen the same pairs.");
		}
	}
}
