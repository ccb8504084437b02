import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { HelmGen } from "../fn.js";
import { ciede2000 } from "./colors.js";
import { INPUT_OPTIONS, readInputs, runCommand, userPath } from "./command.js";
import { writeAtomically } from "./data/files.js";
import { build } from "./evaluate/methods.js";
import { printReport } from "./evaluate/print.js";
import { fullReport, OURS, stressReport } from "./evaluate/report.js";
import { agreementPlot } from "./plots/agreement.js";
import { slicesPlot } from "./plots/slices.js";
import { stressPlot } from "./plots/stress.js";

const USAGE = `Usage: npm run evaluate -- <data> [options]

<data> is a clone of coloria-dev/color-data, or a CSV file of judged pairs.

  --checkpoint <file>  The MetricSpace checkpoint to evaluate (v21)
  --json               Print JSON in place of tables
  --plots <folder>     Also draw three SVG plots there
  --stress-only        Leave out smoothness, geometry and GenSpace
  --scale <1|100>      The Y of white, for a CSV file without white columns
  --seed <n>           For the bootstrap and the random samples (1)`;

const OPTIONS = {
	...INPUT_OPTIONS,
	json: { type: "boolean" },
	plots: { type: "string" },
	"stress-only": { type: "boolean" },
} as const;

await runCommand(USAGE, OPTIONS, (path, options) => {
	const { seed, checkpoint, data } = readInputs(path, options);
	const built = build(checkpoint);
	const report = (options["stress-only"] ? stressReport : fullReport)(data, built, seed);
	console.log(options.json ? JSON.stringify(report, null, "\t") : printReport(report));

	if (options.plots !== undefined) {
		const folder = userPath(options.plots);
		mkdirSync(folder, { recursive: true });
		writeAtomically(join(folder, "stress.svg"), stressPlot(report.overall));
		writeAtomically(
			join(folder, "agreement.svg"),
			agreementPlot({ [OURS]: built.deltaE, CIEDE2000: ciede2000 }, data.pairs),
		);
		writeAtomically(
			join(folder, "slices.svg"),
			slicesPlot([
				["MetricSpace", built.space, 1.1],
				["GenSpace", HelmGen, 0.5],
			]),
		);
	}
});
