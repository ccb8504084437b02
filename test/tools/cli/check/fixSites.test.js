import { expect } from "chai";
import { cardSheet, PAGE } from "../../../helpers/check.js";
import { cli, fixed, printedBy, put, textOf, useFolder } from "../../../helpers/cli.js";

// #767676 is the lightest gray that passes on white, and #757575 the darkest that passes on black.
describe("where check --fix puts a value", () => {
	useFolder();
	const BOTH = "color-scheme:light dark";

	for (const [before, after, options = " --keep card"] of [
		[
			`:root{${BOTH}} .a{color:light-dark(#aaa,#fff);background:light-dark(#fff,#000)}`,
			`:root{${BOTH}} .a{color:light-dark(#767676,#fff);background:light-dark(#fff,#000)}`,
			"",
		],
		[
			`:root{${BOTH};B:light-dark(#fff,#000);F:light-dark(#000,#555)}`,
			`:root{${BOTH};B:light-dark(#fff,#000);F:light-dark(#000,#757575)}`,
		],
		[
			`:root{${BOTH};B:light-dark(#fff,#000);F:#555}`,
			`:root{${BOTH};B:light-dark(#fff,#000);F:light-dark(#555, #757575)}`,
		],
		[
			`:root{${BOTH};B:light-dark(#fff,#444);F:#ccc}`,
			`:root{${BOTH};B:light-dark(#fff,#444);F:light-dark(#767676, #ccc)}`,
		],
		[":root{B:#fff;F:#aaa!important;F:#000}", ":root{B:#fff;F:#767676!important;F:#000}"],
		[":root{B:#fff;F:var(--a,var(--b,#aaa))}", ":root{B:#fff;F:var(--a,var(--b,#767676))}"],
		[":root{B:#fff;F:#000} p>b{B:#000}", ":root{B:#fff;F:#000} p>b{B:#000;F:#757575}"],
		[
			":root{B:#fff;F:#000} .dark{--a:0} .dark{--b:0;B:#000}",
			":root{B:#fff;F:#000} .dark{--a:0} .dark{--b:0;B:#000;F:#757575}",
		],
		[":root{B:#fff;F:#ccc} p>b{B:#444}", ":root{B:#fff;F:#767676} p>b{B:#444;F:#ccc}"],
		[
			":root{B:#eee;F:#000} .dark{B:#000;F:#fff} [data-theme=sea]{F:#222}",
			":root{B:#eee;F:#000} .dark{B:#000;F:#fff} [data-theme=sea]{F:#222} .dark[data-theme=sea] { F: #757575; }",
		],
		[
			`${PAGE} :root{--g:#aaa} .a{color:color-mix(in srgb,var(--g),var(--g));background:var(--background)}`,
			`${PAGE} :root{--g:#767676} .a{color:color-mix(in srgb,var(--g),var(--g));background:var(--background)}`,
			"",
		],
	]) {
		it(`makes ${after.replace(PAGE, "")}`, () =>
			expect(fixed(cardSheet(before), options).replaceAll('"', "")).to.equal(cardSheet(after)));
	}

	it("keeps a text's opacity if a lightness will do, and otherwise makes it opaque", () => {
		expect(fixed(cardSheet(":root{B:#fff;F:#888888cc}"), " --keep card")).to.match(
			/foreground:#[\da-f]{6}cc\}/,
		);
		expect(fixed(cardSheet(":root{B:#fff;F:#88888833}"), " --keep card")).to.contain("foreground:#767676}");
	});

	it("overrides a shade of Tailwind's palette in the app's @theme, and never white", () => {
		put({
			"node_modules/tailwindcss/package.json": { name: "tailwindcss", style: "index.css" },
			"node_modules/tailwindcss/index.css": "@theme default { --color-ash-400: #777; --color-white: #fff }",
			"a.tsx": '"bg-ash-400 text-white"',
		});
		const css = '@import "tailwindcss"; @theme inline { --a: 0 } @theme { --b: 0 }';
		expect(fixed(css, " --content a.tsx")).to.equal(css.replace("--b: 0", "$&; --color-ash-400: #767676"));
	});

	it("mends an imported file for both entries that fail by it", () => {
		put({ "base.css": cardSheet(":root{B:#fff;F:#aaa}"), "b.css": '@import "base.css"; :root{--b:0}' });
		expect(fixed('@import "base.css"; :root{--a:0}', " b.css")).to.equal('@import "base.css"; :root{--a:0}');
		expect(textOf("base.css")).to.equal(cardSheet(":root{B:#fff;F:#767676}"));
	});

	it("changes a shared file as a last resort, if the other entry has no pair with it", () => {
		put({ "base.css": ":root{--g:#aaa}", "b.css": `@import "base.css"; ${PAGE}` });
		fixed(`@import "base.css"; ${PAGE} .a{color:var(--g);background:var(--background)}`, " b.css");
		expect(textOf("base.css")).to.equal(":root{--g:#767676}");
	});

	it("does not mend one pair by spoiling another", () => {
		const css =
			":root{--t:#999;--p:#fff;--q:#111} .a{color:var(--t);background:var(--p)} .b{color:var(--t);background:var(--q)}";
		put({ "a.css": css });
		expect(cli("check a.css --fix --keep p --keep q").status).to.equal(1);
		expect(textOf("a.css")).to.equal(css);
	});

	it("lists each change with its place, its values and its size", () => {
		put({ "a.css": cardSheet(":root{B:#fff;\nF:#777}\n.dark{\nB:#111}") });
		const { changes } = JSON.parse(printedBy("check a.css --fix --keep card --json"));
		expect(changes).to.have.length(2);
		expect(changes[0]).to.include({ file: "a.css", line: 2, theme: "light", old: "#777", new: "#767676" });
		expect(changes[0]).to.not.have.property("addedTo");
		expect(changes[0].deltaE).to.be.within(0.1, 1);
		expect(changes[1]).to.include({ line: 3, token: "card-foreground", theme: "dark", addedTo: ".dark" });
	});
});

describe("the advice for an error that --fix leaves", () => {
	useFolder();
	const TWO_USES = ":root{--background:#000;--foreground:#fff;--go:#555}";
	const CLASSES = { "a.tsx": '"bg-go text-white" "bg-background text-go"' };
	const AAA = " --contrast AAA --content a.tsx";

	for (const [files, options, advice] of [
		[
			{ "a.json": { card: { $value: "#fff" }, "on-card": { $value: "#aaa" } } },
			"",
			"Token files are not edited",
		],
		[
			{ "a.css": '@import "ui/a.css";', "node_modules/ui/a.css": cardSheet(":root{B:#fff;F:#aaa}") },
			"",
			"a.css is not edited. Set --card-foreground for this theme",
		],
		[
			{ "a.css": TWO_USES, ...CLASSES },
			AAA,
			"No one colour serves go both as text and as a fill. Split it in two: add --go-text, and use that for text",
		],
		[
			{
				"a.css": `@theme{--color-go:var(--go);--color-background:var(--background)} p>b{--color-go:var(--go)} ${TWO_USES}`,
				...CLASSES,
			},
			AAA,
			"and put --text-color-go: var(--go-text) in @theme inline",
		],
	]) {
		it(`says "${advice}"`, () => {
			put(files);
			const { status, stdout } = cli(`check ${Object.keys(files)[0]} --fix --json${options}`);
			expect(status).to.equal(1);
			expect(JSON.parse(stdout).findings[0].advice).to.contain(advice);
		});
	}
});
