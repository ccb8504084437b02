import { sitesOf } from "../../build/tools/check/fix/place/sites.js";
import { Preview } from "../../build/tools/check/fix/place/preview.js";
import { parseTokenPattern } from "../../build/tools/check/sources/given/patterns.js";
import { measure } from "../../build/tools/check/run.js";
import { hex } from "./colors.js";

/** A rule that paints one token on another. */
export const paints = (text, fill, selector = `.${text}_${fill}`) =>
	`${selector} { color: var(--${text}); background: var(--${fill}) }`;

/** A workbench with an empty draft, and the means to read it. A page is named, or is the first. */
export function previewOf(
	input,
	{ keep = [], movesTextFirst = false, isOpen = () => true, ...options } = {},
) {
	const found = measure(input, { isThorough: true, ...options });
	const preview = new Preview(found, { keep: keep.map(parseTokenPattern), movesTextFirst, isOpen });
	preview.allowFor(found.failures);
	const readers = found.entries.flatMap(measured => measured.readers);
	const on = scenario => readers.find(({ name }) => name === scenario) ?? readers[0];
	return {
		preview,
		failures: found.failures,
		readers,
		on,
		siteOf: (key, scenario) => sitesOf(on(scenario), key)[0],
		paint: (key, text, scenario) => preview.paint(sitesOf(on(scenario), key)[0], on(scenario), text),
		hexOf: (key, scenario) => hex(preview.tokensOf(on(scenario))(key).color),
		/** The draft, as the selector, the property and the value of each edit. */
		edits: () =>
			preview.draft.edits.map(({ site, value }) => `${site.rule.preludes} ${site.property}: ${value}`).sort(),
	};
}
