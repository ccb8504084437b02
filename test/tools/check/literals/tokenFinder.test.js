import { expect } from "chai";
import { literalOf } from "../../../../build/tools/check/literals/literal.js";
import { readEntries } from "../../../../build/tools/check/read/entries.js";
import { tokenFinder } from "../../../../build/tools/check/literals/tokenFinder.js";

const find = (css, color, findsAny = false) =>
	tokenFinder(readEntries(css, {}), 1, findsAny)(literalOf(color));

describe("the token that a literal looks like", () => {
	for (const [css, token, theme, canReplace] of [
		[":root { --a: red }", "a", undefined, true],
		[":root { --a: red; --b: red } .dark { --a: blue }", "b", undefined, true],
		[":root { --a: blue; --b: red; --c: red } .dark { --a: red; --b: blue; --c: blue }", "b", "light", false],
		[":root { --a: blue } .dark { --a: red }", "a", "dark", false],
		[":root { --a: red } .dark { --a: red; --b: blue }", "a", undefined, true],
		[":root { --a: red } p > b { --a: blue }", "a", "light", false],
		[":root { --a: red } .dark { --a: var(--gone) }", "a", "light", false],
	]) {
		it(`is --${token} for red in ${css}`, () =>
			expect(find(css, "red")).to.include({ css: `var(--${token})`, theme, canReplace }));
	}

	it("is none that only another theme or a component has", () =>
		expect(find(":root { --a: blue } html.sea { --a: red } p > b { --a: red }", "red")).to.equal(undefined));

	it("is on request the nearest, which cannot replace it", () =>
		expect(find(":root { --a: blue; --b: orange }", "red", true)).to.include({
			css: "var(--b)",
			isAlike: false,
			canReplace: false,
		}));

	it("cannot be looked for in no files", () =>
		expect(() => tokenFinder([], 1, false)).to.throw("hold no colours"));
});
