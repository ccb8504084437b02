// Runs the test vectors of the Helmlab 2026 specification, by its sections 8 and 9.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import Color from "colorjs.io";
import "colorjs-helmlab";
import { expectWorst, hueGap, maxDifference } from "../helpers/expect.js";
import { DATA, needData } from "../helpers/training.js";

const FRAME = "xyz-css-d65";
const SPACES = ["helmgen", "helmgenlch", "helmlab-metric", "helmlab-metric-neutral"];

/** The binding rows of every `spec/2026/vectors/*.json` under the data folder. */
function bindingRows() {
	const files = readdirSync(DATA, { recursive: true }).filter(path =>
		/(^|[\\/])spec[\\/]2026[\\/]vectors[\\/][^\\/]+\.json$/.test(path),
	);
	return files
		.flatMap(path => JSON.parse(readFileSync(join(DATA, path), "utf8")).rows ?? [])
		.filter(({ level }) => level === "U");
}

/** A hue is compared as a chord, and a missing one counts as opposite. */
function polarError([l, c, h], expected) {
	const turn = h === null ? Math.PI : (hueGap(h, expected[2]) * Math.PI) / 180;
	return Math.max(Math.abs(l - expected[0]), Math.abs(c - expected[1]), expected[1] * turn);
}

/** For each `op`: its tolerance, and a row's error. */
const OPERATIONS = new Map([
	...SPACES.flatMap(id => {
		const errorOf = id === "helmgenlch" ? polarError : maxDifference;
		return [
			[`${id}.fwd`, [1e-10, row => errorOf(new Color("xyz-d65", row.in[FRAME]).to(id).coords, row.out)]],
			[`${id}.inv`, [1e-8, row => maxDifference(new Color(id, row.in).to("xyz-d65").coords, row.out[FRAME])]],
		];
	}),
	[
		"deltaE",
		[
			1e-10,
			({ in: { lab1, lab2 }, out }) => {
				const [one, two] = [lab1, lab2].map(lab => new Color("helmlab-metric", lab));
				return Math.abs(one.deltaE(two, { method: "helmlab", strict: true }) - out);
			},
		],
	],
]);

describe("the Helmlab 2026 test vectors", () => {
	needData();
	let rows;
	before(() => (rows = bindingRows()));

	it("are found, and hold only operations that are run here", () => {
		expect(rows, `rows of spec/2026/vectors/*.json under ${DATA}`).not.to.have.length(0);
		expect([...OPERATIONS.keys()]).to.include.members([...new Set(rows.map(({ op }) => op))]);
	});

	for (const [op, [tolerance, errorOf]] of OPERATIONS) {
		it(`pass for ${op}`, function () {
			const own = rows.filter(row => row.op === op);
			if (own.length === 0) {
				console.log(`\n  Skipping ${op}: the vector files have no binding row for it.`);
				this.skip();
			}
			expectWorst(own, errorOf, tolerance);
			const worst = own.reduce((most, row) => Math.max(most, errorOf(row)), 0);
			this.test.title += `: ${own.length} rows, off by at most ${worst.toExponential(0)}`;
		});
	}
});
