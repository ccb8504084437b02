import { expect } from "chai";
import { harmedTexts } from "../../../../../build/tools/check/fix/page/fixPages.js";
import { fakePages } from "../../../../helpers/pages.js";
import { paintedRatio } from "../../../../helpers/wcag.js";

const FILLS = "body{background:#fff} .foot{background:#111}";
const DEVICE = "@media (prefers-color-scheme: dark)";
const on = (text, fill = "body", fields) => ({ text, fill, ...fields });
const fixed = (css, texts, options) => fakePages(`${css} ${FILLS}`, texts, options).fix();
const valueIn = (css, before) =>
	css
		.slice(css.lastIndexOf(before) + before.length)
		.match(/^[^;}]+/)[0]
		.trim();

describe("a fix on the evidence of pages", () => {
	// WCAG's lightest gray on white is #767676, and its darkest on black #757575.
	for (const [what, css, texts, expected, options] of [
		[
			"changes a token that one value serves",
			":root{--g:#999} .a{color:var(--g)} .b{color:var(--g)}",
			[on(".a"), on(".b")],
			":root{--g:#767676} .a{color:var(--g)} .b{color:var(--g)}",
		],
		[
			"changes the failing rule where none does",
			":root{--g:#999} .a{color:var(--g)} .b{color:var(--g)}",
			[on(".a"), on(".b", ".foot")],
			":root{--g:#999} .a{color:#767676} .b{color:var(--g)}",
		],
		[
			"changes an alias before a rule",
			":root{--g:#999;--m:var(--g)} .a{color:var(--m)} .b{color:var(--g)}",
			[on(".a"), on(".b", ".foot")],
			":root{--g:#999;--m:#767676} .a{color:var(--m)}",
		],
		[
			"spares a pair that only the source shows",
			":root{--g:#999} .a{color:var(--g)} .b{color:var(--g);background:#111}",
			[on(".a")],
			":root{--g:#999} .a{color:#767676}",
		],
		[
			"mends a pair that only the source shows",
			".a{color:#000} .b{color:#999;background:#fff}",
			[on(".a")],
			".b{color:#767676;",
		],
		[
			"spares text on a picture",
			":root{--g:#999} .a{color:var(--g)} .b{color:var(--g)}",
			[on(".a"), on(".b", ".foot", { doubt: "pixels", grounds: ["#000000", "#222222"] })],
			":root{--g:#999} .a{color:#767676}",
		],
		[
			"holds a kept token still",
			":root{--g:#999} .a{color:var(--g)}",
			[on(".a")],
			":root{--g:#999} .a{color:#767676}",
			{ keep: ["g"] },
		],
		[
			"keeps bare channels bare",
			":root{--g:153, 153, 153} .a{color:rgb(var(--g))}",
			[on(".a")],
			"--g:118, 118, 118}",
		],
		[
			"changes one side of light-dark()",
			":root{--g:light-dark(#999, #eee)} .a{color:var(--g)}",
			[on(".a"), on(".a", ".foot", { theme: DEVICE })],
			"--g:light-dark(#767676, #eee)}",
		],
		[
			"changes the dark side of light-dark()",
			":root{--g:light-dark(#111, #444)} .a{color:var(--g)} .k{background:#000}",
			[on(".a"), on(".a", ".k", { theme: DEVICE })],
			"--g:light-dark(#111, #757575)}",
		],
		[
			"darkens a fill a little under a white label",
			".a{color:#fff} .b{background:#777 url(a.png)}",
			[on(".a", ".b")],
			".a{color:#fff} .b{background:#767676 url(a.png)}",
		],
		[
			"finds the source of a minified rule",
			".a > b {color:rgb(153 153 153)} .c{color:#999}",
			[on(".a>b")],
			".a > b {color:rgb(118 118 118)} .c{color:rgb(118 118 118)}",
			{ served: `.a>b,.c{color:#999} ${FILLS}` },
		],
		[
			"leaves a rule of the same selector and another value",
			"@media print{.a{color:#998}} .a{color:#999}",
			[on(".a")],
			"@media print{.a{color:#998}} .a{color:#767676}",
			{ served: `.a{color:#999} ${FILLS}` },
		],
		[
			"gives translucent text the alpha that it needs",
			".a{color:rgba(0, 0, 0, 0.38)}",
			[on(".a")],
			"rgba(0, 0, 0, 0.54)",
		],
		[
			"keeps a token for the theme that needs it",
			":root{--g:#999} .a{color:var(--g)}",
			[on(".a"), on(".a", ".foot", { theme: ".dark" })],
			`:root{--g:#767676} .a{color:var(--g)} ${FILLS}\n\n.dark {\n\t--g: #999;\n}\n`,
		],
		[
			"overrides a token on a dark device",
			":root{\r\n  --g:#444} .a{color:var(--g)} .k{background:#000}",
			[on(".a"), on(".a", ".k", { theme: DEVICE })],
			`\r\n${DEVICE} {\r\n  :root {\r\n    --g: #757575;\r\n  }\r\n}\r\n`,
		],
		[
			"overrides a rule in one theme",
			".a{color:#444 !important} .k{background:#000}",
			[on(".a"), on(".a", ".k", { theme: ".dark" })],
			".a{color:#444 !important} .a:where(.dark, .dark *) { color: #757575 !important; }",
		],
		[
			"overrides a rule on a dark device",
			".a{color:#444} .k{background:#000}",
			[on(".a"), on(".a", ".k", { theme: DEVICE })],
			`.a{color:#444} ${DEVICE} { .a { color: #757575; } } .k`,
		],
		[
			"overrides a shade of Tailwind's",
			"@theme default{--color-g:#999}",
			[on(".a")],
			"\n@theme {\n\t--color-g: #767676;\n}\n",
			{ served: `:root,:host{--color-g:#999} .a{color:var(--color-g)} ${FILLS}` },
		],
	]) {
		it(what, async () => {
			const { css: result, left } = await fixed(css, texts, options);
			expect(result).to.contain(expected);
			expect(left).to.deep.equal([]);
		});
	}

	it("lists each change", async () => {
		const { changes } = await fixed(":root{\n--g:#999}\n.a{color:var(--g)}\n.b{color:#aaa}", [
			on(".a"),
			on(".b"),
			on(".a", ".foot", { theme: ".dark" }),
		]);
		expect(
			changes.map(({ file, line, token, theme, addedTo, old, new: value }) => [
				file,
				line,
				token,
				theme,
				addedTo,
				old,
				value,
			]),
		).to.deep.equal([
			["a.css", 2, "g", "pages", undefined, "#999", "#767676"],
			["a.css", 4, "g", ".dark", ".dark", "#999", "#999"],
			["a.css", 4, ".b color", "pages", undefined, "#aaa", "#767676"],
		]);
	});

	it("allows for the opacity of a whole element", async () => {
		const { left, css } = await fixed(".a{color:#777} .b{background:#eee}", [
			on(".a", ".b", { opacity: 0.7 }),
		]);
		expect(left).to.deep.equal([]);
		expect(paintedRatio(valueIn(css, ".a{color:"), "#eee")).to.be.within(9, 15);
	});

	for (const [css, texts, names] of [
		[
			":root{--g-400:#999;--g-500:#757575;--g-900:#111} .a{color:var(--g-400)}",
			[on(".a")],
			["--g-400:", "--g-500:"],
		],
		[
			".a{color:#999} .a:hover{color:#757575}",
			[on(".a"), on(".a:hover", "body", { state: "hover", selector: "#e0" })],
			[".a{color:", "hover{color:"],
		],
		[
			".t{color:#fff} .a{background:#888} .a:hover{background:#707070}",
			[on(".t", ".a"), on(".t", ".a:hover", { state: "hover", selector: "#e0" })],
			[".a{background:", "hover{background:"],
		],
	]) {
		it(`keeps ${names.join(" and ")} in order, and half as far apart`, async () => {
			const result = await fixed(css, texts);
			const gapIn = text =>
				names
					.map(name => Math.log(paintedRatio(valueIn(text, name), "#fff")))
					.reduce((one, two) => two - one);
			expect(result.left).to.deep.equal([]);
			expect(gapIn(result.css) / gapIn(css)).to.be.within(0.5, 0.8);
		});
	}

	for (const [what, css, texts, advice, options] of [
		[
			"a file that may not be edited",
			".a{color:#999}",
			[on(".a")],
			"Neither colour is set",
			{ canEdit: () => false },
		],
		[
			"one rule on white and on black",
			".a{color:#999}",
			[on(".a"), on(".a", ".foot")],
			"Give it a rule of its own",
		],
		[
			"a white card under text that cannot change",
			".card{background:#fff}",
			[on(".a", ".card")],
			"Give it a rule",
			{ served: `.a{color:#aaa} .card{background:#fff} ${FILLS}` },
		],
		["a warning", ".a{color:#999}", [on(".a", "body", { doubt: "perhaps" })], "Look at it"],
		[
			"a text that its layers do not explain",
			".a{color:#999}",
			[on(".a", "body", { ratio: 2 })],
			"Look at it",
		],
		[
			"a shade with a darker one",
			"",
			[on(".text-g-400")],
			"Use text-g-600 in place of text-g-400",
			{
				served: `.text-g-400{color:rgb(153 153 153 / var(--o))} .text-g-500{color:#888} .text-g-900{color:#000} .bg-g-600{background:rgb(85 85 85 / var(--o))} .text-h-500{color:#767676} ${FILLS}`,
			},
		],
		[
			"a shade with none",
			"",
			[on(".md\\:text-g-400")],
			"Use md:text-[#767676] in place of md:text-g-400",
			{ served: `.md\\:text-g-400{color:#999} ${FILLS}` },
		],
		[
			"a fill's class",
			"",
			[on(".text-white", ".bg-g-500")],
			"Use bg-g-600 in place of bg-g-500",
			{ served: ".text-white{color:#fff} .bg-g-500{background:#777} .bg-g-600{background:#707070}" },
		],
		[
			"a fill's class that other text needs as it is",
			"",
			[on("a", ".bg-g-900"), on(".text-white", ".bg-g-900")],
			"Neither colour",
			{
				served: "a{color:#000} .text-white{color:#fff} .bg-g-900{background:#111} .bg-g-400{background:#aaa}",
			},
		],
		[
			"what Tailwind generated",
			"*{--tw-ring-shadow:0} .text-g{color:#999}",
			[on(".text-g")],
			"Use text-[#767676]",
		],
	]) {
		it(`leaves ${what}, with advice`, async () => {
			const { changes, left } = await fixed(css, texts, options);
			expect(changes).to.deep.equal([]);
			expect(left[0].advice).to.contain(advice);
		});
	}

	it("keeps a rule's own pair passing, though no page shows it", async () => {
		const { css } = await fixed(":root{--g:#999} .a{color:var(--g)} .b{color:var(--g);background:#111}", [
			on(".a"),
		]);
		expect(css).to.contain("--g:#999").and.contain(".a{color:#767676}");
	});

	it("holds nothing back, whether or not it can change anything", async () => {
		for (const options of [{}, { canEdit: () => false }]) {
			expect((await fixed(".a{color:#999}", [on(".a")], options)).heldBack).to.equal(0);
		}
	});

	it("leaves an ignored text alone", async () =>
		expect((await fixed(".a{color:#999}", [on(".a")], { ignore: ["*:*"] })).changes).to.deep.equal([]));

	it("turns a white label dark in its own rule, and not in its token", async () => {
		const { css } = await fixed(":root{--on:#fefefe} .a{color:var(--on)} .y{background:#fde047}", [
			on(".a", ".y"),
		]);
		expect(css).to.match(/--on:#fefefe} .a{color:#6\w{5}} .y{background:#fde047}/);
	});

	it("is proposed without being made", () => {
		const { findings } = fakePages(`.a{color:#999} .w{color:#fff} .b{background:#777} ${FILLS}`, [
			on(".a"),
			on(".w", ".b"),
		]).measurement;
		expect(
			findings.map(({ fix: { foreground, background, colors } }) => [foreground, background, ...colors]),
		).to.deep.equal([
			["#767676", undefined, "#767676", "#ffffff"],
			[undefined, "#767676", "#ffffff", "#767676"],
		]);
		expect(findings.every(({ fix }) => fix.deltaE > 0)).to.equal(true);
	});
});

describe("the proof of a fix", () => {
	const CSS = `:root{--g:#999;--h:#aaa} .a{color:var(--g)} .b{color:#000} .c{color:var(--h)} ${FILLS}`;
	/** Makes the second text fail whenever some declaration is tried. */
	const harming = test => (evidence, trials) => {
		evidence.readings[0].texts[1].ratio = trials.some(({ declaration }) => test(declaration)) ? 3 : 21;
		return evidence;
	};

	it("drops a change that harms a text, and mends in another way", async () => {
		const pages = fakePages(CSS, [on(".a"), on(".b"), on(".c")]);
		const { css, left } = await pages.fix(harming(({ property }) => property === "--g"));
		expect([css.includes("--g:#999"), css.includes(".a{color:#767676}"), left]).to.deep.equal([
			true,
			true,
			[],
		]);
	});

	it("blames only the token that the harmed text is made from, if that is known", async () => {
		const pages = fakePages(CSS.replace("#000", "var(--k,var(--g))"), [
			on(".a"),
			on(".a", "body", { ratio: 21 }),
			on(".c"),
		]);
		expect((await pages.fix(harming(({ property }) => property === "--g"))).css).to.contain(
			"--g:#999;--h:#767676",
		);
	});

	for (const [before, after, fields, isHarmed] of [
		[5, 4, {}, true],
		[3, 2.99, {}, true],
		[3, 3, {}, false],
		[7, 5, {}, false],
		[4, 3.2, { isLarge: true }, false],
		[3, 2.99, { grounds: [] }, false],
		[3, 2.9, { grounds: [] }, true],
		[undefined, 2, {}, false],
	]) {
		it(`takes ${before} to ${after} for ${isHarmed ? "" : "no "}harm, with ${JSON.stringify(fields)}`, () => {
			const [one, two] = [before, after].map(ratio => ({
				readings: [{ page: "a", id: "b", texts: [{ selector: "c", ratio, ...fields }] }],
			}));
			expect(harmedTexts(one, two, 4.5)).to.have.length(Number(isHarmed));
		});
	}
});
