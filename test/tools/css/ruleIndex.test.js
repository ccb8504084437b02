import { expect } from "chai";
import { indexRules } from "../../../build/tools/css/cascade/ruleIndex.js";
import { parseSelectors } from "../../../build/tools/css/selector/parse.js";
import { chainOf } from "../../helpers/css.js";

/** The selectors that are tried on a chain. */
function triedOn(chain, selectors) {
	const rules = selectors.map(text => ({ text, selectors: parseSelectors(text) }));
	return indexRules(rules)(chainOf(chain)).map(([{ text }]) => text);
}

describe("the index of rules", () => {
	const CHAIN = 'html body p.a[x="one two"][y=up]';
	const oneOf = count => `:is(${Array.from({ length: count }, (_, i) => `.c${i}`)})`;

	it("offers each selector that could match", () => {
		const selectors = [
			"*",
			"p",
			".a",
			"[x]",
			'[x="one two"]',
			"[x~=two]",
			"[y^=u]",
			"[y=UP i]",
			":not(.b)",
			":is(.b, .a)",
			":is(.b, :hover)",
			oneOf(65),
		];
		expect(triedOn(CHAIN, selectors)).to.have.members(selectors);
	});

	it("passes over each that needs what the page has not", () => {
		const selectors = ["i", ".b", "[z]", "[y=down]", ":is(.b, i)", ":is(.a .b)", ":is(p .a .b)", oneOf(64)];
		expect(triedOn(CHAIN, selectors)).to.deep.equal([]);
	});

	it("files a selector under its rarest part, so that a common one does not bring it up", () => {
		expect(triedOn(CHAIN, [".a .b", ".c .a", ".a.d", "html .e", "body .f", ".g body"])).to.deep.equal([]);
	});
});
