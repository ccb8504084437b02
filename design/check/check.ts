import { ratioOf } from "../contrast/ensureContrast.js";
import { STYLES, type ShadcnStyle } from "../contrast/painted.js";
import { oneOf, optionsOf } from "../input/options.js";
import type { ImportOptions } from "../tokens/read/css/sheets.js";
import type { ReadOptions } from "../tokens/read/index.js";
import type { TokenInput } from "../tokens/read/sources.js";
import { toSkipped, type Skipped } from "../tokens/token.js";
import type { Finding } from "./finding.js";
import { addSuggestions } from "./fix/suggest.js";
import { parsePatterns } from "./pairs/patterns.js";
import type { Unpaired } from "./pairs/unpaired.js";
import { Survey } from "./survey.js";
import { themeSetsIn } from "./themes/index.js";

export interface CheckOptions extends ReadOptions {
	/** The WCAG 2 level that text must meet. Defaults to `"AA"`. */
	contrast?: "AA" | "AAA" | undefined;
	/** Pairs to check beside those that the names suggest, each as `"text:fill"` or `"text:fill:ratio"`. A name may hold `*`. */
	pairs?: readonly string[] | undefined;
	/** Pairs to leave out, in the same form. */
	ignore?: readonly string[] | undefined;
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

/** The options, with what only the command line knows. */
export interface SurveyOptions extends CheckOptions, ImportOptions {
	/** The style of each entry stylesheet, where no `style` is given. */
	styleOf?: ((entry: string) => ShadcnStyle | undefined) | undefined;
}

/** Reads the files and measures their pairs. The findings have no suggestions yet. */
export function survey(input: TokenInput, options: SurveyOptions): Survey {
	const { contrast = "AA", pairs, ignore, style, styleOf, ...reading } = options;
	const given = style === undefined ? undefined : oneOf(style, "style", STYLES);
	const settings = {
		textRatio: ratioOf({ ratio: oneOf<"AA" | "AAA">(contrast, "contrast", ["AA", "AAA"]) }),
		pairs: parsePatterns(pairs),
		ignore: parsePatterns(ignore),
		styleOf: (entry: string | undefined): ShadcnStyle | undefined =>
			given ?? (entry === undefined ? undefined : styleOf?.(entry)),
	};
	return new Survey(themeSetsIn(input, reading), settings);
}

export function resultOf({ checked, findings, skipped, unchecked, unpaired }: Survey): CheckResult {
	return {
		checked,
		findings,
		skipped: skipped.map(toSkipped),
		...(unchecked > 0 && { unchecked }),
		...(unpaired.tokens.length > 0 && { unpaired }),
	};
}

/**
 * Checks the contrast of the colours in stylesheets or token files, in every theme that they have.
 *
 * @throws {TypeError} If they hold no pair to check.
 * @throws {RangeError} If an entry of `pairs` or `ignore` matches nothing.
 *
 * @example
 * ```js
 * import { check } from "colorjs-helmlab/design";
 *
 * const { findings } = check(":root { --card: #fff; --card-foreground: #aaa }");
 * findings[0].suggestion; // → #767676
 * ```
 */
export function check(input: TokenInput, options: CheckOptions = {}): CheckResult {
	const found = survey(
		input,
		optionsOf(options, [
			"contrast",
			"pairs",
			"ignore",
			"style",
			"load",
			"contexts",
			"modes",
			"groupsAsModes",
		]),
	);
	addSuggestions(found);
	return resultOf(found);
}
