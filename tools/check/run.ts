import { coded } from "../../support/errors.js";
import { oneOf } from "../../support/options.js";
import { show } from "../../support/show.js";
import { ratioOf, STYLES, toSkipped, type ShadcnStyle } from "../design/index.js";
import type { ImportOptions, ReadOptions, TokenInput } from "../tokens/index.js";
import type { CheckResult } from "./finding.js";
import { measureEntry, type MeasuredEntry, type Settings } from "./measure/entry.js";
import { summarize, type Measurement } from "./measure/summary.js";
import { readEntries } from "./read/entries.js";
import { scanContent, type Content, type ContentInput } from "./sources/classes/scan.js";
import {
	matchesToken,
	parsePatterns,
	parseTokenPattern,
	type TokenPattern,
} from "./sources/given/patterns.js";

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

/** The options, with what only the command line knows. */
export interface MeasureOptions extends CheckOptions, ImportOptions {
	/** The style of each entry stylesheet, where no `style` is given. */
	styleOf?: ((entry: string) => ShadcnStyle | undefined) | undefined;
	/** The class strings of `content`, if they have been found already. */
	scanned?: Content | undefined;
	/** Whether a fix will be written. Each context is then tried in every theme, since a new value may make two differ that agree now. */
	isThorough?: boolean | undefined;
	hasPages?: boolean | undefined;
}

/** Up to this many themes times contexts, a proposed fix is tried as thoroughly as one that is written. */
const MAX_THOROUGH_SCENARIOS = 500;

/** Whether a context fails, so that its fix must suit the themes in which it was not tried. */
function needsEveryTheme({ isThorough, tokenIndex, readers, outcomes }: MeasuredEntry): boolean {
	return (
		!isThorough &&
		readers.length * tokenIndex.sheet.themes.length <= MAX_THOROUGH_SCENARIOS &&
		outcomes.some(({ reader, finding }) => finding && reader.scenario.kind === "context")
	);
}

/** Reads the files and measures their pairs. The findings have no suggestions yet. */
export function measure(input: TokenInput, options: MeasureOptions): Measurement {
	const { contrast = "AA", pairs, ignore, style, styleOf, content, isThorough = false } = options;
	const given = style === undefined ? undefined : oneOf(style, "style", STYLES);
	const scanned = options.scanned ?? (content === undefined ? undefined : scanContent(content));
	const settings: Settings = {
		textRatio: ratioOf({ ratio: oneOf<"AA" | "AAA">(contrast, "contrast", ["AA", "AAA"]) }),
		pairs: parsePatterns(pairs),
		ignore: parsePatterns(ignore),
		classStrings: scanned?.strings ?? [],
		hasComponents: !!scanned?.strings.some(({ form }) => form !== "loose"),
		hasPages: options.hasPages,
		styleOf: entry => given ?? (entry === undefined ? undefined : styleOf?.(entry)),
	};
	if (options.hasPages && input instanceof Map && input.size === 0) {
		return summarize([], settings, []);
	}
	const entries = readEntries(input, options, {
		isForChecking: true,
		hasDarkClasses: scanned?.strings.some(({ text }) => text.includes("dark:")),
	}).map(tokenIndex => {
		const measured = measureEntry(tokenIndex, settings, isThorough);
		return needsEveryTheme(measured) ? measureEntry(tokenIndex, settings, true) : measured;
	});
	return summarize(entries, settings, scanned?.skipped ?? []);
}

export function resultOf({ checked, findings, skipped, unchecked, unpaired }: Measurement): CheckResult {
	return {
		checked,
		findings,
		skipped: skipped.map(toSkipped),
		...(unchecked > 0 && { unchecked }),
		...(unpaired.tokens.length > 0 && { unpaired }),
	};
}

/** The patterns of the tokens to hold still. Each must match one, since a misspelt name would hold nothing. */
export function keptIn({ entries }: Measurement, texts: readonly string[] = []): TokenPattern[] {
	if (!Array.isArray(texts) || texts.some(text => typeof text !== "string")) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError("keep must be a list of names"));
	}
	return texts.map(text => {
		const pattern = parseTokenPattern(text);
		if (
			!entries.some(({ tokenIndex, readers }) =>
				tokenIndex.keys.some(key => matchesToken(pattern, key, readers[0])),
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
