import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { measure } from "../../../../build/tools/check/run.js";
import { hasCycle, isComplete } from "../../../../build/tools/check/measure/summary.js";
import { cardSheet, PAGE } from "../../../helpers/check.js";

const summarize = (css, options = {}) => measure(typeof css === "string" ? cardSheet(css) : css, options);
const CARD = ":root{B:#fff;F:#000}";
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(" ");

describe("the pairs that a survey counts", () => {
	const TWO = `${CARD} :root{--a:#fff;--on-a:#000;--other:red}`;

	for (const [why, css, checked, options] of [
		["a theme has all the pairs", `${TWO} html.sea{B:#eee;--other:blue}`, 4],
		["a mode has them, even if it changes none", `${TWO} .dark{--other:blue}`, 4],
		["a class on the root that changes no pair has none", `${TWO} html.open{--other:blue}`, 2],
		["a component has only those that it changes", `${TWO} p>b{B:#eee}`, 3],
		["a second component in the same colours has none", `${TWO} p>b{B:#eee} p>i{B:#eee}`, 3],
		["a component that passes on a pair has none", `${TWO} p>b{--x-bg:var(--a);--x-text:var(--on-a)}`, 2],
		["one that passes on only a half has its own", `${TWO} p>b{--x-bg:#fff;--x-text:var(--on-a)}`, 3],
		[
			"a theme that passes on a pair has its own",
			`${TWO} .navy{B:var(--a);F:var(--on-a);--other:blue} html.x{--y:0}`,
			2,
		],
		[
			"a combined page has only those that it changes",
			`${TWO} .dark{--a:#000;--on-a:#fff} html.sea{B:#eee}`,
			6,
		],
		[
			"a component that sets a colour scheme has its own",
			":root{color-scheme:light;B:light-dark(#fff,#eee);F:#000} p>b{color-scheme:dark}",
			2,
		],
		[
			"a rule follows its theme's tokens",
			`${PAGE} :root{--t:#000} html.sea{--t:#111} p{color:var(--t);background:#fff}`,
			3,
		],
		[
			"a component has no pair of another's rule",
			`${PAGE} :root{--t:#000} p>b{--t:#111} i{color:var(--t);background:#fff}`,
			2,
		],
		[
			"a variation has the rules of the plain page",
			`${PAGE} :root{--t:#000} .navy{--t:#111} p{color:var(--t);background:#fff}`,
			3,
		],
		[
			"large text is a pair apart from small",
			`${PAGE} p>b{--t:#111;color:var(--t);background:#fff} p>i{--t:#111;color:var(--t);background:#fff;font-size:30px}`,
			3,
		],
	]) {
		it(`are ${checked}, since ${why}`, () => expect(summarize(css, options).checked).to.equal(checked));
	}

	it("are only those that a theme changes, past 50,000 in all", () => {
		const root = `:root{${many(500, i => `--c${i}:#fff;--on-c${i}:#000;`)}}`;
		expect(summarize(`${root} ${many(100, i => `html.t${i}{--c${i}:#eee}`)}`).checked).to.equal(600);
	});

	it("include each that a block which cannot be read would change, and at least one", () => {
		const css = ":root{--a:#fff;B:var(--a);F:#000;--on-a:var(--gone)} @mixin m{--a:#000}";
		expect(summarize(css)).to.include({ unchecked: 3, unreadThemes: 1 });
	});
});

describe("a survey", () => {
	it("lists a theme that has no pair to check, at its first cause", () => {
		const { skipped, unreadThemes, checkedIn } = summarize(`${CARD} p>b{B:#eee}\n.dark{F:var(--gone)}`);
		expect(skipped.at(-1)).to.include({
			kind: "unreadable",
			reason: "none of its pairs could be checked",
			line: 2,
		});
		expect([unreadThemes, [...checkedIn.themes], [...checkedIn.contexts]]).to.deep.equal([
			1,
			["light"],
			["p b"],
		]);
	});

	for (const [css, expected] of [
		[CARD, true],
		[`${CARD} @supports (made-up: 1) { :root{B:#eee} }`, true],
		[`${CARD} :root{--text:#000}`, false],
		[`${CARD} .dark{B:var(--gone)}`, false],
		[`@import "gone.css"; ${CARD}`, false],
	]) {
		it(`is ${expected ? "" : "not "}complete for ${css}`, () =>
			expect(isComplete(summarize(css))).to.equal(expected));
	}

	for (const [rule, expected] of [
		[".dark{B:var(--card);F:var(--gone)}", true],
		["p>b{B:var(--card)}", false],
	]) {
		it(`has ${expected ? "a" : "no"} cycle that matters in ${rule}`, () =>
			expect(
				hasCycle(
					summarize({
						"a.css": cardSheet(CARD + rule),
						"t.json": { a: { $value: "#fff" }, onA: { $value: "#000" } },
					}),
				),
			).to.equal(expected));
	}

	for (const [rules, expected] of [
		["p>b{B:#eee}", false],
		[".dark{B:#000}", false],
		["p>b{B:#000}", true],
		[`p>b{B:#000} ${many(22, i => `html.t${i}{--t${i}:red}`)}`, false],
	]) {
		it(`${expected ? "tries" : "does not try"} each context in every theme for ${rules.slice(0, 40)}`, () =>
			expect(summarize(CARD + rules).entries[0].isThorough).to.equal(expected));
	}

	it("works out a context once for the themes that agree on its colours, unless it is thorough", () => {
		const css = `${PAGE} :root{--t:#000} html.x{--y:red} html.z{--t:#111} p{color:var(--t);background:#fff}`;
		const contextsIn = options =>
			summarize(css, options)
				.entries[0].readers.filter(({ scenario }) => scenario.kind === "context")
				.map(({ name }) => name);
		expect(contextsIn({})).to.deep.equal(["p", "p in z"]);
		expect(contextsIn({ isThorough: true })).to.deep.equal(["p", "p in x", "p in z"]);
	});

	it("asks the style of each stylesheet, and of no token file", () => {
		const asked = [];
		const input = {
			"a.css": `${PAGE} :root{--muted-foreground:#000}`,
			"b.json": { "muted-foreground": { $value: "#000" } },
		};
		summarize(input, { styleOf: entry => void asked.push(entry) });
		expect(asked).to.deep.equal(["a.css"]);
	});
});

describe("a refusal to check", () => {
	for (const [input, options, code, message] of [
		[":root{--text-1:#000;--page:#fff}", {}, "HELMLAB_NO_PAIRS", /, such as "text-1:page"$/],
		[":root{--a:#000}", {}, "HELMLAB_NO_PAIRS", /or give [^,]+$/],
		[PAGE, { pairs: ["a:b", "c:d"] }, "HELMLAB_NO_PAIRS", '"a:b"'],
		[PAGE, { content: [5] }, "HELMLAB_INVALID_ARGUMENT", "content must hold"],
		[PAGE, { pairs: ["a"] }, "HELMLAB_INVALID_ARGUMENT", "A pair must"],
		[PAGE, { keep: ["*a*a*a*a*"] }, "HELMLAB_INVALID_ARGUMENT", "at most 4 wildcards"],
		[PAGE, { keep: ["*a*a*a*"] }, "HELMLAB_INVALID_ARGUMENT", "no token to keep"],
		[PAGE, { keep: "a" }, "HELMLAB_INVALID_ARGUMENT", "list of names"],
	]) {
		it(`has the code ${code} for ${input} ${JSON.stringify(options)}`, () =>
			expect(() => check(input, options))
				.to.throw(message)
				.that.includes({ code }));
	}

	it("is not made for a pattern that one input of two matches", () => {
		const input = { "a.css": PAGE, "b.json": { x: { $value: "#000" }, y: { $value: "#fff" } } };
		expect(check(input, { pairs: ["x:y"], keep: ["x"] }).checked).to.equal(2);
	});
});

describe("a finding", () => {
	it("says when its fill is a guess", () =>
		expect(check(`${PAGE} a{color:#aaa}`).findings[0].message).to.equal(
			"a color on background, if it lies on that",
		));

	for (const [classes, place] of [
		["text-own bg-white", "a.css 2"],
		["text-white bg-own", "a.css 2"],
		["text-shade bg-own", "a.css 2"],
		["text-shade bg-white", "a.tsx 1"],
	]) {
		it(`stands at ${place} for ${classes}`, () => {
			const css = `@theme default { --color-shade: #999 }\n@theme { --color-own: #aaa }`;
			const [{ file, line }] = measure({ "a.css": css }, { content: { "a.tsx": `"${classes}"` } }).findings;
			expect(`${file} ${line}`).to.equal(place);
		});
	}
});
