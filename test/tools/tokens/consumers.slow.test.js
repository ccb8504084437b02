import { build, defineConfig, Logger, parse } from "@terrazzo/parser";
import terrazzoCSS from "@terrazzo/plugin-css";
import { transformColorModifiers } from "@tokens-studio/sd-transforms";
import { expect } from "chai";
import Color from "colorjs.io";
import { scale, TokenExporter } from "colorjs-helmlab/design";
import postcss from "postcss";
import StyleDictionary from "style-dictionary";
import { hex, hexColors } from "../../helpers/colors.js";
import { C } from "../../helpers/tokens.js";

describe("other tools, given our json()", () => {
	const tokens = TokenExporter.fromJSON([
		new TokenExporter({
			brand: scale("#3b82f6"),
			text: { light: "#111", dark: "#eee" },
			veil: "#10203080",
			sea: "oklch(0.6 0.1 200)",
		}).json(),
		{
			link: {
				$root: C("{brand.600}", { $description: "Links" }),
				hover: C("{link.$root}", { $deprecated: true }),
			},
		},
	]);

	function expectSameColors(css, mode) {
		const theirs = {};
		postcss
			.parse(css)
			.walkDecls(({ prop, value }) => void (theirs[prop.toLowerCase().replace("-default", "")] ??= value));
		const resolve = value =>
			value.startsWith("var(")
				? resolve(theirs[value.slice(4, -1).toLowerCase().replace("-default", "")])
				: value;
		const ours = Object.entries(JSON.parse(tokens.json({ format: "hex", mode })));
		expect(ours).to.have.length(16);
		for (const [name, value] of ours) {
			expect(hex(resolve(theirs[`--${name}`])), name).to.equal(value);
		}
	}

	for (const mode of [undefined, "dark"]) {
		it(`Style Dictionary builds the ${mode ?? "light"} colours`, async () => {
			const platforms = { css: { transformGroup: "css", files: [{ format: "css/variables" }] } };
			const dictionary = new StyleDictionary({
				tokens: JSON.parse(tokens.json({ mode })),
				platforms,
				log: { verbosity: "silent" },
			});
			expectSameColors((await dictionary.formatPlatform("css"))[0].output, mode);
		});

		it(`Terrazzo builds the ${mode ?? "light"} colours`, async () => {
			const cwd = new URL(".", import.meta.url);
			const [config, logger] = [
				defineConfig({ plugins: [terrazzoCSS()] }, { cwd }),
				new Logger({ level: "error" }),
			];
			const parsed = await parse([{ filename: new URL("tokens.json", cwd), src: tokens.json({ mode }) }], {
				config,
				logger,
			});
			const { outputFiles } = await build(parsed.tokens, { ...parsed, config, logger });
			expectSameColors(outputFiles[0].contents, mode);
		});
	}
});

describe("colours written as channels", () => {
	it("are read as Style Dictionary reads them", async () => {
		const values = [
			{ r: 51, g: 102, b: 204 },
			{ r: "20%", g: "40%", b: "80%", a: 0.4 },
			{ h: 220, s: 60, l: 50 },
			{ h: 220, s: 0.6, l: 1 },
			{ h: 30, s: "60%", v: 0.8 },
		];
		const tokens = Object.fromEntries(values.map((value, i) => [`c${i}`, { value, type: "color" }]));
		const platforms = { css: { transforms: ["color/hex8"] } };
		const theirs = await new StyleDictionary({ tokens, platforms }).getPlatformTokens("css");
		const ours = TokenExporter.fromJSON(tokens).tree;
		Object.keys(tokens).forEach(name => expect(hex(ours[name])).to.equal(hex(theirs.tokens[name].value)));
	});
});

describe("Tokens Studio's modifiers, against its own transforms", () => {
	const bases = [...hexColors(25, 1), "#000", "#fff", "#808080", "#00f", "#3366cc80", "hsl(30, 100%, 50%)"];

	for (const type of ["lighten", "darken", "mix", "alpha"]) {
		for (const space of ["srgb", "p3", "hsl", "lch"]) {
			it(`${type} in ${space}`, () => {
				bases.forEach((base, i) => {
					const modify = {
						type,
						space,
						value: `${(i % 11) / 10}`,
						color: bases.at(-i),
						...(i % 3 === 0 && { format: "hex" }),
					};
					const token = C(base, { $extensions: { "studio.tokens": { modify } } });
					const ours = TokenExporter.fromJSON({ token }).tree.token;
					const theirs = new Color(transformColorModifiers(token));
					expect(ours.deltaE2000(theirs), JSON.stringify(token)).to.be.below(modify.format ? 0.7 : 0.02);
					expect(ours.alpha).to.be.closeTo(theirs.alpha, 0.003);
				});
			});
		}
	}
});
