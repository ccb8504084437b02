import { expect } from "chai";
import { Cascade, effectiveOf } from "../../../build/tools/css/cascade/cascade.js";
import { namesIn, templateOf } from "../../../build/tools/css/cascade/references.js";
import { chainOf, flattened } from "../../helpers/css.js";

function cascadeOf(css, spend = () => {}) {
	const { rules, paints, registrations } = flattened(css);
	const cascade = new Cascade([...rules, ...paints], registrations, spend);
	const sceneOf = (selector, assumedScheme = "light", reference) =>
		cascade.style({ chain: chainOf(selector), environment: new Map(), assumedScheme }, reference);
	return { cascade, rules, sceneOf };
}

/** A property on the innermost element of the chain that a selector describes. */
function computed(css, selector = "html body", name = "--a") {
	const { cascade, sceneOf } = cascadeOf(css);
	const scene = sceneOf(selector);
	return cascade.compute(scene).valueAt(scene.chain.length - 1, name);
}

const LOCAL = '@property --a { syntax: "*"; inherits: false; initial-value: gray }';

// From CSS Cascade 6 and CSS Variables 1.
describe("a computed value", () => {
	for (const [css, expected, selector] of [
		["html { --a: red } body { --a: initial }", undefined],
		["html { --a: red } body { --a: UNSET }", "red"],
		[`${LOCAL} html { --a: red } body { --a: inherit }`, "red"],
		[`${LOCAL} html { --a: red } body { --a: unset }`, "gray"],
		["html { --a: red; --A: blue }", "red"],
		["html { --b: red; --a: var(--b,) }", "red"],
		["html { --a: var(--b,) }", ""],
		["html { --b: 5; --a: var(--b)% }", "5 %"],
		["html { --b: 1; --c: 2; --a: var(--c) var(--b) }", "2 1"],
		["@scope (.x) { p { --a: red } }", "red", "html body .x p"],
		["@scope (.x) { p { --a: red } }", undefined, "html body p .x"],
		["@scope (.x) to (.y) { p { --a: red } }", undefined, "html body .x .y p"],
		["@scope (.x) to (.y) { p { --a: red } }", "red", "html body .x p .y"],
		["@scope (.x) to (.y) { p { --a: red } }", "red", "html body .x .z .z p .y"],
		["@scope to (.y) { p { --a: red } }", "red", "html body p"],
		["@scope to (.y) { p { --a: red } }", undefined, "html body .y p"],
		["@scope (.y) { p { --a: red } } @scope (.x) { p { --a: blue } }", "red", "html body .x .y p"],
		["@layer { :root:root { --a: blue } } @layer { html { --a: red } }", "red"],
	]) {
		it(`is ${JSON.stringify(expected)} in ${css} ${selector ?? ""}`, () =>
			expect(computed(css, selector)?.text).to.equal(expected));
	}

	const ring = size =>
		Array.from({ length: size }, (_, i) => `--r${i}: var(--r${(i + 1) % size});`).join("") + "--a: var(--r0)";

	for (const [declarations, kind, message] of [
		["--a: initial", "undefined", "--a is not defined"],
		["--a: var(--b) var(--c)", "undefined", "--b is not defined"],
		["--a: var(1)", "undefined", "var(1) is not defined"],
		[ring(7), "cycle", "var() forms a cycle: --r0 → --r1 → --r2 → --r3 → --r4 → --r5 → --r6 → --r0"],
		[ring(8), "cycle", "var() forms a cycle: --r0 → --r1 → --r2 → --r3 → … → --r6 → --r7 → --r0"],
		[`--b: ${"x".repeat(6000)}; --a: var(--b) var(--b)`, "too-long", "its value grows past 10000 characters"],
	]) {
		it(`has none, since ${message}`, () =>
			expect(computed(`html { ${declarations} }`).fault).to.deep.equal({ kind, message }));
	}

	it("is found at the end of 20,000 references, with no stack to overflow", () => {
		const chain = Array.from({ length: 20_000 }, (_, i) => `--r${i}: var(--r${i + 1});`).join("");
		expect(computed(`html { --a: var(--r0); ${chain} --r20000: red }`).text).to.equal("red");
	});

	it("is at the level where it is declared, and an initial value at the root", () => {
		expect(computed("body { --a: red }", "html body p").level).to.equal(1);
		expect(computed(LOCAL, "html body p").level).to.equal(0);
		expect(computed('@property --a { syntax: "*"; inherits: true }')).to.equal(undefined);
	});
});

