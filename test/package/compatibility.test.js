// What was released stays: add to these lists and files, and never edit them.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import Color from "colorjs.io";
import * as main from "colorjs-helmlab";
import * as design from "colorjs-helmlab/design";
import * as fn from "colorjs-helmlab/fn";
import * as postcss from "colorjs-helmlab/postcss";
import { expectClose } from "../helpers/expect.js";

const PLUGIN = `HelmlabMetric Helmlab HelmLCh HelmGen HelmGenLCh deltaEHelmlab gamutMap register
	createMetricSpace createGenSpace createNeutralSpace createPolarSpace createDeltaE
	HelmlabBroad deltaEHelmlabBroad createBroadSpace`;
const DESIGN = `gradient harmony hueRing lightnessRamp scale ensureContrast adaptColor adaptPair createMatcher
	TokenExporter theme`;

/** A file as commit c0c7c0e wrote it. */
const stored = name => readFileSync(new URL(`fixtures/stored/${name}.json`, import.meta.url), "utf8");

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

	it("ships each released checkpoint unchanged", () => {
		for (const name of ["metric-v21", "metric-smooth", "gen-v0.11.1"]) {
			expect(readFileSync(new URL(`../../checkpoints/${name}.json`, import.meta.url), "utf8")).to.equal(
				stored(name),
			);
		}
	});
});
