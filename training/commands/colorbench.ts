import { statSync } from "node:fs";
import { join } from "node:path";
import Color from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import type { GenCheckpoint } from "../../checkpoints/types.js";
import { createGenSpace } from "../../index.js";
import { runFair } from "../colorbench/fair/run.js";
import { runPaper } from "../colorbench/paper/run.js";
import { printColorBench } from "../colorbench/print.js";
import { subjectOf } from "../colorbench/subject.js";
import { numberOption, runCommand, showProgress, userPath, writePlots } from "./command.js";
import { readAvailable } from "../data/colorData.js";
import { InputError, readJSON } from "../data/files.js";
import { fairPlot } from "../plots/fair.js";
import { MAX_SEED } from "../math/random.js";

const USAGE = `Usage: npm run colorbench -- <folder> [options]

<folder> holds color-data, a clone of coloria-dev/color-data, and perhaps colorbench, with ColorBench's inputs.

  --spaces <one,two>   Two Lab-like spaces of Color.js (helmgen,oklab)
  --checkpoint <file>  A GenSpace checkpoint, in place of helmgen
  --json               Print JSON in place of tables
  --plots <folder>     Also draw the fair suite there
  --seed <n>           For the fair suite's samples and bootstrap (1)`;

const OPTIONS = {
	spaces: { type: "string" },
	checkpoint: { type: "string" },
	json: { type: "boolean" },
	plots: { type: "string" },
	seed: { type: "string" },
} as const;

function spacesOf(list = "helmgen,oklab", checkpoint?: string): ColorSpace[] {
	const ids = list
		.toLowerCase()
		.split(",")
		.map(id => id.trim());
	if (ids.length !== 2) {
		throw new InputError(`--spaces must name two spaces, as in helmgen,oklab, not "${list}"`);
	}
	const spaces = ids.map(id => {
		if (!Object.hasOwn(Color.spaces, id)) {
			throw new InputError(`Color.js has no space "${id}"`);
		}
		return Color.spaces[id];
	});
	if (checkpoint === undefined) {
		return spaces;
	}
	if (!ids.includes("helmgen")) {
		throw new InputError("--checkpoint takes the place of helmgen, which --spaces does not name");
	}
	const own = readJSON(userPath(checkpoint), (content: GenCheckpoint) =>
		createGenSpace(content, { id: "checkpoint" }),
	);
	return spaces.with(ids.indexOf("helmgen"), own);
}

await runCommand(USAGE, OPTIONS, (folder, options) => {
	if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
		throw new InputError(`${folder}: no such folder`);
	}
	const seed = numberOption(options.seed, "seed", 1, MAX_SEED);
	const subjects = spacesOf(options.spaces, options.checkpoint).map(subjectOf);
	const spaces = subjects.map(({ id }) => id);
	const data = readAvailable(join(folder, "color-data"));

	const paper = runPaper(subjects, folder, showProgress);
	const fair = runFair(subjects, data, seed, showProgress);
	showProgress("");
	console.log(
		options.json
			? JSON.stringify({ spaces, seed, paper, fair }, null, "\t")
			: printColorBench(spaces, paper, fair),
	);
	if (options.plots !== undefined) {
		writePlots(options.plots, { colorbench: fairPlot(spaces, fair) });
	}
});
