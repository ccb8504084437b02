import { colorOf, paintedOn, showRatio, toBackground, toColor, wcagRatio } from "../../design/index.js";
import { colorArgument, type Command } from "../command.js";
import { wantsJSON } from "../formats.js";
import { asJSON, labelled, swatch, written } from "../print.js";

/** Each ΔE: its key in JSON, its label, and how Color.js is asked for it. */
const METHODS = [
	["helmlabBroad", "ΔE helmlabBroad", { method: "helmlabBroad" }],
	["helmlabBroadTouching", "ΔE helmlabBroad, touching", { method: "helmlabBroad", touching: true }],
	["helmlab", "ΔE helmlab (0 to 0.15)", { method: "helmlab" }],
	["2000", "ΔE CIEDE2000 (on D50 Lab)", { method: "2000" }],
	["OK", "ΔE Oklab", { method: "OK" }],
] as const;

export const diffCommand: Command = {
	usage: `diff <colour> <colour>

Each ΔE of two colours, and the contrast of the first on the second. Color.js works
out CIEDE2000 on D50 Lab, so tools that use D65 give other figures.

  --on <colour>          What translucent colours are painted on (white)`,
	takes: ["two colours", 2, 2],
	options: ["on"],

	run(args, values, terminal) {
		const given = args.map((text, i) => toColor(colorArgument(text), `Argument ${i + 1}`));
		const backdrop = toBackground(colorArgument(values.on ?? "white"), "--on");
		const isPainted = given.some(({ alpha }) => alpha < 1);
		const [one, two] = given.map(color => colorOf(paintedOn(color, backdrop)));
		const differences = METHODS.map(([, , method]) => one.deltaE(two, method));
		const text = colorOf(paintedOn(given[0], two));
		const contrast = { wcag: wcagRatio(text, two), apca: two.contrastAPCA(text) };
		if (wantsJSON(values)) {
			const deltaE = Object.fromEntries(METHODS.map(([key], i) => [key, differences[i]]));
			return { text: asJSON({ deltaE, contrast, ...(isPainted && { backdrop }) }) };
		}
		const painted = `on ${written(backdrop)}, as ${written(one.to("srgb"))} and ${written(two.to("srgb"))}. Change that with --on`;
		return {
			text: labelled([
				["Colours", given.map(color => swatch(color, terminal) + color.toString()).join("  ")],
				...(isPainted ? [["Painted", painted] as [string, string]] : []),
				...METHODS.map(([key, label], i): [string, string] => [
					label,
					differences[i].toFixed(key === "helmlab" || key === "OK" ? 5 : 2),
				]),
				["Contrast", `${showRatio(contrast.wcag)} (WCAG 2), Lc ${contrast.apca.toFixed(0)} (APCA)`],
			]),
		};
	},
};
