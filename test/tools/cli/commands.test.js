import { execSync } from "node:child_process";
import { closeSync, ftruncateSync, openSync } from "node:fs";
import { resolve } from "node:path";
import { expect } from "chai";
import Color from "colorjs.io";
import { scale, theme, TokenExporter } from "colorjs-helmlab/design";
import { commandLine } from "../../../build/tools/cli/commandLine.js";
import { cli, expectRefusal, printedBy, put, textOf, useFolder } from "../../helpers/cli.js";
import { hex } from "../../helpers/colors.js";
import { expectUnchanged } from "../../helpers/expected.js";
import { C, hexOf } from "../../helpers/tokens.js";
import { paintedRatio } from "../../helpers/wcag.js";

const json = line => JSON.parse(printedBy(`${line} --json`));
const hexValues = colors =>
	Object.fromEntries(Object.entries(colors).map(([name, color]) => [name, hex(color)]));

describe("the command line", () => {
	useFolder();

	for (const [name, line] of Object.entries({
		"help.txt": "--help",
		"theme.txt": "theme 2563eb",
		"theme-shadcn.css": "theme e11d48 --format shadcn",
		"scale.txt": "scale teal",
		"scale.swift": "scale teal --format swift --name sea",
		"scale.xml": "scale teal --format android",
		"diff.txt": "diff 3060d0 a060f0",
		"diff-translucent.txt": "diff 00000040 000000c0",
		"convert.txt": "convert f00",
	})) {
		it(`prints ${name} for ${line}`, () => expectUnchanged(`cli/${name}`, printedBy(line)));
	}

	it("helps with each command, both ways", () => {
		for (const name of ["theme", "scale", "diff", "convert", "tokens", "check"]) {
			expect(printedBy(`help ${name}`))
				.to.equal(printedBy(`${name} --help`))
				.and.contain(`colorjs-helmlab ${name} <`);
		}
		expect([printedBy([]), printedBy("help"), printedBy("help help")]).to.deep.equal(
			Array(3).fill(printedBy("-h")),
		);
		expect(printedBy("-v")).to.match(/^\d+\.\d+\.\d+\n$/);
	});

	it("hands theme each of its options", () => {
		const options = { contrast: "AAA", neutral: "#887766", accent: "#ff0088" };
		const printed = json("theme 3b82f6 --contrast aaa --neutral 876 --accent f08");
		const { light, dark, scales } = theme("#3b82f6", options);
		expect([printed.light, printed.dark, printed.scales.accent]).to.deep.equal(
			[light, dark, scales.accent].map(hexValues),
		);
		expect(paintedRatio(printed.light["muted-foreground"], printed.light.card)).to.be.at.least(7);
		expect(json("theme 3b82f6 --contrast AA").light).to.deep.equal(hexValues(theme("#3b82f6").light));
		expect(printedBy("theme 3b82f6 --format shadcn --notation hex")).to.contain("--primary: #3b82f6;");
		expect(json("theme 3b82f6 --gamut P3").light.primary).to.match(/^color\(display-p3/);
		expect(cli("theme red --format css").stderr).to.match(/^Warning: .*mistaken for destructive/m);
	});

	it("hands theme a team's colours", () => {
		const line =
			"theme 16a34a --adjust-brand --secondary fde68a --destructive 9f1239 --success 0d9488 --warning f97316 --info 06c --color promo=f5a000 --color b=#123";
		expect(json(line).light).to.include({
			secondary: "#fde68a",
			destructive: "#9f1239",
			success: "#0d9488",
			warning: "#f97316",
			info: "#0066cc",
			promo: "#f5a000",
			b: "#112233",
			"primary-foreground": "#ffffff",
		});
		expect(cli("theme 2563eb").stderr).to.contain("Let the brand move with --adjust-brand");
		expect(cli("theme red").stderr).to.contain("Choose another colour with --destructive");
		expectRefusal("theme red --color a=red --color a=tan", "names a twice");
		expectRefusal("theme red --color promo", "--color");
		expectRefusal("theme red --color promo", "name=colour");
	});

	it("starts a theme's export with the line that makes it again, which cannot end its comment", () => {
		const args = [
			"theme",
			"rgb(0 128 128)",
			"--color",
			"promo=#f5a000",
			"--light-dark",
			"--dark-selector",
			"[a='b']",
			"--format",
			"css",
		];
		const css = printedBy(args);
		const [, line] = /^\/\* npx colorjs-helmlab (.*) \*\/\n/.exec(css);
		expect(printedBy(execSync(`printf '%s\\n' ${line}`, { encoding: "utf8" }).trimEnd().split("\n")))
			.to.equal(css)
			.and.contain("light-dark(");
		expect(commandLine(["theme", "a */ b /* </style>\n"], {})).to.equal(
			"npx colorjs-helmlab theme 'a *''/ b /''* <''/style> '",
		);
		printedBy("theme teal --out a.swift");
		printedBy("theme navy --out a.swift --force");
		printedBy("theme red --out a.swift");
		expect(textOf("a.swift")).to.match(/^\/\* npx colorjs-helmlab theme red --format swift \*\/\nimport/);
	});

	it("hands scale each of its options", () => {
		expect(json("scale teal")).to.deep.equal(hexValues(scale("teal", { curve: "ui" })));
		expect(json("scale teal --curve EVEN --level 700")).to.deep.equal(
			hexValues(scale("teal", { level: 700 })),
		);
		expect(json("scale teal --levels 25,975")).to.include.all.keys("25", "500", "975");
		expect(printedBy("scale teal --format css --gamut p3")).to.contain("--color-brand-50: oklch(");
		expect(printedBy("scale teal --format CSS --notation P3")).to.contain("color(display-p3");
		expect(printedBy("scale teal --format SHADCN")).to.contain("@theme inline");
		expect(printedBy("scale teal --format tailwind")).to.match(/^@theme \{/m);
	});

	it("gives each ΔE, and the contrast of the first colour on the second", () => {
		const [one, two] = [new Color("#3060d0"), new Color("#eee")];
		const { deltaE, contrast, backdrop } = json("diff 3060d0 eee");
		expect(deltaE).to.deep.equal({
			helmlabBroad: one.deltaEHelmlabBroad(two),
			helmlabBroadTouching: one.deltaEHelmlabBroad(two, { touching: true }),
			helmlab: one.deltaEHelmlab(two),
			2000: one.deltaE2000(two),
			OK: one.deltaEOK(two),
		});
		expect(contrast.wcag).to.be.closeTo(paintedRatio(one, two), 1e-9);
		expect(backdrop).to.equal(undefined);
		// APCA's published figures for black on white, and for white on black.
		expect(json("diff 000 fff").contrast.apca).to.be.closeTo(106.04, 0.01);
		expect(json("diff fff 000").contrast.apca).to.be.closeTo(-107.88, 0.01);
		// 4.478, which must not be shown as 4.48.
		expect(printedBy("diff 777 fff")).to.contain("4.47:1");
	});

	it("compares translucent colours as they are painted", () => {
		expect(json("diff 00000040 000000c0").deltaE[2000]).to.be.closeTo(
			Color.deltaE2000("#bfbfbf", "#3f3f3f"),
			1e-6,
		);
		const onRed = json("diff 00000040 f00 --on f00");
		expect(onRed.deltaE[2000]).to.be.closeTo(Color.deltaE2000("#bf0000", "red"), 1e-6);
		expect(onRed.backdrop).to.equal("#ff0000");
		expect(json("diff 00000040 ff0").contrast.wcag).to.be.closeTo(paintedRatio("#bfbf00", "#ff0"), 1e-9);
	});

	it("converts to a space by its id or its CSS name", () => {
		expect(printedBy("convert f00 --to HelmGen")).to.equal("color(--helmgen 0.56321 0.29471 0.18551)\n");
		expect(json("convert f008 --to hex")).to.deep.equal({
			space: "srgb",
			coords: [1, 0, 0],
			alpha: 8 / 15,
			css: "#ff000088",
		});
		expect(json("convert red --to display-p3").space).to.equal("p3");
		expect(printedBy(["convert", "color(display-p3 1 0 0)", "--to", "srgb"])).to.contain("109.3");
	});

	it("shows swatches only where colour is shown", () => {
		const terminal = { hasColor: true };
		for (const line of [
			"scale teal",
			"theme teal",
			"convert teal",
			"convert teal --to lab",
			"diff teal red",
		]) {
			expect(printedBy(line, terminal)).to.contain("\u001b[48;2;0;128;128m    \u001b[0m ");
		}
		expect(printedBy("scale teal --out -", terminal)).not.to.contain("\u001b");
	});

	it("takes paths from where the user stands under npm start", () => {
		put({ "app/t.json": { a: C("red") } });
		const saved = { ...process.env };
		Object.assign(process.env, {
			INIT_CWD: resolve("app"),
			npm_lifecycle_event: "start",
			npm_package_name: "colorjs-helmlab",
		});
		const ours = cli("tokens t.json").status;
		process.env.npm_package_name = "app";
		const theirs = cli("tokens t.json").status;
		process.env = saved;
		expect([ours, theirs]).to.deep.equal([0, 1]);
	});

	for (const [line, message] of [
		["them teal", "Did you mean theme?"],
		["paint teal", "Use theme, scale"],
		["help them", "Did you mean theme?"],
		["theme", "takes one colour, and got 0. A shell drops"],
		["theme a b", "and got 2. Quote one"],
		["theme a\nb", "brand is not a colour"],
		["theme teal --format yaml", "--format must be one of"],
		["theme teal --format css --notation hsl", "--notation must be one of"],
		["theme teal --format css --dark-selector a{", "--dark-selector must be"],
		["theme teal --gamut cmyk", "--gamut must be one of"],
		["theme teal --format json --mode dim", "--mode must be one of"],
		["theme teal --format swift --mode dark", "--mode has no effect on --format swift"],
		["theme teal --notation hex", "--notation has no effect without --format"],
		["theme teal --json --format css", "--json cannot go with --format css"],
		["scale teal --to lab", "no option --to"],
		["scale teal --level 550", "level must be one of"],
		["diff teal red --jsno", "Unknown option '--jsno'. See --help"],
		["diff teal rde", "Argument 2 is not a colour"],
		["diff teal red --on 0008", "--on is translucent"],
		["convert teal --to helmgenlhc", "Did you mean helmgenlch?"],
		["tokens missing.json", "no such file"],
		["tokens *.json", "no such file"],
		["tokens .", "holds no token files"],
		["tokens /dev/zero", process.platform === "win32" ? "no such file" : "it is not a file"],
	]) {
		it(`refuses ${JSON.stringify(line)}`, () => expectRefusal(line, message));
	}
});

describe("the tokens command", () => {
	useFolder();
	const colorsOf = line => hexOf(TokenExporter.fromJSON(printedBy(`tokens ${line} --json`)));
	const bg = color => ({ bg: C(color) });

	it("writes aliases, a dark selector and one mode", () => {
		put({ "t.json": { color: { sea: C("light-dark(#36c, #9cf)") }, link: C("{color.sea}") } });
		expect(printedBy("tokens t.json --aliases --dark-selector .night")).to.match(
			/--color-link: var\(--color-sea\);[^]*\.night \{/,
		);
		expect(colorsOf("t.json --mode DARK").link).to.equal("#99ccff");
	});

	it("reads two files as two modes by their names, and says so", () => {
		put({ "dark/light.json": bg("#fff"), "dark/dark.json": bg("#111") });
		for (const line of [
			"dark/light.json dark/dark.json",
			"dark/dark.json ./dark/light.json",
			"dark",
			"dark/*.json",
		]) {
			expect(colorsOf(line)).to.deep.equal({ bg: "#ffffff #111111" });
		}
		expect(cli("tokens dark").stderr).to.equal('Read as the dark mode, by name: "dark/dark.json"\n');
		process.chdir("dark");
		expect(colorsOf(`light.json ${resolve("dark.json")}`).bg).to.equal("#ffffff #111111");
	});

	it("asks which is which, in its own options", () => {
		put({ "light.json": bg("#fff"), "dark.json": bg("#111"), "ocean.json": bg("#024") });
		expectRefusal("tokens .", "--light <name> and --dark <name>");
		expect(colorsOf(". --dark ocean")).to.deep.equal({ bg: "#ffffff #002244" });
		expectRefusal("tokens . --context a", "name=choice");
	});

	it("reads a Tokens Studio folder, also from a shell's *.json", () => {
		const theme = (name, set) => ({ name, selectedTokenSets: { core: "source", [set]: "enabled" } });
		put({
			"t/$metadata.json": { tokenSetOrder: ["core", "modes/a", "modes/b"] },
			"t/$themes.json": [theme("Light", "modes/a"), theme("Dark", "modes/b")],
			"t/core.json": { ink: C("#111") },
			"t/modes/a.json": bg("#fff"),
			"t/modes/b.json": bg("{ink}"),
		});
		for (const line of [
			"t",
			"t/",
			".",
			"t/*.json",
			"t/$metadata.json t/$themes.json t/core.json",
			"t/$metadata.json",
		]) {
			expect(colorsOf(line), line).to.deep.equal({ ink: "#111111", bg: "#ffffff #111111" });
		}
		expect(colorsOf("t --context theme=Dark").bg).to.equal("#111111");
	});

	it("takes a folder's or a glob's token files in name order", () => {
		put({
			"t/b.json": { x: C("#00b"), b: C("#00b") },
			"t/a.json5": { x: C("#00a"), a: C("#00a") },
			"t/c/c.json": { c: C("#00c") },
			"t/package.json": { name: "t" },
			"t/notes.md": "no",
			"t/.cache/d.json": "no",
			"t/node_modules/d.json": "no",
		});
		expect(colorsOf("t")).to.deep.equal({ x: "#0000bb", a: "#0000aa", b: "#0000bb", c: "#0000cc" });
		for (const [glob, names] of [
			["t/*", "xab"],
			["t/**/*.json", "xbc"],
			["t/{a,c/c}.js*", "xac"],
			["*/[!a].jso?", "xb"],
		]) {
			expect(Object.keys(colorsOf(glob)).join(""), glob).to.equal(names);
		}
		expect(colorsOf("t/a.json5 t/b.json t/a.json5").x).to.equal("#0000aa");
	});

	it("follows a resolver's references from the file that holds each, and fetches nothing", () => {
		const resolver = $ref => ({ resolutionOrder: [{ $ref }] });
		put({
			"t/r.json": resolver("sets/base.json"),
			"t/sets/base.json": { sources: [{ $ref: "colors.json" }, { $ref: "../my%20colors.json" }] },
			"t/sets/colors.json": { a: C("#00a") },
			"t/colors.json": { a: C("red") },
			"t/my colors.json": { b: C("#00b") },
			"remote.json": resolver("https://example.invalid/tokens.json"),
		});
		expect(colorsOf("t/r.json")).to.deep.equal({ a: "#0000aa", b: "#0000bb" });
		expectRefusal("tokens remote.json", "No URL is fetched");
	});

	it("counts what it skips, with lost colours first", () => {
		const many = (name, count, token) =>
			Object.fromEntries(Array.from({ length: count }, (_, i) => [name + i, token(i)]));
		put({
			"t.json": {
				...many("gap", 1700, i => ({ $type: i % 2 ? "dimension" : "number", $value: 4 })),
				...many("ink", 4, i => C(`var(--${i})`)),
				...many("note", 3, () => "hello"),
				sea: C("#36c"),
			},
		});
		expect(cli("tokens t.json").stderr.split("\n")).to.deep.equal([
			"Lost 4 (ink0, ink1, ink2, …): left for a browser to work out",
			...[0, 1, 2].map(i => `Skipped note${i}: "hello" is neither a token nor a group`),
			"Skipped 1700 (gap0, gap1, gap2, …): not of the type color",
			"Add --list-skipped to see each one",
			"",
		]);
		const all = cli("tokens t.json --list-skipped").stderr.trimEnd().split("\n");
		expect(all).to.have.length(1707);
		expect(all[0]).to.equal('Lost ink0: "var(--0)" is left for a browser to work out');
	});

	it("does not take a missing property with cycle in its name for a cycle", () => {
		put({ "a.css": ":root { --a: #fff; --b: var(--recycle-icon) }" });
		expect(cli("tokens a.css").stderr).to.equal("Skipped b (a.css:1): --recycle-icon is not defined\n");
	});

	it("says when a format cannot hold a colour", () => {
		put({
			"t.json": { a: C("color(display-p3 0 1 0)"), b: C("color(rec2020 0 1 0)"), c: C("oklch(0.5 0.05 20)") },
		});
		const noteOf = rest => cli(`tokens t.json --format ${rest}`).stderr;
		expect(noteOf("css")).to.match(/^Mapped into srgb.*: 2 of the colours. --notation oklch/);
		expect(noteOf("android")).to.match(/^Mapped into srgb.*: 2 of the colours\n/);
		["swift", "css --notation p3"].forEach(rest => expect(noteOf(rest)).to.match(/^Mapped into p3.*: 1 of/));
		["json", "shadcn", "css --gamut srgb", "css --gamut p3"].forEach(rest =>
			expect(noteOf(rest)).to.equal(""),
		);
	});

	it("refuses a file over 100 MB by its size", () => {
		const descriptor = openSync("big.json", "w");
		ftruncateSync(descriptor, 100_000_001);
		closeSync(descriptor);
		expect(cli("tokens big.json").stderr).to.contain("big.json is over the limit of 100 MB");
	});
});

describe("convert, read back", () => {
	it("gives the same hex through every Helmlab space and OKLCh, at the fold and in the magentas", () => {
		for (const hex of ["#000080", "#0000ff", "#ff00ff", "#ff03fa", "#ffff00"]) {
			for (const space of ["oklch", "helmgenlch", "helmlab", "helmlch", "helmlab-metric-neutral"]) {
				const text = printedBy(["convert", hex, "--to", space]).trim();
				expect(printedBy(["convert", text, "--to", "hex"]), text).to.equal(`${hex}\n`);
			}
		}
	});
});

describe("theme --format", () => {
	it("passes on the notes of its format", () =>
		expect(cli("theme 2563eb --format android").stderr).to.contain("These are the day colours"));
});
