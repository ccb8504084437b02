import { expect } from "chai";
import Color from "colorjs.io";
import { theme, TokenExporter } from "colorjs-helmlab/design";
import postcss from "postcss";
import { hex } from "../../helpers/colors.js";
import { expectUnchanged } from "../../helpers/expected.js";
import { hexOf } from "../../helpers/tokens.js";

const valuesUnder = (css, selector) =>
	Object.fromEntries(
		postcss
			.parse(css)
			.nodes.find(node => node.selector === selector)
			.nodes.map(({ prop, value }) => [prop.slice(2), value]),
	);

describe("a theme's exports", () => {
	const result = theme("teal", { colors: { promo: "#f5a000" } });
	const { tokens, light, dark, scales } = result;

	it("have shadcn/ui's roles in its order, then ours, then the scales", () => {
		const names = Object.keys(valuesUnder(tokens.shadcn(), ":root"));
		expect(names.slice(0, 20).join(" ")).to.equal(
			"background foreground card card-foreground popover popover-foreground primary primary-foreground secondary secondary-foreground " +
				"muted muted-foreground accent accent-foreground destructive destructive-foreground border input ring chart-1",
		);
		expect(names.slice(Object.keys(light).length).join(" ")).to.match(/^brand-50 (\w+-\d+ ){86}promo-950$/);
	});

	for (const [format, gamut] of [
		["oklch", "srgb"],
		["p3", "srgb"],
		["helmgenlch", "srgb"],
		["oklch", "p3"],
	]) {
		it(`keep each 8-bit value of ${gamut} in ${format}, with no digit to spare`, () => {
			const made = theme("#2563eb", { gamut });
			const bytes = color => `${new Color(color).to(gamut).coords.map(x => Math.round(255 * x) + 0)}`;
			const values = valuesUnder(made.tokens.shadcn({ format }), ".dark");
			Object.entries(made.dark).forEach(([role, color]) =>
				expect(bytes(values[role]), role).to.equal(bytes(color)),
			);
			const digits = Object.values(values).map(value => value.match(/\d/g).length);
			expect(digits.reduce((sum, count) => sum + count) / digits.length).to.be.below(
				format === "p3" ? 13.5 : 11.5,
			);
		});
	}

	it("keep a role beside the scale of its name", () => {
		expect(hex(tokens.tree.promo.DEFAULT.light)).to.equal("#f5a000");
		expect(hex(tokens.tree.promo[500])).to.equal(hex(scales.promo[500]));
	});

	it("read back whole", () => {
		const copy = TokenExporter.fromJSON(tokens.json());
		expect(hexOf(copy)).to.include({
			accent: `${hex(light.accent)} ${hex(dark.accent)}`,
			"accent-500": hex(scales.accent[500]),
		});
		expect(copy.shadcn()).to.contain("--text-color-promo: var(--promo-text);");
	});

	it("part text from fills, but not in tokens where primary-text is a label", () => {
		expect(tokens.tailwind()).to.contain("--text-color-primary: var(--color-primary-text);");
		const other = new TokenExporter({ primary: "blue", primaryText: "white", primaryForeground: "white" });
		expect(other.shadcn() + other.tailwind()).not.to.contain("--text-color");
	});

	it("can hold both modes in light-dark()", () => {
		const small = new TokenExporter({
			page: { light: "#fff", dark: "#111" },
			same: { light: "red", dark: "red" },
			sea: "#36c",
		});
		const options = { lightDark: true };
		const texts = [
			small.css(options),
			small.tailwind({ ...options, darkSelector: ".dark" }),
			small.tailwind({ ...options, version: 3 }),
			new TokenExporter({ sea: "#36c" }).css(options),
		];
		expect(texts[0])
			.to.contain("--color-page: light-dark(#ffffff, #111111);")
			.and.contain("color-scheme: light dark;")
			.and.not.contain("@media");
		expectUnchanged("tokens/light-dark.txt", texts.join("\n----\n"));
	});
});
