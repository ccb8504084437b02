import {
	chmodSync,
	existsSync,
	linkSync,
	lstatSync,
	readdirSync,
	readFileSync,
	statSync,
	symlinkSync,
	utimesSync,
} from "node:fs";
import { expect } from "chai";
import fc from "fast-check";
import postcss from "postcss";
import {
	cli,
	expectRefusal,
	itOnPOSIX,
	printedBy,
	put,
	snapshot,
	textOf,
	useFolder,
} from "../../helpers/cli.js";
import { C } from "../../helpers/tokens.js";

const TOKENS = { sea: C("#36c"), page: C("light-dark(#fff, #111)") };

describe("--out on a stylesheet", () => {
	useFolder();
	const OWN = '@import "tailwindcss";\n\n:root {\n\t--radius: 0.5rem;\n}\n';

	for (const format of ["shadcn", "css", "tailwind"]) {
		it(`adds one ${format} block, and then replaces just that`, () => {
			const line = (color, rest = "") => `scale ${color} --format ${format}${rest}`;
			put({ "globals.css": OWN });
			expect(cli(line("teal", " --out globals.css"))).to.deep.include({
				status: 0,
				stdout: "",
				stderr: "Added a block to the end of globals.css. The rest of the file is unchanged\n",
			});
			const first = textOf("globals.css");
			expect(first.startsWith(`${OWN}\n/* colorjs-helmlab:start`)).to.equal(true);
			expect(first.endsWith(`*/\n${printedBy(line("teal"))}/* colorjs-helmlab:end */\n`)).to.equal(true);

			put({ "globals.css": `${first}a { color: red }` });
			expect(cli(line("navy", " --out globals.css")).stderr).to.equal("");
			expect(textOf("globals.css")).to.equal(
				`${first.replace(printedBy(line("teal")), printedBy(line("navy")))}a { color: red }`,
			);
		});
	}

	it("keeps the other bytes of any stylesheet, and changes nothing the second time", () => {
		const piece = fc.constantFrom(
			"a { color: red }",
			"\n",
			"\r\n",
			"\t",
			"/* } ' */",
			'b::after { content: "/* colorjs-helmlab:start */ \\" {" }',
			"c { background: url(//x/*y{.png) }",
			"d\\{ { --x: '}' }",
			"@media print { e { f: g } }",
			"@layer a, b;",
			"/* caf\u00e9 \u8d64 $& */",
		);
		const encodings = [
			text => Buffer.from(text),
			text => Buffer.from(`\uFEFF${text}`),
			text => Buffer.from(text.replaceAll("\u8d64", ""), "latin1"),
			text => Buffer.from(`\uFEFF${text}`, "utf16le"),
			text => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
		];
		put({ "a.json": { 赤: C("#f00") }, "b.json": { 赤: C("#a00") } });
		const property = fc.property(
			fc.array(piece),
			fc.nat(4),
			fc.constantFrom("", '@import "x"'),
			(pieces, i, last) => {
				const own = encodings[i](pieces.join("") + last);
				const write = name => (printedBy(`tokens ${name}.json --out x.css`), readFileSync("x.css"));
				put({ "x.css": own });
				const [first, second, , back] = ["a", "a", "b", "a"].map(write);
				expect(first.subarray(0, own.length).equals(own)).to.equal(true);
				expect([second, back]).to.deep.equal([first, first]);
				const text = new TextDecoder(["utf-8", "utf-16le", "utf-16be"][Math.max(i - 2, 0)]).decode(first);
				const { selector, nodes } = postcss.parse(text).nodes.at(-2);
				expect([selector, `${nodes[0]}`]).to.deep.equal([":root", "--color-赤: #ff0000"]);
			},
		);
		fc.assert(property, { seed: 1, numRuns: 100 });
	});

	it("follows the file's line ends, and reads SCSS's comments", () => {
		put({ "a.scss": "// it's {\r\n$a: 1;\r\n" });
		printedBy("scale teal --out a.scss");
		expect(textOf("a.scss"))
			.to.contain("--color-brand-50")
			.and.not.match(/[^\r]\n/);
	});

	it("takes over a file that holds just what it prints", () => {
		put({ "a.css": printedBy("scale teal --format css") });
		expect(cli("scale teal --out a.css").stderr).to.equal("");
		expect(textOf("a.css").match(/:root/g)).to.have.length(1);
	});

	it("replaces the whole file with --force", () => {
		put({ "a.css": OWN });
		printedBy("scale teal --out a.css --force");
		expect(textOf("a.css"))
			.to.match(/^\/\* colorjs-helmlab:start/)
			.and.not.contain("radius");
	});

	it("leaves an unchanged file's time alone", () => {
		printedBy("scale teal --out a.css");
		utimesSync("a.css", 1, 1);
		printedBy("scale teal --out a.css");
		expect(statSync("a.css").mtimeMs).to.equal(1000);
	});

	for (const [css, message] of [
		["/* colorjs-helmlab:start */ a {}", "one colorjs-helmlab:start"],
		["/* colorjs-helmlab:end */ a {} /* colorjs-helmlab:start */", "one colorjs-helmlab:start"],
		["a {} /* open", "inside a comment"],
		["a {} /*/", "inside a comment"],
		["@media print { a { color: red }", "inside a rule"],
	]) {
		it(`refuses ${css}`, () => {
			put({ "a.css": css });
			expectRefusal("scale teal --out a.css", message);
		});
	}
});

