import { expect } from "chai";
import { TokenExporter } from "colorjs-helmlab/design";
import { C, hexOf, read, skippedOf } from "../../helpers/tokens.js";

describe("a DTCG resolver", () => {
	const files = {
		"base.json": Buffer.from(JSON.stringify({ ink: C("#111"), paper: C("#eee"), link: C("{text}") })),
		"themes.json": { light: { text: C("{ink}") }, dark: { text: C("{paper}"), glow: C("red") } },
	};
	const resolver = (brand = { default: "sea" }) => ({
		version: "2025.10",
		sets: { base: { sources: [{ $ref: "base.json" }] } },
		modifiers: {
			theme: {
				contexts: { light: [{ $ref: "themes.json#/light" }], dark: [{ $ref: "themes.json#/dark" }], dim: [] },
			},
		},
		resolutionOrder: [
			{ $ref: "#/sets/base" },
			{ $ref: "#/modifiers/theme" },
			{
				type: "modifier",
				name: "brand",
				contexts: { sea: [{ brand: C("#36c") }], sun: [{ brand: C("#fc0") }] },
				...brand,
			},
		],
	});
	const load = name => files[name];

	it("gives both modes, with aliases resolved after the merge", () => {
		const tokens = TokenExporter.fromJSON(resolver(), { load });
		const expected = {
			ink: "#111111",
			paper: "#eeeeee",
			link: "#111111 #eeeeee",
			text: "#111111 #eeeeee",
			brand: "#3366cc",
		};
		expect(hexOf(tokens)).to.deep.equal(expected);
		expect(read(tokens.json())).to.deep.equal(expected);
		expect(skippedOf(tokens)).to.have.members([
			"modifiers.theme.contexts.dim",
			"modifiers.brand.contexts.sun",
			"glow",
		]);
		expect(tokens.css({ aliases: true })).to.match(/text: var\(--color-ink\)[^]*text: var\(--color-paper\)/);
	});

	it("takes the caller's contexts", () => {
		expect(read(resolver(), { load, contexts: { brand: "sun", theme: "dark" } })).to.include({
			brand: "#ffcc00",
			text: "#eeeeee",
		});
	});

	it("says what it needs", () => {
		expect(() => read(resolver())).to.throw('"base.json". Pass a load function');
		expect(() => read(resolver(), { load: async () => ({}) })).to.throw("is a promise");
		expect(() => read(resolver({}), { load })).to.throw('"brand" has no default. Choose one of "sea", "sun"');
		expect(() => read(resolver(), { load, contexts: { size: "s" } })).to.throw('offer "theme", "brand"');
	});

	it("shows a cycle of sets, and reads sets that double at each step", () => {
		const doubling = last =>
			Object.fromEntries(
				Array.from({ length: 30 }, (_, i) => [
					i,
					{ sources: i < 29 ? Array(2).fill({ $ref: `#/sets/${i + 1}` }) : [last] },
				]),
			);
		const resolutionOrder = [{ $ref: "#/sets/0" }];
		expect(read({ sets: doubling({ a: C("red") }), resolutionOrder })).to.deep.equal({ a: "#ff0000" });
		expect(() => read({ sets: doubling({ $ref: "#/sets/28" }), resolutionOrder })).to.throw(
			/cycle.*29 → #\/sets\/28/,
		);
	});
});

describe("Tokens Studio's themes", () => {
	const theme = (group, name, selectedTokenSets) => ({ group, name, selectedTokenSets });
	const file = {
		day: { page: C("#fff") },
		night: { page: C("{brand}") },
		sea: { brand: C("#036") },
		sun: { brand: C("#630") },
		$themes: [
			theme("Mode", "Light Mode", { day: "enabled", night: "disabled" }),
			theme("Mode", "Dark Mode", { night: "enabled" }),
			theme("Brand", "Sea", { sea: "source" }),
			theme("Brand", "Sun", { sun: "source" }),
		],
		$metadata: { tokenSetOrder: ["sea", "sun", "day", "night"] },
	};

	it("give both modes, and the first or the chosen theme of each other group", () => {
		const tokens = TokenExporter.fromJSON(file);
		expect(hexOf(tokens)).to.deep.equal({ brand: "#003366", page: "#ffffff #003366" });
		expect(skippedOf(tokens)).to.have.members(["$themes.Brand.Sun", "sun"]);
		expect(read(file, { contexts: { Brand: "Sun" } }).page).to.equal("#ffffff #663300");
	});
});

