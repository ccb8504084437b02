import { scale, TokenExporter, type ScaleOptions } from "../../design/index.js";
import { colorArgument, type Command } from "../command.js";
import { EXPORT_OPTIONS, EXPORT_USAGE, exported, formatOf } from "../formats.js";
import { asJSON, labelled, swatch, written } from "../print.js";

export const scaleCommand: Command = {
	usage: `scale <colour>

Eleven shades, from 50 to 950, one of which is the colour itself.

  --curve <ui|even>      Vary hue and chroma as designers do, or keep them (ui)
  --level <n>            Where the colour goes
  --name <name>          The scale's name, with --format (brand)
${EXPORT_USAGE}`,
	takes: ["one colour", 1, 1],
	options: ["curve", "level", "name", ...EXPORT_OPTIONS],

	run([base], values) {
		const format = formatOf(values);
		const { curve = "ui", level, gamut, name = "brand" } = values;
		const shades = scale(colorArgument(base), {
			curve,
			level: Number(level) || level,
			gamut,
		} as ScaleOptions);
		if (format) {
			return exported(new TokenExporter({ [name]: shades }), format, values);
		}
		const rows = Object.entries(shades).map(([label, color]): [string, string] => [
			label,
			swatch(color, values) + written(color),
		]);
		return { text: values.json ? asJSON(shades) : labelled(rows) };
	},
};
