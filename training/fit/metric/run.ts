import type { MetricCheckpoint } from "../../../checkpoints/types.js";
import { InputError } from "../../data/files.js";
import { chromaNeighbours } from "../../data/munsell.js";
import type { JudgedPair } from "../../data/types.js";
import { MAX_SEED, seeded } from "../../math/random.js";
import { groupBy } from "../../math/statistics.js";
import { table } from "../../print/table.js";
import { fitMetric } from "./fit.js";
import { COLUMNS, heldOutTable, stresses } from "./heldOut.js";
import { inversionError, MAX_ROUND_TRIP_ERROR, probes, risingTerm } from "./invertible.js";
import type { Job } from "../job.js";
import { munsellTerm, stressTerm } from "./paperLoss.js";
import { rivalTerm, SEAM_FIELDS, smoothTerm } from "./smoothLoss.js";

function checkInverse(checkpoint: MetricCheckpoint): MetricCheckpoint {
	const error = inversionError(checkpoint, probes(49));
	if (!(error <= MAX_ROUND_TRIP_ERROR)) {
		throw new InputError(
			`Nothing was written: the checkpoint does not invert across Rec.2020. A round trip is off by up to ${error.toPrecision(2)} in XYZ`,
		);
	}
	return checkpoint;
}

/** `npm run fit` for MetricSpace. */
export async function runMetricFit(job: Job, start: MetricCheckpoint, smooth: number): Promise<void> {
	const { seed, iterations, signal } = job;
	const { pairs, munsell } = job.data;
	const terms = [
		risingTerm,
		...(munsell ? [munsellTerm(chromaNeighbours(munsell))] : []),
		// No seed gives the steps that an evaluation measures smoothness on.
		...(smooth ? [smoothTerm(smooth, seeded(seed + MAX_SEED + 1))] : []),
	];
	const train = (name: string, chosen: JudgedPair[]): Promise<MetricCheckpoint> =>
		fitMetric(start, [stressTerm(chosen), ...terms, ...(smooth ? [rivalTerm(chosen)] : [])], {
			zeroed: smooth ? SEAM_FIELDS : [],
			iterations,
			signal,
			onProgress: (iteration, loss) => job.onProgress(name, iteration, loss),
		});

	const checkpoint = await train("All pairs", pairs);
	job.save(checkInverse(checkpoint));
	const sets = [["All", pairs] as const, ...groupBy(pairs, pair => pair.subset)].filter(([name]) => name);
	console.log(
		table([
			["Training STRESS", ...COLUMNS],
			...sets.map(([name, set]) => [name, `${set.length}`, ...stresses(checkpoint, set)]),
		]),
	);

	if (job.heldOut && !signal.aborted) {
		const heldOut = await heldOutTable(pairs, seed, (name, chosen) =>
			train(name, chosen).then(result => (signal.aborted ? undefined : result)),
		);
		console.log(
			`\n${heldOut}\n\nThese flatter the fit if the starting checkpoint has seen the same pairs, as v21 has seen COMBVD.`,
		);
	}
}
