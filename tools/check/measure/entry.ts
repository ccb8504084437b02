// Measures every pair in every scenario of one entry. Each ends as passed, failed, or not checked with a reason.

import { closureOf } from "../../common/index.js";
import { SCHEME_PROPERTY } from "../../css/index.js";
import { plainMode, type Omission } from "../../design/index.js";
import { contextsOf, paintingOn, type Context, type Scenario } from "../../stylesheet/index.js";
import type { Finding } from "../finding.js";
import { ColorReader, readersIn } from "../read/colorReader.js";
import { declarationKey, idOfKeys, isTokenKey, preferredKeyOf, type Key } from "../read/keys.js";
import type { TokenIndex } from "../read/tokenIndex.js";
import { classPairsOf } from "../sources/classes/classes.js";
import type { PairPattern } from "../sources/given/patterns.js";
import { describe, isPainted, keysIn, type ColorPair } from "../sources/pair.js";
import { traitsOf } from "../sources/rules/rules.js";
import { groupsTouching, pairGroupsOf, type GroupIndex, type PairSettings } from "../sources/sources.js";
import { checkContrast } from "./contrast.js";
import { unpairedClasses, unpairedDeclarations, type LoneColor } from "./coverage.js";
import { omissionFor } from "./exemptions.js";
import { finderOf, pairsIn, type PairFinder } from "./finder.js";
import { unreadIn } from "./unread.js";
import { checkVisionOn, visionKeysOf, type VisionOutcome } from "./vision.js";

/** Past this many themes times pairs, a theme is checked only for the pairs that it changes. */
const MAX_REPEATED_PAIRS = 50_000;

export interface Settings extends PairSettings {
	textRatio: number;
	/** Whether pages are read too. They answer for what rules and classes leave in doubt, so the files need hold no pair. */
	hasPages?: boolean | undefined;
}

/** How one pair fared in one scenario. */
export interface Outcome {
	reader: ColorReader;
	pair: ColorPair;
	/** What is wrong with it, if it failed. */
	finding?: Finding | undefined;
	/** Why it was not checked, if it was not. */
	omissions?: Omission[] | undefined;
	/** Whether an earlier scenario had the same pair in the same colours. It is then neither counted nor reported. */
	isRepeat: boolean;
}

/** Whether a pair passed only in colours that it may not have. It counts as not checked, and still binds a fix. */
export function isUnconfirmed({ pair, finding, omissions }: Omit<Outcome, "isRepeat">): boolean {
	return !!pair.doubt && !finding && !omissions;
}

export interface MeasuredEntry {
	tokenIndex: TokenIndex;
	/** Whether each context was tried in every theme. */
	isThorough: boolean;
	finder: PairFinder;
	readers: ColorReader[];
	outcomes: Outcome[];
	vision: VisionOutcome[];
	/** How many pairs each block that could not be read would have changed. */
	unreadPairs: number[];
	/** The colours that rules and classes paint outside any pair. */
	loneColors: LoneColor[];
	skipped: Omission[];
	/** The caller's patterns that matched, and the tokens in front in the pairs that they dropped. */
	matched: Set<PairPattern>;
	ignored: Set<Key>;
}

/** The names of the properties that are read to check a context. */
function readsOn(reader: ColorReader, groups: GroupIndex): Set<string> {
	const { tokenIndex, scenario } = reader;
	const { text, fills = [] } = paintingOn(scenario) ?? {};
	const painted = [...(text ? [text] : []), ...fills].map(declarationKey);
	const keys = [
		...groupsTouching(groups, [...reader.affected]).flatMap(group => group.keys),
		...painted,
		...tokenIndex.backgrounds,
	];
	return new Set(
		[...new Set(keys)].flatMap(tokenIndex.inputsOf).flatMap(key => tokenIndex.propertyOf(key) ?? []),
	);
}

