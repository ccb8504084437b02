import { ratioOf } from "../contrast/ensureContrast.js";
import { STYLES, type ShadcnStyle } from "../contrast/painted.js";
import { oneOf } from "../input/options.js";
import type { ImportOptions, TokenInput } from "../tokens/read/sources.js";
import { toSkipped } from "../tokens/token.js";
import type { CheckOptions, CheckResult } from "./check.js";
import { parsePatterns } from "./pairs/patterns.js";
import { Survey } from "./survey.js";
import { themeSetsIn } from "./themes/index.js";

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
