import { command, madeUpRows, scratchFile, toCSV } from "../helpers/training.js";
import { medianTimes, report } from "./measure.js";

// COMBVD has 3,813 pairs. The rest of an evaluation does not depend on the pairs.
const runs = [3813, 38130].map(count => {
	const file = scratchFile("pairs.csv", toCSV(madeUpRows(count, (one, two) => one.deltaE2000(two))));
	return () => {
		const { status, stderr } = command("evaluate", file, "--stress-only");
		if (status !== 0) {
			throw new Error(stderr);
		}
	};
});
const [small, large] = medianTimes(runs, 3);
report(
	"evaluating 10× the pairs",
	large / small,
	{ atMost: 12 },
	`${large.toFixed(0)} ms against ${small.toFixed(0)} ms`,
);
