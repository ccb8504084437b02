import { expect } from "chai";
import { check, TokenExporter } from "colorjs-helmlab/design";
import { hex } from "../../helpers/colors.js";
import { randomSheet } from "../../helpers/randomSheet.js";
import { hexOf, read } from "../../helpers/tokens.js";

/** Every colour that `tokens` gives in any theme, and every line that it lists. */
function accountOf(css) {
	const files = { "a.css": css };
	let names;
	try {
		TokenExporter.fromJSON(files, { contexts: { theme: "" } });
	} catch ({ message }) {
		names = [...message.split("must be one of")[1].matchAll(/"([^"]+)"/g)].map(([, name]) => name);
	}
	const all = names.map(theme => TokenExporter.fromJSON(files, { contexts: { theme } }));
	return {
		colors: new Set(all.flatMap(tokens => Object.values(hexOf(tokens)))),
		lines: new Set(
			all.flatMap(({ skipped }) => skipped.filter(({ file }) => file === "a.css").map(({ line }) => line)),
		),
	};
}

describe("accounting for a stylesheet", () => {
	it("gives each colour in some theme, or lists it with its file and line", () => {
		let count = 0;
		for (let seed = 1; seed <= 150; seed++) {
			const css = `:root { --always: #fff }\n${randomSheet(seed)}`;
			const { colors, lines } = accountOf(css);
			for (const [i, line] of css.split("\n").entries()) {
				const color = /^--[\w-]+: (#\w+)/.exec(line)?.[1];
				count += color ? 1 : 0;
				expect(!color || colors.has(hex(color)) || lines.has(i + 1), `seed ${seed}, line ${i + 1}`).to.equal(
					true,
				);
			}
		}
		expect(count).to.be.above(1000);
	});

	for (const [css, kind, reason] of [
		[".card { --x: red }", "context", "it is set only under .card"],
		["@media print { :root { --x: red } }", "context", "it is set only under @media print { :root"],
		[":root { --x: red; --x: blue }", "overridden", "another declaration overrides it"],
		["@keyframes k { to { --x: red } }", "unreadable", "it stands in @keyframes, which is not evaluated"],
		[
			":root { @variant sea { --x: red } }",
			"unreadable",
			"it stands in @variant sea, which no @custom-variant defines",
		],
		["a!b { --x: red } @font-face { --y: 1 } --x: red;", "unreadable", "it stands in no rule"],
		[
			"@supports (zoom: 1) { :root { --x: red } }",
			"assumed",
			"it was read as if the browser supports (zoom: 1)",
		],
		[
			":root { --x: if(media(print): red; else: blue) }",
			"run-time",
			"not a colour that can be known without a page",
		],
		[".a { &-b { --x: red } }", "unreadable", "its selector needs a preprocessor"],
		["{ --x: red }", "unreadable", "its selector is not valid"],
		[":root { --x: var(--y) }", "undefined", "--y is not defined"],
		[
			"@media (shape: round) { :root { --x: red } }",
			"context",
			"it is set only under @media (shape: round) { :root",
		],
		[":root { --x: 1 2 3 }", "run-time", "bare channels, of a colour function that is not known"],
		[":root { --x: red --y: blue }", "syntax", "a semicolon seems to be missing after it"],
		[
			":root { --l: 50; --x: hsl(0 100% var(--l)%) }",
			"run-time",
			"not a colour that can be known without a page",
		],
	]) {
		it(`lists ${css}`, () =>
			expect(TokenExporter.fromJSON({ "a.css": `:root { --a: #fff }\n${css}` }).skipped).to.deep.include({
				kind,
				path: ["x"],
				reason,
				file: "a.css",
				line: 2,
			}));
	}
});

describe("@import", () => {
	const loaderOf = files => path => {
		if (!(path in files)) {
			throw new Error(`no ${path}`);
		}
		return files[path];
	};
	const readEntry = (css, files) => read({ "app/src/a.css": css }, { load: loaderOf(files) });

	it("follows relative paths, and keeps their layers and conditions", () => {
		const files = {
			"app/base.css": "html:root { --a: red; --b: #36c }",
			"app/src/night.css": ":root { --b: #111 }",
		};
		const css =
			'@import "../base" layer(x); @import url(night.css) (prefers-color-scheme: dark); :root { --a: #fff }';
		expect(readEntry(css, files)).to.deep.equal({ a: "#ffffff", b: "#3366cc #111111" });
	});

	for (const target of ['"b.css"', "'b.css'", "url(b.css)", 'url("b.css")', "URL( 'b.css' )", '"./b"']) {
		it(`reads ${target}`, () =>
			expect(readEntry(`@import ${target};`, { "app/src/b.css": ":root { --a: red }" })).to.deep.equal({
				a: "#ff0000",
			}));
	}

	it("does not look for a relative path in node_modules", () => {
		const files = {
			"app/src/node_modules/b.css": ":root { --b: red }",
			"app/node_modules/b.css": ":root { --b: red }",
		};
		expect(readEntry('@import "./b.css"; @import "/b.css"; :root { --a: #fff }', files)).to.deep.equal({
			a: "#ffffff",
		});
	});

	it("applies an import only if its supports() holds", () => {
		const files = { "app/src/b.css": "html:root { --a: red }" };
		const withTest = test => readEntry(`@import "b.css" supports(${test}); :root { --a: #fff }`, files).a;
		expect(["display: grid", "display: nope"].map(withTest)).to.deep.equal(["#ff0000", "#ffffff"]);
	});

	it("follows a chain of 64 imports, and refuses a longer or an endless one", () => {
		const readChain = length => {
			const load = path =>
				parseInt(path) < length ? `@import "${parseInt(path) + 1}.css";` : ":root { --a: red }";
			return read({ "0.css": load("0") }, { load });
		};
		expect(readChain(64)).to.deep.equal({ a: "#ff0000" });
		expect(() => readChain(65)).to.throw("more than 64 imports deep");
		expect(() => readChain(Infinity)).to.throw("limit of 10000 files");
	});

	it("goes into node_modules, by a package's exports, its style field or a path", () => {
		const files = {
			"app/node_modules/@x/one/package.json": { exports: { "./theme": { style: "./dist/t.css" } } },
			"app/node_modules/@x/one/dist/t.css": ":root { --a: red }",
			"node_modules/two/package.json": '{ "style": "s.css" }',
			"node_modules/two/s.css": ":root { --b: blue }",
			"node_modules/three/c.css": ":root { --c: lime }",
		};
		expect(readEntry('@import "@x/one/theme"; @import "two"; @import "~three/c.css";', files)).to.deep.equal({
			a: "#ff0000",
			b: "#0000ff",
			c: "#00ff00",
		});
	});

	it("follows Sass's partials", () =>
		expect(
			read(
				{ "a.scss": '@use "sass:math"; @use "parts/ink";' },
				{ load: loaderOf({ "parts/_ink.scss": ":root { --a: red }" }) },
			).a,
		).to.equal("#ff0000"));

	it("ends a cycle, fetches nothing, and lists what it cannot follow", () => {
		const asked = [];
		const files = { "b.css": '@import "a.css"; :root { --card: #fff }' };
		const css =
			'@import "b.css";\n@import "https://example.com/x.css";\n@import "./gone.css"; :root { --on-card: #000 }';
		const load = path => (asked.push(path), loaderOf(files)(path));
		expect(check({ "a.css": css }, { load })).to.deep.equal({
			checked: 1,
			findings: [],
			skipped: [
				{
					kind: "import",
					path: ["https://example.com/x.css"],
					reason: "no URL is fetched",
					file: "a.css",
					line: 2,
				},
				{
					kind: "import",
					path: ["./gone.css"],
					reason: "the imported file was not found",
					file: "a.css",
					line: 3,
				},
			],
		});
		expect(asked.join()).not.to.contain("example.com");
	});

	it("refuses imports that double at each step", () => {
		const load = path =>
			`@import "${parseInt(path) + 1}.css"; @import "${parseInt(path) + 1}.css";`.repeat(parseInt(path) < 40);
		expect(() => read({ "0.css": load("0") }, { load })).to.throw("limit");
	});
});

describe("a var() that cannot be worked out", () => {
	it("is listed if its value doubles at each step", () => {
		const steps = Array.from({ length: 20 }, (_, i) => `--s${i + 1}: var(--s${i}) var(--s${i});`);
		const { skipped } = TokenExporter.fromJSON(`:root { --s0: red; ${steps.join(" ")} }`);
		expect(skipped.find(({ path }) => path[0] === "s20")).to.include({
			reason: "its value grows past 10000 characters",
		});
	});
});
