import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { source } from "../../helpers/source.js";
import {
	command,
	DATA,
	expectInManual,
	jsonOf,
	needData,
	scratchFile,
	toCSV,
} from "../../helpers/training.js";

const { spearman } = await source("training/math/statistics");

const COLUMNS =
	"pair_id,L1,a1,b1,L2,a2,b2,dv,category_rating,predicted_de,observer_id,hex1,hex2,zone,color_gamut,platform,duration_sec,timestamp".split(
		",",
	);
const JUDGED = [5, 25, 50, 70, 90];

/** A file in the published shape, with a row for each rating. A pair is its two colours, a zone, and five counts. */
function canonicalOf(pairs) {
	const ratings = pairs.flatMap(([hex1, hex2, zone, ...counts]) =>
		counts.flatMap((count, i) =>
			Array(Number(count)).fill({ hex1, hex2, zone, dv: JUDGED[i], category_rating: i + 1 }),
		),
	);
	const rows = ratings.map((rating, i) => COLUMNS.map(name => ({ pair_id: `p${i}`, ...rating })[name] ?? 1));
	return scratchFile("canonical.csv", toCSV([COLUMNS, ...rows]));
}

describe("Spearman's ρ", () => {
	it("goes by ranks, and shares them between ties", () => {
		expect(spearman([1, 2, 30], [9, 5, 4])).to.be.closeTo(-1, 1e-12);
		expect(spearman([1, 2, 2, 3], [1, 2, 3, 4])).to.be.closeTo(3 / Math.sqrt(10), 1e-12);
		expect(spearman([1, 1], [1, 2])).to.equal(undefined);
	});
});

describe("npm run evaluate, on ratings", () => {
	it("groups them by their two colours, in any spelling and order", () => {
		const file = canonicalOf([
			["#000000", "#222222", "a", 2, 0, 0, 0, 0],
			["#222", "#000", "a", 1, 0, 0, 0, 0],
			["#000000", "#FFFFFF", "a", 0, 0, 0, 0, 1],
		]);
		const { ratings, pairs, methods } = jsonOf("evaluate", file, "--stress-only").ratings;
		expect([ratings, pairs]).to.deep.equal([4, 2]);
		expect(methods["Each pair's own mean"]).to.deep.equal({ stress: 0, spearman: 1 });
		expect(methods["A constant"].stress).to.be.closeTo(100 * Math.sqrt(1 - 105 ** 2 / (4 * 8175)), 1e-9);
	});

	it("names the cell that holds no colour", () => {
		const { status, stderr } = command("evaluate", canonicalOf([["#000", "blue", "a", 2, 0, 0, 0, 0]]));
		expect([status, stderr]).to.satisfy(
			([code, text]) => code === 1 && /line 2, column 13 \(hex2\)/.test(text),
		);
	});
});

describe("the paper's screen judgements", () => {
	needData();

	it("get their known scores, which the manual shows", () => {
		const [, ...lines] = readFileSync(join(DATA, "screen/counts.csv"), "utf8").trim().split(/\r?\n/);
		const file = canonicalOf(lines.map(line => line.split(",")));
		const { ratings, pairs, methods } = jsonOf("evaluate", file, "--stress-only").ratings;
		expect([ratings, pairs]).to.deep.equal([3477, 47]);
		for (const [name, stress, rho] of [
			["Each pair's own mean", "22.21", "1.000"],
			["Helmlab", "22.96", "0.954"],
			["A constant", "31.46", undefined],
			["Broad", "40.99", "0.942"],
			["Oklab", "57.19", "0.885"],
			["CIE76, D50", "61.54", "0.909"],
			["CIEDE2000, D50", "61.79", "0.914"],
		]) {
			expect([methods[name].stress.toFixed(2), methods[name].spearman?.toFixed(3)], name).to.deep.equal([
				stress,
				rho,
			]);
		}
		expect(methods.CIEDE2000.stress).to.be.closeTo(62.47, 0.005);
		expectInManual("docs/evidence/paper.md", command("evaluate", file, "--stress-only").stdout);
	});
});
