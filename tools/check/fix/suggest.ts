// Gives findings the colours that would mend them, without changing a file.

import { uniqueBy } from "../../common/index.js";
import { lineOf } from "../../css/index.js";
import { toHex } from "../../design/index.js";
import type { Outcome } from "../measure/entry.js";
import { clipped, isSamePaint } from "../read/clipped.js";
import { layersIn, paintedColorsOf } from "../measure/contrast.js";
import type { Finding, Fix } from "../finding.js";
import type { Key } from "../read/keys.js";
import { keysIn } from "../sources/pair.js";
import type { TokenPattern } from "../sources/given/patterns.js";
import { selectorOf, type PageToken, type TokenColor } from "../read/colorReader.js";
import { errorsOf, type Survey } from "../measure/summary.js";
import { adviceFor } from "./advice.js";
import { changeBetween } from "./cost.js";
import { sitesOf } from "./place/sites.js";
import { solve } from "./solve.js";
import { Workbench, type WorkbenchOptions } from "./place/preview.js";

function failuresOf({ accounts, failures }: Survey, severity: Finding["severity"]): Outcome[] {
	const sampled = new Set(accounts.flatMap(account => (account.isThorough ? [] : account.subjects)));
	// A context that only repeats an earlier one is not reported, so it needs no proposal of its own.
	return failures.filter(
		({ subject, pair, isRepeat }) =>
			pair.severity === severity && !(isRepeat && subject.page.kind === "context" && sampled.has(subject)),
	);
}

/** Errors are solved first. Warnings are then solved with the declarations that are left, so that each has one new value. */
function solved(survey: Survey, options: Omit<WorkbenchOptions, "isOpen">): Workbench {
	const bench = new Workbench(survey, { ...options, isOpen: (): boolean => true });
	solve(bench, failuresOf(survey, "error"));
	for (const failure of errorsOf(survey).filter(
		one => one.finding && !options.movesTextFirst && !bench.isMended(one),
	)) {
		(failure.finding as Finding).advice = adviceFor(bench, failure);
	}
	const taken = new Map(
		[...bench.draft.overrides].map(([property, values]) => [property, new Set(values.keys())]),
	);
	bench.options = {
		...options,
		isOpen: ({ property, rule }): boolean => !taken.get(property)?.has(rule.block),
	};
	solve(bench, failuresOf(survey, "warning"));
	return bench;
}

/** The colours that the draft gives a mended pair, and where the change goes. */
function proposalFor(bench: Workbench, { subject, pair }: Outcome): Fix {
	const tokenAt = bench.tokensOf(subject);
	const [front, ground] = keysIn(pair);
	const colorsOf = (key: Key): TokenColor[] =>
		[subject.token, tokenAt].map(at => (at(key) as PageToken).color);
	const changed = [...new Set(keysIn(pair))].filter(
		key => !isSamePaint(subject.token(key)?.color, tokenAt(key)?.color),
	);
	const hexOf = (key: Key): string => toHex(clipped(colorsOf(key)[1]).color);
	const site = sitesOf(subject, changed[0]).find(one => bench.draft.valueAt(one) !== undefined);
	const { catalog } = subject;
	const addition = site && !site.declaration ? site.rule : undefined;
	const place = addition
		? { file: addition.declarations[0].file, line: lineOf(addition.block) }
		: site?.declaration;
	return {
		...(changed.includes(front) && { foreground: hexOf(front) }),
		...(changed.includes(ground) && ground !== front && { background: hexOf(ground) }),
		deltaE: Math.max(...changed.map(key => changeBetween(colorsOf(key)[0], colorsOf(key)[1]))),
		colors: paintedColorsOf(layersIn(pair, tokenAt)),
		...(addition && { addTo: selectorOf(addition) }),
		...(place && !catalog.origins ? catalog.placeOf(place) : subject.placeOf(changed[0])),
	};
}

function mendedBy(bench: Workbench): (Outcome & { finding: Finding })[] {
	const reported = bench.survey.failures.filter(
		(one): one is Outcome & { finding: Finding } => one.finding !== undefined,
	);
	return uniqueBy(reported, ({ finding }) => finding).filter(failure => bench.isMended(failure));
}

/** Gives each finding the least visible fix, or else advice. */
export function addFixes(survey: Survey, keep: TokenPattern[]): void {
	if (survey.failures.length === 0) {
		return;
	}
	const bench = solved(survey, { keep, movesTextFirst: false });
	mendedBy(bench).forEach(failure => (failure.finding.fix = proposalFor(bench, failure)));
}

/** Gives each finding a colour for its text, and one for its fill only where no text will do. */
export function addSuggestions(survey: Survey, keep: TokenPattern[]): void {
	const bench = survey.failures.length > 0 ? solved(survey, { keep, movesTextFirst: true }) : undefined;
	for (const failure of bench ? mendedBy(bench) : []) {
		const { foreground, background, addTo, file, line } = proposalFor(bench as Workbench, failure);
		Object.assign(failure.finding, {
			...(foreground && { suggestion: foreground }),
			...(background && { backgroundSuggestion: background }),
			...(addTo !== undefined && { addTo, line, ...(file !== undefined && { file }) }),
		});
	}
}
