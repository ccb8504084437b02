import { accessSync, constants, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { MetricCheckpoint } from "../checkpoints/types.js";
import { INPUT_OPTIONS, MAX_SEED, numberOption, readInputs, runCommand, userPath } from "./command.js";
import { InputError, writeAtomically } from "./data/files.js";
import { chromaNeighbours } from "./data/munsell.js";
import type { JudgedPair } from "./data/types.js";
import { fit } from "./fit/fit.js";
import { COLUMNS, heldOutTable, stresses } from "./fit/heldOut.js";
import { inversionError, MAX_ROUND_TRIP_ERROR, probes, risingTerm } from "./fit/invertible.js";
import { munsellTerm, stressTerm } from "./fit/paperLoss.js";
import { rivalTerm, SEAM_FIELDS, smoothTerm } from "./fit/smoothLoss.js";
import { seeded } from "./random.js";
import { groupBy } from "./statistics.js";
import { table } from "./table.js";

const USAGE = `Usage: npm run fit -- <data> --out <file> [options]

<data> is a clone of coloria-dev/color-data, or a CSV file of judged pairs.

  --out <file>         Where to write the checkpoint; the file's name becomes its version
  --checkpoint <file>  The checkpoint to start from (v21)
  --smooth <strength>  How hard to lean on CIEDE2000 where there is no data (0)
  --iterations <n>     The most for each fit (60)
  --no-held-out        Skip the six further fits that give held-out scores
  --scale <1|100>      The Y of white, for a CSV file without white columns
  --seed <n>           For the splits and the synthetic steps (1)`;

const OPTIONS = {
	...INPUT_OPTIONS,
	out: { type: "string" },
	smooth: { type: "string" },
	iterations: { type: "string" },
	"no-held-out": { type: "boolean" },
} as const;

const MIN_PAIRS = 100;

/** Finds out before the fit, not after, whether its result can be kept. */
function outputPath(out: string | undefined, data: string): string {
	if (!out) {
		throw new InputError(`Say where to write the checkpoint, with --out.\n\n${USAGE}`);
	}
	const file = userPath(out);
	if (statSync(file, { throwIfNoEntry: false })?.isFile() === false || resolve(file) === resolve(data)) {
		throw new InputError(`--out must name a file other than the data, not ${out}`);
	}
	accessSync(dirname(file), constants.W_OK);
	return file;
}

function save(checkpoint: MetricCheckpoint, file: string): void {
	const error = inversionError(checkpoint, probes(49));
	if (!(error <= MAX_ROUND_TRIP_ERROR)) {
		throw new InputError(
			`Nothing was written: the checkpoint does not invert across Rec.2020. A round trip is off by up to ${error.toPrecision(2)} in XYZ`,
		);
	}
	const json = JSON.stringify(
		{ ...checkpoint, formatVersion: 1, version: basename(file, ".json").replace(/^metric-/, "") },
		null,
		"\t",
	);
	// A list of numbers goes on one line.
	writeAtomically(
		file,
		`${json.replace(/\[\n([^[\]]+)\]/g, (_, list) => `[${list.trim().replace(/\s+/g, " ")}]`)}\n`,
	);
	console.error(`Wrote ${file}`);
}

await runCommand(USAGE, OPTIONS, async (path, options) => {
	const out = outputPath(options.out, path);
	const iterations = numberOption(options.iterations, "iterations", 60, 10000);
	const smooth = numberOption(options.smooth, "smooth", 0, 1000, false);
	const { seed, checkpoint: start, data } = readInputs(path, options);
	const { pairs, munsell } = data;
	if (pairs.length < MIN_PAIRS) {
		throw new InputError(`A fit needs at least ${MIN_PAIRS} pairs; ${path} has ${pairs.length}`);
	}

	const stop = new AbortController();
	const { signal } = stop;
	for (const [name, code] of [
		["SIGINT", 130],
		["SIGTERM", 143],
	] as const) {
		process.on(name, () => {
			process.exitCode = code;
			stop.abort();
		});
	}

	const terms = [
		risingTerm,
		...(munsell ? [munsellTerm(chromaNeighbours(munsell))] : []),
		// No seed gives the steps that an evaluation measures smoothness on.
		...(smooth ? [smoothTerm(smooth, seeded(seed + MAX_SEED + 1))] : []),
	];
	const train = (name: string, chosen: JudgedPair[]): Promise<MetricCheckpoint> =>
		fit(start, [stressTerm(chosen), ...terms, ...(smooth ? [rivalTerm(chosen)] : [])], {
			zeroed: smooth ? SEAM_FIELDS : [],
			iterations,
			signal,
			onProgress: (iteration, loss) =>
				console.error(`${name}: iteration ${iteration}, loss ${loss.toFixed(4)}`),
		});

	const checkpoint = await train("All pairs", pairs);
	if (signal.aborted) {
		console.error("Stopped early, with the best so far.");
	}
	save(checkpoint, out);
	const sets = [["All", pairs] as const, ...groupBy(pairs, pair => pair.subset)].filter(([name]) => name);
	console.log(
		table([
			["Training STRESS", ...COLUMNS],
			...sets.map(([name, set]) => [name, `${set.length}`, ...stresses(checkpoint, set)]),
		]),
	);

	if (!options["no-held-out"] && !signal.aborted) {
		const heldOut = await heldOutTable(pairs, seed, (name, chosen) =>
			train(name, chosen).then(result => (signal.aborted ? undefined : result)),
		);
		console.log(
			`\n${heldOut}\n\nThese flatter the fit if the starting checkpoint has seen the same pairs, as v21 has seen COMBVD.`,
		);
	}
});
