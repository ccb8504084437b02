// Gives findings the colours that would mend them, without changing a file.

import { uniqueBy } from "../../common/index.js";
import { lineOf } from "../../css/index.js";
import { toHex } from "../../design/index.js";
import type { Finding, Fix } from "../finding.js";
import { layersIn, paintedColorsOf } from "../measure/contrast.js";
import type { Outcome } from "../measure/entry.js";
import { errorsOf, type Measurement } from "../measure/summary.js";
import { clipped, isSamePaint } from "../read/clipped.js";
import { selectorOf, type ResolvedColor, type TokenColor } from "../read/colorReader.js";
import type { Key } from "../read/keys.js";
import type { TokenPattern } from "../sources/given/patterns.js";
import { keysIn } from "../sources/pair.js";
import { adviceFor } from "./advice.js";
import { changeBetween } from "./choose/cost.js";
import { Preview, type PreviewOptions } from "./place/preview.js";
import { sitesOf } from "./place/sites.js";
import { solve } from "./solve.js";

function failuresOf({ entries, failures }: Measurement, severity: Finding["severity"]): Outcome[] {
	const sampled = new Set(entries.flatMap(measured => (measured.isThorough ? [] : measured.readers)));
	// A context that only repeats an earlier one is not reported, so it needs no proposal of its own.
	return failures.filter(
		({ reader, pair, isRepeat }) =>
			pair.severity === severity && !(isRepeat && reader.scenario.kind === "context" && sampled.has(reader)),
	);
}

/** Errors are solved first. Warnings are then solved with the declarations that are left, so that each has one new value. */
function solved(measurement: Measurement, options: Omit<PreviewOptions, "isOpen">): Preview {
	const preview = new Preview(measurement, { ...options, isOpen: (): boolean => true });
	solve(preview, failuresOf(measurement, "error"));
	for (const failure of errorsOf(measurement).filter(
		one => one.finding && !options.movesTextFirst && !preview.isMended(one),
	)) {
		(failure.finding as Finding).advice = adviceFor(preview, failure);
	}
	const taken = new Map(
		[...preview.draft.overrides].map(([property, values]) => [property, new Set(values.keys())]),
	);
	preview.options = {
		...options,
		isOpen: ({ property, rule }): boolean => !taken.get(property)?.has(rule.block),
	};
	solve(preview, failuresOf(measurement, "warning"));
	return preview;
}

/** The colours that the draft gives a mended pair, and where the change goes. */
function proposalFor(preview: Preview, { reader, pair }: Outcome): Fix {
	const tokenAt = preview.tokensOf(reader);
	const [front, ground] = keysIn(pair);
	const colorsOf = (key: Key): TokenColor[] =>
		[reader.token, tokenAt].map(at => (at(key) as ResolvedColor).color);
	const changed = [...new Set(keysIn(pair))].filter(
		key => !isSamePaint(reader.token(key)?.color, tokenAt(key)?.color),
	);
	const hexOf = (key: Key): string => toHex(clipped(colorsOf(key)[1]).color);
	const site = sitesOf(reader, changed[0]).find(one => preview.draft.valueAt(one) !== undefined);
	const { tokenIndex } = reader;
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
		...(place && !tokenIndex.origins ? tokenIndex.placeOf(place) : reader.placeOf(changed[0])),
	};
}

function mendedBy(preview: Preview): (Outcome & { finding: Finding })[] {
	const reported = preview.measurement.failures.filter(
		(one): one is Outcome & { finding: Finding } => one.finding !== undefined,
	);
	return uniqueBy(reported, ({ finding }) => finding).filter(failure => preview.isMended(failure));
}

/** Gives each finding the least visible fix, or else advice. */
export function addFixes(measurement: Measurement, keep: TokenPattern[]): void {
	if (measurement.failures.length === 0) {
		return;
	}
	const preview = solved(measurement, { keep, movesTextFirst: false });
	mendedBy(preview).forEach(failure => (failure.finding.fix = proposalFor(preview, failure)));
}

/** Gives each finding a colour for its text, and one for its fill only where no text will do. */
export function addSuggestions(measurement: Measurement, keep: TokenPattern[]): void {
	const preview =
		measurement.failures.length > 0 ? solved(measurement, { keep, movesTextFirst: true }) : undefined;
	for (const failure of preview ? mendedBy(preview) : []) {
		const { foreground, background, addTo, file, line } = proposalFor(preview as Preview, failure);
		Object.assign(failure.finding, {
			...(foreground && { suggestion: foreground }),
			...(background && { backgroundSuggestion: background }),
			...(addTo !== undefined && { addTo, line, ...(file !== undefined && { file }) }),
		});
	}
}
