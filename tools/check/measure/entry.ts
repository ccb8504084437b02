// Measures every pair on every page of one entry. Each ends as passed, failed, or not checked with a reason.

import { closureOf } from "../../common/index.js";
import { SCHEME_PROPERTY } from "../../css/index.js";
import { plainMode, type Omission } from "../../design/index.js";
import { contextsOf, paintingOn, type Context, type Page } from "../../stylesheet/index.js";
import type { Catalog } from "../read/tokenIndex.js";
import { checkContrast } from "./contrast.js";
import type { Finding } from "../finding.js";
import { isNamesake, isTokenKey, paintKey, type Key } from "../read/keys.js";
import { finderOf, pairsIn, type PairFinder } from "./finder.js";
import { paintedPairsOf, type SubjectOf } from "../sources/rules/rules.js";
import { keysIn, type TokenPair } from "../sources/pair.js";
import type { PairPattern } from "../sources/given/patterns.js";
import { pairRulesOf, rulesTouching, type PairSettings, type RuleIndex } from "../sources/sources.js";
import { Subject, subjectsIn } from "../read/colorReader.js";
import { unreadIn } from "./unread.js";
import { checkVisionOn, visionKeysOf } from "./vision.js";

/** Past this many themes times pairs, a theme is checked only for the pairs that it changes. */
const MAX_REPEATED_PAIRS = 50_000;

export interface Settings extends PairSettings {
	textRatio: number;
}

/** How one pair fared on one page. */
export interface Outcome {
	subject: Subject;
	pair: TokenPair;
	/** What is wrong with it, if it failed. */
	finding?: Finding | undefined;
	/** Why it was not checked, if it was not. */
	omissions?: Omission[] | undefined;
	/** Whether an earlier page had the same pair in the same colours. It is then neither counted nor reported. */
	isRepeat: boolean;
}

/** Two colours that must be told apart, and the finding if they cannot be. */
export interface VisionOutcome {
	subject: Subject;
	finding: Finding | undefined;
}

export interface Account {
	catalog: Catalog;
	/** Whether each context was tried in every theme. */
	isThorough: boolean;
	finder: PairFinder;
	subjects: Subject[];
	outcomes: Outcome[];
	vision: VisionOutcome[];
	/** How many pairs each block that could not be read would have changed. */
	unreadPairs: number[];
	skipped: Omission[];
	/** The caller's patterns that matched, and the tokens in front in the pairs that they dropped. */
	matched: Set<PairPattern>;
	ignored: Set<Key>;
}

/** The names of the properties that are read to check a context. */
function readsOn(subject: Subject, rules: RuleIndex): Set<string> {
	const { catalog, page } = subject;
	const { text, fills = [] } = paintingOn(page, catalog.sheet) ?? {};
	const painted = [...(text ? [text] : []), ...fills].map(({ declaration }) => paintKey(declaration));
	const keys = [
		...rulesTouching(rules, [...subject.affected]).flatMap(rule => rule.keys),
		...painted,
		...catalog.backgrounds,
	];
	return new Set([...new Set(keys)].flatMap(catalog.inputsOf).flatMap(key => catalog.propertyOf(key) ?? []));
}

/** The contexts that can change a pair: those whose rules paint, or set a token that a pair takes its colour from. */
function contextsFor(
	catalog: Catalog,
	rules: RuleIndex,
	subjectOf: SubjectOf,
	isThorough: boolean,
): Context[] {
	const { cascade, stylesheet } = catalog.sheet;
	const painted = stylesheet.paints.flatMap(({ declarations }) => declarations.map(({ name }) => name));
	const paired = [...rules.byKey.keys(), ...catalog.backgrounds].flatMap(
		key => catalog.propertyOf(key) ?? [],
	);
	const scheme = cascade.usesLightDark ? [SCHEME_PROPERTY] : [];
	const wanted = closureOf([...paired, ...painted, ...scheme], name => cascade.inputsOf(name));
	return contextsOf(catalog.sheet, {
		isWanted: ({ declarations }) => declarations.some(({ name }) => wanted.has(name)),
		readsOn: isThorough
			? undefined
			: (page): Set<string> => readsOn(new Subject(catalog, page, subjectOf(page.parent as Page)), rules),
	});
}

