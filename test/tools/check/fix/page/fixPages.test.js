import { expect } from "chai";
import fc from "fast-check";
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
			".a > b {color:rgb(118 118 118)} .c{color:#767676}",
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
			":root{--g:#767676} .dark { --g: #999; } .a{color:var(--g)}",
		],
		[
			"overrides a token on a dark device",
			":root{\r\n  --g:#444} .a{color:var(--g)} .k{background:#000}",
			[on(".a"), on(".a", ".k", { theme: DEVICE })],
			`\r\n${DEVICE} {\r\n  :root {\r\n    --g: #757575;\r\n  }\r\n} .a`,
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
			"\n@theme {\n\t--color-g: #767676;\n}",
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
			["a.css", 2, "g", ".dark", ".dark", "#999", "#999"],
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

describe("a fix that must not do harm", () => {
	const GRAY = ":root{--g:#999} .a{color:var(--g)} .b{color:var(--g)}";
	for (const [what, fields, isBound] of [
		["a hidden text", { unmeasured: "hidden" }, true],
		["an excluded text", { unmeasured: "excluded" }, true],
		["an icon on a picture", { kind: "icon", isOnPicture: true }, true],
		["an icon that keeps its 3:1", { kind: "icon" }, false],
		["a disabled text", { unmeasured: "exempt" }, false],
	]) {
		it(`is ${isBound ? "" : "not "}bound by ${what}`, async () =>
			expect((await fixed(GRAY, [on(".a"), on(".b", ".foot", fields)])).css).to.contain(
				isBound ? "#999} .a{color:#767676}" : "--g:#767676",
			));
	}

	for (const [what, css, texts, expected, options] of [
		[
			"keeps a var() around its fallback",
			".a{color:var(--note,#aaa)}",
			[on(".a")],
			".a{color:var(--note,#767676)}",
		],
		[
			"leaves a twin in another media query",
			".a{color:#999} @media (max-width:600px){.a{color:#999}}",
			[on(".a")],
			"#767676} @media (max-width:600px){.a{color:#999}}",
		],
		[
			"knows a media query that a minifier has respelt",
			"@media (prefers-color-scheme:dark){.a{color:#999}}",
			[on(".a", "body", { theme: DEVICE })],
			"#767676",
			{ served: `${DEVICE}{.a{color:#999}} ${FILLS}` },
		],
		[
			"mends a pair of names in its tokens",
			":root{--btn-bg:#34d399;--btn-text:#fff} .a{color:var(--btn-text);background:var(--btn-bg)}",
			[on(".a", ".a")],
			".a{color:var(--btn-text);background:var(--btn-bg)}",
		],
		[
			"mends a hover beside a colour that cannot move",
			".a:hover{color:#9cf}",
			[on("a"), on(".a:hover", "body", { state: "hover", selector: "#e0" })],
			".a:hover{color:#4",
			{ served: `a{color:#00e} .a:hover{color:#9cf} ${FILLS}` },
		],
		[
			"moves a step that the build has dropped",
			"@theme{--color-r-700:#999;--color-r-800:#777}",
			[on(".a")],
			"--color-r-700:#767676;--color-r-800:#6",
			{ served: `:root{--color-r-700:#999} .a{color:var(--color-r-700)} ${FILLS}` },
		],
		[
			"adds to a theme's own block",
			":root{--g:#444} .dark{--h:#000} .a{color:var(--g)} .k{background:#000}",
			[on(".a"), on(".a", ".k", { theme: ".dark" })],
			".dark{--h:#000;--g:#757575}",
		],
		[
			"gives several rules one new token, with a value in each theme",
			":root{--b:#999} .dark{--b:#aaa} .a{color:var(--b)} .c{color:var(--b)} .d{color:var(--b)}",
			[on(".a"), on(".c"), on(".d", ".foot"), on(".a", ".foot", { theme: ".dark" })],
			":root{--b:#999;--b-text:#767676} .dark{--b:#aaa;--b-text:var(--b)} .a{color:var(--b-text)} .c{color:var(--b-text)} .d{color:var(--b)}",
		],
		[
			"darkens a fill before it turns a label dark",
			".a{color:#fff} .k{background:#8a8a8a}",
			[on(".a", ".k"), on(".a", ".k"), on(".z", ".k")],
			".a{color:#fff} .k{background:#7",
			{ served: `.a{color:#fff} .k{background:#8a8a8a} .z{color:#fefefe} ${FILLS}` },
		],
	]) {
		it(what, async () => {
			const { css: result, left } = await fixed(css, texts, options);
			expect(result).to.contain(expected);
			expect(left).to.deep.equal([]);
		});
	}

	it("leaves a rule that a page matches to the pages alone", async () => {
		const css = ".a{background:#f7f7f7;color:#fff} .day{background:#222} .b{background:#fff;color:#aaa}";
		const { measurement } = fakePages(css, [on(".a", ".a", { classes: "day" })]);
		expect(measurement.findings.map(({ source }) => source.text)).to.deep.equal([".b"]);
	});

	const CSS = `:root{--g:#999;--h:#aaa} .a{color:var(--g)} .b{color:#000} .c{color:var(--h)} ${FILLS}`;
	const hasMoved = ({ served }) =>
		served.some(({ property, value }) => property === "--g" && value !== "#999");

	for (const [what, spoil] of [
		["harms a text that has none of its declarations", ({ readings }) => (readings[0].texts[1].ratio = 3)],
		["keeps a page from being read", ({ faults }) => faults.push("Cannot read")],
		[
			"changes nothing",
			({ readings }) =>
				Object.assign(readings[0].texts[0], { text: { ...readings[0].texts[0].text, color: "#999" } }),
		],
	]) {
		it(`drops only the edit that ${what}, and mends in another way`, async () => {
			const { css, left } = await fakePages(CSS, [on(".a"), on(".b"), on(".c")]).fix(evidence => {
				[evidence].filter(hasMoved).forEach(spoil);
				return evidence;
			});
			expect(css).to.contain(":root{--g:#999;--h:#767676} .a{color:#767676}");
			expect(left).to.deep.equal([]);
		});
	}

	it("writes nothing if every edit does harm, and says what was harmed", async () => {
		const { texts, left } = await fakePages(CSS, [on(".a"), on(".b")]).fix(evidence => {
			evidence.readings[0].texts[1].ratio = 3;
			return evidence;
		});
		expect([texts.size, left[0].reason]).to.deep.equal([0, "harm"]);
		expect(left[0].advice).to.contain("made #e1 worse");
	});

	it("makes no text worse, leaves nothing for a second run, and sums up as a fresh check does", async () => {
		const color = fc.constantFrom(
			"#fff",
			"#eee",
			"#aaa",
			"#888",
			"#444",
			"#111",
			"#ffb566",
			"#3b82f6",
			"#ef4444",
		);
		const value = fc.oneof(color, fc.constantFrom("var(--a)", "var(--b)", "var(--c)"));
		const tokens = fc.array(color, { minLength: 5, maxLength: 5 });
		const elements = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 1, maxLength: 6 });
		const summaryOf = ({ findings, checked }) => [
			checked,
			findings.map(({ message, ratio }) => [message, ratio]),
		];
		const ratiosOf = ({ pages }) =>
			pages.evidence.readings.flatMap(({ texts }) => texts.map(({ ratio }) => ratio));
		for (const [[a, b, c, d, e], values, uses] of fc.sample(
			fc.tuple(tokens, fc.array(value, { minLength: 8, maxLength: 8 }), elements),
			{ seed: 44, numRuns: 40 },
		)) {
			const rules = values.map((one, i) =>
				i < 4 ? `.t${i}{color:${one}}` : `.f${i - 4}{background:${one}}`,
			);
			const css = `:root{--a:${a};--b:${b};--c:${c}} .dark{--a:${d};--b:${e}} ${rules.join(" ")}`;
			const texts = ["", ".dark"].flatMap(theme =>
				uses.map(([text, fill]) => on(`.t${text}`, `.f${fill}`, { theme })),
			);
			const pages = fakePages(css, texts);
			const first = await pages.fix();
			const fresh = fakePages(first.css, texts);
			const before = ratiosOf(pages.measurement);
			ratiosOf(fresh.measurement).forEach((ratio, i) =>
				expect(ratio, css).to.be.at.least(Math.min(before[i], 4.5)),
			);
			expect(summaryOf(first.measurement), css).to.deep.equal(summaryOf(fresh.measurement));
			expect((await fresh.fix()).changes, css).to.deep.equal([]);
		}
	});
});

describe("the readings that a fix takes", () => {
	for (const [what, color, faults, readings, changes] of [
		["none if nothing fails", "#000", [], 0, 0],
		["one if the first edit holds", "#999", [], 1, 1],
		["none if a page could not be read", "#999", ["Cannot read b.html"], 0, 0],
	]) {
		it(`are ${what}`, async () => {
			const { measurement, fix } = fakePages(`.a{color:${color}} ${FILLS}`, [on(".a")]);
			measurement.pages.evidence.faults = faults;
			const seen = [];
			const result = await fix(evidence => seen.push(evidence) && evidence);
			expect([seen.length, result.changes.length]).to.deep.equal([readings, changes]);
		});
	}
});
