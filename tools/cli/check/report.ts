import Color from "colorjs.io";
import {
	LARGE_CHANGE,
	resultOf,
	type Change,
	type Finding,
	type Measurement,
	type PairSource,
} from "../../check/index.js";
import { showRatio } from "../../design/index.js";
import { groupBy } from "../../common/index.js";
import type { Terminal } from "../command.js";
import { asJSON, oneLine, swatch } from "../print.js";
import type { Comparison } from "./baseline.js";
import type { Entry } from "./baselineFile.js";

export interface Report {
	measurement: Measurement;
	/** The measurement's findings, without those that the baseline accepts. */
	findings: Finding[];
	changes: Change[] | undefined;
	/** How many more changes `--unsafe` would make. */
	heldBack: number;
	comparison: Comparison | undefined;
	/** Whether to list all of a token's pairs, and not only the worst. */
	listsAll: boolean;
}

const MOST_PAIRS = 3;

export function counted(count: number, noun: string): string {
	return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Why a pair is believed to be painted, in words. */
export function sourceText({ kind, text, file, line, url, selector, count = 1 }: PairSource): string {
	const place = line === undefined ? "" : ` at ${file ?? "line"}:${line}`;
	const words = {
		rule: `the rule ${text}`,
		class: `"${text}"`,
		shadcn: `shadcn/ui's ${text}`,
		name: "the names",
		pair: `--pair ${text}`,
		page: `${selector}${count > 1 ? ` and ${count - 1} more` : ""} in ${url}`,
	};
	return `from ${words[kind]}${place}`;
}

/** A note on a change that is plain to see. */
function largeChangeText(deltaE: number): string {
	return deltaE > LARGE_CHANGE ? `  (a large change: ΔE ${deltaE.toFixed(1)})` : "";
}

function fixText({ fix, foreground, background }: Finding, terminal: Terminal): string {
	const shown = (hex: string): string => swatch(new Color(hex), terminal) + hex;
	const parts = [
		fix?.foreground && shown(fix.foreground),
		fix?.background && `${shown(fix.background)} for ${oneLine(background)}`,
	].filter(Boolean);
	if (!fix || parts.length === 0) {
		return "";
	}
	const name = (fix.foreground ? foreground : background).replace(/[^\w\u0080-\uffff-]/g, "\\$&");
	const where = fix.addTo === undefined ? "" : oneLine(`: add --${name} to ${fix.addTo}`);
	return `  try ${parts.join(", and ")}${where}${largeChangeText(fix.deltaE)}`;
}

/** The findings that one fix mends, the gravest first. */
function groupLines(group: Finding[], { comparison, listsAll }: Report, terminal: Terminal): string[] {
	const ordered = group.toSorted(
		(one, two) =>
			one.severity.localeCompare(two.severity) || (one.ratio ?? Infinity) - (two.ratio ?? Infinity) || 0,
	);
	const [{ theme, foreground, fix }] = ordered;
	const { file = ordered[0].source.url, line } = fix ?? ordered[0];
	const shown = listsAll || ordered.length <= MOST_PAIRS + 1 ? ordered : ordered.slice(0, MOST_PAIRS);
	const lines = shown.map(finding => {
		const { severity, colors, ratio, required, message, source } = finding;
		const before = comparison?.worse.get(finding);
		const figures =
			ratio === undefined
				? ""
				: `${showRatio(ratio)}${before ? ` (was ${showRatio(before)})` : ""}, needs ${required}  `;
		return `  ${severity.padEnd("warning".length)}  ${colors.map(hex => swatch(new Color(hex), terminal)).join("")}${figures}${oneLine(`${message}  (${sourceText(source)})`)}`;
	});
	const advice = new Set(ordered.flatMap(finding => finding.advice ?? []));
	return [
		oneLine(`${[file, line].filter(Boolean).join(":")}  ${foreground} (${theme})`) +
			fixText(ordered[0], terminal),
		...lines,
		...(shown.length < group.length ? [`  and ${group.length - shown.length} more, which --all lists`] : []),
		...[...advice].map(text => `  advice   ${oneLine(text)}`),
	];
}

function changeLine(
	{ file, line, token, theme, addedTo, colors, deltaE, ...values }: Change,
	terminal: Terminal,
): string {
	const [before, after] = [values.old, values.new].map(
		(value, i) => swatch(colors[i], terminal) + oneLine(value),
	);
	const change =
		addedTo !== undefined && values.old === values.new ? `kept at ${after}` : `${before} → ${after}`;
	return `${oneLine(`Fixed ${file}:${line}  ${token} (${theme})`)}  ${change}${addedTo === undefined ? "" : oneLine(`, added to ${addedTo}`)}${largeChangeText(deltaE)}`;
}

function unpairedLines({ unpaired: { tokens, pairs } }: Measurement, listsAll: boolean): string[] {
	const [names, offers] = [tokens, pairs].map(list => (listsAll ? list : list.slice(0, MOST_PAIRS)));
	const options = offers.length > 0 ? offers.map(pair => `--pair '${pair}'`).join(" ") : "--pair text:fill";
	const count =
		tokens.length === 1 ? "1 token looks like text and is" : `${tokens.length} tokens look like text and are`;
	const rest = names.length < tokens.length ? ", and more that --all lists" : "";
	return tokens.length > 0
		? [oneLine(`Not checked: ${count} in no pair (${names.join(", ")}${rest}). Try ${options}`)]
		: [];
}

function baselineLines({ stale, lost, excused }: Comparison): string[] {
	const linesOf = (label: string, entries: Entry[]): string[] =>
		entries.map(({ file, theme, pair }) => oneLine(`${label}: ${file}  ${pair} (${theme})`));
	const excuse = `Warnings for now: ${counted(excused.size, "error")} of a kind that was not checked when the baseline was written`;
	return [
		...linesOf("In the baseline, and can no longer be checked", lost),
		...linesOf("Can go from the baseline", stale),
		...(stale.length > 0 ? ["Add --update-baseline to drop what no longer fails"] : []),
		...(excused.size > 0 ? [excuse, "Add --update-baseline to record them. New ones will then fail"] : []),
	];
}

/** What a fix could not vouch for. */
export function cautionLines({ measurement, changes, heldBack }: Report): string[] {
	const unsafe =
		heldBack > 0
			? `, or --unsafe to make the ${counted(heldBack, "change")} that may spoil what was not checked`
			: "";
	return changes && !measurement.pages
		? [`No page was looked at. Add --page to prove the fixes in a browser${unsafe}`]
		: [];
}

/** How the pages' texts ended. */
export function ledgerLines({ pages }: Measurement): string[] {
	if (!pages) {
		return [];
	}
	const { passed, failed, exempt, unchecked, hidden } = pages.evidence.tally;
	return [
		...(hidden > 0
			? [`Hidden now: ${counted(hidden, "text")}, as in a closed menu. --setup can show them`]
			: []),
		`Texts: ${passed} passed, ${failed} failed, ${exempt} exempt, ${unchecked} not checked`,
	];
}

export function summaryLine({ measurement, findings, changes, heldBack, comparison }: Report): string {
	const { pages, checked, checkedIn, unchecked, unreadThemes, skipped } = measurement;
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
		heldBack > 0 && `${heldBack} held back`,
		`${counted(unchecked, "pair")} could not be checked`,
		unreadThemes > 0 && `${counted(unreadThemes, "theme")} could not be read`,
		comparison?.lost.length && `${comparison.lost.length} of the baseline can no longer be checked`,
		pages?.evidence.tally.excluded && `${counted(pages.evidence.tally.excluded, "text")} excluded`,
		pages?.evidence.faults.length && `${counted(pages.evidence.faults.length, "page")} could not be read`,
		imports > 0 && `${counted(imports, "import")} not followed`,
	];
	return `Checked ${counted(checked, "pair")} in ${places.filter(Boolean).join(" and ")}${pages ? ` on ${counted(new Set(pages.evidence.readings.map(({ page }) => page)).size, "page")}` : ""}: ${counts.filter(Boolean).join(", ")}`;
}