describe("two scenes", () => {
	const CSS = `${LOCAL} html { --b: red; --c: var(--b); --d: light-dark(red, blue); --e: var(--d); --f: 0 }
		.x { --b: blue } .y { color-scheme: dark } html, .z#z { --g: 1 } @scope (.s) { & p { --h: 1 } }`;

	for (const [reference, selector, scheme, names] of [
		["html body", "html body", "light", ""],
		["html body", "html.x body", "light", "--b --c"],
		["html body", "html.y body", "light", "--d --e color-scheme"],
		["html body", "html body", "dark", "--d --e"],
		["html body", "html.z#z body", "light", "--g"],
		["html body", "html body p", "light", "--a"],
		["html body.s i p", "html body i.s p", "light", "--h"],
	]) {
		it(`differ in ${names || "nothing"} between ${reference} and a ${scheme} ${selector}`, () => {
			const { cascade, sceneOf } = cascadeOf(CSS);
			const found = cascade.namesThatDiffer(sceneOf(selector, scheme), sceneOf(reference));
			expect([...found].sort().join(" ")).to.equal(names);
		});
	}

	for (const [selector, scheme, shared] of [
		["html body", "light", [true, true]],
		["html body.x", "light", [true, false]],
		["html.x body", "light", [false, false]],
		["html body", "dark", [false, false]],
	]) {
		it(`share the values of their outer elements as ${shared} for a ${scheme} ${selector}`, () => {
			const { cascade, sceneOf } = cascadeOf("html { --a: red } body { --a: blue } .x { --b: 0 }");
			const reference = sceneOf("html body");
			const plain = cascade.compute(reference);
			const beside = cascade.computeBeside(sceneOf(selector, scheme, reference), reference, plain);
			expect([0, 1].map(level => beside.valueAt(level, "--a") === plain.valueAt(level, "--a"))).to.deep.equal(
				shared,
			);
		});
	}
});

describe("a value on trial", () => {
	for (const [css, expected] of [
		["html { --a: red }", "blue"],
		["html { --a: red !important; --a: lime } html { --a: gold }", "blue"],
		["html { --a: red } html { --a: gold }", "gold"],
		["html { --b: 0 !important } html { --a: gold }", "gold"],
		[":root { --b: 0 } html { --a: gold }", "blue"],
		["html { color: red; --b: 0 } :where(html) { --a: gold }", "blue"],
		["html { --a: red } html { --a: gold } p { --a: 0 } i { --a: 0 }", "gold"],
	]) {
		it(`gives ${expected} when the first block of ${css} tries blue`, () => {
			const { cascade, rules, sceneOf } = cascadeOf(css);
			const overrides = new Map([["--a", new Map([[rules[0].block, "blue"]])]]);
			const { text, rule } = cascade.compute(sceneOf("html body"), overrides).valueAt(1, "--a");
			expect([text, rule.isPaint]).to.deep.equal([expected, false]);
		});
	}

	for (const [declarations, value] of [
		["--a: 1; --a: 2; --a: 3; --a: 4", "4"],
		["--a: 1 !important; --a: 2 !important; --a: 3", "2"],
	]) {
		it(`stands in for the ${value} of ${declarations}`, () =>
			expect(effectiveOf(flattened(`a { ${declarations} }`).rules[0].declarations).value).to.equal(value));
	}
});

describe("the cascade's work", () => {
	const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(" ");

	/** The steps that one stage counts toward the limit on work. */
	function stepsOf(css, stage) {
		let steps = 0;
		const { cascade, sceneOf } = cascadeOf(css, count => (steps += count));
		const scene = sceneOf("html body");
		steps = 0;
		stage(cascade, scene, sceneOf);
		return steps;
	}
	const read = (cascade, scene) => cascade.compute(scene).valueAt(0, "--a");

	for (const [name, css, stage] of [
		["contenders", many(100, () => "html { --a: 0 }"), read],
		["references", `html { --b: 0; --a: ${many(100, () => "var(--b)")} }`, read],
		["dependents", `a { ${many(100, i => `--d${i}: var(--a);`)} }`, cascade => cascade.dependentsOf(["--a"])],
		["simple selectors", `html${":not(a)".repeat(50)} { --a: 0 }`, (_, __, sceneOf) => sceneOf("html body")],
		[
			"changed declarations",
			`.x { ${many(100, () => "--a: 0;")} }`,
			(cascade, scene, sceneOf) => cascade.namesThatDiffer(sceneOf("html.x body"), scene),
		],
	]) {
		it(`counts 100 ${name} as 100 steps or more`, () => expect(stepsOf(css, stage)).to.be.at.least(100));
	}

	it("counts nothing for a trial, which its caller bounds", () =>
		expect(
			stepsOf("html { --a: 0 }", (cascade, scene) => cascade.compute(scene, new Map()).valueAt(0, "--a")),
		).to.equal(0));
});

describe("the references of a value", () => {
	for (const [value, names] of [
		["red", []],
		['"var(--a)"', []],
		["var(--a", []],
		["var(--a)", ["--a"]],
		["f([var(--a, var(--b))]) VAR( --c )", ["--a", "--b", "--c"]],
		[`var(--a) ${"x".repeat(10_000)}`, []],
	]) {
		it(`in ${value.slice(0, 40)} are ${names.join(" ") || "none"}`, () =>
			expect(namesIn(templateOf(value))).to.deep.equal(names));
	}

	it("keeps all text around a reference, brackets too", () =>
		expect(
			templateOf("calc((1 + var(--a)) * [2])")
				.map(part => part.name ?? part)
				.join(""),
		).to.equal("calc((1 + --a) * [2])"));
});
