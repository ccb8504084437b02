import { expect } from "chai";
import { gradient } from "colorjs-helmlab/design";

const hexes = (colors, options) => gradient(colors, options).map(color => color.toString({ format: "hex" }));
const stepsOf = colors => colors.slice(1).map((color, i) => colors[i].deltaE2000(color));
const spreadOf = sizes => Math.max(...sizes) / Math.min(...sizes);

describe("gradient's positions", () => {
	it("puts each stop on its step", () => {
		const colors = hexes(["red", "gold", "navy"], { positions: [0, 0.2, 1] });
		expect([colors.length, colors[0], colors[2], colors[10]]).to.deep.equal([
			11,
			"#f00",
			"#ffd700",
			"#000080",
		]);
	});

	for (const middle of [0.3, 0.33]) {
		it(`keeps the steps even on each side of a stop at ${middle}`, () => {
			const sizes = stepsOf(gradient(["black", "teal", "white"], { steps: 21, positions: [0, middle, 1] }));
			expect(spreadOf(sizes.slice(0, 6))).to.be.below(1.01);
			expect(spreadOf(sizes.slice(7))).to.be.below(1.01);
		});
	}

	it("changes nothing for two stops at the ends", () => {
		expect(hexes(["blue", "white"], { positions: [0, 1] })).to.deep.equal(hexes(["blue", "white"]));
	});

	it("holds the outer stops out to the ends, and makes a hard edge of two at one place", () => {
		expect(hexes(["red", "blue"], { steps: 5, positions: [0.5, 0.5] }).join()).to.equal(
			"#f00,#f00,#00f,#00f,#00f",
		);
		const held = hexes(["black", "white"], { steps: 5, positions: [0.25, 0.75] });
		expect(held).to.deep.equal(["#000", ...hexes(["black", "white"], { steps: 3 }), "#fff"]);
	});

	for (const [positions, message] of [
		[[0, 1], "an array of 3 numbers"],
		["0 0.5 1", "an array of 3 numbers"],
		[null, "an array of 3 numbers"],
		[[0, 20, 100], "positions[1] must be a number from 0 to 1"],
		[[0, NaN, 1], "positions[1] must be a number from 0 to 1"],
		[[0, 0.8, 0.5], "0.5 comes after 0.8"],
	]) {
		it(`refuses ${positions}`, () => {
			expect(() => gradient(["red", "gold", "navy"], { positions }))
				.to.throw(message)
				.with.property("code", "HELMLAB_INVALID_ARGUMENT");
		});
	}
});