export function reportText(report: Report, terminal: Terminal): string {
	const { measurement, findings, changes = [], comparison, listsAll } = report;
	const groups = groupBy(findings, one =>
		JSON.stringify([
			one.file ?? one.source.url,
			one.theme,
			one.foreground,
			one.fix?.foreground,
			one.fix?.background,
		]),
	);
	const paragraphs = [
		changes.map(change => changeLine(change, terminal)),
		...[...groups.values()].map(group => groupLines(group, report, terminal)),
		comparison ? baselineLines(comparison) : [],
		[
			...unpairedLines(measurement, listsAll),
			...cautionLines(report),
			...ledgerLines(measurement),
			summaryLine(report),
		],
	];
	return `${paragraphs
		.filter(lines => lines.length > 0)
		.map(lines => lines.join("\n"))
		.join("\n\n")}\n`;
}

export function reportJSON({ measurement, findings, changes, heldBack, comparison }: Report): string {
	const baseline = comparison && {
		accepted: comparison.accepted.size,
		stale: comparison.stale,
		...(comparison.lost.length > 0 && { lost: comparison.lost }),
		...(comparison.excused.size > 0 && { excused: comparison.excused.size }),
	};
	const { tally: texts, faults = [] } = measurement.pages?.evidence ?? {};
	const unreadPages = faults.length > 0 ? faults : undefined;
	return asJSON({
		...resultOf(measurement),
		findings,
		texts,
		unreadPages,
		changes,
		heldBack: heldBack || undefined,
		baseline,
	});
}
