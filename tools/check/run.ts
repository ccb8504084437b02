import { coded } from "../../support/errors.js";
import { oneOf, ratioOf, show, STYLES, toSkipped, type ShadcnStyle } from "../design/index.js";
import type { ImportOptions, TokenInput } from "../tokens/index.js";
import { accountOf, type Account, type Settings } from "./measure/entry.js";
import type { CheckOptions, CheckResult } from "./check.js";
import { scanContent, type Content } from "./sources/classes/scan.js";
import {
	matchesToken,
	parsePatterns,
	parseTokenPattern,
	type TokenPattern,
} from "./sources/given/patterns.js";
import { catalogsIn } from "./read/entries.js";
import { surveyOf, type Survey } from "./measure/summary.js";

/** The options, with what only the command line knows. */
export interface SurveyOptions extends CheckOptions, ImportOptions {
	/** The style of each entry stylesheet, where no `style` is given. */
	styleOf?: ((entry: string) => ShadcnStyle | undefined) | undefined;
	/** The class strings of `content`, if they have been found already. */
	scanned?: Content | undefined;
	/** Whether a fix will be written. Each context is then tried in every theme, since a new value may part two that agree. */
	isThorough?: boolean | undefined;
}

/** Up to this many themes times contexts, a proposed fix is tried as thoroughly as one that is written. */
const MAX_THOROUGH_PAGES = 500;

/** Whether a context fails, so that its fix must suit the themes in which it was not tried. */
function needsEveryTheme({ isThorough, catalog, subjects, outcomes }: Account): boolean {
	return (
		!isThorough &&
		subjects.length * catalog.sheet.themes.length <= MAX_THOROUGH_PAGES &&
		outcomes.some(({ subject, finding }) => finding && subject.page.kind === "context")
	);
}

/** Reads the files and measures their pairs. The findings have no suggestions yet. */
export function survey(input: TokenInput, options: SurveyOptions): Survey {
	const { contrast = "AA", pairs, ignore, style, styleOf, content, isThorough = false } = options;
	const given = style === undefined ? undefined : oneOf(style, "style", STYLES);
	const scanned = options.scanned ?? (content === undefined ? undefined : scanContent(content));
	const settings: Settings = {
		textRatio: ratioOf({ ratio: oneOf<"AA" | "AAA">(contrast, "contrast", ["AA", "AAA"]) }),
		pairs: parsePatterns(pairs),
		ignore: parsePatterns(ignore),
		classStrings: scanned?.strings,
		styleOf: entry => given ?? (entry === undefined ? undefined : styleOf?.(entry)),
	};
	const accounts = catalogsIn(input, options, true).map(catalog => {
		const account = accountOf(catalog, settings, isThorough);
		return needsEveryTheme(account) ? accountOf(catalog, settings, true) : account;
	});
	return surveyOf(accounts, settings, scanned?.skipped ?? []);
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

/** The patterns of the tokens to hold still. Each must match one, since a misspelt name would hold nothing. */
export function keptIn({ accounts }: Survey, texts: readonly string[] = []): TokenPattern[] {
	if (!Array.isArray(texts) || texts.some(text => typeof text !== "string")) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError("keep must be a list of names"));
	}
	return texts.map(text => {
		const pattern = parseTokenPattern(text);
		if (
			!accounts.some(({ catalog, subjects }) =>
				catalog.keys.some(key => matchesToken(pattern, key, subjects[0])),
			)
		) {
			throw coded(
				"HELMLAB_INVALID_ARGUMENT",
				new RangeError(`There is no token to keep that matches ${show(text)}`),
			);
		}
		return pattern;
	});
}
