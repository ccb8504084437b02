import { theme, type Role, type ThemeOptions } from "../../design/index.js";
import { choiceOf, colorArgument, type Command } from "../command.js";
import { EXPORT_OPTIONS, EXPORT_USAGE, exported, formatOf, gamutOption } from "../formats.js";
import { asJSON, labelled, swatch, written } from "../print.js";

export const themeCommand: Command = {
	usage: `theme <brand>

A light and a dark theme from one colour. Without --format, it lists the roles.

  --contrast <AA|AAA>    The WCAG 2 level that all text meets (AA)
  --neutral <colour>     The gray of surfaces and text
  --accent <colour>      The colour of hover and selection
${EXPORT_USAGE}`,
	takes: ["one colour", 1, 1],
	options: ["contrast", "neutral", "accent", ...EXPORT_OPTIONS],

	run([brand], values, terminal) {
		const format = formatOf(values);
		const { scales, light, dark, checks, tokens } = theme(colorArgument(brand), {
			neutral: values.neutral && colorArgument(values.neutral),
			accent: values.accent && colorArgument(values.accent),
			contrast: choiceOf(values.contrast, "contrast", ["AA", "AAA"]),
			gamut: gamutOption(values),
		} as ThemeOptions);
		const notes = checks.flatMap(check => (check.kind === "warning" ? `Warning: ${check.message}` : []));

		if (format) {
			const output = exported(tokens, format, values);
			return { ...output, notes: [...(output.notes ?? []), ...notes] };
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
