import { resolve } from "node:path";
import { expect } from "chai";
import Color from "colorjs.io";
import plugins from "colorjs-helmlab/stylelint";
import stylelint from "stylelint";
import { put, useFolder } from "../../helpers/cli.js";
import { hex } from "../../helpers/colors.js";
import { cube } from "../../helpers/random.js";
import { C } from "../../helpers/tokens.js";

async function lint(code, rules, rest) {
	const { results, code: fixed } = await stylelint.lint({ code, config: { plugins, rules }, ...rest });
	const [{ warnings, invalidOptionWarnings }] = results;
	const marked = warnings.map(({ line, column, endColumn }) =>
		code.split("\n")[line - 1].slice(column - 1, endColumn - 1),
	);
	return {
		marked,
		texts: [...warnings, ...invalidOptionWarnings].map(({ text }) => text.replace(/ \(helmlab.*/, "")),
		fixed,
	};
}

describe("helmlab/use-tokens", () => {
	useFolder();
	beforeEach(() =>
		put({
			"theme.css": `:root { --sea: #36c; --page: #fff; --sand: tan; --old: 0 100% 50%; --veil: #0008; --x: #0f0; --y: #0f0 }
				.dark { --page: #111 } @theme inline { --color-sea: var(--sea) }`,
		}),
	);
	const useTokens = (code, options, rest) =>
		lint(code, { "helmlab/use-tokens": [true, { tokens: ["theme.css"], ...options }] }, rest);

	it("finds a colour up to 31 functions deep, and in brackets", async () => {
		const nested = depth => `a { color: ${"f(".repeat(depth)}#36c${")".repeat(depth)} }`;
		expect((await useTokens(nested(31))).marked).to.deep.equal(["#36c"]);
		expect((await useTokens(nested(32))).marked).to.deep.equal([]);
		expect((await useTokens("a { color: f((1) #36c) }")).marked).to.deep.equal(["#36c"]);
	});

	it("names the token that a literal looks like", async () => {
		const { texts, marked } = await useTokens(
			"a { color: #3366CD;\nborder: 1px /* c */ solid rgb(17, 17, 17); fill: #3366ff; stroke: #36c8 }",
		);
		expect(marked).to.deep.equal(["#3366CD", "rgb(17, 17, 17)"]);
		expect(texts).to.deep.equal([
			`Expected "#3366CD" to be "var(--sea)", which looks the same (ΔE ${Color.deltaE("#3366cd", "#36c", "helmlabBroad").toFixed(1)})`,
			'Expected "rgb(17, 17, 17)" to be "var(--page)", which is the same in the dark theme only',
		]);
	});

	it("takes a threshold, and can report every literal", async () => {
		expect((await useTokens("a { color: #36f }", { threshold: 9 })).marked).to.deep.equal(["#36f"]);
		expect(
			(
				await useTokens("a { color: #36f; fill: transparent; stroke: currentColor }", { all: true })
			).texts.join(),
		).to.match(
			/^Unexpected literal colour "#36f". The nearest token is "var\(--sea\)", which differs \(ΔE \d\.\d\)$/,
		);
	});

	it("takes a nearly opaque token for an opaque colour", async () => {
		put({ "theme.css": ":root { --paper: rgb(250 250 250 / 0.998) }" });
		expect((await useTokens("a { color: #fafafa }")).marked).to.deep.equal(["#fafafa"]);
	});

	it("looks inside a mix, and does not take it for one colour", async () => {
		const code = "a { color: color-mix(in srgb, tan, #36c); fill: light-dark(tan, #36c) }";
		expect((await useTokens(code)).marked).to.deep.equal(["tan", "#36c", "tan", "#36c"]);
	});

	it("finds a colour wherever CSS takes one", async () => {
		const code = `a { background: url(a.png) linear-gradient(TAN, hsl(220 60% calc(50%))); -webkit-text-stroke: 1px tan;
			filter: drop-shadow(0 0 tan); color: oklch(from tan l c var(--h)); @media print { box-shadow: 0 0 #00000088 } }`;
		expect((await useTokens(code)).marked).to.deep.equal([
			"TAN",
			"hsl(220 60% calc(50%))",
			"tan",
			"tan",
			"tan",
			"#00000088",
		]);
	});

	it("finds none elsewhere", async () => {
		const code = `#fff, .tan { font: 1em Tan; font-family: tan; animation: tan 1s; grid-area: tan; content: "#36c tan"; transition: tan 1s;
			background: url(#36c), url("tan.png"), element(#fff), theme(colors.tan), paint(tan); width: calc(1px * tan(1)); mask-image: linear-gradient(#fff, transparent);
			--mine: #36c; color: var(--a, var(--b, #36c)); fill: /* #36c */ none; filter: progid:DX.gradient(startColorstr=#fff) }
			@property --a { initial-value: #36c } @font-palette-values --p { override-colors: 0 #36c; color: #36c } :export { color: #36c }
			/* stylelint-disable-next-line helmlab/use-tokens */
			b { color: #36c }`;
		expect((await useTokens(code, { all: true })).marked).to.deep.equal([]);
	});

	it("fixes only what paints the same as one token in every mode", async () => {
		const code =
			"a { background: linear-gradient(#36c /* c */, red, rgb(51 102 204)) !important; color: #3366cd; fill: #fff; stroke: lime }";
		expect((await useTokens(code, {}, { fix: true })).fixed).to.equal(
			"a { background: linear-gradient(var(--sea) /* c */, hsl(var(--old)), var(--sea)) !important; color: #3366cd; fill: #fff; stroke: lime }",
		);
	});

	it("reads SCSS, and puts no var() into Sass's functions", async () => {
		const code =
			"$sea: #36c; // #36c\na { color: darken(#36c, 5%); fill: map.get($m, tan); stroke: $tan; border: { color: #36c } }";
		const scss = { customSyntax: "postcss-scss" };
		expect((await useTokens(code, {}, scss)).marked).to.deep.equal(["#36c", "#36c"]);
		expect((await useTokens(code, {}, { ...scss, fix: true })).fixed).to.equal(
			code.replace("color: #36c", "color: var(--sea)"),
		);
	});

	it("reads token files, from above the linted file too, and again once they change", async () => {
		const textsFor = async () =>
			(
				await useTokens("a { color: #123 }", { tokens: "t.json" }, { codeFilename: resolve("app/src/a.css") })
			).texts.join();
		put({ "app/t.json": { color: { ink: C("#123") } } });
		expect(await textsFor()).to.contain("var(--color-ink)");
		put({ "app/t.json": { night: C("#123") } });
		expect(await textsFor()).to.contain("var(--color-night)");
	});

	it("takes the token file nearest to the linted one, whatever the working folder", async () => {
		put({ "styles/t.css": ":root { --far: #123 }", "app/styles/t.css": ":root { --near: #123 }" });
		for (const tokens of ["styles/t.css", "styles/*.css"]) {
			const { texts } = await useTokens(
				"a { color: #123 }",
				{ tokens },
				{ cwd: resolve("app"), codeFilename: "src/a.css" },
			);
			expect(texts.join()).to.contain("var(--near)");
		}
	});

	for (const [name, theme, rule = ""] of [
		["only classes set", ".light { --paper: #fff } .navy { --paper: #123 }"],
		["only one class sets", ".light { --paper: #fff }"],
		["a component changes", ":root { --paper: #fff } main .card { --paper: #eee }"],
		["a device changes", ":root { --paper: #fff } @media print { :root { --paper: #eee } }"],
		["an unread rule changes", ":root { --paper: #fff } @keyframes a { to { --paper: #eee } }"],
		["the linted file changes", ":root { --paper: #fff }", "b { --paper: red }"],
	]) {
		it(`reports, and does not put in, a token that ${name}`, async () => {
			put({ "theme.css": theme });
			const code = `a { color: #fff } ${rule}`;
			expect(await useTokens(code, {}, { fix: true })).to.deep.include({ fixed: code, marked: ["#fff"] });
		});
	}

	it("says in which theme alone a token is the same", async () =>
		expect((await useTokens("a { color: #fff }")).texts.join()).to.contain(
			"the same in the light theme only",
		));

	it("reports a mixin's argument, and does not fix it", async () => {
		const code = "a { @include tint($x: #36c); }";
		expect(await useTokens(code, { all: true }, { customSyntax: "postcss-scss", fix: true })).to.deep.include(
			{ fixed: code, marked: ["#36c"] },
		);
	});

	it("says that Sass variables are not read", async () => {
		put({ "t.scss": "$sea: #36c;" });
		expect((await useTokens("a {}", { tokens: "t.scss" })).texts.join()).to.contain(
			"Sass and Less variables are not read",
		);
	});

	for (const [options, message] of [
		[{ tokens: [] }, "Name the files"],
		[{ tokens: ["gone.css"] }, "no such file"],
		[{ threshold: -1 }, "Invalid value"],
		[{ token: "a" }, "Invalid option name"],
	]) {
		it(`refuses ${JSON.stringify(options)}`, async () =>
			expect((await useTokens("a {}", options)).texts.join()).to.contain(message));
	}
});

describe("helmlab/no-indistinguishable-colors", () => {
	const alike = (code, options = {}) =>
		lint(code, { "helmlab/no-indistinguishable-colors": [true, options] });

	it("reports the later colour, and says where the first is", async () => {
		const { texts, marked } = await alike(
			"a {\nbackground: url(a),\n#333 }\nb { color: #343434; fill: #333; stroke: rgb(52 52 52) }",
		);
		expect(marked).to.deep.equal(["#343434", "rgb(52 52 52)"]);
		expect(texts[0]).to.match(
			/^Unexpected "#343434", which looks the same as "#333" at line 3 \(ΔE \d\.\d\)$/,
		);
	});

	for (const [name, code, options] of [
		[
			"two spellings",
			"a { color: white; fill: #FFF; stroke: hsl(0 0% 100%); caret-color: rgba(0,0,0,.5); outline: #00000080; border: oklch(1 0 0) }",
		],
		["two opacities", "a { color: #000; fill: #000c; stroke: #0000; outline: #fff0 }"],
		[
			"a fallback",
			"a { color: #3b82f6; color: oklch(62.3% 0.19 259.8) } @media (color-gamut: p3) { a { color: #3b82f7 } }",
		],
		["two shadows", "a { box-shadow: 0 1px rgb(0 0 0 / 6%) } b { box-shadow: 0 4px 8px rgb(0 0 0 / 7%) }"],
		["two shadows as tokens", ":root { --low: 0 1px rgb(0 0 0 / 6%); --high: 0 4px 8px rgb(0 0 0 / 7%) }"],
		["the steps of a gradient", "a { background: linear-gradient(#333, #343434) }"],
		["two themes' tokens", ":root { --a: #333 } .dark { --a: #343434 }"],
		["variables, if asked", ":root { --a: #333; --b: #343434 }", { ignore: ["variables"] }],
		["a variable that names no colour", ":root { --a: #fefefe; --font-family: white; --b: 1px white }"],
	]) {
		it(`passes ${name}`, async () => expect((await alike(code, options)).marked).to.deep.equal([]));
	}

	it("reports tokens of one block, and faint colours of any hue", async () => {
		expect(
			(await alike(":root { --a: #fefefe; --b: white } a { color: #ff000001; fill: #0000ff01 }")).marked,
		).to.deep.equal(["white", "#0000ff01"]);
	});

	for (const threshold of [1.3, 4]) {
		it(`agrees with a loop over every pair, at ${threshold}`, async () => {
			const clusters = cube(12, 5).flatMap((centre, i) =>
				cube(25, i).map(step =>
					hex(
						new Color(
							"srgb",
							centre.map((x, k) => 0.95 * x + 0.035 * threshold * step[k] * (1 - x)),
						),
					),
				),
			);
			const colors = [...new Set(clusters)].map(text => [text, new Color(text).to("helmlab-broad")]);
			const expected = colors.filter(([, color], i) =>
				colors.slice(0, i).some(([, other]) => color.deltaEHelmlabBroad(other) < threshold),
			);
			const { marked } = await alike(colors.map(([text]) => `a { color: ${text} }`).join("\n"), {
				threshold,
			});
			expect(expected.length).to.be.within(50, 290);
			expect(marked).to.deep.equal(expected.map(([text]) => text));
		});
	}
});
