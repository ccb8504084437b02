import { expect } from "chai";
import { clampAsCSS } from "../../../build/tools/css/color/limits.js";

// The limits are those of CSS Color 4's parsed-value time.
describe("clampAsCSS", () => {
	for (const [name, hasCommas, low, high] of [
		["RGBA", false, [0, 0, 0], [1, 1, 1]],
		["hsl", false, [-500, 0, 0], [500, 500, 500]],
		["hsla", true, [-500, 0, 0], [500, 100, 100]],
		["hwb", false, [-500, 0, 0], [500, 500, 500]],
		["lab", false, [0, -500, -500], [100, 500, 500]],
		["lch", false, [0, 0, -500], [100, 500, 500]],
		["oklab", false, [0, -500, -500], [1, 500, 500]],
		["oklch", false, [0, 0, -500], [1, 500, 500]],
		["color", false, [-500, -500, -500], [500, 500, 500]],
	]) {
		it(`holds ${name}() between ${low} and ${high}`, () => {
			const clamped = x => clampAsCSS({ coords: [x, x, x] }, name, hasCommas);
			expect([clamped(-500), clamped(500), clamped(null)]).to.deep.equal([low, high, [null, null, null]]);
		});
	}
});
