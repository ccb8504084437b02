import { expect } from "chai";
import { counterexamplesOf, exampleKey, examplesOf } from "../../../build/tools/css/selector/examples.js";
import { matcherFor } from "../../../build/tools/css/selector/match.js";
import { parseSelectors } from "../../../build/tools/css/selector/parse.js";
import { chainOf } from "../../helpers/css.js";
import { MATCHES, SELECTOR_LISTS } from "../../helpers/cssTables.js";

const element = (tag, attributes = {}, ...states) => ({
	tag,
	attributes: new Map(Object.entries(attributes)),
	states: new Set(states),
});
const CHAIN = [
	element("html", { class: "dark" }),
	element("body", { id: "app" }),
	element("div", { class: "a", "data-x": "one two" }),
	element("p", { class: "b" }),
];

function matched(text, nesting, chain = CHAIN) {
	const maskOf = matcherFor(chain, () => {});
	const mask = parseSelectors(text, nesting).reduce((all, selector) => all | maskOf(selector), 0);
	return chain.flatMap(({ tag }, level) => (mask & (1 << level) ? tag : [])).join(" ");
}

describe("a selector", () => {
	for (const [selector, tags] of MATCHES) {
		it(`${selector} matches ${tags || "nothing"}`, () => expect(matched(selector)).to.equal(tags));
	}

	for (const [selector, tags, options] of [
		["& > p", "p"],
		["> p", "p"],
		["div", ""],
		["div", "div", { mayBeParent: true }],
		[".dark &", "div"],
		["&:is(.a *)", ""],
		["&:is(.a *)", "div", { includesSelf: true }],
	]) {
		it(`${selector}, nested in .a, matches ${tags || "nothing"}`, () =>
			expect(matched(selector, { parents: parseSelectors(".a"), ...options })).to.equal(tags));
	}

	it("matches a state, a sibling, a pseudo-element and a host only where they are set", () => {
		const chain = [
			...CHAIN.slice(0, 2),
			element(":host", { class: "x" }),
			element("a", {}, ":hover", "b +"),
			element("::before"),
		];
		const selectors = [
			":hover",
			":focus",
			"b + a",
			"i + a",
			"a:before",
			"a *",
			":host(.x)",
			":host(.y)",
			":host-context(.dark)",
			":is(:host)",
			":global(.dark)",
		];
		expect(selectors.map(text => matched(text, {}, chain))).to.deep.equal([
			"a",
			"",
			"a",
			"",
			"::before",
			"",
			":host",
			"",
			":host",
			":host",
			"html",
		]);
	});

	for (const [selector, tags] of [
		["b ~ a", "a"],
		["html::before", ""],
		[":host(.dark)", ""],
		[":host-context(.x)", ":host"],
		[":is(:host, html)", "html :host"],
		[":not(i)", "html body a"],
		["a/* c */:hover", "a"],
		[":local(a):-webkit-any(a):matches(a)", "a"],
		['[x="$"]', ""],
		["#x", ""],
	]) {
		it(`${selector} matches ${tags || "nothing"} in a shadow tree`, () => {
			const inside = [
				element(":host", { class: "x", id: "axe" }),
				element("a", {}, ":hover", "b ~"),
				element("::before"),
			];
			expect(matched(selector, {}, [...CHAIN.slice(0, 2), ...inside])).to.equal(tags);
		});
	}

	for (const [selector, reason] of [
		["", "its selector is not valid"],
		["a)", "its selector is not valid"],
		["a >", "its selector is not valid"],
		["1a", "its selector is not valid"],
		["[a]b", "its selector is not valid"],
		["&-1", "its selector needs a preprocessor"],
		["a".repeat(10_001), "its selector is over 10000 characters long"],
		["a, :nope", "a browser that does not know :nope drops its whole rule"],
	]) {
		it(`${selector.slice(0, 20)} is not read, since ${reason}`, () =>
			expect(() => parseSelectors(selector)).to.throw(reason));
	}

	// Selectors 4, section 17, as ids, classes and tags.
	for (const [selector, [ids, classes, tags], parent] of [
		["*", [0, 0, 0]],
		["ul ol+li", [0, 0, 3]],
		["li.red.level[a]", [0, 3, 1]],
		["#s12:not(FOO)", [1, 0, 1]],
		[".foo :is(.bar, #baz)", [1, 1, 0]],
		[":where(#a) b::before", [0, 0, 2]],
		["& & b", [2, 2, 3], "#a.b c, d"],
		[".b", [1, 2, 1], "#a.b c, d"],
	]) {
		it(`${selector} has the specificity ${[ids, classes, tags]}`, () => {
			const [{ specificity }] = parseSelectors(selector, { parents: parent && parseSelectors(parent) });
			expect(specificity).to.equal(1e6 * ids + 1e3 * classes + tags);
		});
	}

	for (const [list, isKept] of [
		...SELECTOR_LISTS,
		["::-moz-selection", true],
		["a, :deep(b), :global(c)", true],
		[".#{$a}", false],
		[`.${"a".repeat(1e4)}`, false],
		["", false],
	]) {
		it(`${list.slice(0, 40)} is ${isKept ? "read" : "not read"}`, () =>
			expect(() => parseSelectors(list))[isKept ? "not" : "to"].throw());
	}
});

