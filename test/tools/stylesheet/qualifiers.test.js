import { expect } from "chai";
import {
	classesOf,
	isThemeQualifier,
	isTiedToRoot,
	nested,
	selectorFor,
	showExample,
	themeNameOf,
} from "../../../build/tools/stylesheet/qualifiers.js";
import { switchesOf } from "../../../build/tools/stylesheet/switches.js";
import { exampleOf, flattened } from "../../helpers/css.js";

const marksIn = selector => exampleOf(selector).flat();

describe("a selector's marks", () => {
	it("switch a theme if they are named so", () => {
		const yes = [
			".dark",
			".theme-sea",
			"#theme-sea",
			"[data-mode=sepia]",
			"[data-dark]",
			"[data-color-scheme=x]",
		];
		const no = [".btn-dark", ".edit-mode", "[data-model=x]", "[data-tone=darker]", "#darker", ":hover"];
		expect([...yes, ...no].filter(selector => isThemeQualifier(marksIn(selector)[0]))).to.deep.equal(yes);
	});

	it("are tied to the root if each element with one is html or body", () =>
		expect(
			["html.a", "html body.a", "html .a", ".a body", "html:hover"].filter(one =>
				isTiedToRoot(exampleOf(one)),
			),
		).to.deep.equal(["html.a", "html body.a"]));

	for (const [selector, name] of [
		["#app", "app"],
		["#app.dark", "dark"],
		["#theme-sea", "theme-sea"],
		[".dark.big", "dark big"],
		[":has(.a #b:checked, .c)", "b"],
	]) {
		it(`name ${selector} "${name}"`, () => expect(themeNameOf(marksIn(selector))).to.equal(name));
	}

	it("are shown as a selector", () =>
		expect(showExample(exampleOf("#a .b[c][d=e]"))).to.equal("#a .b[c][d=e]"));

	it("give their classes", () => expect(classesOf(marksIn("a#b.c[d=e]"))).to.deep.equal(["c"]));

	it("nest, sharing the root", () =>
		expect(selectorFor(nested(exampleOf(".a * .b"), exampleOf("html body i")))).to.equal("html.a body .b i"));
});

describe("the switch of a rule", () => {
	const ROOT = ":root { --a: 0 }";

	/** The last rule's switches: the kind, the name, and each element from html down. */
	function switchesIn(css) {
		const { rules, paints } = flattened(css);
		const all = [...rules, ...paints];
		return switchesOf(all, () => {})
			.switches.filter(({ rule }) => rule === all.at(-1))
			.map(
				({ kind, name, levels }) =>
					`${kind} "${name}" ${levels.map(one => selectorFor([one]) || "*").join(" ")}`,
			);
	}

	for (const [css, ...expected] of [
		[".dark { --a: 1 }", 'theme "dark" .dark'],
		["#app.dark { --a: 1 }", 'theme "dark" * * #app.dark'],
		["html#app.dark { --a: 1 }", 'theme "dark" html#app.dark'],
		[":host { --a: 1 }", 'theme "host" * * :host'],
		["html body { --a: 1 }", 'theme "" html body'],
		[".navy { --a: 1 }", 'variation "navy" .navy'],
		[".dark .navy { --a: 1 }", 'variation "dark navy" .dark * .navy'],
		[".dark.x p { --a: 1 }", 'context ".dark.x p" * * .dark.x p'],
		[".dark { color: red }", 'context ".dark" .dark'],
		["html.theme-x { color: red }", 'context "html.theme-x" html.theme-x'],
		[".theme-x { color: red }", 'context ".theme-x" * * .theme-x'],
		[".dark.theme-x { color: red }", 'context ".dark.theme-x" * * .dark.theme-x'],
		[".a { --b: 0 } .a-b { --b: 0 } .a-b-c { --b: 1 }", 'context ".a-b-c" * * .a-b-c.a-b'],
		[".a { --b: 0 } html.a-b { color: red }", 'context "html.a-b" html.a-b'],
		["@media print and (width < 9px) { p { --b: 1 } }", 'context "p (media: print) and (width: 8)" * * p'],
		[".dark { --a: 1 } .dark { --a: 2 }"],
		["p { --b: 1 } p { --b: 2 }", 'context "p" * * p'],
		["html, p { --b: 0 } .navy { --b: 1 }", 'variation "navy" .navy'],
	]) {
		it(`is ${expected[0] ?? "an earlier one's"} in ${css}`, () =>
			expect(switchesIn(`${ROOT} ${css}`)).to.deep.equal(expected));
	}
});
