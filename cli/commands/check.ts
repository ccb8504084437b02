import Color from "colorjs.io";
import { survey, type Survey } from "../../design/check/check.js";
import type { Finding } from "../../design/check/finding.js";
import { showRatio } from "../../design/contrast/wcag.js";
import { choiceOf, type Command, type Terminal } from "../command.js";
import { isStylesheetPath, wantsJSON } from "../formats.js";
import { asJSON, oneLine, swatch } from "../print.js";
import { READ_OPTIONS, READ_USAGE, tokenFilesOf } from "../read/tokenFiles.js";
import { skippedLines } from "../skipped.js";

/** A token's worst pairs are shown, and the rest counted. */
const MOST_PAIRS = 3;

function counted(count: number, noun: string): string {
	return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function groupLines(group: Finding[], terminal: Terminal): string[] {
	const sample = (hex: string): string => swatch(new Color(hex), terminal);
	const ordered = group.toSorted(
		(one, two) =>
			one.severity.localeCompare(two.severity) || (one.ratio ?? Infinity) - (two.ratio ?? Infinity) || 0,
	);
	const [{ file, line, theme, foreground, background, suggestion, backgroundSuggestion }] = ordered;
	const advice = suggestion
		? `  try ${sample(suggestion)}${suggestion}`
		: backgroundSuggestion
			? `  try ${sample(backgroundSuggestion)}${backgroundSuggestion} for ${oneLine(background)}`
			: "";
	const shown = ordered.slice(0, ordered.length > MOST_PAIRS + 1 ? MOST_PAIRS : undefined);
	return [
		oneLine(`${[file, line].filter(Boolean).join(":")}  ${foreground} (${theme})`) + advice,
		...shown.map(({ severity, colors, ratio, required, message }) => {
			const figures = ratio === undefined ? "" : `${showRatio(ratio)}, needs ${required}  `;
			return `  ${severity.padEnd("warning".length)}  ${colors.map(sample).join("")}${figures}${oneLine(message)}`;
		}),
		...(shown.length < group.length ? [`  and ${group.length - shown.length} more`] : []),
	];
}

function report({ checked, findings, themes }: Survey, terminal: Terminal): string {
	const groups = new Map<string, Finding[]>();
	for (const finding of findings) {
		const key = JSON.stringify([finding.file, finding.theme, finding.foreground]);
		groups.set(key, [...(groups.get(key) ?? []), finding]);
	}
	const errors = findings.filter(({ severity }) => severity === "error").length;
	const total = `Checked ${counted(checked, "pair")} in ${counted(themes, "theme")}: ${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
	return [...[...groups.values()].map(group => groupLines(group, terminal).join("\n")), `${total}\n`].join(
		"\n\n",
	);
}

export const checkCommand: Command = {
	usage: `check <file>...

Checks the contrast of the colours in stylesheets and token files, in every theme.
It exits with 0 if there is no error, 1 if there is, and 2 for bad input.

  --contrast <AA|AAA>    The WCAG 2 level that text must meet (AA)
  --pair <text:fill>     Adds a pair that the names do not suggest; may be repeated
${READ_USAGE}
  --list-skipped         Lists everything that could not be checked`,
	takes: ["one or more files", 1, Infinity],
	options: ["contrast", "pair", ...READ_OPTIONS, "list-skipped"],

	run(args, values, terminal) {
		const isJSON = wantsJSON(values);
		const { files, options, inputs } = tokenFilesOf(args, values);
		const result = survey(files, {
			...options,
			contrast: choiceOf(values.contrast, "contrast", ["AA", "AAA"]),
			pairs: values.pair,
		});
		// Token files are read as one system, of which some parts hold no colours. A stylesheet answers for itself.
		const names = [...files.keys()];
		const usesTokenFiles =
			!names.some(isStylesheetPath) || [...result.files].some(name => !isStylesheetPath(name));
		const idle = names.find(
			name => names.length > 1 && (isStylesheetPath(name) ? !result.files.has(name) : !usesTokenFiles),
		);
		if (idle) {
			throw new Error(`There is no pair of colours to check in ${idle}`);
		}
		const { checked, findings, skipped } = result;
		return {
			text: isJSON
				? asJSON({ checked, findings, skipped: skipped.map(({ path, reason }) => ({ path, reason })) })
				: report(result, terminal),
			inputs,
			notes: skippedLines(
				skipped.map(item => ({ ...item, isLoss: false })),
				[],
				values["list-skipped"] ?? false,
			),
			status: findings.some(({ severity }) => severity === "error") ? 1 : 0,
		};
	},
};
