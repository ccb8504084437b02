// The pages overrule the source: only what no page shows is still checked from its rules and classes.

import type { Outcome } from "../../measure/entry.js";
import { summarize, withPages, type Measurement } from "../../measure/summary.js";
import { pageResultOf } from "./findings.js";
import type { PageEvidence } from "./reading.js";
import { tiesOf } from "./ties.js";

/** A measurement of the source, with what the pages showed in place of what its rules and classes say of the same elements. */
export function withEvidence(source: Measurement, evidence: PageEvidence): Measurement {
	const { entries, settings, skipped } = source;
	const ties = tiesOf(entries, evidence);
	const matched = new Set([...evidence.matched].flatMap(one => ties.sourcesOf(one).map(({ node }) => node)));
	const classLists = [...evidence.classLists].map(names => new Set(names.split(/\s+/)));

	function isShown({ pair: { source: from, declarations } }: Outcome): boolean {
		if (from.kind === "class") {
			return classLists.some(names => from.text?.split(" ").every(name => names.has(name)));
		}
		return from.kind === "rule" && !!declarations?.every(({ node }) => matched.has(node));
	}
	const unshown = entries.map(entry => ({ ...entry, outcomes: entry.outcomes.filter(one => !isShown(one)) }));
	return withPages(
		{ ...summarize(unshown, settings, []), skipped },
		{ ...pageResultOf(evidence, settings), ties },
	);
}
