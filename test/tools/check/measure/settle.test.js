import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { linesOf, PAGE } from "../../../helpers/check.js";

/** A pair that passes, in a stylesheet with no page. */
const OTHER = ":root { --z: #fff; --on-z: #000 }";
const reasonsIn = (css, options) => check(css, options).skipped.map(({ reason }) => reason);

describe("what a pair lies on", () => {
	// Black at 40% over white is #999, and over #555 it is #333.
	for (const [css, expected] of [
		[`${PAGE} :root { --a: #0006; --on-a: #fff }`, ["error light #ffffff on #999999"]],
		[
			`${OTHER} body { background: #fff } :root { --a: #0006; --on-a: #fff }`,
			["error light #ffffff on #999999"],
		],
		[`${PAGE} .a { background: #555 } .a > .b { color: #999; background: #000000cc }`, []],
		[
			`${PAGE} .a { background: #555 } .a > .b { color: #777; background: #0006 }`,
			["error light #777777 on #333333"],
		],
		[`${PAGE} .a { background: #000 } .a > .b { color: #555 }`, ["warning light #555555 on #000000"]],
		[`${PAGE} .a { color: #fff; background: #8888 }`, ["error light #ffffff on #c0c0c0"]],
		[
			`${PAGE} :root { --a: #eee; --on-a: #888 } .b { color: var(--on-a) }`,
			["error light #888888 on #eeeeee", "warning light #888888 on #ffffff"],
		],
	]) {
		it(`gives ${expected.length} findings in ${css.replace(PAGE, "")}`, () =>
			expect(linesOf(css)).to.have.members(expected));
	}

	for (const [css, reason, options] of [
		[`${OTHER} :root { --a: #0006; --on-a: #fff }`, "what lies behind it is not known"],
		[`${PAGE} :root { --a: transparent; --on-a: #fff }`, "what lies behind it is not known"],
		[`${OTHER} :root { --background: #fff8; --a: #0006; --on-a: #fff }`, "what lies behind it is not known"],
		[`${OTHER} .a { color: #888 }`, "no fill is set with it"],
		[OTHER, "no fill is set with it", { content: '"text-[#888]"' }],
		[`${PAGE} .a { color: #fff; background: #8884 }`, "taken to lie on something else"],
	]) {
		it(`is not known in ${css.replace(PAGE, "")} ${options?.content ?? ""}`, () => {
			expect(linesOf(css, options).filter(line => line.startsWith("error"))).to.deep.equal([]);
			expect(reasonsIn(css, options).join()).to.contain(reason);
			expect(check(css, options).skipped[0].kind).to.equal("unknown-backdrop");
		});
	}
});

describe("text that cannot be read on the ground that is guessed for it", () => {
	const sheet = (light, dark, selector = ".dark") =>
		`${PAGE} :root { --t: ${light} } .dark { --background: #000; --foreground: #fff } ${selector} { --t: ${dark} }`;

	for (const [why, css, classes, expected] of [
		["only its dark value fails", sheet("#900", "#400"), "text-t", ["warning dark"]],
		["only its dark value fails, on its own tint", sheet("#900", "#400"), "text-t bg-t/10", ["error dark"]],
		["it is the same in both themes", sheet("#400", "#400"), "text-t", []],
		["it fails in both themes", sheet("#fee", "#400"), "text-t", []],
		["the plain page has no such colour", sheet("0", "#400"), "text-t", []],
		["a component sets it", sheet("#767676", "#fee", "p > b"), "text-t", []],
	]) {
		it(`gives ${expected.join() || "no finding"} if ${why}`, () =>
			expect(
				check(css, { content: `"${classes}"` }).findings.map(({ severity, theme }) => `${severity} ${theme}`),
			).to.deep.equal(expected));
	}
});

