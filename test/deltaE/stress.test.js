import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import Color from "colorjs.io";
import adapt from "colorjs.io/src/adapt.js";
import "colorjs-helmlab";
import { DATA, needData } from "../helpers/training.js";

function readPairs() {
	const lines = readFileSync(join(DATA, "combvd.csv"), "utf8").trim().split(/\r?\n/).slice(1);
	return lines.map(line => {
		const [subset, ...fields] = line.split(",");
		const [one, two, white] = [0, 3, 6].map(i => fields.slice(i, i + 3).map(x => x / 100));
		const colors = [one, two].map(
			xyz => new Color("xyz-d65", adapt(white, "D65", xyz, { method: "Bradford" })),
		);
		return { subset, predicted: colors[0].deltaE(colors[1], "helmlab"), judged: Number(fields[9]) };
	});
}

function stress(pairs) {
	const sum = term => pairs.reduce((total, pair) => total + term(pair), 0);
	const scale = sum(p => p.judged * p.predicted) / sum(p => p.predicted ** 2);
	return 100 * Math.sqrt(sum(p => (p.judged - scale * p.predicted) ** 2) / sum(p => p.judged ** 2));
}

describe("STRESS on COMBVD", () => {
	needData();

	it("is 22.48 on all 3,813 pairs", () => {
		const pairs = readPairs();
		expect(pairs).to.have.length(3813);
		expect(stress(pairs)).to.be.closeTo(22.48, 0.005);
	});

	it("is the paper's on each subset", () => {
		const pairs = readPairs();
		const subsets = [...new Set(pairs.map(pair => pair.subset))].map(name =>
			pairs.filter(pair => pair.subset === name),
		);
		const bySize = Object.fromEntries(subsets.map(subset => [subset.length, stress(subset).toFixed(2)]));
		expect(bySize).to.deep.equal({
			2028: "21.54",
			548: "21.75",
			200: "29.08",
			307: "21.84",
			312: "21.90",
			418: "30.93",
		});
	});
});