describe("--out on Android resources", () => {
	useFolder();
	beforeEach(() => put({ "t.json": TOKENS }));
	const colorsOf = path =>
		[...textOf(path).matchAll(/^ *<(?:color|item) .*?name=.(\w+).*?>(.*?)</gm)].map(
			([, name, value]) => `${name} ${value}`,
		);

	it("writes day and night into a folder", () => {
		expect(cli("tokens t.json --format android --out res").stderr).to.equal("");
		expect(colorsOf("res/values/colors.xml")).to.deep.equal(["sea #FF3366CC", "page #FFFFFFFF"]);
		expect(colorsOf("res/values-night/colors.xml")).to.deep.equal(["page #FF111111"]);
	});

	it("replaces only the resources with our names", () => {
		const own = `<?xml version="1.0"?>\n<resources xmlns:tools="t">\n  <!-- <color name="page">#000</color> -->\n  <color name="mine">#123456</color>\n  <item type="color" name='sea'>#000</item> <!-- why -->\n  <string name="page">Page</string>\n</resources>\n`;
		put({ "res/values/colors.xml": own, "res/values-night/colors.xml": "<resources/>" });
		printedBy("tokens t.json --format android --out res");
		expect(textOf("res/values/colors.xml").replace(/ <!-- HCT.*?-->/g, "")).to.equal(
			own
				.replace(/<item.*item>/, '<color name="sea">#FF3366CC</color>')
				.replace("</resources>", '  <color name="page">#FFFFFFFF</color>\n</resources>'),
		);
		expect(textOf("res/values-night/colors.xml")).to.match(
			/^<resources>\n {4}<color name="page">#FF111111.*\n<\/resources>$/,
		);
		const before = snapshot();
		printedBy("tokens t.json --format android --out res");
		expect(snapshot()).to.deep.equal(before);
	});

	it("takes out a night value of ours that is gone, and not the app's own", () => {
		put({ "res/values-night/colors.xml": '<resources>\n<color name="sea">#000</color></resources>' });
		printedBy("tokens t.json --format android --out res");
		put({ "t.json": { ...TOKENS, page: C("#fff") } });
		printedBy("tokens t.json --format android --out res");
		expect(colorsOf("res/values-night/colors.xml")).to.deep.equal(["sea #000"]);
		expect(colorsOf("res/values/colors.xml")).to.have.length(2);
	});

	it("writes one mode's file", () => {
		printedBy("tokens t.json --format android --mode dark --out night");
		printedBy("tokens t.json --format android --mode light --out day");
		expect([readdirSync("night"), readdirSync("day")]).to.deep.equal([["values-night"], ["values"]]);
		put({ "night/values-night/colors.xml": "" });
		printedBy("tokens t.json --out night/values-night/colors.xml");
		expect(colorsOf("night/values-night/colors.xml")).to.deep.equal(["page #FF111111"]);
	});

	it("says when the night is left out", () => {
		expect(cli("tokens t.json --out a.xml").stderr).to.contain("These are the day colours");
		expect(cli("scale teal --out b.xml").stderr).to.equal("");
		expect(cli("tokens t.json --format android --mode dark")).to.include({ stderr: "" });
	});

	it("writes neither file if one is not a resource file", () => {
		put({ "res/values-night/colors.xml": "<manifest></manifest>" });
		expectRefusal("tokens t.json --format android --out res", "not a whole Android resource file");
	});
});