describe("a component's pair", () => {
	const TOKENS = `${PAGE} :root { --a-color: #000; --a-bg: #fff }`;

	for (const [rule, options, expected] of [
		["[type=radio] { --a-color: #aaa }", {}, ["warning"]],
		["[type=radio] { --a-color: #888 }", {}, []],
		["[type=radio] { --a-bg: #111 }", {}, []],
		["[type=text] { --a-color: #888 }", {}, ["error"]],
		["p:disabled { --a-color: #aaa }", {}, []],
		["p.is_disabled { --a-color: #aaa }", {}, ["warning"]],
		["p > b { --a-color: #aaa; background: red; background: var(--a-bg) }", {}, ["error"]],
		["p:disabled { --a-color: #aaa }", { pairs: ["a-color:a-bg"] }, ["error"]],
		["p > b { --a-color: #aaa; background: var(--a-bg) }", {}, ["error"]],
		["p > b { --a-color: #aaa; --a-bg: #eee; --a-hover-bg: #000 }", {}, ["error"]],
		["p > b { --a-color: #aaa; --b-bg: #000 }", {}, ["error"]],
		["p > b { --a-color: #aaa; --a-other-bg: #000 }", {}, []],
		["p > b { --a-color: #aaa; --a-other-bg: #000 }", { pairs: ["a-color:a-bg"] }, ["error"]],
		["progress { color: #aaa; background: #fff }", {}, ["warning"]],
	]) {
		it(`is ${expected[0] ?? "no finding"} in ${rule} ${options.pairs ?? ""}`, () =>
			expect(check(`${TOKENS} ${rule}`, options).findings.map(({ severity }) => severity)).to.deep.equal(
				expected,
			));
	}

	it("is passed over if a library of components never uses its tokens", () => {
		const libraryOf = (count, used) => {
			const names = Array.from({ length: count }, (_, i) => `--n${i}`);
			const uses = names.slice(0, used).map(name => `top: var(${name});`);
			return `${PAGE} :root { ${names.join(": 0;")}: 0 } i { ${uses.join("")} } p > b { --a-color: #aaa; --a-bg: #fff }`;
		};
		expect(reasonsIn(libraryOf(96, 60))).to.deep.equal(["no rule uses it, or its fill"]);
		for (const css of [
			libraryOf(95, 60),
			libraryOf(96, 50),
			`${libraryOf(96, 60)} i { fill: var(--a-bg) }`,
		]) {
			expect(linesOf(css)).to.have.length(1);
		}
	});
});

describe("a caller's pair", () => {
	const CSS = `${PAGE} :root { --a1: #aaa; --a2: #fff; --a3: var(--typo); --a4: 4px; --_b: #bbb; --b: #000 }`;
	const messagesFor = pair => check(CSS, { pairs: [pair] }).findings.map(({ message }) => message);

	for (const [pair, expected] of [
		["a*:a*", ["a1 on a2", "a2 on a1"]],
		["a1:a1", ["a1 on a1"]],
		["--_b:a2", ["_b on a2"]],
		["b:a2", []],
		["b/40:a2", ["b/40 on a2"]],
		["white:b/40", ["white on b/40 over background"]],
		["b:a2:21", []],
		["a1:a2:1", []],
	]) {
		it(`${pair} finds ${expected.length}`, () => expect(messagesFor(pair)).to.deep.equal(expected));
	}

	it("counts a wildcard's match that cannot be read", () =>
		expect(check(CSS, { pairs: ["b:a*"] })).to.include({ checked: 3, unchecked: 1 }));

	it("may match 50,000 at most", () => {
		const css = `:root { ${Array.from({ length: 224 }, (_, i) => `--c${i}: red`).join(";")} }`;
		expect(() => check(css, { pairs: ["c*:c*"] })).to.throw(RangeError, "limit of 50000 pairs");
	});

	for (const pairs of [["a1:a2:0.9"], ["a1"], [5], "a1:a2", ["a1/101:a2"]]) {
		it(`is refused as ${JSON.stringify(pairs)}`, () =>
			expect(() => check(CSS, { pairs })).to.throw(TypeError, "A pair must"));
	}
});
