import { ratioOf } from "../contrast/ensureContrast.js";
import { oneOf, optionsOf } from "../input/options.js";
import { show } from "../input/show.js";
import { isCycle } from "../tokens/read/css/cascade.js";
import type { ReadOptions } from "../tokens/read/index.js";
import type { TokenInput } from "../tokens/read/sources.js";
import { keyOf, showPath, type Omission, type Skipped } from "../tokens/token.js";
import { checkContrast, namesIn } from "./contrast.js";
import type { Finding } from "./finding.js";
import { givenPair, namedPairs, paintedPairs, WHITE } from "./findPairs.js";
import { themesIn, type ThemeToken } from "./themes.js";
import { checkVision } from "./vision.js";

export interface CheckOptions extends ReadOptions {
	/** The WCAG 2 level that text must meet. Defaults to `"AA"`. */
	contrast?: "AA" | "AAA" | undefined;
	/** Pairs to check beside those that the names suggest, each as `"text:fill"`. */
	pairs?: readonly string[] | undefined;
}

export interface CheckResult {
	/** How many pairs were checked, over all the themes. */
	checked: number;
	findings: Finding[];
	/** Each token that belongs to a pair but could not be checked, and why. */
	skipped: Skipped[];
}

/** All that a check learns, for the command line. */
export interface Survey {
	checked: number;
	findings: Finding[];
	skipped: Omission[];
	themes: number;
	/** The files that gave a colour to some pair. */
	files: Set<string>;
}

function givenPairsOf({ pairs = [] }: CheckOptions): readonly string[] {
	const name = String.raw`[^:/]+(/(100|\d\d?))?`;
	const bad = Array.isArray(pairs) ? pairs.find(pair => !new RegExp(`^${name}:${name}$`).test(pair)) : pairs;
	if (bad !== undefined) {
		throw new TypeError(`A pair must be written as text:fill, such as "link:card", not ${show(bad)}`);
	}
	return pairs;
}

export function survey(input: TokenInput, options: CheckOptions): Survey {
	const { contrast = "AA" } = optionsOf(options, [
		"contrast",
		"pairs",
		"load",
		"contexts",
		"modes",
		"groupsAsModes",
	]);
	const textRatio = ratioOf({ ratio: oneOf<"AA" | "AAA">(contrast, "contrast", ["AA", "AAA"]) });
	const given = givenPairsOf(options);
	const unmet = new Set(given);
	const skipped = new Map<string, Omission>();
	const skip = (omission: Omission): void =>
		void skipped.set(keyOf([...omission.path, omission.reason]), omission);
	const findings = new Map<string, Finding>();
	const [files, themes] = [new Set<string>(), new Set<string>()];
	let checked = 0;

	for (const fileTheme of themesIn(input, options)) {
		const { entries, others } = fileTheme;
		const asked = given.flatMap(text => {
			const pair = givenPair(text, fileTheme);
			return pair ? (unmet.delete(text), pair) : [];
		});
		const pairs = [...paintedPairs(fileTheme), ...namedPairs(fileTheme), ...asked].filter(pair => {
			const names = namesIn(pair).filter(name => name !== WHITE);
			const missing = names.flatMap(name => (entries.has(name) ? [] : (others.get(name) ?? [])));
			const cycle = missing.find(({ reason }) => isCycle(reason));
			if (cycle) {
				throw new RangeError(`${showPath(cycle.path)} has no value, since ${cycle.reason}`);
			}
			// Two names with no colour between them are no pair, as `--font-color` and `--font-bg` need not be.
			missing.filter(({ isLoss }) => isLoss || missing.length < names.length).forEach(skip);
			return missing.length === 0 && names.some(name => !entries.get(name)?.isBorrowed);
		});
		for (const name of new Set(pairs.flatMap(namesIn))) {
			(entries.get(name) as ThemeToken | undefined)?.files().forEach(file => files.add(file));
		}
		[...others.values()].filter(({ reason }) => isCycle(reason)).forEach(skip);
		for (const outcome of [checkContrast(fileTheme, pairs, textRatio, skip), checkVision(fileTheme)]) {
			checked += outcome.checked;
			outcome.findings.forEach(finding => findings.set(JSON.stringify(finding), finding));
			themes.add(outcome.checked > 0 ? fileTheme.theme : "");
		}
	}

	for (const pair of unmet) {
		throw new RangeError(`No theme has both colours of the pair ${show(pair)}`);
	}
	if (checked === 0) {
		const [first] = skipped.values();
		const why = first
			? `${showPath(first.path)} was passed over: ${first.reason}`
			: "Name a text colour after its fill, as in card-foreground or on-card, or give the pairs option";
		throw new TypeError(`There is no pair of colours to check. ${why}`);
	}
	themes.delete("");
	return {
		checked,
		findings: [...findings.values()],
		skipped: [...skipped.values()],
		themes: themes.size,
		files,
	};
}

/**
 * Checks the contrast of the colours in stylesheets or token files, in every theme that they have.
 *
 * @throws {TypeError} If they hold no pair to check.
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
	const { checked, findings, skipped } = survey(input, options);
	return { checked, findings, skipped: skipped.map(({ path, reason }) => ({ path, reason })) };
}
