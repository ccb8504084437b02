import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { read } from "../../helpers/tokens.js";
import { paintedRatio } from "../../helpers/wcag.js";

const GOOD = ":root { --card: #fff; --card-foreground: #111 }";
const BAD = "--card: #222";
const failuresIn = (...args) =>
	check(...args).findings.map(({ severity, colors }) => `${severity} ${colors}`);

describe("check, in each context of a stylesheet", () => {
	for (const css of [
		...[
			":root:has(#dark:checked)",
			"#app.dark",
			"div.dark",
			"main > section:hover",
			".a + .b",
			"::selection",
			":host",
			".x.y [z]",
		].map(selector => `${GOOD} ${selector} { ${BAD} }`),
		...[
			"@container style(--theme: dark)",
			"@container (width > 400px)",
			"@media (prefers-color-scheme: dark) and (not (forced-colors: active))",
			"@media (600px <= width)",
			"@media (width < 600px)",
			"@media (prefers-contrast: more)",
			"@media print",
			"@custom-media --night (prefers-color-scheme: dark); @media (--night)",
		].map(prelude => `${GOOD} ${prelude} { :root { ${BAD} } }`),
		`${GOOD} @scope (.dark) { :scope { ${BAD} } }`,
		`${GOOD} @scope (.dark) { ${BAD} }`,
		`@custom-variant sea (&:where([data-sea], [data-sea] *)); ${GOOD} :root { @variant sea { ${BAD} } }`,
		`@custom-variant sea { &.sea { @slot } } ${GOOD} :root { @variant sea { ${BAD} } }`,
		`@custom-variant sea (&:where(.sea, .sea *)); ${GOOD} @variant sea { :root { ${BAD} } }`,
		`.dark { ${BAD} } ${GOOD}`,
		`:root { ${BAD}; --card-foreground: #111 } @media (width > 600px) { :root { --card: #fff } }`,
		`:root { ${BAD}; --card-foreground: #111 } :root:not(.plain) { --card: #fff }`,
		".light { --bg: #fff; --fg: #000 } .navy { --bg: #222; --fg: #111 }",
		'@import "tailwindcss"; @layer base { .dark { --color-card: #222 } } @theme { --color-card: #fff; --color-card-foreground: #111 }',
		".app { --card: #222; --card-foreground: #111 }",
		":root { --ink: #222; --card: color-mix(in srgb,var(--ink)100%,white); --card-foreground: #111 }",
		":root { --card: #222; --card-foreground: color-mix(in srgb, contrast-color(#ccc), #222) }",
		".btn { --btn-color: #111; --btn-bg: #fff } .btn-dark { --btn-bg: #222 }",
		":root { --ink: #111 } .dark { --ink: #fff } .x { --x-text: var(--ink); --x-bg: #222 }",
	]) {
		it(`finds the failure in ${css}`, () => expect(failuresIn(css)).to.deep.equal(["error #111111,#222222"]));
	}

	for (const css of [
		`${GOOD} @supports (not (display: grid)) { :root { ${BAD} } }`,
		`${GOOD} @layer x { :root { ${BAD} } }`,
		`@layer x { ${GOOD} } :root { ${BAD}; --card: revert-layer }`,
		`${GOOD} .card:disabled { ${BAD} }`,
		`${GOOD} [type=checkbox]:checked { ${BAD} }`,
		`${GOOD} .btn { --btn-color: #36c; --btn-bg: var(--btn-color); --btn-fg: #fff }`,
	]) {
		it(`finds none in ${css}`, () => expect(failuresIn(css)).to.deep.equal([]));
	}

	for (const [rule, reason] of [
		[".x { --card-foreground: #fff; background: none }", "its rule gives it another background"],
		[".x { --card-foreground: #fff; --card-cell-bg: navy }", "its rule gives it another background"],
		[
			".x { --menu-bg: #000; --item-text: #fff; --item-bg: #fff2 } :root { --bg: #fff }",
			"what lies behind it is not known",
		],
		[`@keyframes x { to { ${BAD} } }`, "it stands in @keyframes"],
		[".x { --card: var(--gone) }", "--gone is not defined"],
	]) {
		it(`counts a pair as unchecked for ${rule}`, () => {
			const { findings, unchecked, skipped } = check(`${GOOD}\n${rule}`);
			expect({ findings, unchecked }).to.deep.equal({ findings: [], unchecked: 1 });
			expect(skipped.map(({ line }) => line)).to.deep.equal([2]);
			expect(skipped[0].reason).to.contain(reason);
		});
	}

	it("follows an override of a value that the base uses, imported or named beside it", () => {
		const files = {
			"base.css": ":root { --brand: navy; --button-bg: var(--brand); --button-text: #fff }",
			"over.css": ":root { --brand: #ff0 }",
		};
		const entry = { "app.css": '@import "base.css"; @import "over.css";' };
		for (const result of [
			check(files),
			check(entry, { load: path => files[path] }),
			check({ ...files, ...entry }),
		]) {
			expect(result.findings.map(({ ratio }) => ratio)).to.deep.equal([paintedRatio("#fff", "#ff0")]);
		}
	});

	for (const css of [
		":root { --a: #fff; @variant dark { --a: rgb(17.2 17 17) } }",
		"@custom-variant dark (&:where(:not(.light, .light *))); :root { --a: #fff; @variant dark { --a: #111 } }",
		":root, .dark-mode-disabled { --a: #fff } .dark-mode { --a: #111 }",
		":root { --a: #111 } [data-dark=false] { --a: #fff }",
		":root { --a: #fff } :root:has(#dark:checked) { --a: #111 }",
		":root { --a: #fff } #app.dark { --a: #111 }",
		"@custom-media --night (prefers-color-scheme: dark); :root { --a: #fff; @media (--night) { --a: #111 } }",
	]) {
		it(`tells light from dark in ${css}`, () => expect(read(css).a).to.equal("#ffffff #111111"));
	}

	it("checks two tokens with the same words, and reports their colours once", () => {
		const css = other => `:root { --aB: #222; --on-aB: #111; --a-b: #222; --on-a-b: ${other} }`;
		expect(failuresIn(css("#111"))).to.deep.equal(["error #111111,#222222"]);
		expect(failuresIn(css("#000"))).to.have.length(2);
	});

	it("reads blocks that are exactly 32 deep", () =>
		expect(
			failuresIn(
				`${GOOD} ${".a {".repeat(32)} ${BAD} ${"}".repeat(32)}`.replace(
					/(\.a \{){4}/,
					"@media all {".repeat(4),
				),
			),
		).to.have.length(1));
});
