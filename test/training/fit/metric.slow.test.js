import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { createDeltaE } from "colorjs-helmlab";
import { metricCheckpoint } from "../../helpers/checkpoints.js";
import { expectClose } from "../../helpers/expect.js";
import { ROOT, scratchFolder } from "../../helpers/project.js";
import { seeded } from "../../helpers/random.js";
import { source } from "../../helpers/source.js";
import {
	command,
	commandLine,
	DATA,
	madeUpRows,
	needData,
	scratchFile,
	toCSV,
} from "../../helpers/training.js";

const { minimize } = await source("training/fit/minimize");
const { regionFolds } = await source("training/fit/metric/folds");
const { readPairs } = await source("training/data/csv");

describe("the optimiser", () => {
	const residuals = ([x, y]) => Float64Array.of(10 * (y - x * x), 1 - x);
	const rosenbrock = {
		loss: point => Math.hypot(...residuals(point)) ** 2 / 2,
		residualsNear: () => residuals,
	};
	const solve = high => [...minimize(rosenbrock, [-1.2, 1], [-2, -2], high)].at(-1).point;

	it("finds the bottom of Rosenbrock's valley, or its lowest point within bounds", () => {
		expectClose(solve([2, 2]), [1, 1], 1e-5);
		expectClose(solve([0.5, 2]), [0.5, 0.25], 1e-5);
	});
});

describe("npm run fit", () => {
	// The judgements come from a model that the fit can reach.
	const truth = metricCheckpoint();
	Object.assign(truth.distance, { wC: 1.5, q: 0.4 });
	const judge = createDeltaE(truth, { id: "truth" });
	const data = scratchFile("pairs.csv", toCSV(madeUpRows(400, judge)));
	const newFile = () => join(scratchFolder(), "metric-mine.json");
	const read = file => JSON.parse(readFileSync(file, "utf8"));

	it("recovers the model behind the judgements, and scores held-out pairs beside CIEDE2000", () => {
		const out = newFile();
		const { status, stdout, stderr } = command("fit", data, "--out", out, "--iterations", "8");
		expect(status, stderr).to.equal(0);
		expect(stderr).to.contain("All pairs: iteration 8");
		expect(read(out)).to.include({ formatVersion: 1, version: "mine" });
		expect(readdirSync(dirname(out))).to.have.length(1);

		const fitted = createDeltaE(read(out), { id: "fitted" });
		const ratio = method => method("#808080", "#828282") / method("#a06060", "#a06260");
		expect(ratio(fitted) / ratio(judge)).to.be.closeTo(1, 0.03);
		for (const name of ["Random 20%", "Region folds, mean"]) {
			const [ours, theirs] = stdout
				.split("\n")
				.find(line => line.includes(name))
				.split("|")
				.slice(3, 5)
				.map(Number);
			expect(ours, name).to.be.below(theirs / 2);
		}
	});

	it("gives the same file for the same seed, without a seam when smooth", () => {
		const [one, two] = [newFile(), newFile()].map(out => {
			command("fit", data, "--out", out, "--iterations", "1", "--smooth", "1", "--no-held-out");
			return read(out);
		});
		expect(one).to.deep.equal(two);
		expect(one.lightnessByHue).to.deep.equal({ cos: [0, 0], sin: [0, 0] });
	});

	it("keeps the best so far on Ctrl-C", async () => {
		const out = newFile();
		const child = spawn(process.execPath, commandLine("fit", data, "--out", out, "--iterations", "10000"), {
			cwd: ROOT,
		});
		child.stderr.on("data", text => `${text}`.includes("All pairs: iteration 2,") && child.kill("SIGINT"));
		expect((await once(child, "exit"))[0]).to.equal(130);
		expect(read(out).distance.wC).to.be.below(metricCheckpoint().distance.wC);
	});

	it("leaves the old file when the checkpoint does not invert", () => {
		const folded = metricCheckpoint();
		folded.hueShift.sin[3] = 0.4;
		const [start, out] = [scratchFile("folded.json", JSON.stringify(folded)), scratchFile("out.json", "old")];
		const { status, stderr } = command("fit", data, "--checkpoint", start, "--out", out, "--iterations", "0");
		expect([status, readFileSync(out, "utf8")]).to.deep.equal([1, "old"]);
		expect(stderr).to.contain("does not invert across Rec.2020");
	});

	it("refuses to start what it could not finish", () => {
		const few = scratchFile("few.csv", toCSV(madeUpRows(20, () => 1)));
		for (const [args, message] of [
			[[data], "--out"],
			[[data, "--out", data], "other than the data"],
			[[data, "--out", join(newFile(), "deeper.json")], "no such file or directory"],
			[[few, "--out", newFile()], "at least 100 pairs"],
		]) {
			expect(command("fit", ...args).stderr)
				.to.contain(message)
				.and.not.contain("iteration 0");
		}
	});
});

describe("the folds by colour region", () => {
	needData();

	it("part COMBVD into five of a similar size that share no colour", () => {
		const pairs = readPairs(join(DATA, "combvd.csv"));
		const folds = regionFolds(pairs, seeded(1));
		const colorsOf = indices =>
			new Set(indices.flatMap(i => [pairs[i].one, pairs[i].two].map(color => `${color.coords}`)));
		expect(folds).to.have.length(5);
		expect(folds.flat().sort((a, b) => a - b)).to.deep.equal([...pairs.keys()]);
		folds.forEach(fold => expect(fold.length).to.be.within(650, 900));
		expect(folds.reduce((total, fold) => total + colorsOf(fold).size, 0)).to.equal(
			colorsOf(folds.flat()).size,
		);
	});
});