/** The contexts that can change a pair: those whose rules paint, or set a token that a pair takes its colour from. */
function contextsFor(
	tokenIndex: TokenIndex,
	groups: GroupIndex,
	readerOf: (scenario: Scenario) => ColorReader,
	isThorough: boolean,
): Context[] {
	const { cascade, stylesheet } = tokenIndex.sheet;
	const painted = stylesheet.paints.flatMap(({ declarations }) => declarations.map(({ name }) => name));
	const paired = [...groups.byKey.keys(), ...tokenIndex.backgrounds].flatMap(
		key => tokenIndex.propertyOf(key) ?? [],
	);
	const scheme = cascade.usesLightDark ? [SCHEME_PROPERTY] : [];
	const wanted = closureOf([...paired, ...painted, ...scheme], name => cascade.inputsOf(name));
	return contextsOf(tokenIndex.sheet, {
		isWanted: ({ declarations }) => declarations.some(({ name }) => wanted.has(name)),
		traitsOf,
		readsOn: isThorough
			? undefined
			: (scenario): Set<string> =>
					readsOn(new ColorReader(tokenIndex, scenario, readerOf(scenario.parent as Scenario)), groups),
	});
}

/**
 * The tokens whose pairs to check in a scenario, or `undefined` for all. A real theme is checked whole, so that it
 * reports the failures that it inherits. A context, or a class such as `html.menu-open`, is checked for what it changes.
 */
function keysToCheck(
	reader: ColorReader,
	finder: PairFinder,
	pairKeys: ReadonlySet<Key>,
	repeatsPairs: boolean,
): Key[] | undefined {
	const { kind, isDuplicate, isCombined, isPaintOnly, parent, name } = reader.scenario;
	if (!parent || isPaintOnly) {
		return undefined;
	}
	// A theme also answers for the pairs that its components paint.
	const changed = reader.changedKeys(
		key => pairKeys.has(key) || (kind !== "context" && finder.keys.has(key)),
	);
	const isTheme =
		kind === "theme" &&
		!isDuplicate &&
		!isCombined &&
		(plainMode(name) !== undefined || changed.some(key => pairKeys.has(key)));
	return isTheme && repeatsPairs ? undefined : changed;
}

/** A text that is equal for two pairs with the same colours and the same requirement, whatever their tokens are called. */
function colorsKeyOf(pair: ColorPair, reader: ColorReader): string {
	const values = keysIn(pair).map(key => reader.token(key)?.property.text ?? reader.placeOf(key).line);
	return `${pair.use} ${pair.ratio} ${!!pair.isLarge} ${pair.severity} ${!pair.doubt} ${pair.front.alpha} ${pair.fill?.alpha} ${values}`;
}

/** Whether a component's tokens are all aliases of other tokens, such as `--btn-bg: var(--primary)`. */
function hasOnlyAliases(pair: ColorPair, reader: ColorReader): boolean {
	return (
		reader.scenario.kind === "context" &&
		keysIn(pair).every(
			key => isTokenKey(key) && reader.token(key)?.property.declaration.value.startsWith("var("),
		)
	);
}

/** A pair that fails for certain needs no second finding that it may fail. */
function withoutDoubtsOfFailures<T extends Omit<Outcome, "isRepeat">>(outcomes: T[]): T[] {
	const certain = new Set(
		outcomes.flatMap(({ pair, reader, finding }) => (finding && !pair.doubt ? describe(pair, reader) : [])),
	);
	return outcomes.filter(
		({ pair, reader, finding }) => !finding || !pair.doubt || !certain.has(describe(pair, reader)),
	);
}

/** Flags the outcomes that only repeat earlier ones. A scenario that is checked whole reports its repeats. */
function withRepeats(outcomes: Omit<Outcome, "isRepeat">[], whole: ReadonlySet<ColorReader>): Outcome[] {
	const seen = new Set<string>();
	return outcomes.map(outcome => {
		const { reader, pair } = outcome;
		const colors = colorsKeyOf(pair, reader);
		const named = `${idOfKeys(keysIn(pair))} ${colors}`;
		const [hasOldColors, isOld] = [seen.has(colors), seen.has(named)];
		seen.add(colors).add(named);
		// `--onPrimary` beside `--on-primary`, in the same colour, is one token with two spellings.
		const property = reader.tokenIndex.propertyOf(pair.front.name);
		const isRepeat =
			property && preferredKeyOf(property) !== pair.front.name
				? hasOldColors
				: !whole.has(reader) && (isOld || (hasOldColors && hasOnlyAliases(pair, reader)));
		return { ...outcome, isRepeat };
	});
}

