import type { ColorTypes } from "colorjs.io";
import { messageOf } from "../../design/index.js";
import {
	inTermsOfRoles,
	SEEDS,
	theme,
	type Role,
	type ThemeCheck,
	type ThemeOptions,
} from "../../theme/index.js";
import { coded } from "../../../support/errors.js";
import { assignmentOf, choiceOf, colorArgument, type Command, type Values } from "../command.js";
import { commandLine } from "../commandLine.js";
import { EXPORT_OPTIONS, EXPORT_USAGE, exported, formatOf, gamutOption } from "../formats.js";
import { FLAGS } from "../optionNames.js";
import { asJSON, labelled, swatch, written } from "../print.js";

function addedColors({ color = [] }: Values): Record<string, ColorTypes> {
	const entries = color.map(text => assignmentOf(text, "color", "name=colour"));
	const repeated = entries.find(([name], i) => entries.findIndex(([other]) => other === name) < i);
	if (repeated) {
		throw coded("HELMLAB_NAME_CONFLICT", new Error(`--color names ${repeated[0]} twice`));
	}
	return Object.fromEntries(entries.map(([name, value]) => [name, colorArgument(value)]));
}

function themeOptionsOf(values: Values): ThemeOptions {
	return {
		...Object.fromEntries(SEEDS.map(name => [name, values[name] && colorArgument(values[name])])),
		colors: addedColors(values),
		contrast: choiceOf(values.contrast, "contrast", ["AA", "AAA"]),
		adjustBrand: values["adjust-brand"],
		gamut: gamutOption(values),
	};
}

/** A comment with the line that prints this export again. JSON has no comments, and XML's cannot hold two hyphens. */
function headerOf(brand: string, format: string, values: Values): string {
	const line = commandLine(["theme", brand], { ...values, format, out: undefined, force: undefined });
	return format === "json" || format === "android" ? "" : `/* ${line} */\n`;
}

/** An app has the roles, and none of shadcn/ui's components, which also paint them at part opacity. */
function warningsOf(checks: ThemeCheck[], format: string | undefined): string[] {
	const warnings = checks.filter(check => check.kind === "warning");
	const isForApp = format === "android" || format === "swift";
	const messages = isForApp ? inTermsOfRoles(warnings) : warnings;
	return [...new Set(messages.map(warning => `Warning: ${messageOf(warning, FLAGS)}`))];
}

export const themeCommand: Command = {
	usage: `theme <brand>

A light and a dark theme from one colour. Without --format, it lists the roles.

  --contrast <AA|AAA>    The WCAG 2 level that text meets (AA)
  --adjust-brand         Lets the light primary darken, so that a hovered button passes too
  --neutral <colour>     The gray of surfaces and text
  --accent <colour>      The colour of hover and selection
  --secondary, --destructive, --success, --warning, --info <colour>
                         The colour of that role
  --color <name=colour>  Adds a scale and roles of that name; may be repeated
${EXPORT_USAGE}`,
	takes: ["one colour", 1, 1],
	options: ["contrast", "adjust-brand", ...SEEDS, "color", ...EXPORT_OPTIONS],

	run([brand], values, terminal) {
		const format = formatOf(values);
		const made = theme(colorArgument(brand), themeOptionsOf(values));
		const { scales, light, dark, checks } = made;
		const notes = warningsOf(checks, format);

		if (format) {
			const output = exported(made.tokens, format, values);
			return {
				...output,
				text: headerOf(brand, format, values) + output.text,
				notes: [...(output.notes ?? []), ...notes],
			};
		}
		if (values.json) {
			return { text: asJSON({ scales, light, dark, checks }), notes };
		}
		const rows = (Object.keys(light) as Role[]).map((role): [string, string] => [
			role,
			[light[role], dark[role]].map(color => swatch(color, terminal) + written(color)).join("  "),
		]);
		return { text: labelled([["Role", "Light, then dark"], ...rows]), notes };
	},
};
