import { chartPalette, radixScale, scale } from "colorjs-helmlab/design";
import { hex } from "../../../helpers/colors.js";
import { expectUnchanged } from "../../../helpers/expected.js";

const BRANDS = ["#2563eb", "#0a2540", "#facc15", "#8d8d8d", "#dc2626", "#7ce2fe"];
const lineOf = (label, colors) => `${label}  ${Object.values(colors).map(hex).join(" ")}\n`;

describe("the released palettes", () => {
	for (const [name, make] of Object.entries({
		radix: radixScale,
		contrast: (brand, options) => scale(brand, { ...options, curve: "contrast" }),
	})) {
		it(`have the same ${name} scales`, () => {
			const lines = ["light", "dark"].flatMap(mode =>
				BRANDS.map(brand => lineOf(`${brand} ${mode}`, make(brand, { mode }))),
			);
			expectUnchanged(`${name}-scales.txt`, lines.join(""));
		});
	}

	it("have the same chart colours", () => {
		const palettes = [{}, { include: ["#dc2626"] }].flatMap(options =>
			Object.entries(chartPalette(12, options)),
		);
		expectUnchanged("chart-palettes.txt", palettes.map(([mode, colors]) => lineOf(mode, colors)).join(""));
	});
});
