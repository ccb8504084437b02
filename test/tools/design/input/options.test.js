import { expect } from "chai";
import * as design from "colorjs-helmlab/design";
import helmlab from "colorjs-helmlab/postcss";

const { TokenExporter } = design;
const tokens = new TokenExporter({ a: "red" });

/** Each takes options, and names one of its valid keys. */
const CALLS = {
	gradient: [options => design.gradient(["red", "blue"], options), "steps"],
	scale: [options => design.scale("red", options), "taper"],
	categorical: [options => design.categorical(4, options), "background"],
	chartPalette: [options => design.chartPalette(4, options), "darkBackground"],
	radixScale: [options => design.radixScale("red", options), "mode"],
	theme: [options => design.theme("red", options), "neutral, accent, contrast, gamut"],
	check: [options => design.check(":root { --a: red }", options), "pairs"],
	shadcn: [options => tokens.shadcn(options), "format"],
	lightnessRamp: [options => design.lightnessRamp("red", options), "from"],
	cusp: [options => design.cusp(0, options), "gamut"],
	maxChroma: [options => design.maxChroma(0.5, 0, options), "gamut"],
	hueRing: [options => design.hueRing("red", options), "steps"],
	harmony: [options => design.harmony("red", "split", options), "gamut"],
	ensureContrast: [options => design.ensureContrast("#aaa", "#fff", options), "ratio, gamut"],
	adaptColor: [options => design.adaptColor("red", { to: "dark", ...options }), "to, gamut"],
	adaptPair: [options => design.adaptPair("red", "white", { to: "dark", ...options }), "ratio"],
	createMatcher: [options => design.createMatcher(["red"], options), "method"],
	quantize: [options => design.quantize(Uint8Array.of(0, 0, 0, 255), options), "count"],
	TokenExporter: [options => new TokenExporter({ a: "red" }, options), "gamut"],
	fromJSON: [options => TokenExporter.fromJSON(tokens.json(), options), "gamut"],
	css: [options => tokens.css(options), "prefix"],
	tailwind: [options => tokens.tailwind(options), "version"],
	android: [options => tokens.android(options), "none"],
	swift: [options => tokens.swift(options), "name"],
	json: [options => tokens.json(options), "mode"],
	postcss: [options => helmlab(options), "gamuts"],
};

describe("an unknown option", () => {
	for (const [name, [call, valid]] of Object.entries(CALLS)) {
		it(`is named by ${name}, with the valid ones`, () => {
			expect(() => call({ levle: "AAA" })).to.throw(TypeError, new RegExp(`levle.*${valid}`));
		});
	}

	it("is refused by simulateVision, which takes none, and no severity either", () => {
		for (const extra of [0.3, { severity: 0.3 }]) {
			expect(() => design.simulateVision("red", "deutan", extra)).to.throw(TypeError, /takes no severity/);
		}
	});

	it("is caught even if another function knows it", () => {
		expect(() => design.ensureContrast("#aaa", "#fff", { level: "AAA" })).to.throw(/"level".*ratio, gamut/);
	});

	it("has a case here for every export that takes options", () => {
		expect(CALLS).to.include.all.keys(Object.keys(design).filter(name => name !== "simulateVision"));
	});
});
