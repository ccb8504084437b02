// What was released stays: add to these lists and files, and never edit them.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import Color from "colorjs.io";
import * as main from "colorjs-helmlab";
import * as design from "colorjs-helmlab/design";
import * as fn from "colorjs-helmlab/fn";
import * as postcss from "colorjs-helmlab/postcss";
import * as stylelint from "colorjs-helmlab/stylelint";
import { cli, printedBy, put, textOf, useFolder } from "../helpers/cli.js";
import { hex } from "../helpers/colors.js";
import { expectClose } from "../helpers/expect.js";

const PLUGIN = `HelmlabMetric Helmlab HelmLCh HelmGen HelmGenLCh deltaEHelmlab gamutMap register
	createMetricSpace createGenSpace createNeutralSpace createPolarSpace createDeltaE
	HelmlabBroad deltaEHelmlabBroad createBroadSpace createConverter HelmlabMetricNeutral maxChroma cusp`;
const DESIGN = `gradient harmony hueRing lightnessRamp scale ensureContrast adaptColor adaptPair createMatcher
	TokenExporter theme check quantize maxChroma cusp categorical simulateVision radixScale chartPalette`;

/** A file as commit c0c7c0e wrote it, or 0cbfa06 for the broad checkpoint. */
const stored = name => readFileSync(new URL(`fixtures/stored/${name}.json`, import.meta.url), "utf8");

/** The light `destructive` has been corrected since: its label fell short of AA in a hovered badge. */
const withCorrection = (css, value) => css.replace(/--destructive: .*/, `--destructive: ${value};`);

/** What a command prints. Each stored stylesheet has an error, so `check` must exit with 1, and any other command with 0. */
function expectStatus(line) {
	const { status, stdout, stderr } = cli(line);
	expect(status, stderr).to.equal(Number(line.startsWith("check")));
	return stdout;
}

const leaves = (node, path = []) =>
	node instanceof Color
		? [[path.join("/"), node]]
		: Object.entries(node).flatMap(([name, child]) => leaves(child, [...path, name]));

describe("compatibility", () => {
	it("keeps the exports of each entry point", () => {
		for (const [module, names] of [
			[main, PLUGIN],
			[fn, PLUGIN],
			[design, DESIGN],
			[postcss, "default"],
			[stylelint, "default"],
		]) {
			expect(Object.keys(module)).to.have.members(names.split(/\s+/));
		}
	});

	it("opens a stored token file whole", () => {
		const written = {
			"brand/500": "#3b82f6",
			"brand/DEFAULT": "hsl(120 100% 25%)",
			"$odd {name}/1.5": "oklch(0.5 0 none / 0.5)",
			"$odd {name}/__proto__": "lab(50 20 -30)",
			"text/light": "color(--helmgenlch 0.3 0.1 250)",
			"text/dark": "color(rec2020 0.1 0.9 0.1)",
			vivid: "color(display-p3 0 1 0)",
			"tone/light": "#eee",
			"tone/mid": "#888",
			"tone/dark": "#111",
			"value/value": "red",
			"value/type": "blue",
			"list/0": "navy",
			"list/1": "gold",
		};
		const tokens = design.TokenExporter.fromJSON(stored("tokens"));
		const read = leaves(tokens.tree);
		expect(read.map(([path]) => path)).to.deep.equal(Object.keys(written));
		for (const [path, color] of read) {
			const original = new Color(written[path]);
			expect(color, path).to.include({ spaceId: original.spaceId, alpha: original.alpha });
			expect(color.distance(original), path).to.be.below(1e-9);
		}
		expect(tokens.css().match(/--color-text:/g)).to.have.length(2);
	});

	it("opens the stored checkpoints, with their published values", () => {
		const [metric, smooth, gen] = ["metric-v21", "metric-smooth", "gen-v0.11.1"].map(name =>
			JSON.parse(stored(name)),
		);
		const red = new Color("red").xyz;
		expectClose(fn.createMetricSpace(metric, { id: "a" }).fromBase(red), [0.9207, 0.94084, -0.2063], 1e-5);
		expectClose(fn.createGenSpace(gen, { id: "b" }).fromBase(red), [0.56321, 0.29471, 0.18551], 1e-5);
		expect(fn.createDeltaE(metric, { id: "c" })("black", "white")).to.be.closeTo(0.14905, 1e-5);
		const ceiling = smooth.distance.c ** -smooth.distance.q;
		expect(fn.createDeltaE(smooth, { id: "d" })("black", "white")).to.be.within(0.9 * ceiling, ceiling);
	});

	it("opens the stored broad checkpoint, as the same difference", () => {
		const method = fn.createDeltaE(JSON.parse(stored("broad-v1")), { id: "e" });
		expect(method("#3b82f6", "#4c8af7"))
			.to.equal(fn.deltaEHelmlabBroad("#3b82f6", "#4c8af7"))
			.and.be.closeTo(2.4, 0.05);
	});

	it("ships each released checkpoint unchanged", () => {
		for (const name of ["metric-v21", "metric-smooth", "gen-v0.11.1", "broad-v1"]) {
			expect(readFileSync(new URL(`../../checkpoints/${name}.json`, import.meta.url), "utf8")).to.equal(
				stored(name),
			);
		}
	});
});

