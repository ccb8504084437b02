import { expect } from "chai";
import Color from "colorjs.io";
import { expectClose } from "../../helpers/expect.js";
import { source } from "../../helpers/source.js";

const [{ bisect }, { bradford }, { cubicThrough, lastCrossing }, { invert, multiply }, { pchip }] =
	await Promise.all(
		["bisect", "bradford", "cubic", "matrix", "pchip"].map(name => source(`support/math/${name}`)),
	);

describe("support/math", () => {
	it("bisects to the last digit", () => {
		expect(bisect(0, 2, x => x * x < 2)).to.be.closeTo(Math.SQRT2, 1e-15);
	});

	it("inverts a matrix", () => {
		const matrix = [
			[2, 1, 0],
			[-1, 3, 5],
			[0.5, 0, 4],
		];
		expectClose(multiply(matrix, invert(matrix)).flat(), [1, 0, 0, 0, 1, 0, 0, 0, 1], 1e-15);
	});

	it("adapts from D65 to D50 as Color.js does", () => {
		const firstColumn = bradford(Color.WHITES.D65, Color.WHITES.D50).map(row => row[0]);
		expectClose(firstColumn, new Color("xyz-d65", [1, 0, 0]).xyz_d50, 1e-12);
	});

	it("finds the last of a cubic's three crossings", () => {
		const cubic = cubicThrough(...[0, 1, 2, 3].map(x => (x - 0.5) * (x - 1.5) * (x - 2.5)));
		expect(lastCrossing(cubic, 0, 1, 3)).to.be.closeTo(2.5, 1e-12);
	});

	it("interpolates through its knots, without overshoot", () => {
		const curve = pchip([0, 1, 2, 3], [0, 0, 1, 1]);
		expect([-1, 0.5, 1, 1.5, 2, 2.5, 9].map(curve)).to.deep.equal([0, 0, 0, 0.5, 1, 1, 1]);
	});
});
