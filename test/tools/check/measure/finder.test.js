import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { measure } from "../../../../build/tools/check/run.js";
import { PAGE } from "../../../helpers/check.js";

const TOKENS = `${PAGE} :root { --t: #999; --f: #fff; --a-text: #999; --a-bg: #fff }`;
const rule = (text, fill, more = "", selector = "p") =>
	`${selector} { color: var(--${text}); background: var(--${fill}); ${more} }`;

/** The outcomes for one text, each as its severity, its source and what it needs. */
function outcomesFor(text, css, options = {}) {
	return measure(`${TOKENS} ${css}`, options)
		.entries[0].outcomes.filter(({ pair }) => pair.front.name === text)
		.map(
			({ pair, finding, omissions }) =>
				`${pair.severity} ${pair.source.kind} ${omissions ? "unchecked" : (finding?.required ?? "passes")}`,
		);
}

describe("one pair with several reasons", () => {
	const LARGE = "font-size: 30px";

	for (const [why, text, css, options, expected] of [
		["the caller's beats a rule", "t", rule("t", "f"), { pairs: ["t:f:2"] }, ["error pair passes"]],
		[
			"the caller's takes the place of a mark",
			"t",
			rule("t", "f", "", "progress"),
			{ pairs: ["t:f"] },
			["error pair 4.5"],
		],
		[
			"a mark stays beside a text",
			"t",
			rule("t", "f", "", "progress") + rule("t", "f"),
			{},
			["warning rule 3", "error rule 4.5"],
		],
		[
			"a rule beats the names, even for large text",
			"a-text",
			rule("a-text", "a-bg", LARGE),
			{},
			["error rule 3"],
		],
		["small text beats large", "t", rule("t", "f", LARGE) + rule("t", "f", "", "b"), {}, ["error rule 4.5"]],
		[
			"small text beats large, in either order",
			"t",
			rule("t", "f", "", "b") + rule("t", "f", LARGE),
			{},
			["error rule 4.5"],
		],
		[
			"an error beats a guess",
			"t",
			`b { color: var(--t) } ${rule("t", "background")}`,
			{},
			["error rule 4.5"],
		],
		[
			"the first of two equal reasons stands",
			"t",
			rule("t", "f"),
			{ content: '"text-t bg-f"' },
			["error class 4.5"],
		],
	]) {
		it(`is checked once, and ${why}`, () => expect(outcomesFor(text, css, options)).to.deep.equal(expected));
	}

	it("is known to have been an error by its names alone, which a baseline needs", () => {
		const css = `${TOKENS} ${rule("a-text", "a-bg")} ${rule("t", "f", "", "b")} ${rule("t", "f", "font-size: 30px", "i")}`;
		expect(measure(css, {}).failures.map(({ pair }) => [pair.front.name, pair.isAlsoNamed])).to.deep.equal([
			["a-text", true],
			["t", false],
		]);
	});
});

describe("names that are no pair", () => {
	for (const [why, input] of [
		["neither is a colour", `${PAGE} :root { --font-color: 1px; --font-bg: 2px }`],
		["both are Tailwind's own", `${PAGE} @theme default { --a-text: #fff; --a-bg: #fff }`],
		[
			"the text is only in another theme",
			`${PAGE} :root { --a-bg: #fff } p>b { --a-text: 1px; --a-bg: 1px }`,
		],
	]) {
		it(`are not counted if ${why}`, () =>
			expect(check(input)).to.deep.equal({ checked: 1, findings: [], skipped: [] }));
	}
});

describe("a pattern", () => {
	const CSS =
		"@theme { --text-color-ink: #999; --background-color-sheet: #fff } :root { --z: #fff; --on-z: #000 }";

	for (const [css, options] of [
		[CSS, { pairs: ["ink:sheet"], ignore: ["ink:sheet"] }],
		[`${PAGE} .a { color: #999; background: #fff }`, { ignore: ["a-color:a-background"] }],
		[PAGE, { content: '"text-white bg-[#999]"', ignore: ["white:*"] }],
		[`${PAGE} :root { --_a: #999 }`, { pairs: ["_a:background"], ignore: ["_a:*"] }],
		[`${PAGE} :root { --a: #0008; --on-a: #999 }`, { ignore: ["on-a:a"] }],
	]) {
		it(`ignores ${options.ignore} by the name in the report`, () => {
			expect(check(css, { ...options, ignore: [] }).findings).to.have.length(1);
			expect(check(css, options).findings).to.deep.equal([]);
		});
	}

	it("is checked again where a component changes the token behind a class name", () => {
		const css = `${CSS.replace("#999", "#000")} p>b { --text-color-ink: #999 } p>i { --background-color-sheet: #111 }`;
		expect(check(css, { pairs: ["ink:sheet"] }).findings.map(({ theme }) => theme)).to.deep.equal([
			"p b",
			"p i",
		]);
	});

	it("takes a token's own name before a class's", () =>
		expect(check(`${CSS} :root { --ink: #000 }`, { pairs: ["ink:sheet"] }).findings).to.deep.equal([]));

	it("pairs no token with itself through a wildcard", () =>
		expect(
			["a1:a*", "a*:a1"].map(pair => check(":root { --a1: #000; --a2: #fff }", { pairs: [pair] }).checked),
		).to.deep.equal([1, 1]));
});
