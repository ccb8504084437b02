import Color from "colorjs.io";
import "colorjs-helmlab";
import { expectClose } from "../helpers/expect.js";

const baseOf = L => new Color("helmlab-metric-neutral", [L, 0, 0]).to("helmlab-metric").coords;

describe("the correction of helmlab-metric-neutral", () => {
	it("is what SciPy's PchipInterpolator makes of the specification's table", () => {
		// From SciPy 1.17.1, on grays from stock Color.js 0.7.1. The first and the last lie in the table's end intervals.
		for (const expected of [
			[0.002, 0.001457049893, -0.0001429153039],
			[0.02, 0.0141895801832, -0.00106400771],
			[0.06, 0.0402496787277, -0.0010648233825],
			[0.3, 0.1564339743528, 0.0333827503214],
			[0.9, 0.2045625842882, 0.1967746429569],
			[1.3405, 0.0334653783846, 0.1347618805437],
		]) {
			expectClose(baseOf(expected[0]), expected, 1e-11);
		}
	});

	it("is nothing below black, and constant above the last gray", () => {
		expectClose(baseOf(-0.1), [-0.1, 0, 0], 0);
		for (const L of [1.3414218614893383, 1.5, 3]) {
			expectClose(baseOf(L), [L, 0.03337649194059151, 0.13456668508162287], 1e-12);
		}
	});
});
