// Measures every pair on every page of one entry. Each ends as passed, failed, or not checked with a reason.

import { closureOf } from "../../common/index.js";
import { SCHEME_PROPERTY } from "../../css/index.js";
import { plainMode, type Omission } from "../../design/index.js";
import { contextsOf, paintingOn, type Context, type Scenario } from "../../stylesheet/index.js";
import type { TokenIndex } from "../read/tokenIndex.js";
import { checkContrast } from "./contrast.js";
import type { Finding } from "../finding.js";
import { isNamesake, isTokenKey, paintKey, type Key } from "../read/keys.js";
import { finderOf, pairsIn, type PairFinder } from "./finder.js";
import { paintedPairsOf, type ReaderOf } from "../sources/rules/rules.js";
import { keysIn, type ColorPair } from "../sources/pair.js";
import type { PairPattern } from "../sources/given/patterns.js";
import { pairGroupsOf, groupsTouching, type PairSettings, type GroupIndex } from "../sources/sources.js";
import { ColorReader, readersIn } from "../read/colorReader.js";
import { unreadIn } from "./unread.js";
import { checkVisionOn, visionKeysOf } from "./vision.js";

/** Past this many themes times pairs, a theme is checked only for the pairs that it changes. */
const MAX_REPEATED_PAIRS = 50_000;

export interface Settings extends PairSettings {
	textRatio: number;
}

/** How one pair fared on one page. */
export interface Outcome {
	reader: ColorReader;
	pair: ColorPair;
	/** What is wrong with it, if it failed. */
	finding?: Finding | undefined;
	/** Why it was not checked, if it was not. */
	omissions?: Omission[] | undefined;
	/** Whether an earlier page had the same pair in the same colours. It is then neither counted nor reported. */
	isRepeat: boolean;
}

/** Two colours that must be told apart, and the finding if they cannot be. */
export interface VisionOutcome {
	reader: ColorReader;
	finding: Finding | undefined;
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
	skipped: Omission[];
	/** The caller's patterns that matched, and the tokens in front in the pairs that they dropped. */
	matched: Set<PairPattern>;
	ignored: Set<Key>;
}

/** The names of the properties that are read to check a context. */
function readsOn(reader: ColorReader, groups: GroupIndex): Set<string> {
	const { tokenIndex, scenario } = reader;
	const { text, fills = [] } = paintingOn(scenario, tokenIndex.sheet) ?? {};
	const painted = [...(text ? [text] : []), ...fills].map(({ declaration }) => paintKey(declaration));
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
	readerOf: ReaderOf,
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
		readsOn: isThorough
			? undefined
			: (scenario): Set<string> =>
					readsOn(new ColorReader(tokenIndex, scenario, readerOf(scenario.parent as Scenario)), groups),
	});
}

/** The tokens that a page changes, or `undefined` if it is checked whole. A class such as `html.menu-open` is no theme. */
function keysToCheck(
	reader: ColorReader,
	finder: PairFinder,
	pairKeys: ReadonlySet<Key>,
	repeatsPairs: boolean,
): Key[] | undefined {
	const { kind, isDuplicate, isCombined, parent, name } = reader.scenario;
	if (!parent) {
		return undefined;
	}
	// A context has its own paint checked in any case. A theme has that of its components.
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
	return `${pair.use} ${pair.ratio} ${!!pair.isLarge} ${pair.severity} ${pair.front.alpha} ${pair.fill?.alpha} ${values}`;
}

/** Whether a component's pair only passes on other tokens, as `--btn-bg: var(--primary)` does. */
function passesOn(pair: ColorPair, reader: ColorReader): boolean {
	return (
		reader.scenario.kind === "context" &&
		keysIn(pair).every(
			key => isTokenKey(key) && reader.token(key)?.property.declaration.value.startsWith("var("),
		)
	);
}

/** Tells the outcomes that only repeat earlier ones. A page that is checked whole has none, but for a namesake's. */
function withRepeats(outcomes: Omit<Outcome, "isRepeat">[], whole: ReadonlySet<ColorReader>): Outcome[] {
	const seen = new Set<string>();
	return outcomes.map(outcome => {
		const { reader, pair } = outcome;
		const colors = colorsKeyOf(pair, reader);
		const named = `${keysIn(pair)} ${colors}`;
		const [hasOldColors, isOld] = [seen.has(colors), seen.has(named)];
		seen.add(colors).add(named);
		const isRepeat = isNamesake(pair.front.name)
			? hasOldColors
			: !whole.has(reader) && (isOld || (hasOldColors && passesOn(pair, reader)));
		return { ...outcome, isRepeat };
	});
}

/** @param isThorough Whether to try a context in each theme, even in those where it looks the same today. */
export function measureEntry(tokenIndex: TokenIndex, settings: Settings, isThorough: boolean): MeasuredEntry {
	const { sheet } = tokenIndex;
	const readerOf = readersIn(tokenIndex);
	const groups = pairGroupsOf(readerOf(sheet.plain), settings);
	const contexts = contextsFor(tokenIndex, groups, readerOf, isThorough);
	const themes = sheet.scenarios.filter(scenario => scenario.isDuplicate || sheet.themes.includes(scenario));
	const readers = [...themes, ...contexts.map(({ scenario }) => scenario)].map(readerOf);
	const finder = finderOf(groups, paintedPairsOf(themes, contexts, readerOf), readers, settings);

	const pairKeys = new Set([...groups.byKey.keys(), ...tokenIndex.backgrounds, ...visionKeysOf(tokenIndex)]);
	const repeatsPairs = themes.length * finder.size <= MAX_REPEATED_PAIRS;
	const found = readers.map(reader => {
		const keys = keysToCheck(reader, finder, pairKeys, repeatsPairs);
		return { reader, keys, ...pairsIn(finder, reader, keys, true) };
	});
	const outcomes = found.flatMap(({ reader, pairs, unchecked }) => [
		...pairs.map(pair => ({ reader, pair, finding: checkContrast(pair, reader, settings.textRatio) })),
		...unchecked.map(({ pair, omissions }) => ({ reader, pair, omissions })),
	]);
	const vision = checkVisionOn(found, settings.ignore);

	const sources = new Set([...finder.keys].flatMap(tokenIndex.inputsOf));
	const unread = unreadIn(
		tokenIndex,
		[...sheet.scenarios, ...contexts.map(({ scenario }) => scenario)],
		sources,
	);
	const pairsChangedBy = (keys: Key[]): number => {
		const { pairs, unchecked } = pairsIn(finder, readers[0], tokenIndex.dependentsOf(keys));
		return Math.max(
			pairs.length + unchecked.length,
			keys.filter(key => groups.namedFills.has(key)).length,
			1,
		);
	};
	return {
		tokenIndex,
		isThorough,
		finder,
		readers,
		outcomes: withRepeats(outcomes, new Set(found.filter(({ keys }) => !keys).map(({ reader }) => reader))),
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
