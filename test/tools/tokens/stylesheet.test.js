import { expect } from "chai";
import Color from "colorjs.io";
import { theme, TokenExporter } from "colorjs-helmlab/design";
import { hexOf, read } from "../../helpers/tokens.js";

describe("a stylesheet as tokens", () => {
	for (const [name, css, expected] of [
		["bare HSL", ":root { --a: 220 60% 50% } .dark { --a: 0deg 0% 100% / 0.4 }", "#3366cc #ffffff66"],
		["light-dark() with no color-scheme", ":root { --a: light-dark(#fff, #111) }", "#ffffff #111111"],
		["a dark page with a light class", ":root { --a: #111 } .light { --a: #fff }", "#ffffff #111111"],
		[
			"a shadow host",
			":host { --a: #fff } :host(.dark) { --a: #111 } :host(.other) { --a: red }",
			"#ffffff #111111",
		],
		[
			"a variant that is a media query around its slot",
			"@custom-variant night { @media (prefers-color-scheme: dark) { @slot; } } :root { --a: #fff; @variant night { --a: #111 } }",
			"#ffffff #111111",
		],
		["@theme", "@theme { --a: #fff } .dark { --a: #111 }", "#ffffff #111111"],
		["Tailwind's dark variant", ":root { --a: #fff; @variant dark { --a: #111 } }", "#ffffff #111111"],
		[
			"its own dark variant",
			"@custom-variant dark (&:is(.dark *)); :root { --a: #fff; @variant dark { --a: #111 } }",
			"#ffffff #111111",
		],
		[
			"daisyUI's plugin",
			'@plugin "daisyui/theme" { name: "day"; default: true; --a: #fff } @plugin "daisyui/theme" { name: "night"; --a: #111 }',
			"#ffffff #111111",
		],
		["Helmlab", ":root { --a: helmgen(1 0 0) }", "#ffffff"],
	]) {
		it(`follows ${name}`, () => expect(read(css).a).to.equal(expected));
	}

	it("reads each of our own exports back", () => {
		const { tokens } = theme("teal");
		const ours = hexOf(tokens);
		expect(read(tokens.shadcn())).to.deep.equal(ours);
		for (const css of [
			tokens.tailwind({ lightDark: true }),
			tokens.css({ format: "p3", darkSelector: "[data-mode=dark]" }),
		]) {
			expect(TokenExporter.fromJSON(Buffer.from(css)).css({ repeatPrefix: false })).to.contain(
				`--color-primary: #008080`,
			);
			expect(Object.entries(read(css))).to.have.deep.members(
				Object.entries(ours).map(([name, x]) => [`color-${name}`, x]),
			);
		}
	});

	it("reads several files, and SCSS", () => {
		const base = "// it's }\n:root { --sea: #36c; --a: #fff }";
		const files = { "base.scss": base, "app.css": ":root { --link: var(--sea) } .dark { --sea: #9cf }" };
		expect(read(files)).to.deep.equal({ sea: "#3366cc #99ccff", a: "#ffffff", link: "#3366cc #99ccff" });
		expect(read({ "dark.css": ":root { --a: #111 }", "light.css": ":root { --a: #fff }" }).a).to.equal(
			"#ffffff #111111",
		);
	});

	it("keeps aliases, takes the caller's theme, and lists the rest", () => {
		const css =
			":root { --a: #fff; --b: var(--a); --gap: 4px; --font-weight: black; --c: var(--gone) } [data-theme=sea] { --a: #36c }";
		const tokens = TokenExporter.fromJSON(css);
		expect(tokens.css({ aliases: true })).to.contain("--color-b: var(--color-a)");
		expect(tokens.skipped.map(({ path, reason }) => `${path.at(-1)}: ${reason}`)).to.have.members([
			'sea: not the chosen context of "theme"',
			"gap: not a colour",
			"font-weight: not a colour",
			"c: --gone is not defined",
		]);
		expect(read(css, { contexts: { theme: "sea" } }).b).to.equal("#3366cc");
	});

	const chain = (length, next) =>
		`:root { ${Array.from({ length }, (_, i) => `--t${i}: ${next(`var(--t${i + 1})`)};`).join("")} --t${length}:`;

	it("follows a long chain", () =>
		expect(read(`${chain(10000, next => next)} red }`).t0).to.equal("#ff0000"));

	for (const [css, message] of [
		[":root { --a: var(--b); --b: var(--a) }", "var() forms a cycle: --a → --b → --a"],
		[`${chain(10000, next => next)} var(--t0) }`, "var() forms a cycle"],
		[`${chain(60, next => next + next)} ab }`, "grows past 10000 characters"],
		[":root { --a: red;\n.b { --c: blue }", "bracket at line 1 that is not closed"],
		[":root {\n--a: rgb(0 0 0; }", "bracket at line 2 that is not closed"],
		[":root { --a: red }\n\n/* x", "comment at line 3"],
		[`${".a{".repeat(33)}--a: red${"}".repeat(33)}`, "nests more than 32"],
		[`:root { --a: red }${" ".repeat(2e7)}`, "over the limit of 20 MB"],
	]) {
		it(`refuses with "${message}"`, () => expect(() => read(css)).to.throw(message));
	}
});

describe("a stylesheet's colour outside its gamut", () => {
	it("keeps its coordinates", () => {
		const { a } = JSON.parse(TokenExporter.fromJSON(":root { --a: color(srgb 1.2 0.5 -0.1) }").json());
		const { coords } = new Color(a.$value.colorSpace, a.$value.components).to("srgb");
		[1.2, 0.5, -0.1].forEach((expected, i) => expect(coords[i]).to.be.closeTo(expected, 1e-9));
	});
});
