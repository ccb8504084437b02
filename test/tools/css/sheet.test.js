import { expect } from "chai";
import { importPaths } from "../../../build/tools/css/sheet/importPaths.js";
import { parseSheet } from "../../../build/tools/css/sheet/parse.js";
import { flattened } from "../../helpers/css.js";
import { sheetOf, valuesOn } from "../../helpers/scenarios.js";
import { SHEETS } from "../../helpers/sheets.js";
import { read } from "../../helpers/tokens.js";

const gapsOf = (...args) => flattened(...args).gaps.map(({ kind, text, line }) => `${kind} ${text} ${line}`);
const plainValueOf = (...args) => valuesOn([sheetOf(...args).plain])[0].split(": ")[1];

describe("the cascade", () => {
	for (const [name, css, expected] of SHEETS) {
		it(`follows ${name}`, () => expect(read(css).a).to.equal(expected));
	}

	for (const [css, expected] of [
		// Tailwind 3 moves the rules of its layers to the `@tailwind` rules, and has no cascade layers.
		["@tailwind base; :root { --a: red } @layer base { html:root { --a: blue } }", "blue"],
		["@tailwind base; :root { --a: red } @layer base { :root { --a: blue } }", "red"],
		["@layer base { :root { --a: red } } :root { --a: blue } @tailwind base;", "red"],
		["@tailwind base; @layer base { :root { --a: red } :root { --a: blue } }", "blue"],
		[
			"@tailwind base; @tailwind utilities; @layer utilities { :root { --a: red } } @layer base { :root { --a: blue } }",
			"red",
		],
		['@import "tailwindcss/base"; :root { --a: red } @layer base { :root { --a: blue } }', "red"],
		["@tailwind base; :root { --a: red } @layer own { html:root { --a: blue } }", "red"],
		['@import "tailwindcss"; :root { --a: red } @layer base { html:root { --a: blue } }', "red"],
		['@import "tailwindcss"; @layer base { html { --a: blue } } @theme { --a: red }', "blue"],
		["@theme { --a: red } @theme default { --a: blue }", "red"],
		[
			"@media print { @layer y { a { top: 0 } } } @layer x { :root { --a: red } } @layer y { :root { --a: blue } }",
			"blue",
		],
		["@media screen { @layer y; } @layer x { :root { --a: red } } @layer y { :root { --a: blue } }", "red"],
		[
			"@supports (color: nope) { @layer y; } @layer x { :root { --a: red } } @layer y { :root { --a: blue } }",
			"blue",
		],
		[":root { --a: red } @scope nope { :root { --a: blue } }", "red"],
		[":root { --a: red } :root, :nope { --a: blue }", "red"],
		[":root { --a: red; \u00a0--a: blue }", "red"],
		[':root { --a: red } @import "b.css";', "red"],
		['a { top: 0 } @import "b.css"; :root { --a: red }', "red"],
		['@charset "utf-8"; @layer x; @import "b.css"; :root { --a: red }', "blue"],
		['@theme { --a: red } @import "b.css";', "blue"],
		['@import "b.css" layer; :root { --a: red }', "red"],
		['@import "b.css" print; :root { --a: red }', "red"],
		['@import "b.css" source(none); :root { --a: red }', "blue"],
		['@import "b.css" theme(static) prefix(tw) important reference; :root { --a: red }', "blue"],
		['@import "b.css" supports(display: grid); :root { --a: red }', "blue"],
		['@import "b.css" supports(display: nope); :root { --a: red }', "red"],
		['@import "b.css" only screen; :root { --a: red }', "blue"],
		['@layer y, x; @import "b.css" layer(x); @layer y { html:root:root { --a: red } }', "blue"],
		['@import nope("b.css"); :root { --a: red }', "red"],
		["@other y; @layer x { :root { --a: red } } @layer y { :root { --a: blue } }", "blue"],
		[
			'@import "tailwindcss"; @layer components { html { --a: red } } @layer base { :root { --a: blue } }',
			"red",
		],
		[
			'@import "tailwindcss"; @layer utilities { html { --a: red } } @layer components { :root { --a: blue } }',
			"red",
		],
		["@tailwind components; :root { --a: red } @layer components { html:root { --a: blue } }", "blue"],
		[
			"@tailwind base; @tailwind utilities; :root { --a: red } @layer utilities { html:root { --a: blue } }",
			"blue",
		],
		["@tailwind base; :root { --a: red } @layer base { :root { --b: 0; --c: 0; --a: blue } }", "red"],
		['@plugin "daisyui/theme" { default: true; --a: red } @layer x { :root { --a: blue } }', "red"],
		[":root { --a: var(--b)var(--b); --b: x }", "x x"],
		[":root { --a: [var(--b, y)] }", "[ y ]"],
		[":root { --a: red } body { --a: revert }", "red"],
		["@theme inline { --a: var(--a) } @layer x { :root { --a: red } }", "red"],
	]) {
		it(`makes --a ${expected} in ${css}`, () =>
			expect(plainValueOf(css, { "b.css": "html:root { --a: blue }" })).to.equal(expected));
	}

	it("gives each member of a long cycle no value, and lets what refers to it fall back", () => {
		const ring = Array.from({ length: 300 }, (_, i) => `--r${i}: var(--r${(i + 1) % 300}, red);`).join("");
		expect(plainValueOf(`:root { --a: var(--r7, blue); ${ring} }`)).to.equal("blue");
	});
});

