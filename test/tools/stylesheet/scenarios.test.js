import { expect } from "chai";
import { backgroundsAmong } from "../../../build/tools/stylesheet/background.js";
import { contextsOf } from "../../../build/tools/stylesheet/contexts.js";
import { selectorFor } from "../../../build/tools/stylesheet/qualifiers.js";
import { modeOf } from "../../../build/tools/stylesheet/modes.js";
import { changesOn, rulesOn } from "../../../build/tools/stylesheet/scenario.js";
import { readSheets } from "../../../build/tools/stylesheet/sheet.js";
import { contextPagesOf, sheetOf, valuesOn } from "../../helpers/scenarios.js";

const ROOT = ":root { --a: #fff }";
const DARK = "@media (prefers-color-scheme: dark)";

describe("a stylesheet's themes", () => {
	for (const [css, expected] of [
		...[
			".dark",
			"[data-theme=dark]",
			"[data-mode=dark]",
			"[data-dark]",
			"[data-dark=true]",
			"html.dark",
			"body.dark",
			"#app.dark",
			"div.dark",
			"main.dark",
			"section.dark",
			":root:has(#dark:checked)",
		].map(selector => [`${ROOT} ${selector} { --a: #000 }`, "light: #fff, dark: #000"]),
		[
			`${ROOT} .theme-sea { --a: #036 } html.ocean { --a: #047 } [data-scheme=x] { --a: #058 }`,
			"light: #fff, theme-sea: #036, ocean: #047, x: #058",
		],
		[`${ROOT} .a.b, html:hover, p, [type=x] { --a: #000 }`, "light: #fff"],
		[`${ROOT} .dark { --a: #000 } .navy, [data-x] { --a: #036 }`, "light: #fff, dark: #000, navy: #036"],
		[`${ROOT} :root:has(#x:checked), [data-theme=sea] { --a: #036 }`, "light: #fff, sea: #036"],
		[":root, .day, .noon, :host { --a: #fff }", "day: #fff"],
		[":host, :root { --a: #fff } .dark { --a: #000 }", "light: #fff, dark: #000"],
		["body { --a: #fff } .dark { --b: red; --a: #000 }", "light: #fff, dark: #fff, dark 2: #000"],
		["body { --a: #fff } html.dark { --a: #000 }", "light: #fff"],
		[
			`${ROOT} @media (prefers-color-scheme: dark) and (hover) { :root { --a: #000 } }`,
			"light: #fff, dark: #000",
		],
		[`${ROOT} ${DARK} { :root:not(.light-x).dark { --a: #000 } }`, "light: #fff, dark: #000"],
		[`${ROOT} .half { --a: #036; --b: red }`, "light: #fff"],
		[`${ROOT} ${DARK} { :root { --a: #000 } }`, "light: #fff, dark: #000"],
		[`${ROOT} .dark { --a: #000 } ${DARK} { :root { --a: #111 } }`, "light: #fff, dark: #000, dark 2: #111"],
		[`${ROOT} ${DARK} { .theme-x { --a: #111 } }`, "light: #fff, theme-x dark: #111"],
		[":root { --a: #000 } .light { --a: #fff }", "dark: #000, light: #fff"],
		[":root { --a: #000; color-scheme: dark }", "dark: #000"],
		[
			":root { --a: #888 } .light { --a: #fff } .dark { --a: #000 }",
			"default: #888, light: #fff, dark: #000",
		],
		[":root, [data-theme=day] { --a: #fff } [data-theme=sea] { --a: #036 }", "day: #fff, sea: #036"],
		[`${ROOT} .light-mode { --a: #fff }`, "light-mode: #fff"],
		[":root { --a: #000 } [data-dark=off] { --a: #fff }", "dark: #000, dark off: #fff"],
		[":root:not(.plain) { --a: #fff } html { --a: #eee }", "light: #fff, plain: #eee"],
		[":host { --a: #fff } :host(.dark) { --a: #000 }", "light: #fff, dark: #000"],
		[".dark { --a: #000 } .light { --a: #fff }", "dark: #000, light: #fff"],
		[`${ROOT} .dark { --a: #fff; --gap: 1px }`, "light: #fff"],
		[
			"@custom-variant dark (&:is(.x *)); :root { --a: #fff; @variant dark { --a: #000 } }",
			"light: #fff, dark: #000",
		],
		["body { --a: #fff } .dark { --a: #000 }", "light: #fff, dark: #000"],
		[":root { --a: #{$a} } .dark { --a: #000 }", "light: #{$a}, dark: #000"],
		[":root { --a: light-dark(#fff, #000); color-scheme: light dark }", "light: #fff, dark: #000"],
		[
			`:root { --a: light-dark(#fff, #000) } ${DARK} { :root { --b: red } }`,
			"light: #fff, dark: #000, dark without color-scheme: #fff",
		],
	]) {
		it(`are ${expected} in ${css}`, () =>
			expect(valuesOn(sheetOf(css).themes).join(", ")).to.equal(expected));
	}

	it("store only what they change", () => {
		const { themes } = sheetOf(":root { --a: #fff; --b: var(--a); --c: red } .dark { --a: #000 }");
		expect([[...themes[1].affected], [...changesOn(themes[1]).keys()]]).to.deep.equal([
			["--a", "--b"],
			["--a", "--b"],
		]);
	});

	for (const [css, modes] of [
		[
			`${ROOT} .dark { --a: #000 } .theme-midnight { --a: #001 } .theme-sea { --a: #036 }`,
			"light dark dark light",
		],
		[":root { --bg: #747474 } .dark { --bg: #777 }", "dark light"],
		[":root { --bg: #0008 }", "light"],
		[":root { --body-bg: #000; --surface: #fff }", "dark"],
	]) {
		it(`are ${modes} in ${css}`, () => {
			const sheet = sheetOf(css);
			expect(
				sheet.themes
					.filter(scenario => !scenario.isCombined)
					.map(scenario => modeOf(scenario, sheet))
					.join(" "),
			).to.equal(modes);
		});
	}
});

