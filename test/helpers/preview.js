import { sitesOf } from "../../build/tools/check/fix/place/sites.js";
import { Workbench } from "../../build/tools/check/fix/place/preview.js";
import { parseTokenPattern } from "../../build/tools/check/sources/given/patterns.js";
import { survey } from "../../build/tools/check/run.js";
import { hex } from "./colors.js";

/** A rule that paints one token on another. */
export const paints = (text, fill, selector = `.${text}_${fill}`) =>
	`${selector} { color: var(--${text}); background: var(--${fill}) }`;

/** A workbench with an empty draft, and the means to read it. A page is named, or is the first. */
export function workbenchOf(
	input,
	{ keep = [], movesTextFirst = false, isOpen = () => true, ...options } = {},
) {
	const found = survey(input, { isThorough: true, ...options });
	const bench = new Workbench(found, { keep: keep.map(parseTokenPattern), movesTextFirst, isOpen });
	bench.allowFor(found.failures);
	const subjects = found.accounts.flatMap(account => account.subjects);
	const on = page => subjects.find(({ name }) => name === page) ?? subjects[0];
	return {
		bench,
		failures: found.failures,
		subjects,
		on,
		siteOf: (key, page) => sitesOf(on(page), key)[0],
		paint: (key, text, page) => bench.paint(sitesOf(on(page), key)[0], on(page), text),
		hexOf: (key, page) => hex(bench.tokensOf(on(page))(key).color),
		/** The draft, as the selector, the property and the value of each edit. */
		edits: () =>
			bench.draft.edits.map(({ site, value }) => `${site.rule.preludes} ${site.property}: ${value}`).sort(),
	};
}
