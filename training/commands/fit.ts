import { accessSync, constants, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { BroadCheckpoint, MetricCheckpoint } from "../../checkpoints/types.js";
import { runBroadFit } from "../fit/broad/run.js";
import {
	INPUT_OPTIONS,
	numberOption,
	readInputs,
	runCommand,
	userPath,
	type Inputs,
	writeText,
} from "./command.js";
import { InputError } from "../data/files.js";
import { SHIPPED } from "../data/load.js";
import type { Job } from "../fit/job.js";
import { runMetricFit } from "../fit/metric/run.js";

const USAGE = `Usage: npm run fit -- <data> --out <file> [options]

<data> is dataset_comprehensive.mat, a clone of coloria-dev/color-data, or a CSV file of judged pairs.

  --out <file>            Where to write the checkpoint; the file's name becomes its version
  --model <broad|metric>  That of --checkpoint; else broad for a .mat file, and metric for the rest
  --checkpoint <file>     The checkpoint to start from (v21 for metric, an unfitted one for broad)
  --smooth <strength>     For metric: how hard to lean on CIEDE2000 where there is no data (0)
  --iterations <n>        The most for each fit (60)
  --no-held-out           Skip the further fits that give held-out scores
  --scale <1|100>         The Y of white, for a CSV file without white columns
  --seed <n>              For the splits and the synthetic steps (1)`;

const OPTIONS = {
	...INPUT_OPTIONS,
	out: { type: "string" },
	model: { type: "string" },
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

function modelOf(named: string | undefined, { given, data }: Inputs): string {
	const [ofCheckpoint] = Object.keys(given);
	const model = named ?? ofCheckpoint ?? (data.isCompilation ? "broad" : "metric");
	if (model !== "broad" && model !== "metric") {
		throw new InputError(`--model must be broad or metric, not "${model}"`);
	}
	if (model !== (ofCheckpoint ?? model)) {
		throw new InputError(`--model is ${model}, but --checkpoint is a ${ofCheckpoint} checkpoint`);
	}
	if (model === "metric" && data.isCompilation) {
		throw new InputError(
			"MetricSpace's loss needs one scale of judged difference, and these sets each have their own",
		);
	}
	return model;
}

function write(checkpoint: MetricCheckpoint | BroadCheckpoint, file: string): void {
	const version = basename(file, ".json").replace(/^(metric|broad)-/, "");
	const json = JSON.stringify({ ...checkpoint, formatVersion: 1, version }, null, "\t");
	// A list of numbers goes on one line.
	const compact = json.replace(/\[\n([^[\]"]+)\]/g, (_, list) => `[${list.trim().replace(/\s+/g, " ")}]`);
	writeText(file, `${compact}\n`);
	console.error(`Wrote ${file}`);
}

function stopSignal(): AbortSignal {
	const stop = new AbortController();
	for (const [name, code] of Object.entries({ SIGINT: 130, SIGTERM: 143 })) {
		process.on(name, () => {
			process.exitCode = code;
			stop.abort();
		});
	}
	return stop.signal;
}

await runCommand(USAGE, OPTIONS, async (path, options) => {
	const out = outputPath(options.out, path);
	const iterations = numberOption(options.iterations, "iterations", 60, 10000);
	const smooth = numberOption(options.smooth, "smooth", 0, 1000, false);
	const inputs = readInputs(path, options);
	const { seed, given, data } = inputs;
	const model = modelOf(options.model, inputs);
	if (model === "broad" && options.smooth !== undefined) {
		throw new InputError("--smooth is for the metric model. The broad one is always smooth");
	}
	if (data.pairs.length < MIN_PAIRS) {
		throw new InputError(`A fit needs at least ${MIN_PAIRS} pairs; ${path} has ${data.pairs.length}`);
	}

	const signal = stopSignal();
	const job: Job = {
		data,
		seed,
		iterations,
		signal,
		heldOut: !options["no-held-out"],
		onProgress: (name, iteration, loss) =>
			console.error(`${name}: iteration ${iteration}, loss ${loss.toFixed(4)}`),
		save(checkpoint) {
			if (signal.aborted) {
				console.error("Stopped early, with the best so far.");
			}
			write(checkpoint, out);
		},
	};
	await (model === "broad"
		? runBroadFit(job, given.broad)
		: runMetricFit(job, given.metric ?? SHIPPED.metric, smooth));
});
