import { expect } from "chai";

export function maxDifference(actual, expected) {
	return Math.max(...expected.map((x, i) => Math.abs(actual[i] - x)));
}

export function expectClose(actual, expected, tolerance, label = "") {
	expect(maxDifference(actual, expected), `${label} [${actual}] against [${expected}]`).to.be.at.most(
		tolerance,
	);
}

/** Checks the worst of many errors. A NaN among them fails. */
export function expectWorst(inputs, errorOf, tolerance) {
	expect(inputs).not.to.have.length(0);
	for (const input of inputs) {
		const error = errorOf(input);
		if (!(error <= tolerance)) {
			expect.fail(`error ${error} is over ${tolerance} for ${JSON.stringify(input)}`);
		}
	}
}

/** The angle between two hues, in degrees. */
export function hueGap(one, two) {
	return Math.abs(((((one - two) % 360) + 540) % 360) - 180);
}
