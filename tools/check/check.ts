import { optionsOf } from "../../support/options.js";
import type { TokenInput } from "../tokens/index.js";
import type { CheckResult } from "./finding.js";
import { addFixes, addSuggestions } from "./fix/suggest.js";
import { keptIn, measure, resultOf, type CheckOptions } from "./run.js";

/**
 * Checks the contrast of the colours in stylesheets or token files, in every theme that they have.
 *
 * @throws {TypeError} If they hold no pair to check.
 * @throws {RangeError} If an entry of `pairs`, `ignore` or `keep` matches nothing.
 *
 * @example
 * ```js
 * import { check } from "colorjs-helmlab/design";
 *
 * const { findings } = check(":root { --card: #fff; --card-foreground: #aaa }");
 * findings[0].fix.foreground; // → #767676
 * ```
 */
export function check(input: TokenInput, options: CheckOptions = {}): CheckResult {
	const found = measure(
		input,
		optionsOf(options, [
			"contrast",
			"pairs",
			"ignore",
			"content",
			"keep",
			"style",
			"load",
			"contexts",
			"modes",
			"groupsAsModes",
		]),
	);
	const keep = keptIn(found, options.keep);
	addFixes(found, keep);
	addSuggestions(found, keep);
	return resultOf(found);
}
