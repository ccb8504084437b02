import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { SaxesParser } from "saxes";
import { genCheckpoint } from "../../helpers/checkpoints.js";
import { expectClose } from "../../helpers/expect.js";
import { scratchFolder } from "../../helpers/project.js";
import { source } from "../../helpers/source.js";
import { command, DATA, expectInManual, jsonOf, needData, scratchFile } from "../../helpers/training.js";

const { twister } = await source("training/colorbench/paper/twister");
const { printColorBench } = await source("training/colorbench/print");

const tally = ({ wins, losses, ties }) => [wins, losses, ties];

describe("npm run colorbench", function () {
	this.timeout(180000);

	it("draws PyTorch's random numbers", () => {
		expect([0, 0, 0].map(twister(42))).to.deep.equal([
			0.05815448596142969, 0.06291016742457756, 0.12358607277440903,
		]);
	});

	it("ties a space with its own checkpoint, and skips by name what has no input", () => {
		const plots = scratchFolder();
		const checkpoint = scratchFile("gen.json", JSON.stringify(genCheckpoint()));
		const { paper, fair } = jsonOf(
			"colorbench",
			scratchFolder(),
			"--spaces",
			"helmgen,helmgen",
			"--checkpoint",
			checkpoint,
			"--plots",
			plots,
		);
		for (const { metrics } of [paper, fair]) {
			expect(new Set(metrics.map(({ verdict }) => verdict))).to.have.all.keys("tie", "skipped");
		}
		expect(paper.metrics.find(({ name }) => name === "Pointer hue uniformity").reason).to.equal(
			"colorbench/pointer-1980.csv is absent",
		);
		const svg = readFileSync(join(plots, "colorbench.svg"), "utf8");
		new SaxesParser().write(svg).close();
		expect(svg).not.to.contain("NaN");
	});

	it("answers a mistake with a message and no stack", () => {
		for (const [args, message] of [
			[["nowhere"], "no such folder"],
			[[".", "--spaces", "helmgen"], "must name two spaces"],
			[[".", "--spaces", "helmgen,oklap"], 'no space "oklap"'],
			[[".", "--spaces", "helmgen,oklch"], "oklch is not Lab-like"],
			[[".", "--spaces", "srgb,oklab"], "srgb is not Lab-like"],
			[[".", "--checkpoint", "checkpoints/metric-v21.json"], 'must be "gen"'],
		]) {
			const { status, stderr } = command("colorbench", ...args);
			expect(status).to.equal(1);
			expect(stderr).to.contain(message).and.not.contain("    at ");
		}
	});
});

describe("ColorBench on its data", function () {
	needData();
	this.timeout(180000);
	let report;
	before(() => (report = jsonOf("colorbench", DATA)));

	it("has the paper's 90 metrics, whose published verdicts make its tally", () => {
		const verdicts = report.paper.metrics.map(({ published }) => published.verdict);
		expect(
			["win", "loss", "tie"].map(kind => verdicts.filter(verdict => verdict === kind).length),
		).to.deep.equal([65, 9, 16]);
		expect(new Set(report.paper.metrics.map(({ category }) => category)).size).to.equal(13);
	});

	it("gives the published digits and verdict of each that is not noisy", () => {
		const exact = report.paper.metrics.filter(
			({ name, published }) => !published.differs || name === "Cross-gamut amplification",
		);
		expect(exact).to.have.length(64);
		for (const { name, values, verdict, published } of exact) {
			published.values.forEach((text, i) => {
				// The published figures were rounded to four decimals before they were shortened.
				const halfUnit = 0.5 * 10 ** -(text.split(".")[1]?.length ?? 0);
				expect(values[i], name).to.be.closeTo(Number(text), halfUnit + (halfUnit > 1e-4 ? 5e-5 : 0));
			});
			expect(verdict === published.verdict || published.differs !== undefined, name).to.equal(true);
		}
	});

	it("comes within the known noise on the rest", () => {
		const metric = wanted => report.paper.metrics.find(({ name }) => name === wanted);
		for (const { name, values, published } of report.paper.metrics.filter(
			({ category }) => category === "Gradient quality",
		)) {
			if (name !== "Worst-case CV") {
				expectClose(
					values.map((x, i) => x / published.values[i]),
					[1, 1],
					name === "Dark CV" ? 0.03 : 0.01,
					name,
				);
			}
		}
		expectClose(metric("Cliff max, Rec.2020").values, [0.172, 0.721], 5e-4);
		expectClose(metric("Boundary continuity, P3").values, [0.079, 0.47], 5e-4);
		expectClose(metric("Duplicate steps").values, [13.8, 16.1], 0.05);
		expectClose(metric("Animation CV").values, [60.2, 62.1], 0.1);
	});

	it("turns the gamut geometry round once the tolerance is gone", () => {
		expect(tally(report.paper.withoutTolerance)).to.deep.equal([1, 13, 13]);
	});

	it("is what the manual says", () => {
		const printed = printColorBench(report.spaces, report.paper, report.fair);
		expectInManual("docs/evidence/colorbench.md", printed.slice(printed.indexOf("| helmgen against oklab")));
	});

	it("runs the whole fair suite on color-data alone, from the first space's side", () => {
		const folder = scratchFolder();
		symlinkSync(join(DATA, "color-data"), join(folder, "color-data"));
		const { wins, losses, ties } = jsonOf("colorbench", folder, "--spaces", "oklab,helmgen").fair;
		expect([losses, wins, ties]).to.deep.equal(tally(report.fair));
	});
});
