import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import Color from "colorjs.io";
import { SaxesParser } from "saxes";
import { expectClose } from "../../helpers/expect.js";
import { ROOT, scratchFolder } from "../../helpers/project.js";
import { source } from "../../helpers/source.js";
import {
	command,
	DATA,
	expectInManual,
	jsonOf,
	madeUpRows,
	needData,
	scratchFile,
	toCSV,
} from "../../helpers/training.js";

const { printReport } = await source("training/evaluate/print");
const { jacobianSummary } = await source("training/evaluate/jacobian");

const evaluate = (...args) => jsonOf("evaluate", ...args);

const rowOf = ({ overall, subsets, macAdam }, method) =>
	[overall, ...Object.values(subsets), macAdam].map(({ methods }) => methods[method].stress);

describe("npm run evaluate", () => {
	const file = scratchFile("pairs.csv", toCSV(madeUpRows(60, (one, two) => 7 * one.deltaEOK(two))));

	it("gives 0 to the method that made the judgements, and the same intervals for one seed", () => {
		const report = evaluate(file, "--stress-only");
		const { Oklab, Helmlab } = report.overall.methods;
		expectClose([Oklab.stress, ...Oklab.interval], [0, 0, 0], 1e-6);
		expect(Helmlab.stress)
			.to.be.within(...Helmlab.interval)
			.and.above(5);
		expectClose(Oklab.differenceInterval, [-Helmlab.interval[1], -Helmlab.interval[0]], 0.1);
		expect(report.subsets).to.have.all.keys("even", "odd");
		expect(evaluate(file, "--stress-only")).to.deep.equal(report);
	});

	it("draws three well-formed plots", () => {
		const folder = scratchFolder();
		evaluate(file, "--stress-only", "--plots", folder);
		expect(readdirSync(folder)).to.have.members(["stress.svg", "agreement.svg", "slices.svg"]);
		for (const name of readdirSync(folder)) {
			const svg = readFileSync(join(folder, name), "utf8");
			new SaxesParser().write(svg).close();
			expect(svg).not.to.contain('"NaN"');
		}
	});

	it("finds the Jacobian of a linear space", () => {
		const linear = new Color.Space({
			id: "linear",
			base: "xyz-d65",
			coords: { l: {}, a: {}, b: {} },
			fromBase: ([x, y, z]) => [x + y, y - x, 4 * z],
			toBase: () => [],
		});
		const { leastDeterminant, medianCondition } = jacobianSummary(linear);
		expectClose([leastDeterminant, medianCondition], [8, 4 / Math.SQRT2], 1e-4);
	});

	it("answers a mistake with a message and no stack", () => {
		for (const [args, message] of [
			[[], "Usage"],
			[["nowhere"], "no such file"],
			[[scratchFolder()], "not a clone"],
			[[file, "--seed", "x"], "--seed must be"],
			[[file, "--jsno"], "Unknown option"],
			[
				[file, "--checkpoint", scratchFile("bad.json", '{ "model": "metric" }')],
				"bad.json: checkpoint.version is missing",
			],
		]) {
			const { status, stderr } = command("evaluate", ...args);
			expect(status).to.equal(1);
			expect(stderr).to.contain(message).and.not.contain("    at ");
		}
	});
});

describe("the evaluation on human data", function () {
	needData();
	this.timeout(180000);
	let v21, smooth;

	before(() => {
		v21 = evaluate(join(DATA, "color-data"));
		smooth = evaluate(
			join(DATA, "color-data"),
			"--checkpoint",
			"checkpoints/metric-smooth.json",
			"--stress-only",
		);
	});

	it("gives the model's published STRESS figures", () => {
		expectClose(rowOf(v21, "Helmlab"), [22.48, 21.54, 21.75, 29.08, 21.84, 21.9, 30.93, 19.56], 0.005);
		expectClose(rowOf(v21, "CIEDE2000"), [29.13, 24.12, 35.04, 28.87, 19.28, 19.49, 30.27, 22.24], 0.005);
		expectClose(rowOf(v21, "CIEDE2000^0.7"), [28.78, 25.65, 29.96, 24.73, 17.62, 13.44, 28.62, 19.06], 0.005);
		expectClose(rowOf(v21, "Oklab"), [47.35, 51.45, 42.22, 41.69, 45.01, 31.76, 45.15, 32.57], 0.005);
		expectClose(Object.values(v21.ablations), [28.64, 36.09, 26.4, 33.18, 23.53, 22.48], 0.005);
		expectClose(v21.overall.methods.CIEDE2000.interval, [27.7, 30.7], 0.2);
	});

	it("gives the paper's figures for its other baselines", () => {
		const paper = {
			CIE94: 33.37,
			DIN99: 35.57,
			Jzazbz: 41.92,
			"CAM16-UCS, 64 lux": 33.47,
			"CIECAM02-UCS": 30.9,
		};
		expectClose(
			Object.keys(paper).map(name => rowOf(v21, name)[0]),
			Object.values(paper),
			0.1,
		);
	});

	it("gives v21's known geometry and wild spots", () => {
		expectClose(Object.values(v21.geometry.hueError), [26.4, 53.4], 0.05);
		expect(v21.geometry.grayChroma.raw).to.be.closeTo(0.29, 0.005);
		v21.geometry.stepRatios.forEach(({ lab }) =>
			expect(lab, "the paper's figure for CIELAB").to.be.closeTo(1.3, 0.05),
		);
		expect(v21.smoothness.srgb.low).to.be.closeTo(0.33, 0.02);
		expect(v21.smoothness.srgb.high).to.be.closeTo(13, 2);
	});

	it("gives the fair suite as generation", () => {
		const shades = v21.generation.find(({ measure }) => measure === "Shades, by CIEDE2000");
		expect(shades.helmgen).to.be.within(0, shades.oklab);
	});

	it("scores the CSV as it does the clone", () => {
		const { overall } = evaluate(join(DATA, "combvd.csv"), "--stress-only");
		expect(overall.methods.Helmlab.stress).to.be.closeTo(v21.overall.methods.Helmlab.stress, 1e-6);
	});

	it("finds metric-smooth ahead of CIEDE2000 on every subset, and within its targets", () => {
		const [ours, theirs] = ["Helmlab", "CIEDE2000"].map(method => rowOf(smooth, method));
		ours.forEach((value, i) => expect(value).to.be.below(theirs[i]));
		expect(ours[0]).to.be.at.most(23.3);
		expect(ours.at(-1)).to.be.at.most(21);
	});

	it("is what the manual says", () => {
		const page = readFileSync(join(ROOT, "docs/evidence/paper.md"), "utf8");
		const rows = printReport({ ...v21, generation: undefined }).replace(/.*Round trip.*/g, "");
		expectInManual("docs/evidence/paper.md", rows);
		expect(page).to.contain(
			rowOf(smooth, "Helmlab")
				.map(x => x.toFixed(2))
				.join(" | "),
		);
	});
});
