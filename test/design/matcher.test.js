import { expect } from "chai";
import Color from "colorjs.io";
import { createMatcher } from "colorjs-helmlab/design";
import { hexColors } from "../helpers/colors.js";

describe("createMatcher", () => {
	const wide = ["color(display-p3 0 1 0)", "oklch(0.5 0 none)", "black", "white"];
	const palette = [...hexColors(60, 1), ...wide].map(color => new Color(color));

	for (const method of ["helmlab", "2000", "76", "OK", "OK2", "CMC", "ITP", "Jz", "HCT"]) {
		it(`agrees with a loop over deltaE ${method}`, () => {
			const match = createMatcher(palette, { method });
			for (const color of [...hexColors(60, 2), ...wide].map(text => new Color(text))) {
				const distances = palette.map(entry => color.deltaE(entry, method));
				const least = Math.min(...distances);
				expect(match(color).key).to.equal(distances.indexOf(least));
				expect(match(color).deltaE).to.be.closeTo(least, 1e-9);
			}
		});
	}

	it("gives names, and the first of a tie", () => {
		expect(createMatcher({ sea: "teal", one: "red", two: "#f00" })("#fe0101").key).to.equal("one");
	});

	it("is not changed through its palette or its results", () => {
		const red = new Color("red");
		const match = createMatcher([red]);
		red.g = 1;
		match("red").color.b = 1;
		expect(match("red").color.coords).to.deep.equal([1, 0, 0]);
	});

	it("names what is wrong", () => {
		expect(() => createMatcher([])).to.throw("at least one colour");
		expect(() => createMatcher({ sky: "bleu" })).to.throw('palette["sky"] is not a colour');
		expect(() => createMatcher(["red"], { method: "94" })).to.throw("method must be");
	});
});
