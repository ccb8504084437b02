import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { createDeltaE } from "colorjs-helmlab";
import { broadCheckpoint } from "../../helpers/checkpoints.js";
import { expectClose } from "../../helpers/expect.js";
import { matFile } from "../../helpers/mat.js";
import { scratchFolder } from "../../helpers/project.js";
import { source } from "../../helpers/source.js";
import {
	command,
	DATA,
	expectInManual,
	jsonOf,
	madeUpRows,
	needData,
	scratchFile,
} from "../../helpers/training.js";

const { printStudies } = await source("training/evaluate/printStudies");

function fit(...args) {
	const out = join(scratchFolder(), "broad-v1.json");
	const { status, stdout, stderr } = command("fit", ...args, "--out", out);
	expect(status, stderr).to.equal(0);
	return { stdout, checkpoint: JSON.parse(readFileSync(out, "utf8")) };
}

describe("the broad fit", () => {
	const shipped = createDeltaE(broadCheckpoint(), { id: "shipped" });
	const table = judge =>
		madeUpRows(120, judge)
			.slice(1)
			.map(row => [...row.slice(7, 10), ...row.slice(1, 7), row[10]]);
	const compilation = judge =>
		scratchFile(
			"data.mat",
			matFile("dataset_comprehensive", [
				["Dataset", "XYZ_data", "Separation"],
				["Leeds", table(shipped), "S"],
				["WCG", table((one, two) => 9 * shipped(one, two, { touching: true })), "NS"],
				["Newcomer", table(judge), "S"],
			]),
		);

	it("learns the effect of touching, and never fits a set that it does not name", () => {
		const [one, two] = [shipped, () => 1].map(judge => fit(compilation(judge), "--iterations", "4"));
		expect(one.checkpoint).to.deep.equal(two.checkpoint);
		expect(one.checkpoint.fittedTo).to.deep.equal(["Leeds", "WCG"]);
		expect(one.checkpoint.distance.touching).to.be.closeTo(broadCheckpoint().distance.touching, 0.15);
		expect(one.stdout).to.match(/Never fitted[^]*Newcomer[^]*Each study left out/);
	});

	it("is scored apart on sets that it has not seen", () => {
		const { fitted, unseen } = jsonOf(
			"evaluate",
			compilation(shipped),
			"--stress-only",
			"--no-held-out",
		).studies;
		expect(fitted.methods["Broad, on its own training data"].mean).to.be.below(1e-6);
		expect(fitted.methods).not.to.have.property("Broad");
		expect(unseen.sets.map(set => set.name)).to.deep.equal(["Newcomer"]);
	});
});

describe("the broad ΔE on human data", function () {
	needData();
	this.timeout(300000);
	const file = () => join(DATA, "meta-color/dataset_comprehensive.mat");
	let report;
	before(() => (report = jsonOf("evaluate", file())));

	it("gives the rivals their known means", () => {
		const known = {
			Helmlab: 33.44,
			CIEDE2000: 32.07,
			"CAM16-UCS": 31.11,
			"CIEDE2000^0.7": 28.2,
			"CAM16-UCS^0.63": 27.64,
			"CIEDE2000^0.7, touching": 26.42,
			"CAM16-UCS^0.63, touching": 25.79,
			"(CIEDE2000 × CAM16-UCS)^0.315, touching": 25.45,
		};
		expectClose(
			Object.keys(known).map(name => report.studies.fitted.methods[name].mean),
			Object.values(known),
			0.006,
		);
	});

	it("scores at most 26.2 with each of 13 studies left out, and is smooth", () => {
		const { sets, methods } = report.studies.fitted;
		expect(sets).to.have.length(21);
		expect(new Set(sets.map(set => set.study)).size).to.equal(13);
		expect(methods["Broad, each study left out"].mean).to.be.within(
			methods["Broad, on its own training data"].mean,
			26.2,
		);
		expect(report.broadSpread).to.be.at.most(4);
	});

	it("gives the known means on the seven sets that are never fitted", () => {
		const { sets, methods } = report.studies.unseen;
		const known = {
			Broad: 19.2,
			"(CIEDE2000 × CAM16-UCS)^0.315, touching": 18.5,
			CIEDE2000: 25.3,
			Helmlab: 25.6,
		};
		expect(sets).to.have.length(7);
		expectClose(
			Object.keys(known).map(name => methods[name].mean),
			Object.values(known),
			0.05,
		);
	});

	it("is what the manual says", () => {
		expectInManual("docs/evidence/accuracy.md", printStudies(report.studies).join("\n"));
	});

	it("is what the documented command makes", () => {
		const numbers = checkpoint =>
			JSON.stringify(checkpoint)
				.match(/-?\d+\.\d+/g)
				.map(Number);
		expectClose(numbers(fit(file(), "--no-held-out").checkpoint), numbers(broadCheckpoint()), 1e-3);
	});
});
