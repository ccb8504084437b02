import { expect } from "chai";
import { nearestName } from "../../../build/tools/common/text.js";

describe("nearestName", () => {
	for (const [word, name, edits] of [
		["scale", "scale", 0],
		["csale", "scale", 1],
		["scael", "scale", 1],
		["cale", "scale", 1],
		["xscale", "scale", 1],
		["scalx", "scale", 1],
		["xsale", "scale", 2],
		["cxale", "scale", 2],
		["csael", "scale", 2],
		["", "ab", 2],
		["kitten", "sitting", 3],
	]) {
		it(`finds "${name}" ${edits} edits from "${word}"`, () =>
			expect([edits - 1, edits].map(limit => nearestName(word, [name], limit))).to.deep.equal([
				undefined,
				name,
			]));
	}

	it("takes the nearest, and of two as near, the first", () =>
		expect(nearestName("cat", ["cost", "car", "cap"], 2)).to.equal("car"));
});
