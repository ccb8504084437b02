import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { createMatcher } from "colorjs-helmlab/design";
import { DATA, needData } from "../../../helpers/training.js";

describe("one person's picks of the nearest colour", () => {
	needData();
	const linesOf = name =>
		readFileSync(join(DATA, "nearest", name), "utf8")
			.trim()
			.split(/\r?\n/);

	it("are matched 42, 39 and 38 times of 64", () => {
		const palette = linesOf("palette.txt");
		const rows = linesOf("picks.csv")
			.slice(1)
			.map(line => line.split(","));
		const hits = ["helmlab", "helmlabBroad", "2000"].map(method => {
			const match = createMatcher(
				palette.map(hex => `#${hex}`),
				{ method },
			);
			return rows.filter(([target, picked]) => picked.includes(palette[match(`#${target}`).key])).length;
		});
		expect([rows.length, ...hits]).to.deep.equal([64, 42, 39, 38]);
	});
});