describe("compatibility with commit ad790f3", () => {
	useFolder();
	const written = name => readFileSync(new URL(`fixtures/stored/ad790f3/${name}`, import.meta.url), "utf8");
	beforeEach(() => put({ "in.json": written("tokens.json") }));

	it("keeps each command and its flags", () => {
		const style = "--format css --notation oklch --dark-selector .dark --gamut p3";
		for (const line of [
			`theme teal --contrast AAA --neutral gray --accent red ${style}`,
			`scale teal --curve even --level 600 --name sea ${style}`,
			`tokens in.json --aliases --groups-as-modes ${style}`,
			...["shadcn", "tailwind", "json --mode dark", "android --mode light", "swift"].map(
				x => `theme teal --format ${x}`,
			),
			"diff red blue --json -o a.json",
			"convert red --to helmlab-broad",
		]) {
			expect(cli(line).status, line).to.equal(0);
		}
	});

	it("keeps a theme's roles, its scales' values and the fields of its checks", () => {
		const { light, dark, scales, checks } = design.theme("#2563eb", {
			neutral: undefined,
			accent: undefined,
			contrast: "AA",
			gamut: "srgb",
		});
		const roles = written("theme.txt").match(/^[a-z]\S*/gm);
		[light, dark].forEach(colors => expect(colors).to.include.all.keys(roles));
		expect(checks[0]).to.include.all.keys(
			"kind",
			"mode",
			"foreground",
			"background",
			"ratio",
			"required",
			"apca",
		);
		expect(scales).to.include.all.keys(
			"brand",
			"neutral",
			"accent",
			"success",
			"warning",
			"destructive",
			"info",
		);
		expect(printedBy("scale teal")).to.equal(written("scale.txt"));
		expect(JSON.parse(printedBy("theme 2563eb --json")).scales).to.deep.include(
			JSON.parse(written("scales.json")),
		);
	});

	it("opens its token file whole, and writes the same from it", () => {
		for (const format of ["json", "css", "swift"]) {
			expect(printedBy(`tokens in.json --format ${format}`)).to.equal(written(`tokens.${format}`));
		}
		expect(printedBy("tokens in.json --format android")).to.equal(written("colors.xml"));
	});

	for (const [line, name] of [
		["tokens in.json", "tokens.json"],
		["tokens in.json", "tokens.swift"],
		["scale red", "scale.json"],
		["scale red", "scale.swift"],
		["scale red", "tokens.css"],
		["scale red", "colors.xml"],
		["scale red", "scale.txt"],
		["theme red", "theme.txt"],
		["diff red navy", "diff.txt"],
		["diff red navy --json", "diff.json"],
	]) {
		it(`runs ${line} again over its ${name}`, () => {
			put({ [name]: written(name) });
			printedBy(`${line} --out ${name}`);
			expect(textOf(name)).not.to.equal(written(name));
		});
	}
});