describe("switches", () => {
	const BASE = ":root { --fill: #fff; --a: #111; --x: #eee; --y: #eee; --bg: #fff }";
	const NIGHT = "{ --fill: #000; --a: #eee; --x: #111; --y: #111 }";

	for (const [rules, combined] of [
		[`.dark ${NIGHT} [data-theme=sea] { --a: #48c }`, ["sea dark: #48c"]],
		[`[data-theme=sea] { --a: #48c; --z: red } .dark ${NIGHT}`, ["sea dark: #eee"]],
		[
			`[data-mode=dark] ${NIGHT} [data-theme=sea] { --a: #48c } .theme-x { --a: red }`,
			["sea dark: #48c", "theme-x dark: red"],
		],
		[`.dark ${NIGHT} [data-theme=sea] { --a: #48c; --fill: #def }`, ["sea dark: #48c"]],
		[`[data-theme~=dark] ${NIGHT} [data-theme~=sea] { --a: #48c }`, ["sea dark: #48c"]],
		[`.dark ${NIGHT} [data-theme=sea] { --a: #48c; --fill: #def; --x: #def }`, []],
		[`.dark ${NIGHT} [data-theme=sea] { --a: #48c; --bg: #def }`, []],
		[`[data-theme=dark] ${NIGHT} [data-theme=sea] { --a: #48c }`, []],
		[
			`.dark ${NIGHT.replace("}", "; --z: #000 }")} :root { --z: #fff } [data-theme=sea] { --a: #48c; --x: #def }`,
			["sea dark: #48c"],
		],
		[
			".dark { --fill: #000; --x: #ddd; --y: var(--fill); --new: #000 } [data-theme=sea] { --a: #48c; --x: #def; --y: #def }",
			["sea dark: #48c"],
		],
		[
			".dark { --fill: #000; --x: #ddd; --y: var(--fill); --new: #000 } [data-theme=sea] { --a: #48c; --fill: #def }",
			[],
		],
		[`.dark ${NIGHT} [class=theme-x] { --a: #48c }`, []],
		[`.dark ${NIGHT} .navy { --a: #48c }`, []],
		[`${DARK} { .dark ${NIGHT} } [data-theme=sea] { --a: #48c }`, []],
		[`.dark ${NIGHT} [data-theme=sea-dark] { --a: #48c }`, []],
		[`.dark ${NIGHT} .theme-x { --a: #48c } .theme-x.dark { --a: #9cf }`, []],
	]) {
		it(`combine to ${JSON.stringify(combined)} in ${rules}`, () =>
			expect(valuesOn(sheetOf(BASE + rules).themes.filter(scenario => scenario.isCombined))).to.deep.equal(
				combined,
			));
	}

	it("combine a light mode too, in a stylesheet that is dark first", () => {
		const css =
			":root { --fill: #000; --a: #eee } .light { --fill: #fff } .theme-x { --a: red } .theme-y { --fill: #001 }";
		expect(valuesOn(sheetOf(css).themes.filter(scenario => scenario.isCombined))).to.deep.equal([
			"theme-x light: red",
		]);
	});

	for (const [rules, follows] of [
		[".dark { --a: #eee } .theme-x { --x: red } .dark { --y: red; --z: 0 }", "--y"],
		[".dark { --a: #eee } @layer l { .theme-x { --new: red } }", "--a"],
		[".dark { --a: #eee } @media screen { .theme-x { --x: red } }", "--a"],
		[".dark { --a: #eee } :root:has(#x) { --x: red }", undefined],
		["@media screen { .dark { --a: #eee } .theme-x { --x: red } }", undefined],
	]) {
		it(`have ${follows ? `a spare rule after that of ${follows}` : "no spare rule"} in ${rules}`, () => {
			const scenario = sheetOf(BASE + rules).themes.find(({ isCombined }) => isCombined);
			const spare = rulesOn(scenario).find(({ wouldFollow }) => wouldFollow);
			expect([scenario.kind, spare?.wouldFollow.first.prop]).to.deep.equal(["theme", follows]);
			const orders = rulesOn(scenario)
				.filter(({ block }) => block === spare?.wouldFollow)
				.flatMap(rule => rule.declarations.map(({ order }) => order));
			orders.forEach(order => expect(spare.declarations[0].order).to.be.above(order));
		});
	}

	it("are written back as valid selectors", () => {
		const { themes } = sheetOf(`${ROOT} .\\31 a\\/b[data-theme="x y"][z]:is(html) > body#c { --a: red }`);
		expect(selectorFor(themes[1].levels)).to.equal('html.\\31 a\\2f b[data-theme="x y"][z] body#c');
	});
});