describe("a Material Theme Builder export", () => {
	const file = {
		description: "TYPE: CUSTOM",
		seed: "#3366CC",
		coreColors: { primary: "#3366CC" },
		extendedColors: [{ name: "Sale", color: "#CC3366", description: "", harmonized: false }],
		schemes: {
			light: { primary: "#475D92", onPrimary: "#FFFFFF" },
			"light-high-contrast": { primary: "#112A5C", onPrimary: "#FFFFFF" },
			dark: { primary: "#B0C6FF", onPrimary: "#152E60" },
			"dark-high-contrast": { primary: "#ECEFFF", onPrimary: "#000000" },
		},
		palettes: { "neutral-variant": { 40: "#5C5E67" } },
	};

	it("gives its roles in both modes, its palettes and its source colours", () => {
		const tokens = TokenExporter.fromJSON(file);
		expect(hexOf(tokens)).to.deep.equal({
			primary: "#475d92 #b0c6ff",
			"on-primary": "#ffffff #152e60",
			seed: "#3366cc",
			"core-colors-primary": "#3366cc",
			"extended-colors-sale": "#cc3366",
			"palettes-neutral-variant-40": "#5c5e67",
		});
		expect(skippedOf(tokens)).to.deep.equal(["schemes.high"]);
		expect(read(file, { contexts: { contrast: "high" } }).primary).to.equal("#112a5c #ecefff");
	});

	it("lists each part that it does not know, with the reason", () => {
		const { skipped } = TokenExporter.fromJSON({
			...file,
			fonts: {},
			schemes: { light: file.schemes.light, dim: {} },
		});
		expect(skipped.map(({ path, reason }) => `${path.join(".")}: ${reason}`)).to.deep.equal([
			"fonts: not a part of a Material theme that is read",
			"schemes.dim: not a part of a Material theme that is read",
		]);
	});
});

describe("a Tokens Studio modifier's format", () => {
	const faded = format => {
		const modify = { type: "alpha", value: "0.5", space: "p3", format };
		const file = { a: C("color(display-p3 1 0 0)", { $extensions: { "studio.tokens": { modify } } }) };
		return TokenExporter.fromJSON(file, { gamut: "p3" }).tree.a;
	};

	it("brings the result into sRGB only if it is an sRGB notation", () => {
		expect([undefined, "p3", "srgb", "hex"].map(format => faded(format).inGamut("srgb"))).to.deep.equal([
			false,
			false,
			true,
			true,
		]);
	});
});

describe("a set order that names no set of the file", () => {
	const sea = { type: "color", value: "#36c" };

	it("does not make it a Tokens Studio file", () => {
		for (const marks of [
			{ tokenSetOrder: ["core"] },
			{ tokenSetOrder: [] },
			{ $metadata: { tokenSetOrder: ["core"] } },
			{ $metadata: { tokenSetOrder: ["core"] }, $themes: [] },
		]) {
			for (const token of [sea, { $type: "color", $value: "#36c" }]) {
				expect(read({ sea: token, ...marks })).to.deep.equal({ sea: "#3366cc" });
				expect(read({ "tokens.json": { sea: token, ...marks } })).to.deep.equal({ sea: "#3366cc" });
			}
		}
	});

	it("still lets an alias leave out the top group", () => {
		const renamed = { sea: { $value: "#36c" }, link: { $value: "{sea}" } };
		expect(Object.values(read({ renamed, $metadata: { tokenSetOrder: ["core"] } }))).to.deep.equal([
			"#3366cc",
			"#3366cc",
		]);
	});
});
