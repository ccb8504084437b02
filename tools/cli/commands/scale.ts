import type Color from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { radixScale, scale, toColor, type Mode, type ScaleOptions } from "../../design/index.js";
import { TokenExporter, writeRadixThemes } from "../../tokens/index.js";
import {
	assignmentOf,
	choiceOf,
	colorArgument,
	type Command,
	type Output,
	type Terminal,
	type Values,
} from "../command.js";
import { EXPORT_OPTIONS, EXPORT_USAGE, exported, formatOf, gamutOption } from "../formats.js";
import { asJSON, labelled, swatch, written } from "../print.js";

type Levels = Record<string, Color>;

function refuseIdle(values: Values, options: (keyof Values)[], reason: string): void {
	const idle = options.find(option => values[option] !== undefined);
	if (idle) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new Error(`--${idle} has no effect ${reason}`));
	}
}

/** The options that a curve has no use for. */
const IDLE = {
	ui: ["ratio"],
	even: ["ratio"],
	contrast: ["level"],
	radix: ["level", "levels", "ratio"],
} satisfies Record<string, (keyof Values)[]>;

function scaleFor(base: string, mode: Mode, background: string | undefined, values: Values): Levels {
	const curve = choiceOf(values.curve, "curve", ["ui", "even", "contrast", "radix"] as const) ?? "ui";
	refuseIdle(values, IDLE[curve], `with --curve ${curve}`);
	const options = {
		gamut: gamutOption(values),
		mode,
		background: background === undefined ? undefined : colorArgument(background),
		translucent: values.translucent,
	};
	if (curve === "radix") {
		return radixScale(colorArgument(base), options);
	}
	const numberIn = (text: string | undefined): unknown => Number(text) || text;
	const ratios = values.ratio?.map(text => assignmentOf(text, "ratio", "level=ratio"));
	return scale(colorArgument(base), {
		...options,
		curve,
		level: numberIn(values.level),
		levels: values.levels?.split(",").map(numberIn),
		ratios: ratios && Object.fromEntries(ratios.map(([level, ratio]) => [level, numberIn(ratio)])),
	} as ScaleOptions);
}

function bothScales(base: string, values: Values): Record<Mode, Levels> {
	// A level that suits the base in the light scale is at the wrong end of the dark one.
	const forDark = { ...values };
	delete forDark.level;
	return {
		light: scaleFor(base, "light", values.background, values),
		dark: scaleFor(base, "dark", values["dark-background"], forDark),
	};
}

/** Each level's colour or, for both schemes, its two colours. */
function levelsOf(base: string, values: Values): Record<string, Color | Record<Mode, Color>> {
	const scheme = choiceOf(values.scheme, "scheme", ["light", "dark", "both"] as const) ?? "light";
	if (scheme !== "both") {
		refuseIdle(values, ["dark-background"], "without --scheme both");
		return scaleFor(base, scheme, values.background, values);
	}
	const { light, dark } = bothScales(base, values);
	return Object.fromEntries(
		Object.keys(light).map(level => [level, { light: light[level], dark: dark[level] }]),
	);
}

/** A stylesheet for Radix Themes, which takes both schemes, solid and translucent. */
function forRadixThemes(base: string, name: string, values: Values): Output {
	choiceOf(values.curve, "curve", ["radix"]);
	choiceOf(values.scheme, "scheme", ["both"]);
	refuseIdle(
		values,
		["json", "translucent", "notation", "dark-selector", "light-dark", "mode"],
		"on --format radix",
	);
	const [solid, clear] = [false, true].map(translucent =>
		bothScales(base, { ...values, curve: "radix", translucent }),
	);
	return { text: writeRadixThemes(name, solid, clear), joins: "stylesheet" };
}

function outputOf(base: string, values: Values, terminal: Terminal): Output {
	const { name = "brand" } = values;
	if (values.format?.toLowerCase() === "radix") {
		return forRadixThemes(base, name, values);
	}
	const format = formatOf(values);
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
}

export const scaleCommand: Command = {
	usage: `scale <colour>

Shades of one colour: 50 to 950, or Radix's twelve steps.

  --curve <name>         ui varies hue and chroma as designers do, and even keeps them. contrast
                         gives each level one ratio on the page. radix gives steps 1 to 12 (ui)
  --level <n>            Where the colour goes. With --scheme both, in the light scale
  --ratio <level=ratio>  A level's own ratio, for --curve contrast; may be repeated
  --levels <n,n,...>     Levels to add, such as 25,150,975
  --name <name>          The scale's name, with --format (brand)
  --scheme <name>        The page that it is for: light, dark or both (light)
  --translucent          Each level as the most transparent colour that looks the same
  --background <colour>  The page (white, or 0a0a0a for --scheme dark)
  --dark-background <colour>
                         The dark page, for --scheme both (0a0a0a)
${EXPORT_USAGE}

--format radix writes a stylesheet for Radix Themes.`,
	takes: ["one colour", 1, 1],
	options: [
		"curve",
		"level",
		"levels",
		"ratio",
		"name",
		"scheme",
		"translucent",
		"background",
		"dark-background",
		...EXPORT_OPTIONS,
	],

	run: ([base], values, terminal) => ({
		...outputOf(base, values, terminal),
		pages: [values.background, values["dark-background"]].flatMap(page =>
			page === undefined ? [] : toColor(colorArgument(page), "background"),
		),
	}),
};
