import { readFileSync } from "node:fs";
import { defineConfig, Logger, parse } from "@terrazzo/parser";
import { expect } from "chai";
import Color from "colorjs.io";
import { scale, TokenExporter } from "colorjs-helmlab/design";
import { hex } from "../../helpers/colors.js";

const tree = {
	brand: scale("#3b82f6"),
	"$odd {name}": { 1.5: "oklch(0.5 0 none / 0.5)", ["__proto__"]: "lab(50 20 -30)" },
	text: { light: "color(--helmgenlch 0.3 0.1 250)", dark: "color(rec2020 0.1 0.9 0.1)" },
	vivid: "color(display-p3 0 1 0)",
};

/** `[path, colour]` for each leaf. */
const leaves = (node, path = []) =>
	node instanceof Color
		? [[path, node]]
		: Object.entries(node).flatMap(([name, child]) => leaves(child, [...path, name]));
const hexOf = json => JSON.parse(TokenExporter.fromJSON(json).json({ format: "hex" }));

describe("Design Tokens JSON", () => {
	for (const [color, space] of [
		["oklab(0.5 0.05 0.05)", "oklab"],
		["oklch(0.5 0.05 90)", "oklch"],
		["oklch(0.5 0 none)", "oklab"],
		["color(display-p3 0 1 0)", "display-p3"],
		["lab(50 20 -30)", "srgb"],
		["color(rec2020 0.1 0.9 0.1)", "oklch"],
	]) {
		it(`writes ${color} in ${space}`, () =>
			expect(JSON.parse(new TokenExporter({ a: color }).json()).a.$value.colorSpace).to.equal(space));
	}

	it("reads back into the same tree: names, spaces, values and modes", () => {
		const tokens = new TokenExporter(tree);
		const [before, after] = [tokens, TokenExporter.fromJSON(tokens.json())].map(({ tree }) => leaves(tree));
		const outline = ([path, color]) => [path, color.spaceId, color.alpha];
		expect(after.map(outline)).to.deep.equal(before.map(outline)).and.have.length(16);
		after.forEach(([, color], i) => expect(color.distance(before[i][1])).to.be.below(1e-9));
	});

	it("is accepted by Terrazzo, with its lint rules", async () => {
		const cwd = new URL(".", import.meta.url);
		const src = new TokenExporter(tree).json();
		const { tokens } = await parse([{ filename: new URL("tokens.json", cwd), src }], {
			config: defineConfig({}, { cwd }),
			logger: new Logger({ level: "error" }),
		});
		expect(tokens["brand.500"].$value).to.include({ colorSpace: "srgb", hex: "#3b82f6" });
		expect(tokens.vivid.$value).to.deep.include({ colorSpace: "display-p3", components: [0, 1, 0] });
		expect(tokens["_odd _name_.1_5"].$value.alpha).to.equal(0.5);
	});

	it("opens a stored file of format 1", () => {
		const { tree } = TokenExporter.fromJSON(
			readFileSync(new URL("fixtures/format-1.tokens.json", import.meta.url), "utf8"),
		);
		expect(
			[tree["1.5"].light, tree["1.5"].dark].map(color => `${color.spaceId} ${hex(color)}`),
		).to.deep.equal(["helmgen #ff0000", "hsl #0000ff"]);
	});

	it("reads other tools' files: inherited types, aliases, $root, other types, a byte-order mark", () => {
		const file = {
			base: {
				$type: "color",
				$root: { $value: { colorSpace: "hsl", components: [120, 100, 50] } },
				old: { $value: "#00f" },
			},
			link: { $value: "{base.$root}" },
			gap: { $type: "dimension", $value: { value: 4, unit: "px" } },
		};
		expect(hexOf(`\uFEFF${JSON.stringify(file)}`)).to.deep.equal({
			base: "#00ff00",
			"base-old": "#0000ff",
			link: "#00ff00",
		});
	});

	it("refuses what it cannot read or write, saying where", () => {
		const color = $value => ({ $type: "color", $value });
		for (const [file, message] of [
			["{", "not JSON"],
			[{ a: color("{b}"), b: color("{a}") }, "leads back"],
			[{ a: color("{b}") }, "a is an alias of {b}, which is not a token"],
			[{ a: color({ colorSpace: "cmyk" }) }, "a must have a colorSpace"],
			[{ a: color({ colorSpace: "srgb", components: [1, "0", 0] }) }, "a must have three components"],
			[{ a: { $extends: "{b}" } }, "a extends {b}, which is not a group"],
			[{ $extensions: { "colorjs-helmlab": { formatVersion: 2 } } }, "formatVersion 2"],
			[{}, "no tokens"],
		]) {
			expect(() => hexOf(file)).to.throw(message);
		}
		expect(() => new TokenExporter({ "a.b": "red", a_b: "red" }).json()).to.throw('["a.b"] and a_b');
	});
});
