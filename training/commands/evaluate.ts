import { HelmGen } from "../../fn.js";
import { ciede2000 } from "../color/samples.js";
import { INPUT_OPTIONS, readInputs, runCommand, showProgress, writePlots } from "./command.js";
import { SHIPPED } from "../data/load.js";
import { build, OURS } from "../evaluate/methods.js";
import { printReport } from "../evaluate/print.js";
import { report } from "../evaluate/report.js";
import { agreementPlot } from "../plots/agreement.js";
import { setsPlot } from "../plots/sets.js";
import { slicesPlot } from "../plots/slices.js";
import { stressPlot } from "../plots/stress.js";

const USAGE = `Usage: npm run evaluate -- <data> [options]

<data> is dataset_comprehensive.mat, a clone of coloria-dev/color-data, the canonical.csv of the
paper's screen judgements, or a CSV file of judged pairs.

  --checkpoint <file>  A MetricSpace or broad checkpoint, in place of the shipped one
  --json               Print JSON in place of tables
  --plots <folder>     Also draw SVG plots there
  --no-held-out        Skip refitting the broad model without each study
  --stress-only        Leave out smoothness, geometry and GenSpace
  --scale <1|100>      The Y of white, for a CSV file without white columns
  --seed <n>           For the bootstrap and the random samples (1)`;

const OPTIONS = {
	...INPUT_OPTIONS,
	"no-held-out": { type: "boolean" },
	json: { type: "boolean" },
	plots: { type: "string" },
	"stress-only": { type: "boolean" },
} as const;

await runCommand(USAGE, OPTIONS, async (path, options) => {
	const { seed, given, data } = readInputs(path, options);
	const { metric, broad } = { ...SHIPPED, ...given };
	const built = build(metric);
	const result = await report(data, {
		built,
		broad,
		seed,
		stressOnly: options["stress-only"] ?? false,
		heldOut: !options["no-held-out"],
		onProgress: showProgress,
	});
	showProgress("");
	console.log(options.json ? JSON.stringify(result, null, "\t") : printReport(result));

	if (options.plots !== undefined) {
		const { overall, studies } = result;
		writePlots(options.plots, {
			...(overall && {
				stress: stressPlot(overall),
				agreement: agreementPlot({ [OURS]: built.deltaE, CIEDE2000: ciede2000 }, data.pairs),
				slices: slicesPlot([
					["MetricSpace", built.space, 1.1],
					["GenSpace", HelmGen, 0.5],
				]),
			}),
			...(studies?.fitted && { sets: setsPlot(studies.fitted) }),
			...(studies?.unseen && { "unseen-sets": setsPlot(studies.unseen) }),
		});
	}
});
