import Color from "colorjs.io";
import type { Finding } from "../../design/check/finding.js";
import type { Change } from "../../design/check/fix/fix.js";
import type { Survey } from "../../design/check/survey.js";
import { showRatio } from "../../design/contrast/wcag.js";
import { groupBy } from "../../support/collections.js";
import type { Terminal } from "../command.js";
import { oneLine, swatch } from "../print.js";
import type { Comparison } from "./baseline.js";

export interface Report {
	survey: Survey;
	/** The survey's findings, without those that the baseline accepts. */
	findings: Finding[];
	changes: Change[] | undefined;
	comparison: Comparison | undefined;
	/** Whether to list all of a token's pairs, and not only the worst. */
	listsAll: boolean;
}

const MOST_PAIRS = 3;

export function counted(count: number, noun: string): string {
	return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function suggestionText(
	{ suggestion, backgroundSuggestion, foreground, background, addTo }: Finding,
	terminal: Terminal,
): string {
	const shown = (hex: string): string => swatch(new Color(hex), terminal) + hex;
	const parts = [
		suggestion && shown(suggestion),
		backgroundSuggestion && `${shown(backgroundSuggestion)} for ${oneLine(background)}`,
	].filter(Boolean);
	const where =
		addTo === undefined ? "" : oneLine(`: add --${suggestion ? foreground : background} to ${addTo}`);
	return parts.length > 0 ? `  try ${parts.join(", and ")}${where}` : "";
}

/** The findings that one suggestion mends, the gravest first. */
function groupLines(group: Finding[], { comparison, listsAll }: Report, terminal: Terminal): string[] {
	const ordered = group.toSorted(
		(one, two) =>
			one.severity.localeCompare(two.severity) || (one.ratio ?? Infinity) - (two.ratio ?? Infinity) || 0,
	);
	const [{ file, line, theme, foreground }] = ordered;
	const shown = listsAll || ordered.length <= MOST_PAIRS + 1 ? ordered : ordered.slice(0, MOST_PAIRS);
	const lines = shown.map(finding => {
		const { severity, colors, ratio, required, message } = finding;
		const before = comparison?.worse.get(finding);
		const figures =
			ratio === undefined
				? ""
				: `${showRatio(ratio)}${before ? ` (was ${showRatio(before)})` : ""}, needs ${required}  `;
		return `  ${severity.padEnd("warning".length)}  ${colors.map(hex => swatch(new Color(hex), terminal)).join("")}${figures}${oneLine(message)}`;
	});
	const advice = new Set(ordered.flatMap(finding => finding.advice ?? []));
	return [
		oneLine(`${[file, line].filter(Boolean).join(":")}  ${foreground} (${theme})`) +
			suggestionText(ordered[0], terminal),
		...lines,
		...(shown.length < group.length ? [`  and ${group.length - shown.length} more, which --all lists`] : []),
		...[...advice].map(text => `  advice   ${oneLine(text)}`),
	];
}

function changeLine(
	{ file, line, token, theme, addedTo, colors, ...values }: Change,
	terminal: Terminal,
): string {
	const [before, after] = [values.old, values.new].map(
		(value, i) => swatch(colors[i], terminal) + oneLine(value),
	);
	const change =
		addedTo !== undefined && values.old === values.new ? `kept at ${after}` : `${before} → ${after}`;
	return `${oneLine(`Fixed ${file}:${line}  ${token} (${theme})`)}  ${change}${addedTo === undefined ? "" : oneLine(`, added to ${addedTo}`)}`;
}

function unpairedLines({ unpaired: { tokens, pairs } }: Survey, listsAll: boolean): string[] {
	const [names, offers] = [tokens, pairs].map(list => (listsAll ? list : list.slice(0, MOST_PAIRS)));
	const options = offers.length > 0 ? offers.map(pair => `--pair '${pair}'`).join(" ") : "--pair text:fill";
	const count =
		tokens.length === 1 ? "1 token looks like text and is" : `${tokens.length} tokens look like text and are`;
	const rest = names.length < tokens.length ? ", and more that --all lists" : "";
	return tokens.length > 0
		? [oneLine(`Not checked: ${count} in no pair (${names.join(", ")}${rest}). Try ${options}`)]
		: [];
}

function staleLines({ stale }: Comparison): string[] {
	const lines = stale.map(({ file, theme, pair }) =>
		oneLine(`Can go from the baseline: ${file}  ${pair} (${theme})`),
	);
	return stale.length > 0 ? [...lines, "Add --update-baseline to drop what no longer fails"] : [];
}

function summaryLine({ survey, findings, changes, comparison }: Report): string {
	const { checked, checkedIn, unchecked, skipped } = survey;
	const errors = findings.filter(({ severity }) => severity === "error").length;
	const imports = skipped.filter(({ kind }) => kind === "import").length;
	const places = [
		(checkedIn.themes.size > 0 || checkedIn.contexts.size === 0) && counted(checkedIn.themes.size, "theme"),
		checkedIn.contexts.size > 0 && counted(checkedIn.contexts.size, "context"),
	];
	const counts = [
		counted(errors, "error"),
		counted(findings.length - errors, "warning"),
		comparison && `${comparison.accepted.size} in the baseline`,
		changes && `${counted(changes.length, "change")} made`,
		`${counted(unchecked, "pair")} could not be checked`,
		imports > 0 && `${counted(imports, "import")} not followed`,
	];
	return `Checked ${counted(checked, "pair")} in ${places.filter(Boolean).join(" and ")}: ${counts.filter(Boolean).join(", ")}`;
}

export function reportText(report: Report, terminal: Terminal): string {
	const { survey, findings, changes = [], comparison, listsAll } = report;
	const groups = groupBy(findings, one =>
		JSON.stringify([one.file, one.theme, one.foreground, one.suggestion, one.backgroundSuggestion]),
	);
	const paragraphs = [
		changes.map(change => changeLine(change, terminal)),
		...[...groups.values()].map(group => groupLines(group, report, terminal)),
		comparison ? staleLines(comparison) : [],
		[...unpairedLines(survey, listsAll), summaryLine(report)],
	];
	return `${paragraphs
		.filter(lines => lines.length > 0)
		.map(lines => lines.join("\n"))
		.join("\n\n")}\n`;
}
