import { expect } from "chai";
import { prepareCubics, solveCubics } from "../../../build/support/math/depressedCubic.js";
import { errorOf, lookUp, tabulate } from "../../../build/support/math/table.js";
import { expectWorst } from "../../helpers/expect.js";
import { seeded } from "../../helpers/random.js";

describe("solveCubics", () => {
	const rootOf = t => {
		const values = Float64Array.of(t);
		prepareCubics();
		solveCubics(values);
		return values[0];
	};

	it("finds w from w³ + w to a relative 1e-14, inside its table and beyond it", () => {
		const random = seeded(37);
		const roots = Array.from({ length: 20000 }, (_, i) => (i % 2 ? 1 : -1) * 10 ** (8 * random() - 5));
		expectWorst(roots, w => Math.abs(rootOf(w ** 3 + w) / w - 1), 1e-14);
	});

	it("keeps 0, and passes on a NaN", () => {
		expect([0, NaN].map(rootOf)).to.deep.equal([0, NaN]);
	});
});

describe("a table", () => {
	it("gives a smooth function to 1e-14, at both ends too", () => {
		const f = x => Math.sin(6 * x);
		const table = tabulate(f);
		const xs = Array.from({ length: 10001 }, (_, i) => i / 10000);
		expectWorst(xs, x => Math.abs(lookUp(table, x) - f(x)), 1e-14);
	});

	it("knows its own error within a tenth, for a function that is too sharp for it", () => {
		const f = x => Math.sin(300 * x);
		const table = tabulate(f);
		const errors = Array.from({ length: 50000 }, (_, i) => Math.abs(lookUp(table, i / 50000) - f(i / 50000)));
		expect(errorOf(table, f, 0) / Math.max(...errors)).to.be.within(0.9, 1.01);
	});
});
