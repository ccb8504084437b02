import { expect } from "chai";
import { Draft } from "../../../../../build/tools/check/fix/place/draft.js";

const rule = { block: {} };
const siteOf = key => ({ key, property: `--${key}`, rule, declaration: { value: "old" } });
const [A, B] = ["a", "b"].map(siteOf);

function draftOf(...edits) {
	const draft = new Draft();
	edits.forEach(([site, value]) => draft.set({ site, value }));
	return draft;
}

describe("a draft", () => {
	it("has the last edit of each declaration, unless that brings back the old value", () => {
		const { edits } = draftOf([A, "red"], [B, "red"], [A, "blue"], [B, "old"]);
		expect(edits.map(({ site, value }) => [site.key, value])).to.deep.equal([["a", "blue"]]);
	});

	it("goes back to each earlier state", () => {
		const draft = draftOf([A, "red"], [B, "lime"], [A, "blue"]);
		const states = [3, 2, 1, 0].map(mark => {
			draft.undoTo(mark);
			return [draft.valueAt(A), draft.hasEdit("a"), draft.valueAt(B), draft.hasEdit("b")];
		});
		expect(states).to.deep.equal([
			["blue", true, "lime", true],
			["red", true, "lime", true],
			["red", true, undefined, false],
			[undefined, false, undefined, false],
		]);
		expect([draft.overrides.get("--a").size, draft.hasEdit("c")]).to.deep.equal([0, false]);
	});
});