describe("a stylesheet's contexts", () => {
	const TWO = `${ROOT} .dark { --a: #000 }`;

	for (const [css, expected] of [
		[`${TWO} .x .y:hover { --a: red }`, ".x .y:hover: red, .x .y:hover in dark: red"],
		[`${TWO} .dark nav a { --a: red }`, ".dark nav a: red"],
		[`${ROOT} .btn { --b: red } .btn--big-x { --a: var(--b); --c: 0 }`, ".btn: #fff, .btn--big-x: red"],
		[`${ROOT} @media (width < 600px) { :root { --a: red } }`, "(width: 599): red"],
		[`${ROOT} @media (width > 600px) { :root { --a: red } }`, "(width: 600): #fff"],
		[`${ROOT} @container (width > 9px) { p { --a: red } }`, "p (container width > 9px): red"],
		[`${ROOT} ${DARK} { :root { --b: #000 } p { --a: red } }`, "p in dark: red"],
		[`${TWO} .navy { --a: #036 }`, ".navy in dark: #036"],
		[`${TWO} .navy { --a: #036 } .dark .navy { --a: #047 }`, ""],
		[`${TWO} .navy { --a: #036 } .dark .navy { color: red }`, ".navy in dark: #036"],
		[
			`${TWO} .navy { --a: #036 } .x .navy { --b: 0 }`,
			".navy in dark: #036, .x .navy: #036, .x .navy in dark: #036",
		],
		[`.dark { --a: #000; --b: red } ${ROOT}`, ".dark: #000"],
		[`html.dark { --a: #000 } :root:root { --a: #fff }`, ""],
		[`${ROOT} ${DARK} { p { --a: red } }`, "p: red"],
		[`.dark { --a: #000 } ${ROOT}`, ".dark: #000"],
		[`${ROOT} @media (width < 0px) { p { --a: red } }`, ""],
		[`${ROOT} html.x { color: red } .theme-y { color: red }`, "html.x: #fff, .theme-y: #fff"],
	]) {
		it(`are ${expected || "none"} in ${css}`, () =>
			expect(valuesOn(contextPagesOf(sheetOf(css))).join(", ")).to.equal(expected));
	}

	it("are worked out in each theme if they change html or body", () => {
		const sheet = sheetOf(`${ROOT} .theme-x { --b: red } @media print { body { --c: red } }`);
		const contexts = contextsOf(sheet, { isWanted: () => true, readsOn: () => [] });
		expect(contexts.map(({ scenario }) => scenario.name)).to.deep.equal([
			"(media: print)",
			"(media: print) in theme-x",
		]);
	});

	it("are worked out once for the themes that agree on what is read", () => {
		const sheet = sheetOf(
			`${ROOT} .theme-x { --b: red } .theme-y { --a: #eee } .theme-z { --b: blue } p { --c: red } .theme-z p { --c: blue }`,
		);
		const contexts = contextsOf(sheet, { isWanted: () => true, readsOn: () => ["--a"] });
		expect(
			contexts.map(({ scenario, alsoIn }) => [scenario.name, ...alsoIn.map(({ name }) => name)]),
		).to.deep.equal([["p", "theme-x"], ["p in theme-y"], ["p in theme-z"]]);
	});
});

