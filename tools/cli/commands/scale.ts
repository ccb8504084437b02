import { scale, type ScaleOptions } from "../../design/index.js";
import { TokenExporter } from "../../tokens/index.js";
import { choiceOf, colorArgument, type Command } from "../command.js";
import { EXPORT_OPTIONS, EXPORT_USAGE, exported, formatOf, gamutOption } from "../formats.js";
import { asJSON, labelled, swatch, written } from "../print.js";

export const scaleCommand: Command = {
	usage: `scale <colour>

Eleven shades, from 50 to 950, one of which is the colour itself.

  --curve <ui|even>      Vary hue and chroma as designers do, or keep them (ui)
  --level <n>            Where the colour goes
  --levels <n,n,...>     Levels to add, such as 25,150,975
  --name <name>          The scale's name, with --format (brand)
${EXPORT_USAGE}`,
	takes: ["one colour", 1, 1],
	options: ["curve", "level", "levels", "name", ...EXPORT_OPTIONS],

	run([base], values, terminal) {
		const format = formatOf(values);
		const { level, name = "brand" } = values;
		const shades = scale(colorArgument(base), {
			curve: choiceOf(values.curve, "curve", ["ui", "even"]) ?? "ui",
			level: Number(level) || level,
			levels: values.levels?.split(",").map(text => Number(text) || text),
			gamut: gamutOption(values),
		} as ScaleOptions);
		if (format) {
			return exported(new TokenExporter({ [name]: shades }), format, values);
		}
		const rows = Object.entries(shades).map(([label, color]): [string, string] => [
			label,
			swatch(color, terminal) + written(color),
		]);
		return { text: values.json ? asJSON(shades) : labelled(rows) };
	},
};