/** The tokens that a page changes, or `undefined` if it is checked whole. A class such as `html.menu-open` is no theme. */
function keysToCheck(
	subject: Subject,
	finder: PairFinder,
	pairKeys: ReadonlySet<Key>,
	repeatsPairs: boolean,
): Key[] | undefined {
	const { kind, isTwin, isCombined, parent, name } = subject.page;
	if (!parent) {
		return undefined;
	}
	// A context has its own paint checked in any case. A theme has that of its components.
	const changed = subject.changedKeys(
		key => pairKeys.has(key) || (kind !== "context" && finder.keys.has(key)),
	);
	const isTheme =
		kind === "theme" &&
		!isTwin &&
		!isCombined &&
		(plainMode(name) !== undefined || changed.some(key => pairKeys.has(key)));
	return isTheme && repeatsPairs ? undefined : changed;
}

/** A text that is equal for two pairs with the same colours and the same requirement, whatever their tokens are called. */
function colorsKeyOf(pair: TokenPair, subject: Subject): string {
	const values = keysIn(pair).map(key => subject.token(key)?.property.text ?? subject.placeOf(key).line);
	return `${pair.use} ${pair.ratio} ${!!pair.isLarge} ${pair.severity} ${pair.front.alpha} ${pair.fill?.alpha} ${values}`;
}

/** Whether a component's pair only passes on other tokens, as `--btn-bg: var(--primary)` does. */
function passesOn(pair: TokenPair, subject: Subject): boolean {
	return (
		subject.page.kind === "context" &&
		keysIn(pair).every(
			key => isTokenKey(key) && subject.token(key)?.property.declaration.value.startsWith("var("),
		)
	);
}

/** Tells the outcomes that only repeat earlier ones. A page that is checked whole has none, but for a namesake's. */
function withRepeats(outcomes: Omit<Outcome, "isRepeat">[], whole: ReadonlySet<Subject>): Outcome[] {
	const seen = new Set<string>();
	return outcomes.map(outcome => {
		const { subject, pair } = outcome;
		const colors = colorsKeyOf(pair, subject);
		const named = `${keysIn(pair)} ${colors}`;
		const [hasOldColors, isOld] = [seen.has(colors), seen.has(named)];
		seen.add(colors).add(named);
		const isRepeat = isNamesake(pair.front.name)
			? hasOldColors
			: !whole.has(subject) && (isOld || (hasOldColors && passesOn(pair, subject)));
		return { ...outcome, isRepeat };
	});
}

/** @param isThorough Whether to try a context in each theme, even in those where it looks the same today. */
export function accountOf(catalog: Catalog, settings: Settings, isThorough: boolean): Account {
	const { sheet } = catalog;
	const subjectOf = subjectsIn(catalog);
	const rules = pairRulesOf(subjectOf(sheet.plain), settings);
	const contexts = contextsFor(catalog, rules, subjectOf, isThorough);
	const themes = sheet.pages.filter(page => page.isTwin || sheet.themes.includes(page));
	const subjects = [...themes, ...contexts.map(({ page }) => page)].map(subjectOf);
	const finder = finderOf(rules, paintedPairsOf(themes, contexts, subjectOf), subjects, settings);

	const pairKeys = new Set([...rules.byKey.keys(), ...catalog.backgrounds, ...visionKeysOf(catalog)]);
	const repeatsPairs = themes.length * finder.size <= MAX_REPEATED_PAIRS;
	const found = subjects.map(subject => {
		const keys = keysToCheck(subject, finder, pairKeys, repeatsPairs);
		return { subject, keys, ...pairsIn(finder, subject, keys, true) };
	});
	const outcomes = found.flatMap(({ subject, pairs, unchecked }) => [
		...pairs.map(pair => ({ subject, pair, finding: checkContrast(pair, subject, settings.textRatio) })),
		...unchecked.map(({ pair, omissions }) => ({ subject, pair, omissions })),
	]);
	const vision = checkVisionOn(found, settings.ignore);

	const sources = new Set([...finder.keys].flatMap(catalog.inputsOf));
	const unread = unreadIn(catalog, [...sheet.pages, ...contexts.map(({ page }) => page)], sources);
	const pairsChangedBy = (keys: Key[]): number => {
		const { pairs, unchecked } = pairsIn(finder, subjects[0], catalog.dependentsOf(keys));
		return Math.max(pairs.length + unchecked.length, keys.filter(key => rules.namedFills.has(key)).length, 1);
	};
	return {
		catalog,
		isThorough,
		finder,
		subjects,
		outcomes: withRepeats(outcomes, new Set(found.filter(({ keys }) => !keys).map(({ subject }) => subject))),
		vision: vision.outcomes,
		unreadPairs: unread.blocks.map(pairsChangedBy),
		skipped: [
			...outcomes.flatMap(outcome => ("omissions" in outcome ? outcome.omissions : [])),
			...unread.omissions,
		],
		matched: new Set([...found.flatMap(({ matched }) => matched), ...vision.matched]),
		ignored: new Set(found.flatMap(({ ignored }) => ignored)),
	};
}