describe("a stylesheet's gaps", () => {
	for (const [css, gaps, name] of [
		[":root {\n\u00a0--a: red }", ["syntax --a 2"]],
		[":root {\r\r\u200b--a: red }", ["syntax --a 3"]],
		[":root {\r\noops;\r\n--a: red } }", ["syntax oops; 2", "syntax } 3"]],
		[".a { .mixin(); }", [], "a.less"],
		['a {}\n@import "b.css";', ["import b.css 2"]],
		['a {}\n@import "b.css";', [], "a.scss"],
		['@import "tailwindcss"; @import "tailwindcss/base"; @import "gone.css";', ["import gone.css 1"]],
		['@plugin "daisyui";', ["import daisyui 1"]],
		["@import $name;", ["import $name 1"], "a.scss"],
		['@use "sass:math"; @use "gone"; @forward "lost";', ["import gone 1", "import lost 1"], "a.scss"],
		["@media print { @layer x {} @layer {} }", ["assumed @layer x 1"]],
		["@layer x; @media print { @layer x {} } @supports (color: red) { @layer y {} }", []],
	]) {
		it(`are ${JSON.stringify(gaps)} for ${JSON.stringify(css)}`, () =>
			expect(gapsOf(css, { "b.css": "" }, name)).to.deep.equal(gaps));
	}

	it("name the character that a browser takes for no white space", () => {
		expect(flattened("a { \u00a0--a: red }").gaps[0].reason).to.contain("U+00A0");
	});

	for (const [css, reason] of [
		["a { oops; }", "neither a rule nor a declaration"],
		['a {} @import "b.css";', "comes after a rule"],
		['@plugin "daisyui";', "built by JavaScript"],
		["@media print { @layer x; }", "first named under a condition"],
	]) {
		it(`give the reason "${reason}"`, () => expect(flattened(css).gaps[0].reason).to.contain(reason));
	}

	it("include the paint past 50,000 declarations", () => {
		expect(gapsOf(`a{${"color:red;".repeat(50_000)}\ncolor:red;\ncolor:red}`)).to.deep.equal([
			"unreadable rules 2",
		]);
	});
});