describe("--out on other files", () => {
	useFolder();
	beforeEach(() => put({ "t.json": TOKENS, "u.json": { sun: C("#fc0"), link: C("{sun}") } }));

	it("refuses our own token file once someone has added a value to it", () => {
		put({ "a.json": { ...JSON.parse(printedBy("tokens u.json --format json")), gap: 4 } });
		expectRefusal("tokens u.json --out a.json", "--force");
	});

	for (const [first, second, name] of [
		["tokens u.json", "tokens t.json", "a.json"],
		["tokens t.json", "tokens u.json", "a.swift"],
		...["a.txt", "a.json"].flatMap(file => [
			["theme teal", "theme navy", file],
			["scale teal --gamut p3", "scale navy", file],
			["diff #f008 blue", "diff red navy", file],
			["convert teal", "convert navy", file],
			["convert teal --to oklch", "convert navy --to hex", file],
		]),
		["theme teal --json", "theme navy --json", "a.json"],
		["scale teal --json", "scale navy --json", "a.json"],
		["scale teal --format css", "scale navy --format css", "a.txt"],
	]) {
		it(`replaces what ${first} wrote to ${name}`, () => {
			printedBy(`${first} --out ${name}`);
			printedBy(`${second} --out ${name}`);
			printedBy(`${second} --out new-${name}`);
			expect(textOf(name)).to.equal(textOf(`new-${name}`));
		});
	}

	for (const [line, name, change] of [
		[
			"tokens t.json",
			"a.json",
			text => JSON.stringify({ ...JSON.parse(text), gap: { $type: "dimension", $value: "4px" } }),
		],
		["tokens t.json", "a.json", text => JSON.stringify({ ...JSON.parse(text), g: { mine: C("#123") } })],
		["tokens t.json", "a.json", () => '{ "name": "app" }'],
		["scale teal --json", "a.json", text => text.replace("{", '{ "mine": "#123456",')],
		["diff red blue", "a.json", () => "[]"],
		["tokens t.json", "a.swift", text => `${text}\nlet mine = 1\n`],
		["scale teal", "notes.txt", text => `${text}Ask about these\n`],
		["scale teal --format css", "tailwind.config.js", () => "export default {};"],
	]) {
		it(`refuses ${line} on ${name} once it holds a user's work, until --force`, () => {
			printedBy(`${line} --out ${name}`);
			const ours = textOf(name);
			put({ [name]: change(ours) });
			expectRefusal(`${line} --out ${name}`, "--force");
			printedBy(`${line} --out ${name} --force`);
			expect(textOf(name)).to.equal(ours);
		});
	}

	itOnPOSIX("refuses a file that was read, by any name", () => {
		symlinkSync("t.json", "link.json");
		put({ "r.json": { resolutionOrder: [{ sources: [{ $ref: "t.json" }] }] } });
		for (const line of ["t.json --out t.json", "t.json --out link.json --force", "r.json --out ./t.json"]) {
			expectRefusal(`tokens ${line}`, "one of the files that were read");
		}
	});

	it("does not read its own output back from a folder", () => {
		printedBy("tokens . --out all.json");
		put({ "u.json": { moon: C("#eee") } });
		printedBy("tokens . --out all.json");
		expect(textOf("all.json")).to.contain("moon").and.not.contain("sun");
	});

	itOnPOSIX("prints to a stream, and adds to a device", () => {
		const stdout = printedBy("scale teal");
		for (const out of ["-", "/dev/stdout", "/dev/fd/1"]) {
			expect(cli(`scale teal --out ${out}`)).to.deep.equal({ status: 0, stdout, stderr: "" });
		}
		expect(cli("scale teal --out /dev/stderr")).to.deep.equal({ status: 0, stdout: "", stderr: stdout });
		expect(cli("scale teal --out /dev/null")).to.deep.equal({ status: 0, stdout: "", stderr: "" });
		expect(existsSync("-")).to.equal(false);
	});

	itOnPOSIX("keeps a file's mode and its links", () => {
		put({ "a.css": "a {}", "b.css": "b {}" });
		chmodSync("a.css", 0o666);
		symlinkSync("target.css", "link.css");
		linkSync("b.css", "twin.css");
		["a", "link", "b"].forEach(name => printedBy(`scale teal --out ${name}.css`));
		expect(statSync("a.css").mode & 0o777).to.equal(0o666);
		expect(lstatSync("link.css").isSymbolicLink()).to.equal(true);
		["target.css", "twin.css"].forEach(name => expect(textOf(name)).to.contain("#008080"));
	});

	for (const [line, start] of [
		["scale teal --out t.scss", "/*"],
		["scale teal --out X.CSS", "/*"],
		["scale teal --out a.swift", "import SwiftUI"],
		["scale teal --out a.xml", "<?xml"],
		["diff red blue --out d.json", "{"],
		["convert red --out d.JSON", "["],
		["scale teal --out a.txt", "50 "],
		["scale teal --out a", "50 "],
	]) {
		it(`takes the format from the name in ${line}`, () => {
			printedBy(line);
			expect(textOf(line.split(" ").at(-1)).slice(0, start.length)).to.equal(start);
		});
	}

	for (const [line, message] of [
		["scale teal --out tailwind.config.js", ".js names no format. Add --format"],
		["tokens t.json --out a.yaml", "Add --format"],
		["diff red blue --out a.css", "no --format for a .css file"],
		["scale teal --out missing/", "no such folder: missing/"],
		["scale teal --out missing/a.css", "no such folder: missing"],
		["scale teal --out t.json/a.css", "no such folder: t.json"],
		["scale teal --out .", "it is a folder"],
		["scale teal --out ", "--out needs a path"],
		["scale tael --out a.css", "not a colour"],
	]) {
		it(`refuses ${line}`, () => expectRefusal(line, message));
	}
});
