import { toColor } from "../../design/input.js";
import { wcagRatio } from "../../design/wcag.js";
import { colorArgument, type Command } from "../command.js";
import { asJSON, labelled, swatch } from "../print.js";

/** Each ΔE: its key in JSON, its label, and how Color.js is asked for it. */
const METHODS = [
	["helmlabBroad", "ΔE helmlabBroad", { method: "helmlabBroad" }],
	["helmlabBroadTouching", "ΔE helmlabBroad, touching", { method: "helmlabBroad", touching: true }],
	["helmlab", "ΔE helmlab (0 to 0.15)", { method: "helmlab" }],
	["2000", "ΔE CIEDE2000", { method: "2000" }],
	["OK", "ΔE Oklab", { method: "OK" }],
] as const;

export const diffCommand: Command = {
	usage: `diff <colour> <colour>

Each ΔE of two colours, and the contrast of the first on the second.`,
	takes: ["two colours", 2, 2],
	options: [],

	run(args, values) {
		const [one, two] = args.map((text, i) => toColor(colorArgument(text), `Argument ${i + 1}`));
		const differences = METHODS.map(([, , method]) => one.deltaE(two, method));
		const contrast =
			one.alpha < 1 || two.alpha < 1 ? null : { wcag: wcagRatio(one, two), apca: two.contrastAPCA(one) };
		if (values.json) {
			return {
				text: asJSON({
					deltaE: Object.fromEntries(METHODS.map(([key], i) => [key, differences[i]])),
					contrast,
				}),
			};
		}
		// Rounded down, since 4.499 does not pass.
		const ratio =
			contrast &&
			`${(Math.floor(100 * contrast.wcag + 1e-9) / 100).toFixed(2)}:1 (WCAG 2), Lc ${contrast.apca.toFixed(0)} (APCA)`;
		return {
			text: labelled([
				["Colours", [one, two].map(color => swatch(color, values) + color.toString()).join("  ")],
				...METHODS.map(([key, label], i): [string, string] => [
					label,
					differences[i].toFixed(key === "helmlab" || key === "OK" ? 5 : 2),
				]),
				["Contrast", ratio ?? "depends on what lies behind a translucent colour"],
			]),
		};
	},
};