describe("a flattened stylesheet", () => {
	it("keeps custom properties and paint apart, and nothing else", () => {
		const { rules, paints, applied } = flattened(
			"a { top: 0; --x: 1; COLOR: red; background: blue; font: 1px a; @apply p-1 }\nb { top: 0 }",
		);
		const names = list => list.map(({ declarations }) => declarations.map(({ name }) => name).join(" "));
		expect([names(rules), names(paints)]).to.deep.equal([
			["--x"],
			["color background-color background-image font-size font-weight"],
		]);
		expect(applied).to.deep.equal([{ text: "p-1", file: "a.css", line: 1 }]);
		expect(parseSheet("a { color: red } b { --x: 1 }", "a.css").root.nodes).to.have.length(1);
	});

	for (const [css, version] of [
		["@tailwind base;", 3],
		['@import "tailwindcss/components";', 3],
		["@tailwind utilities;", undefined],
		['@import "tailwindcss";', 4],
		['@import "tailwindcss/theme.css";', 4],
		["@theme {}", 4],
		["@custom-variant a (&);", 4],
		['@import "tailwindcss-animate";', undefined],
	]) {
		it(`is for Tailwind ${version} with ${css}`, () => expect(flattened(css).tailwind).to.equal(version));
	}

	it("holds a registered property's last initial value, and nothing else of its rule", () => {
		const [{ declarations, obstacle }] = flattened(
			'@property --a { initial-value: 1; initial-value: 2; syntax: "*"; inherits: true }',
		).rules;
		expect([declarations.map(({ value }) => value), obstacle]).to.deep.equal([["2"], undefined]);
	});

	it("takes the importing file's definitions over those that it imports", () => {
		const files = { "b.css": "@custom-media --m print; @custom-media --n print; @custom-variant v (.b &);" };
		const { customMedia, variants } = flattened(
			'@import "b.css"; @custom-media --m tv; @custom-media --m screen; @custom-variant v (.a &, .c &);',
			files,
		);
		expect([...customMedia.values()].map(query => query.trim())).to.deep.equal(["screen", "print"]);
		expect(variants.get("v")).to.deep.equal([[".a &"], [".c &"]]);
	});

	it("finds a package's own dependency from the package's real path, as pnpm lays them out", () => {
		const files = {
			"node_modules/a/index.css": '@import "b";',
			"node_modules/.pnpm/a/node_modules/b/index.css": ":root { --b: red }",
		};
		const realPath = path => path.replace(/^node_modules\/a\//, "node_modules/.pnpm/a/node_modules/a/");
		const { gaps, rules } = flattened('@import "a";', files, "a.css", { realPath });
		expect([gaps.length, rules.length]).to.deep.equal([0, 1]);
	});

	it("is refused past 600,000 rules and declarations, which imports can multiply", () => {
		const files = { "b.css": "a{--a:1}".repeat(1000) };
		expect(() => flattened('@import "b.css";'.repeat(200), files)).to.throw("limit of 600000");
	});
});

describe("the paths of an import", () => {
	const pathsOf = (specifier, importer, access) => [
		...new Set(importPaths(specifier, importer, { read() {}, ...access })),
	];

	for (const [specifier, importer, expected] of [
		["./b.css?v=1", "x/a.css", "x/b.css"],
		["../b", "x/a.css", "b.css b/index.css b"],
		["./b", "a.scss", "b.scss _b.scss b/_index.scss b.css b/index.scss b ./b"],
		["./b", "a.pcss", "b.css b/index.css b ./b"],
		["./b.scss", "x/a.scss", "x/b.scss x/_b.scss"],
		["~@s/p/c.css", "x/a.css", "x/@s/p/c.css x/node_modules/@s/p/c.css node_modules/@s/p/c.css @s/p/c.css"],
		["p.css", "/x/a.css", "/x/p.css /x/node_modules/p.css /node_modules/p.css p.css"],
	]) {
		it(`are ${expected} for ${specifier} in ${importer}`, () =>
			expect(pathsOf(specifier, importer).join(" ")).to.equal(expected));
	}

	it("go up as many folders as there are", () => {
		expect(pathsOf("p.css", "a.css", { foldersAbove: 2 }).at(-1)).to.equal("../../node_modules/p.css");
	});
});

describe("a stylesheet that cannot be parsed", () => {
	for (const [css, message, unclosed] of [
		["a {}\nb { --a: 1", "a.css has a bracket at line 2 that is not closed", "bracket"],
		["/* a", "a comment at line 1 that is not closed", "comment"],
		['a { --a: "b }', "a string at line 1 that is not closed", "string"],
	]) {
		it(`is refused with "${message}"`, () =>
			expect(() => parseSheet(css, "a.css"))
				.to.throw(SyntaxError, message)
				.that.includes({ code: "HELMLAB_SYNTAX", unclosed }));
	}

	it("is tried as SCSS, for its comments", () =>
		expect(plainValueOf(":root { --a: red; // it's red\n }")).to.equal("red"));
});

describe("a rule that cannot be evaluated", () => {
	for (const [css, reason] of [
		["--a: red", "it stands in no rule"],
		["@keyframes k { to { --a: red } }", "@keyframes"],
		["@mixin m { a { --a: red } }", "@mixin"],
		["a { @variant sea { --a: red } }", "@variant sea, which no @custom-variant defines"],
		["@property --a { initial-value: red }", "@property rule is not valid"],
		["a { @scope (b) { c { --a: red } } }", "nested @scope"],
		[`@scope ${"(".repeat(33)}${")".repeat(33)} { a { --a: red } }`, "its @scope is not valid"],
		[`@supports ${"(".repeat(33)}${")".repeat(33)} { a { --a: red } }`, "its condition is not valid"],
		["@mixin m { .1 { --a: red } }", "@mixin"],
	]) {
		it(`says why, in ${css}`, () => expect(flattened(css).rules[0].obstacle).to.contain(reason));
	}
});

describe("the at-rules of Tailwind and daisyUI", () => {
	for (const [css, preludes] of [
		["@utility tab { --a: red }", [".tab"]],
		["@utility tab-* { --a: red }", [".tab"]],
		['@plugin "daisyui/theme" { name: "sea"; --a: red }', ['[data-theme="sea"]']],
		['@plugin "daisyui/theme" { default: true; --a: red }', [':where(:root), [data-theme="custom"]']],
		['@plugin "daisyui/theme" { name: "a"; name: "b"; --a: red }', ['[data-theme="b"]']],
		['@plugin "other" { --a: red }', ['@plugin "other"']],
		['@other "daisyui/theme" { --a: red }', ['@other "daisyui/theme"']],
		["@theme static { --a: red }", [":root"]],
	]) {
		it(`stand for ${preludes} in ${css}`, () =>
			expect(flattened(css).rules[0].preludes).to.deep.equal(preludes));
	}

	for (const [name, prelude] of [
		["dark", "@media (prefers-color-scheme: dark)"],
		["contrast-more", "@media (prefers-contrast: more)"],
		["contrast-less", "@media (prefers-contrast: less)"],
		["print", "@media print"],
		["hover", "&:hover"],
		["focus", "&:focus"],
		["active", "&:active"],
	]) {
		it(`know the variant ${name}`, () => expect(flattened("").variants.get(name)).to.deep.equal([[prelude]]));
	}

	it("put a utility over the base, and under what has no layer", () => {
		const valueWith = rule =>
			valuesOn(sheetOf(`@import "tailwindcss"; @utility dark { --a: red } ${rule}`).scenarios);
		expect(valueWith("@layer base { :root:root { --a: blue } }")).to.include("dark: red");
		expect(valueWith("html { --a: blue }").join()).to.not.contain("red");
	});

	for (const [definition, expected] of [
		["@variant v (&:hover);", [["&:hover"]]],
		[
			"@custom-variant v { a & { top: 0; @media print { @slot } } b & { @slot } }",
			[["a &", "@media print"], ["b &"]],
		],
		["@custom-variant v { a & { top: 0 } }", undefined],
		["@other v (&:hover);", undefined],
	]) {
		it(`define ${expected?.length ?? "no"} ways for a variant in ${definition}`, () =>
			expect(flattened(definition).variants.get("v")).to.deep.equal(expected));
	}
});

describe("an importer", () => {
	it("reads a file once, however often it is imported", () => {
		const reads = [];
		const read = path => (reads.push(path), path === "b.css" ? "a { --a: 1 }" : undefined);
		const { rules } = flattened('@import "b.css"; @import "./b.css";', {}, "a.css", { read });
		expect([reads, rules.length]).to.deep.equal([["b.css"], 2]);
	});

	it("takes a file that is reached through a link for the same file", () => {
		const files = { "b.css": "", "link.css": "" };
		const realPath = path => path.replace("link", "b");
		expect(
			flattened('@import "b.css"; @import "link.css";', files, "a.css", { realPath }).sheets.size,
		).to.equal(2);
	});

	it("ignores an import that closes a cycle", () =>
		expect(flattened('@import "b.css";', { "b.css": '@import "b.css"; a { --a: 1 }' }).rules).to.have.length(
			1,
		));

	it("fetches no URL, and says so", () =>
		expect(
			flattened('@import url(https://example.com/a.css); @import "gone.css";').gaps.map(one => one.reason),
		).to.deep.equal(["no URL is fetched", "the imported file was not found"]));
});