describe("the examples of a selector", () => {
	const keysOf = text => examplesOf(parseSelectors(text)[0]).examples.map(exampleKey);

	for (const [selector, keys] of [
		["a.b:hover", [":hover[class=b]a"]],
		["a > b c", ["a b c"]],
		[":is(a, b) :where(c, d)", ["a c", "a d", "b c", "b d"]],
		["a:is(b *)", ["b a"]],
		["a > :is(.b c)", ["[class=b]a c"]],
		["a :is(.b c)", ["a [class=b] c"]],
		["a:not(.b)", ["a"]],
		["a:not(:not(.b))", ["a", "[class=b]a"]],
		[":is(.a, .a).a", ["[class=a]"]],
	]) {
		it(`${selector} are ${keys}`, () => expect(keysOf(selector)).to.deep.equal(keys));
	}

	it("stop at 256, and say so", () => {
		const [full, cut] = [8, 9].map(count =>
			examplesOf(parseSelectors(Array.from({ length: count }, (_, i) => `:is(.a${i}, .b${i})`).join(""))[0]),
		);
		expect([full, cut].map(({ examples, isCut }) => [examples.length, isCut])).to.deep.equal([
			[256, false],
			[256, true],
		]);
	});

	const WIDE = `:is(${Array.from({ length: 257 }, (_, i) => `.a${i}`)})`;
	const SAME = `:is(${Array(257).fill("a")})`;
	for (const selector of [WIDE, `${WIDE} a`, `${SAME} a`, `:is(a, ${SAME})`, `:not(:not(${SAME}):not(a))`]) {
		it(`are known to be cut in ${selector.slice(0, 12)}…${selector.slice(-12)}`, () =>
			expect(examplesOf(parseSelectors(selector)[0]).isCut).to.equal(true));
	}

	it("include what it denies, on request", () => {
		expect(counterexamplesOf(parseSelectors(":is(html:not(.a, [b]))")).map(exampleKey)).to.deep.equal([
			"[class=a]",
			"[b=]",
		]);
	});

	it("make a chain from html down, unless a tag cannot stand there", () => {
		expect(chainOf(".a.b[c=d][c] * p[e~=f][e~=g]:hover")).to.deep.equal([
			element("html", { class: "a b", c: "d" }),
			element("body"),
			element("p", { e: "f g" }, ":hover"),
		]);
		expect(chainOf("[c=d][c=e][class=a][class=b]")[0]).to.deep.equal(
			element("html", { c: "e", class: "a b" }),
		);
		expect(["p", "* html", "* * html", "* * body", "* * a:is(b)"].filter(chainOf)).to.deep.equal([]);
	});
});