describe("several stylesheets", () => {
	const texts = new Map([
		["day.css", ":root { --a: #fff; --b: red }"],
		["night.css", '@import "day.css"; :root { --a: #000 }'],
		["other.css", "html { --a: var(--b) } .theme-x { --b: blue }"],
	]);
	const valuesWith = options =>
		readSheets(texts, options).map(({ file, themes }) => `${file} ${valuesOn(themes)}`);

	it("each keep their own values, and borrow the rest", () => {
		expect(valuesWith({})).to.deep.equal([
			"night.css light: #000,theme-x: #000",
			"other.css light: red,theme-x: blue",
		]);
	});

	it("are read from the first, if they import each other", () => {
		const ring = new Map([
			["a.css", '@import "b.css";'],
			["b.css", '@import "a.css";'],
		]);
		expect(readSheets(ring).map(({ file }) => file)).to.deep.equal(["a.css"]);
	});

	it("put what they lend under all of a borrower's layers", () => {
		const two = new Map([
			["a.css", "@layer x { html { --a: red } }"],
			["b.css", ":root { --a: blue }"],
		]);
		expect(valuesOn([readSheets(two)[0].plain])).to.deep.equal(["light: red"]);
	});

	it("are each a page of their own for a check, even one that another imports", () => {
		expect(valuesWith({ isForChecking: true })[0]).to.equal("day.css light: #fff,theme-x: #fff");
	});
});

describe("the page's own background", () => {
	for (const [names, expected] of [
		["--card --surface --bg --color-background-default", "--bg --surface --color-background-default"],
		["--bg --bs-body-bg --pageBackground", "--bs-body-bg --pageBackground --bg"],
		["--vp-c-bg --vp-x --y", "--vp-c-bg"],
		["--nav-bg --x", ""],
		["--badge-bg --badge-x --_bg", ""],
	]) {
		it(`is ${expected || "none"} among ${names}`, () =>
			expect(backgroundsAmong(names.split(" ")).join(" ")).to.equal(expected));
	}
});
