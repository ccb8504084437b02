import { expect } from "chai";
import { placementFor } from "../../../build/tools/tokens/join/modes.js";

describe("the block for one scenario", () => {
	const dark = { kind: "attribute", name: "class", value: "dark" };
	const QUERY = "@media (prefers-color-scheme: dark)";

	for (const [levels, preference, weight, preludes] of [
		[[], "light", 0, [":root"]],
		[[], "dark", 1, [QUERY, ":root:root"]],
		[[[dark]], "light", 0, [".dark"]],
		[[[dark]], "dark", 1, [QUERY, ":root.dark"]],
	]) {
		it(`is ${preludes.join(" { ")}`, () =>
			expect(placementFor({ levels, preference, mode: "dark" }, weight)).to.deep.equal({
				preludes,
				mode: "dark",
			}));
	}
});