describe("compatibility with commit 49e43e9", () => {
	useFolder();
	const written = name => readFileSync(new URL(`fixtures/stored/49e43e9/${name}`, import.meta.url), "utf8");
	beforeEach(() => put({ "theme.css": written("theme.css"), "in.json": written("tokens.json") }));

	it("keeps each command and its flags", () => {
		put({ "day.json": { page: { $value: "#fff" } }, "night.json": { page: { $value: "#000" } } });
		const colors =
			"--secondary gray --destructive red --success green --warning gold --info blue --color promo=f5a000";
		for (const line of [
			`theme teal --adjust-brand ${colors} --format shadcn --light-dark`,
			"scale teal --levels 50,500,950",
			"tokens day.json night.json --light day --dark night --list-skipped",
			"tokens theme.css --context theme=dark --out out.css --force",
			"diff 0008 000 --on eee",
		]) {
			printedBy(line);
		}
		const flags =
			"--contrast AAA --pair card:card-foreground --context theme=dark --groups-as-modes --list-skipped";
		expect(cli(`check theme.css ${flags}`).status).to.equal(1);
	});

	it("keeps the options of the library", () => {
		const read = { load: () => "{}", contexts: {}, modes: {}, groupsAsModes: false };
		const tokens = design.TokenExporter.fromJSON(written("theme.css"), { gamut: "p3", ...read });
		expect([tokens.skipped, tokens.notes]).to.deep.equal([[], []]);
		const options = { contrast: "AA", pairs: ["card-foreground:card"], ...read };
		expect(design.check(written("theme.css"), options)).to.include({ checked: 2 });
		expect(design.createMatcher(["red"])("red")).to.include.all.keys(
			"key",
			"path",
			"color",
			"deltaE",
			"distance",
		);
		const output = new Float32Array(4);
		expect(
			fn.createConverter("srgb", "helmgen").many([1, 1, 1, 1], { stride: 4, output, outputStride: 4 }),
		).to.equal(output);
		expect(stylelint.default.map(({ ruleName }) => ruleName)).to.include.members([
			"helmlab/use-tokens",
			"helmlab/no-indistinguishable-colors",
		]);
	});

	it("keeps each field of a check's JSON", () => {
		const [before, now] = [written("check.json"), expectStatus("check theme.css --json")].map(JSON.parse);
		expect(now).to.deep.include({ checked: before.checked, skipped: before.skipped });
		expect(now.findings).to.have.length(1);
		expect(now.findings[0]).to.deep.include(before.findings[0]);
	});

	it("opens its token file whole, and writes the same from it", () => {
		for (const format of ["json", "swift"]) {
			expect(printedBy(`tokens in.json --format ${format}`)).to.equal(written(`tokens.${format}`));
		}
	});

	it("replaces the marked block of its stylesheet, and nothing else", () => {
		put({ "globals.css": written("globals.css") });
		printedBy("theme red --format shadcn --out globals.css");
		const outside = css => css.replace(/\/\* colorjs-helmlab:start[^]*?colorjs-helmlab:end \*\//, "");
		expect(outside(textOf("globals.css"))).to.equal(outside(written("globals.css")));
		expect(textOf("globals.css")).to.contain("theme red").and.not.contain("2563eb");
	});

	for (const [line, name] of [
		["tokens in.json", "tokens.json"],
		["tokens in.json", "tokens.swift"],
		["scale red", "scale.json"],
		["scale red", "scale.swift"],
		["scale red", "tokens.css"],
		["scale red", "colors.xml"],
		["check theme.css --contrast AAA", "check.txt"],
		["check theme.css --contrast AAA", "check.json"],
		["convert blue", "convert.txt"],
		["convert blue", "convert.json"],
	]) {
		it(`runs ${line} again over its ${name}`, () => {
			put({ [name]: written(name) });
			expectStatus(`${line} --out ${name}`);
			expect(textOf(name)).not.to.equal(written(name));
		});
	}
});

describe("compatibility with commit 81a5a6d", () => {
	useFolder();
	const written = name => readFileSync(new URL(`fixtures/stored/81a5a6d/${name}`, import.meta.url), "utf8");
	beforeEach(() => put({ "theme.css": written("theme.css") }));

	it("keeps check's flags, in the library too", () => {
		const flags = "--pair foreground:card:3 --ignore foreground:background --style nova --all";
		expect(cli(`check theme.css ${flags}`).status).to.equal(1);
		printedBy("check theme.css --baseline new.json --update-baseline");
		printedBy("check theme.css --fix");
		printedBy("check theme.css");
		const options = { pairs: ["foreground:card:3"], ignore: ["card-foreground:card"], style: "nova" };
		expect(design.check(written("theme.css"), options).checked).to.be.above(3);
	});

	it("keeps each field of a check's JSON, and its suggestions", () => {
		const [before, now] = [written("check.json"), expectStatus("check theme.css --json")].map(JSON.parse);
		for (const finding of before.findings) {
			const isSame = ({ theme, message }) => theme === finding.theme && message === finding.message;
			expect(now.findings.find(isSame)).to.deep.include(finding);
		}
	});

	it("passes with its baseline, though a rule's pair fails too, and until an accepted pair gets worse", () => {
		put({ "baseline.json": written("baseline.json") });
		expect(printedBy("check theme.css --baseline baseline.json")).to.contain("2 in the baseline");
		put({ "theme.css": written("theme.css").replace("#888", "#999") });
		expect(cli("check theme.css --baseline baseline.json").status).to.equal(1);
	});

	it("replaces the marked block of its Tailwind 3 stylesheet, in the same form", () => {
		put({ "globals.css": written("globals.css") });
		printedBy("theme 2563eb --format shadcn --out globals.css");
		expect(textOf("globals.css")).to.equal(withCorrection(written("globals.css"), "351.1 100% 41.2%"));
	});

	it("quantizes to the same palette", () => {
		const { pixels, ...before } = JSON.parse(written("quantized.json"));
		const { palette, indices } = design.quantize(Uint8Array.from(pixels), { count: 4, stride: 3 });
		expect({
			palette: palette.map(({ color, share }) => [color.toString({ format: "hex", collapse: false }), share]),
			indices: [...indices],
		}).to.deep.equal(before);
	});

	it("converts to the same text", () => expect(printedBy("convert teal")).to.equal(written("convert.txt")));

	for (const name of ["check.txt", "check.json"]) {
		it(`runs check again over its ${name}`, () => {
			put({ [name]: written(name) });
			expectStatus(`check theme.css --contrast AAA --out ${name}`);
			expect(textOf(name)).not.to.equal(written(name));
		});
	}
});

describe("compatibility with commit 6387645", () => {
	useFolder();
	const written = name => readFileSync(new URL(`fixtures/stored/6387645/${name}`, import.meta.url), "utf8");
	const CHECK = "check theme.css --content page.html";
	beforeEach(() => put({ "theme.css": written("theme.css"), "page.html": written("page.html") }));

	it("keeps check's flags, in the library too", () => {
		expect(cli(`${CHECK} --strict --keep card --report report.html --list-skipped`).status).to.equal(1);
		printedBy(`${CHECK} --fix --keep card`);
		const options = { content: { "page.html": written("page.html") }, keep: ["card"] };
		expect(
			design.check(written("theme.css"), options).findings.map(({ source }) => source.kind),
		).to.include.members(["class", "rule", "name"]);
	});

	it("keeps each field of a check's JSON", () => {
		const [before, now] = [written("check.json"), expectStatus(`${CHECK} --json`)].map(JSON.parse);
		// That release took no account of the opacity of `.faded`.
		for (const finding of before.findings.filter(({ source }) => source.text !== ".faded")) {
			expect(now.findings.find(({ message }) => message === finding.message)).to.deep.include(finding);
		}
	});

	it("passes with its baseline, and until an accepted pair gets worse", () => {
		put({ "baseline.json": written("baseline.json") });
		printedBy(`${CHECK} --baseline baseline.json`);
		put({ "theme.css": written("theme.css").replace("#888", "#999") });
		expect(cli(`${CHECK} --baseline baseline.json`).status).to.equal(1);
	});

	it("makes the same theme and the same scale", () => {
		const colorsIn = json => {
			const { scales, light, dark } = JSON.parse(json);
			return { scales, light, dark };
		};
		const corrected = written("theme.json").replace('"destructive": "#d70320"', '"destructive": "#d2001f"');
		expect(colorsIn(printedBy("theme 2563eb --json"))).to.deep.equal(colorsIn(corrected));
		expect(printedBy("scale teal")).to.equal(written("scale.txt"));
		put({ "globals.css": written("globals.css") });
		printedBy("theme 2563eb --format shadcn --out globals.css");
		expect(textOf("globals.css")).to.equal(
			withCorrection(written("globals.css"), "oklch(54.4% 0.2208 25.5)"),
		);
	});

	it("keeps quantize's options for repainting", () => {
		const image = { data: Uint8Array.of(0, 0, 0, 255, 255, 255, 255, 255), width: 2, height: 1 };
		expect([
			...design.quantize(image, { palette: ["white", "black"], dither: true, touching: true }).indices,
		]).to.deep.equal([1, 0]);
	});

	for (const [line, name] of [
		["scale red --format json --out", "scale.json"],
		["scale red --out", "scale.swift"],
		["theme red --json --out", "theme.json"],
		[`${CHECK} --contrast AAA --out`, "check.txt"],
		[`${CHECK} --contrast AAA --out`, "check.json"],
		[`${CHECK} --contrast AAA --report`, "report.txt"],
	]) {
		it(`runs ${line} again over its ${name}`, () => {
			put({ [name]: written(name) });
			expectStatus(`${line} ${name}`);
			expect(textOf(name)).not.to.equal(written(name));
		});
	}
});

describe("compatibility with commit a1436b7", () => {
	useFolder();
	const written = name => readFileSync(new URL(`fixtures/stored/a1436b7/${name}`, import.meta.url), "utf8");
	beforeEach(() => put({ "theme.css": written("theme.css"), "page.html": written("page.html") }));

	it("makes the same dark and translucent scales, and the same theme", () => {
		expect(printedBy("scale teal --scheme both --translucent")).to.equal(written("scale.txt"));
		expect(printedBy("scale teal --scheme dark --curve even --json")).to.equal(written("dark.json"));
		const { scales, light, dark } = JSON.parse(written("theme.json"));
		expect(JSON.parse(printedBy("theme 2563eb --json"))).to.deep.include({ scales, light, dark });
		printedBy("scale teal --scheme both --translucent --background eee --dark-background 123");
	});

	it("makes the same chart colours, gradient and simulation", () => {
		expect({
			categorical: design.categorical(6, { background: "#0a0a0a", include: ["#22c55e"] }).map(hex),
			gradient: design.gradient(["blue", "#ff000080", "white"], { steps: 7 }).map(hex),
			deutan: hex(design.simulateVision("teal", "deutan")),
		}).to.deep.equal(JSON.parse(written("design.json")));
	});

	it("gives a theme an exporter of the public class", () => {
		const { tokens } = design.theme("teal");
		expect(tokens).to.be.instanceOf(design.TokenExporter);
		expect(tokens.constructor.fromJSON(tokens.json()).tree).to.have.all.keys(Object.keys(tokens.tree));
	});

	it("makes the same fixes without a page", () => {
		printedBy("check theme.css --fix --unsafe");
		expect(textOf("theme.css")).to.equal(written("fixed.css"));
	});

	for (const [line, name] of [
		["scale red --out", "scale.txt"],
		["scale red --json --out", "dark.json"],
		["scale red --out", "scale.json"],
		["scale red --out", "scale.swift"],
		["theme red --json --out", "theme.json"],
		["check theme.css --out", "check.json"],
		["check theme.css --report", "report.txt"],
	]) {
		it(`runs ${line} again over its ${name}`, () => {
			put({ [name]: written(name) });
			expectStatus(`${line} ${name}`);
			expect(textOf(name)).not.to.equal(written(name));
		});
	}
});
