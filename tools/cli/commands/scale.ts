import type Color from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { scale, type Mode, type Scale, type ScaleOptions } from "../../design/index.js";
import { TokenExporter } from "../../tokens/index.js";
import { choiceOf, colorArgument, type Command, type Values } from "../command.js";
import { EXPORT_OPTIONS, EXPORT_USAGE, exported, formatOf, gamutOption } from "../formats.js";
import { asJSON, labelled, swatch, written } from "../print.js";

function scaleFor(base: string, mode: Mode, background: string | undefined, values: Values): Scale {
	const { level } = values;
	return scale(colorArgument(base), {
		curve: choiceOf(values.curve, "curve", ["ui", "even"]) ?? "ui",
		level: Number(level) || level,
		levels: values.levels?.split(",").map(text => Number(text) || text),
		gamut: gamutOption(values),
		mode,
		background: background === undefined ? undefined : colorArgument(background),
		translucent: values.translucent,
	} as ScaleOptions);
}

/** Each level's colour or, for both schemes, its two colours. */
function levelsOf(base: string, values: Values): Record<string, Color | Record<Mode, Color>> {
	const scheme = choiceOf(values.scheme, "scheme", ["light", "dark", "both"] as const) ?? "light";
	if (scheme !== "both" && values["dark-background"] !== undefined) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error("--dark-background has no effect without --scheme both"),
		);
	}
	if (scheme !== "dark" && values.background !== undefined && !values.translucent) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error("--background has no effect on a light scale without --translucent"),
		);
	}
	const first = scaleFor(base, scheme === "dark" ? "dark" : "light", values.background, values);
	if (scheme !== "both") {
		return first;
	}
	const dark: Record<string, Color> = scaleFor(base, "dark", values["dark-background"], values);
	return Object.fromEntries(
		Object.entries(first).map(([level, light]) => [level, { light, dark: dark[level] }]),
	);
}

export const scaleCommand: Command = {
	usage: `scale <colour>

Eleven shades, from 50 to 950, one of which is the colour itself.

  --curve <ui|even>      Vary hue and chroma as designers do, or keep them (ui)
  --level <n>            Where the colour goes
  --levels <n,n,...>     Levels to add, such as 25,150,975
  --name <name>          The scale's name, with --format (brand)
  --scheme <name>        The page that it is for: light, dark or both (light)
  --translucent          Each level as the most transparent colour that looks the same
  --background <colour>  The page (white, or 0a0a0a for --scheme dark)
  --dark-background <colour>
                         The dark page, for --scheme both (0a0a0a)
${EXPORT_USAGE}`,
	takes: ["one colour", 1, 1],
	options: [
		"curve",
		"level",
		"levels",
		"name",
		"scheme",
		"translucent",
		"background",
		"dark-background",
		...EXPORT_OPTIONS,
	],

	run([base], values, terminal) {
		const format = formatOf(values);
		const { name = "brand" } = values;
		const shades = levelsOf(base, values);
		if (format) {
			return exported(new TokenExporter({ [name]: shades }), format, values);
		}
		const rows = Object.entries(shades).map(([label, colors]): [string, string] => [
			label,
			("light" in colors ? [colors.light, colors.dark] : [colors])
				.map(color => swatch(color, terminal) + written(color))
				.join("  "),
		]);
		return { text: values.json ? asJSON(shades) : labelled(rows) };
	},
};
