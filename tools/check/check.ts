import { optionsOf, type ShadcnStyle, type Skipped } from "../design/index.js";
import type { ReadOptions, TokenInput } from "../tokens/index.js";
import type { Finding, Unpaired } from "./finding.js";
import { addFixes, addSuggestions } from "./fix/suggest.js";
import { keptIn, resultOf, measure } from "./run.js";

/** The text or the bytes of one file, of several, or of several by their paths, as in `{ "Button.tsx": text }`. */
export type ContentInput =
	| string
	| Uint8Array
	| readonly (string | Uint8Array)[]
	| Readonly<Record<string, string | Uint8Array>>
	| ReadonlyMap<string, string | Uint8Array>;

export interface CheckOptions extends ReadOptions {
	/** The WCAG 2 level that text must meet. Defaults to `"AA"`. */
	contrast?: "AA" | "AAA" | undefined;
	/** Pairs to check beside those that are found, each as `"text:fill"` or `"text:fill:ratio"`. A name may hold `*`. */
	pairs?: readonly string[] | undefined;
	/** Pairs to leave out, in the same form. */
	ignore?: readonly string[] | undefined;
	/** An app's components, in JSX, Vue, Svelte or HTML. Their Tailwind classes give the pairs, in place of `style`. */
	content?: ContentInput | undefined;
	/** Tokens that no fix or suggestion may change. A name may hold `*`. */
	keep?: readonly string[] | undefined;
	/** The style of a shadcn/ui app's components. Without it, a pair that only some styles paint is a warning. */
	style?: ShadcnStyle | undefined;
}

export interface CheckResult {
	/** How many pairs were checked, over all the themes. */
	checked: number;
	findings: Finding[];
	/** Each token of a pair that could not be checked, each import that could not be followed, and why. */
	skipped: Skipped[];
	/** How many pairs could not be checked. Missing if there are none. */
	unchecked?: number;
	/** Missing if every token that looks like text is in a pair. */
	unpaired?: Unpaired;
}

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
