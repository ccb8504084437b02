import { mkdirSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { cardSheet, linesOf } from "../../../helpers/check.js";
import { cli, fixed, itOnPOSIX, printedBy, put, textOf, useFolder } from "../../../helpers/cli.js";
import { STOCK_3 } from "../../../helpers/shadcn.js";
import { paintedRatio } from "../../../helpers/wcag.js";

describe("what check --fix writes", () => {
	useFolder();

	// #767676 is the lightest gray that passes with white.
	for (const [css, from, to] of [
		[":root{--btn-text:#fff;--btn-bg:#777}", "#777", "#767676"],
		[":root{--g:#777} .dark{--g:#555} :root{--btn-text:#fff;--btn-bg:var(--g)}", "#777", "#767676"],
		[cardSheet(":root{B:#fff;F:var(--brand-ink, #aaa)}"), "#aaa", "#767676"],
		[".a{color:#aaa;background:#fff}", "#aaa", "#767676"],
		[".a{color:#fff;background:#777}", "#777", "#767676"],
		[":root{--t:#aaa} .a{color:var(--t);background:#fff}", "#aaa", "#767676"],
		[
			":root{--alarm-text:#fcc;--alarm-background:#fcc;--alarm-dark:#611} .b{color:var(--alarm-text);background:var(--alarm-dark)}",
			"",
			"",
		],
	]) {
		it(`is ${to || "nothing"} in ${css}`, () => expect(fixed(css)).to.equal(css.replace(from, to)));
	}

	it("is the same in each of two files", () => {
		const css = ":root{--note-text:#b08d50;--note-bg:#fffbe6}";
		put({ "b.css": css });
		expect(fixed(css, " b.css")).to.equal(textOf("b.css")).and.to.contain("--note-bg:#fffbe6");
	});

	it("darkens a red that is both fill and text, and keeps its label", () => {
		const css = STOCK_3.replace("0 84.2% 60.2%", "0 90% 55%").replace(/\.dark \{[^}]*\}/, "");
		const after = fixed(css);
		expect(after).to.contain("--destructive-foreground: 210 40% 98%");
		expect(Number(/--destructive: \S+ \S+ ([\d.]+)%/.exec(after)[1])).to.be.within(36, 50);
	});

	it("leaves an entry that passed as it looked", () => {
		const base = cardSheet(":root{B:#fff;F:#111}");
		put({ "base.css": base, "b.css": '@import "base.css";' });
		fixed(cardSheet('@import "base.css"; :root{F:#eee}'), " b.css");
		expect(textOf("base.css")).to.equal(base);
	});

	it("mends a theme without spoiling it in the dark", () => {
		const after = fixed(cardSheet(":root{B:#fff;F:#111} .dark{B:#18181b;F:#eee} [data-theme=sea]{F:#48c}"));
		expect(linesOf(after)).to.deep.equal([]);
		expect(after).to.contain(cardSheet(":root{B:#fff;F:#111} .dark{B:#18181b;F:#eee}"));
	});

	it("holds what --keep names, and marks a large change", () => {
		put({ "a.css": ":root{--btn-text:#fff;--btn-bg:#ef4444}" });
		expect(printedBy("check a.css --fix --keep *-bg")).to.match(/btn-text .*\(a large change: ΔE 19\.\d\)/);
		expect(paintedRatio(/text:(#\w+);--btn-bg:#ef4444/.exec(textOf("a.css"))[1], "#ef4444")).to.be.within(
			4.5,
			4.6,
		);
	});

	itOnPOSIX("goes to a workspace package that is linked into node_modules", () => {
		put({ "packages/ui/theme.css": cardSheet(":root{B:#fff;F:#aaa}") });
		mkdirSync("node_modules");
		symlinkSync("../packages/ui", "node_modules/ui");
		fixed('@import "ui/theme.css";');
		expect(textOf("packages/ui/theme.css")).to.contain("#767676");
	});

	describe("for a token that is a fill and a text", () => {
		const CSS = `@import "tailwindcss";
@theme inline { --color-background: var(--background); --color-foreground: var(--foreground); --color-go: var(--go); }
:root { --background: #fff; --foreground: #000; --go: #1d4ed8; }
.dark { --background: #111; --foreground: #fff; }`;
		beforeEach(() => put({ "a.tsx": '"bg-go text-white" "bg-background text-go"' }));

		it("is a twin for Tailwind 4's text classes", () => {
			const after = fixed(CSS, " --content a.tsx");
			expect(after)
				.to.contain("--text-color-go: var(--go-text)")
				.and.contain("--go: #1d4ed8; --go-text: #1d4ed8;");
			expect(paintedRatio(/\.dark .*--go-text: (#\w+)/.exec(after)[1], "#111")).to.be.within(4.5, 4.6);
		});

		for (const [why, css, options] of [
			["it is kept", CSS, " --keep go"],
			["the twin's name is taken", `${CSS} :root { --go-text: #fff }`, ""],
			[
				"its class is not inline, and gets another value",
				`${CSS.replace(" inline", "")} p { --color-go: red }`,
				"",
			],
		]) {
			it(`is no twin if ${why}`, () => {
				put({ "a.css": css });
				cli(`check a.css --fix --content a.tsx${options}`);
				expect(textOf("a.css")).to.not.contain("--text-color-go");
			});
		}
	});
});