/** @param isThorough Whether to try a context in each theme, even in those where it looks the same today. */
export function measureEntry(tokenIndex: TokenIndex, settings: Settings, isThorough: boolean): MeasuredEntry {
	const { sheet } = tokenIndex;
	const readerOf = readersIn(tokenIndex);
	const classPairs = classPairsOf(settings.classStrings, readerOf(sheet.plain));
	const groups = pairGroupsOf(readerOf(sheet.plain), settings, classPairs.groups);
	const contexts = contextsFor(tokenIndex, groups, readerOf, isThorough);
	const themes = sheet.scenarios.filter(scenario => scenario.isDuplicate || sheet.themes.includes(scenario));
	const all = [...themes.map(scenario => ({ scenario, alsoIn: [] })), ...contexts];
	const readers = all.map(({ scenario }) => readerOf(scenario));
	const finder = finderOf(groups, all, readerOf, settings);

	const pairKeys = new Set([...groups.byKey.keys(), ...tokenIndex.backgrounds, ...visionKeysOf(tokenIndex)]);
	const repeatsPairs =
		themes.length * (groups.all.length + (finder.painted.get(sheet.plain)?.all.length ?? 0)) <=
		MAX_REPEATED_PAIRS;
	const found = readers.map(reader => {
		const keys = keysToCheck(reader, finder, pairKeys, repeatsPairs);
		const { pairs, ...others } = pairsIn(finder, reader, keys, true);
		const isLeftToPages = ({ pair, omissions }: (typeof pairs)[number]): boolean =>
			!!settings.hasPages &&
			isPainted(pair) &&
			!!(omissions || pair.doubt || pair.mayBeExempt || pair.mayBeLarge);
		return { reader, keys, pairs: pairs.filter(one => !isLeftToPages(one)), ...others };
	});
	const outcomes = found.flatMap(({ reader, pairs }): Omit<Outcome, "isRepeat">[] => [
		...withoutDoubtsOfFailures(
			pairs.flatMap(({ pair, omissions }) =>
				omissions ? [] : { reader, ...checkContrast(pair, reader, settings.textRatio) },
			),
		),
		...pairs.flatMap(({ pair, omissions }) => (omissions ? { reader, pair, omissions } : [])),
	]);
	const vision = checkVisionOn(found, settings.ignore);

	const loneColors = settings.hasPages
		? []
		: [...unpairedDeclarations(readers[0], finder.pairedDeclarations), ...unpairedClasses(classPairs)];
	const sources = new Set([...finder.keys].flatMap(tokenIndex.inputsOf));
	const unread = unreadIn(
		tokenIndex,
		[...sheet.scenarios, ...contexts.map(({ scenario }) => scenario)],
		sources,
	);
	const pairsChangedBy = (keys: Key[]): number => {
		const { pairs } = pairsIn(finder, readers[0], tokenIndex.dependentsOf(keys));
		return Math.max(pairs.length, keys.filter(key => finder.namedFills.has(key)).length, 1);
	};
	return {
		tokenIndex,
		isThorough,
		finder,
		readers,
		outcomes: withRepeats(
			outcomes,
			new Set(
				found.filter(({ keys, reader }) => !keys && !reader.scenario.isPaintOnly).map(({ reader }) => reader),
			),
		),
		vision: vision.outcomes,
		loneColors,
		unreadPairs: unread.blocks.map(pairsChangedBy),
		skipped: [
			...outcomes.flatMap(({ omissions = [] }) => omissions),
			...unread.omissions,
			...outcomes
				.filter(isUnconfirmed)
				.map(({ pair, reader }) => omissionFor(pair, reader, pair.doubt as string)),
			...loneColors.map(({ omission }) => omission),
		],
		matched: new Set([...found.flatMap(({ matched }) => matched), ...vision.matched]),
		ignored: new Set(found.flatMap(({ ignored }) => ignored)),
	};
}
