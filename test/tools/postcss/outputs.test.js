import postcss from "postcss";
import helmlab from "colorjs-helmlab/postcss";
import { expect } from "chai";
import { expectUnchanged } from "../../helpers/expected.js";
import { compile } from "../../helpers/postcss.js";

const HUES = [30, 100, 150, 200, 264, 320];

/** Values that take the rarer paths: stand-ins, stops that are shared between gamuts, and faults. */
const VALUES = {
	"stand-ins": [
		...HUES.flatMap(hue =>
			[0.1, 0.25, 0.4].map(chroma => `color-mix(in helmgenlch, helmgenlch(none ${chroma} ${hue}), var(--b))`),
		),
		"color-mix(in helmgenlch, helmgenlch(0.5 none 30 / none), var(--b))",
		"color-mix(in helmlch, helmlch(none 0.5 30), var(--b))",
		"color-mix(in helmgen, helmgen(0.5 none 0.1), currentColor 30%)",
		"helmgen(from var(--b) l a)",
		"helmgen(from var(--b) calc(l * 0.8) a b / 50%)",
		"helmlab(from var(--b) l a b / 0.5)",
		"helmlab(from var(--b) 0.5 a b)",
		"color(from var(--b) --helmlab-broad calc(l + 0.1) a b)",
		"color(from var(--b) --helmgenlch l c)",
		"linear-gradient(in helmgenlch longer hue, var(--b), helmgenlch(0.6 0.1 20))",
	],
	gradients: [
		...["helmgen", "helmgenlch", "helmlab-broad"].flatMap(space => [
			`linear-gradient(in ${space}, blue, color(display-p3 0 1 0))`,
			`linear-gradient(in ${space}, red calc(10px + var(--a)), gold var(--b))`,
			`radial-gradient(in ${space}, teal 1em, 30%, transparent 90%)`,
		]),
		...HUES.map(
			hue =>
				`linear-gradient(in helmgenlch, helmgenlch(0.6 0.3 ${hue}) var(--a), helmgenlch(0.8 0.3 ${hue + 90}) var(--b))`,
		),
		"conic-gradient(from 10deg in helmgenlch decreasing hue, red 0 10%, lime 0.5turn, navy)",
		"repeating-linear-gradient(in helmgen, black 20px, white 10px, gold, red 60px)",
	],
};

describe("the PostCSS plugin's whole output", () => {
	for (const [name, values] of Object.entries(VALUES)) {
		it(`is unchanged for ${name}`, () => {
			const blocks = values.map(value => {
				const result = compile(`a { background: ${value} }`);
				return [value, result.css, ...result.warnings().map(({ text }) => text), ""].join("\n");
			});
			expectUnchanged(`postcss/${name}.txt`, blocks.join("\n"));
		});
	}

	it("tests for gradients if any override has one, and keeps a rule whole across a comment", () => {
		const vivid = "helmgenlch(0.7 0.6 150)";
		const { css, root } = compile(
			`a { color: ${vivid}; /* note */ background: linear-gradient(in helmgen, ${vivid}, red) }`,
			{ gamuts: ["p3"] },
		);
		expect(root.nodes.map(({ type }) => type)).to.deep.equal(["rule", "atrule"]);
		expect(css).to.contain("@supports (background: linear-gradient(");
	});

	it("is shown to another plugin's visitor, when it comes of a value that a visitor wrote", () => {
		const seen = [];
		const other = {
			postcssPlugin: "other",
			Declaration(declaration) {
				seen.push(declaration.value);
				declaration.value = declaration.value.replace("WHITE", "helmgen(1 0 0)");
			},
		};
		expect(postcss([other, helmlab()]).process("a { color: WHITE }").css).to.contain("rgb(");
		expect(seen.at(-1)).to.equal("rgb(255 255 255)");
	});
});
