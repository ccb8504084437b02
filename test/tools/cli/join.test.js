import { expect } from "chai";
import { theme } from "colorjs-helmlab/design";
import { cli, expectRefusal, printedBy, put, textOf, useFolder } from "../../helpers/cli.js";
import { hex } from "../../helpers/colors.js";
import { stock4, STOCK_3 } from "../../helpers/shadcn.js";
import { read } from "../../helpers/tokens.js";

const WRITE = "theme 2563eb --format shadcn --out a.css";
const { light, dark } = theme("#2563eb");
const blockOf = () => textOf("a.css").split("colorjs-helmlab:start")[1];

describe("--out, fitted to a stylesheet", () => {
	useFolder();

	for (const [css, expected, options = ""] of [
		[stock4(), "\n.dark {"],
		[stock4(['[data-theme="dark"]']), '\n[data-theme="dark"] {'],
		[stock4(["html.dark"]), "\nhtml.dark {"],
		[stock4([".dark, [data-mode=dark]"]), "\n.dark, [data-mode=dark] {"],
		[stock4(["@media (prefers-color-scheme: dark)", ":root:not(.light)"]), "dark) {\n\t:root:not(.light) {"],
		[stock4(["html.dark"]), "\n:root.dark {", " --dark-selector .dark"],
		[stock4(["html.dark"]), "light-dark(", " --light-dark"],
		[":root { --card: #000 } .light { --card: #fff }", "\n.light {"],
		[
			":root { --card: #000 } @media (prefers-color-scheme: light) { :root { --card: #fff } }",
			"light) {\n\t:root {",
		],
		["html:root { --card: #fff } body.dark { --card: #000 }", "\nhtml:root {"],
		["@custom-variant dark (&:where([data-theme=dark], [data-theme=dark] *));", '\n[data-theme="dark"] {'],
		['@import "./base.css";', "\nhtml.night {"],
		[STOCK_3, "--primary: 221"],
		["@tailwind base;", "--sidebar-background: 0 0% 100%;"],
	]) {
		it(`writes ${JSON.stringify(expected)}${options}, and the same again`, () => {
			put({ "a.css": css, "base.css": ":root { --card: #fff } html.night { --card: #000 }" });
			printedBy(WRITE + options);
			const first = textOf("a.css");
			expect(first.startsWith(css)).to.equal(true);
			expect(blockOf()).to.contain(expected);
			expect(read({ "a.css": first }, { load: textOf }).card).to.equal(
				`${hex(light.card)} ${hex(dark.card)}`,
			);
			printedBy(WRITE + options);
			expect(textOf("a.css")).to.equal(first);
		});
	}

	for (const [wrapper, value] of [
		["rgb", "0 0 0"],
		["oklch", "0 0 0"],
		["hsl", "0 0% 0%"],
	]) {
		it(`writes bare channels for the ${wrapper}() that the stylesheet wraps them in`, () => {
			put({ "a.css": `:root { --card: ${value} } a { color: ${wrapper.toUpperCase()}(var(--card) / 0.5) }` });
			printedBy(WRITE);
			const [inLight, inDark] = [...blockOf().matchAll(/--card: (.*);/g)].map(([, channels]) => channels);
			expect([inLight, inDark].map(channels => hex(`${wrapper}(${channels})`))).to.deep.equal([
				hex(light.card),
				hex(dark.card),
			]);
		});
	}

	it("writes no @theme for Tailwind 3, and says what needs Tailwind 4", () => {
		put({ "a.css": STOCK_3 });
		expect(cli(WRITE).stderr).to.contain("Only Tailwind 4 gives text-primary");
		expect(blockOf()).not.to.match(/@theme|oklch/);
	});

	it("wraps bare channels for Tailwind 4, in the stylesheet's own function", () => {
		put({ "a.css": "@theme { --color-primary: rgb(var(--primary)) } :root { --primary: 0 0 0 }" });
		printedBy(WRITE);
		expect(blockOf())
			.to.contain("--primary: 37 99 235;")
			.and.contain("--color-primary: rgb(var(--primary));");
	});

	it("lets --dark-selector win, and says which theme the block hides", () => {
		put({ "a.css": `${stock4(["[data-theme=dark]"])} .theme-rose { --primary: pink }` });
		const { status, stderr } = cli(`${WRITE} --dark-selector .night`);
		expect(status).to.equal(0);
		expect(blockOf()).to.contain("\n.night {").and.not.contain("data-theme");
		expect(stderr).to.contain('the theme "dark"').and.contain('the theme "theme-rose"');
	});

	for (const [css, options, message] of [
		[STOCK_3, " --notation oklch", "Leave out --notation"],
		[STOCK_3, " --light-dark", "Leave out --light-dark"],
		[STOCK_3, " --gamut p3", "Leave out --gamut"],
		[STOCK_3, " --format tailwind", "Use --format css"],
		[
			":root {\n--primary: red !important }",
			"",
			"a.css:2 sets it to red !important. Remove that declaration, or add --force",
		],
		[":root { --card: #fff } .dark { --card: #000 !important }", "", "--card would not show under .dark"],
	]) {
		it(`refuses, saying "${message}"`, () => {
			put({ "a.css": css });
			expectRefusal(WRITE + options, message);
		});
	}
});

describe("--out, on every page of a stylesheet", () => {
	useFolder();

	it("puts the dark theme only where the file sets the same roles", () => {
		put({
			"a.css":
				":root{--background:#fff} .dark{--background:#111} @media (prefers-color-scheme:dark){:root{--glow:10, 20, 30}}",
		});
		printedBy(WRITE);
		expect(blockOf()).to.contain(".dark {").and.not.contain("@media");
	});

	it("applies both halves over a theme that sets the same role in each mode", () => {
		put({ "a.css": "[data-theme=sea]{--primary:#036} [data-theme=sea].dark{--primary:#9cf}" });
		printedBy(WRITE);
		expect(blockOf()).to.contain(":root {").and.contain('[data-theme="sea"].dark {');
	});

	for (const [command, path, content] of [
		["scale 2563eb --format json", "a.json", { 50: "#ffffff", 500: "#777777", 950: "#000000" }],
		["convert red", "a.txt", "remember(milk)\n"],
	]) {
		it(`takes a likeness in ${path} for no proof that we wrote it`, () => {
			put({ [path]: content });
			expectRefusal(`${command} --out ${path}`, "--force");
		});
	}
});
