// Gathers one scenario's pairs from all the sources, and sorts out those that cannot be measured.

import { addTo, groupBy, memoized, uniqueBy } from "../../common/index.js";
import type { Declaration } from "../../css/index.js";
import type { Omission } from "../../design/index.js";
import { modeOf, showExample, type Context, type Scenario } from "../../stylesheet/index.js";
import { ColorReader } from "../read/colorReader.js";
import { idOfKeys, isTokenKey, type Key } from "../read/keys.js";
import type { TokenIndex } from "../read/tokenIndex.js";
import { backgroundOf } from "../sources/background.js";
import { patternsMatching, type PairPattern } from "../sources/given/patterns.js";
import { confirmedByUses, usesOf, type Uses } from "../sources/names/uses.js";
import { isPainted, keysIn, opaque, saysDisabled, type ColorPair, type PairGroup } from "../sources/pair.js";
import { pairsOfRules, TEXTLESS, type PaintedInContext } from "../sources/rules/rules.js";
import { groupsTouching, indexed, type GroupIndex, type PairSettings } from "../sources/sources.js";
import { hasState, isExempt, whyUnchecked, type Candidate } from "./exemptions.js";

export interface PairFinder {
	groups: GroupIndex;
	/** The pairs that the stylesheet's rules paint in each scenario. */
	painted: Map<Scenario, GroupIndex>;
	/** For each token whose name says that it is text, the fills that the name suggests. */
	namedFills: Map<Key, Key[]>;
	uses: Uses;
	settings: PairSettings;
	/** The declarations that are in some rule's pair, exempt ones too. */
	pairedDeclarations: Set<Declaration>;
	/** Every key that may be in a pair. */
	keys: Set<Key>;
}

/** A pair that is ready to be measured or, with `omissions`, one that cannot be. */
interface Found {
	pair: ColorPair;
	omissions?: Omission[] | undefined;
}

interface FoundPairs {
	pairs: Found[];
	/** The caller's patterns that matched a pair. */
	matched: PairPattern[];
	/** The keys in front in the pairs that were ignored. */
	ignored: Key[];
}

/** The keys whose change can change a pair: its own tokens, and the tokens that its literals are made of. */
function tokensIn(pair: ColorPair, { inputsOf }: TokenIndex): Key[] {
	return keysIn(pair).flatMap(key => (isTokenKey(key) ? key : inputsOf(key)));
}

/**
 * The pairs that rules paint, by the scenario to check them in. A component that changes none of its pair's tokens
 * paints its theme's own colours, so its pair goes to the theme.
 */
function paintedPairsOf(found: PaintedInContext[]): Map<Scenario, ColorPair[]> {
	const pairs = new Map<Scenario, ColorPair[]>();
	for (const {
		context: { scenario, alsoIn },
		reader,
		pair,
	} of found.filter(one => !isExempt(one))) {
		const isThemes = scenario.kind === "context" && !keysIn(pair).some(key => reader.changes(key));
		(isThemes ? [scenario.parent as Scenario, ...alsoIn] : [scenario]).forEach(home =>
			addTo(pairs, home, pair),
		);
	}
	const idOf = (pair: ColorPair): string =>
		[
			idOfKeys([...keysIn(pair), ...(pair.atRest ?? [])]),
			pair.use,
			pair.isLarge,
			pair.isGuess,
			pair.obstacle,
			pair.severity,
			!pair.doubt,
			pair.states?.some(saysDisabled),
		].join();
	return new Map([...pairs].map(([scenario, list]) => [scenario, uniqueBy(list, idOf)]));
}

/** @param contexts Every scenario to check, the plain one first. */
export function finderOf(
	groups: GroupIndex,
	contexts: Context[],
	readerOf: (scenario: Scenario) => ColorReader,
	settings: PairSettings,
): PairFinder {
	const { tokenIndex } = readerOf(contexts[0].scenario);
	const { sheet } = tokenIndex;
	const inContexts = pairsOfRules(contexts, readerOf);
	const painted = paintedPairsOf(inContexts);
	const groupOf = memoized((pair: ColorPair): PairGroup => ({
		keys: tokensIn(pair, tokenIndex),
		pairsIn: () => [pair],
	}));
	const ofRules = [...new Set([...painted.values()].flat())];
	const themes = contexts.map(({ scenario }) => scenario).filter(({ kind }) => kind === "theme");
	const hasClasses = settings.hasComponents || sheet.stylesheet.applied.length > 0;
	const ofClasses = uniqueBy(hasClasses ? themes : [], theme => modeOf(theme, sheet))
		.map(readerOf)
		.flatMap(reader =>
			groups.all
				.flatMap(group => group.pairsIn(reader))
				.filter(pair => isPainted(pair) && !isExempt({ pair, reader })),
		);
	return {
		groups,
		painted: new Map([...painted].map(([scenario, pairs]) => [scenario, indexed(pairs.map(groupOf))])),
		namedFills: new Map(
			groups.all.filter(({ isByName }) => isByName).map(({ keys: [text, ...fills] }) => [text, fills]),
		),
		uses: usesOf([...ofRules, ...ofClasses], tokenIndex),
		settings,
		pairedDeclarations: new Set(inContexts.flatMap(({ pair }) => pair.declarations ?? [])),
		keys: new Set([
			...groups.byKey.keys(),
			...ofRules.flatMap(pair => groupOf(pair).keys),
			...tokenIndex.backgrounds,
		]),
	};
}

const STRENGTH = { name: 0, shadcn: 1, class: 2, rule: 2, page: 2, pair: 3 };

/**
 * Ranks two sources of the same pair. The caller's wins, then an error over a warning, then a painted pair over one
 * from names, and then small text over large.
 */
function compareReasons(one: ColorPair, two: ColorPair): number {
	const [first, second] = [one, two].map(({ source: { kind }, severity, isLarge, obstacle, doubt }) =>
		[kind === "pair", !obstacle, severity === "error", !doubt, kind !== "name", !isLarge, STRENGTH[kind]].map(
			Number,
		),
	);
	return first.map((x, i) => x - second[i]).find(Boolean) ?? 0;
}

/** One of each pair, and a second if it is also painted in a way that is in doubt. The caller's pair also takes the place of a graphic, so that its ratio counts. */
function distinct(all: Found[]): Found[] {
	const colorsOf = (pair: ColorPair): string =>
		`${idOfKeys(keysIn(pair))} ${pair.front.alpha} ${pair.fill?.alpha}`;
	const callers = new Set(
		all.filter(({ pair }) => pair.source.kind === "pair").map(({ pair }) => colorsOf(pair)),
	);
	const groups = groupBy(
		all,
		({ pair, omissions }) =>
			`${pair.use === "text" || callers.has(colorsOf(pair))} ${colorsOf(pair)} ${isPainted(pair) && !!(omissions ?? pair.doubt)}`,
	);
	return [...groups.values()].map(group => {
		const [best] = group.toSorted(
			(one, two) => Number(!two.omissions) - Number(!one.omissions) || compareReasons(two.pair, one.pair),
		);
		const what =
			best.pair.what ||
			(group[0].pair.source.kind === "shadcn" ? group[0].pair.what.replace(/ \(.*/, "") : "");
		const isAlsoNamed = group.some(({ pair }) => !isPainted(pair) && pair.severity === "error");
		return group.length === 1
			? best
			: {
					...best,
					pair: {
						...best.pair,
						what,
						isAlsoNamed,
						atRest: group.find(({ pair }) => pair.atRest)?.pair.atRest,
					},
				};
	});
}

/** A pair as the scenario has it. In a checkbox it is a graphic, and names count for less if the rules pair them otherwise. */
function inScenario(pair: ColorPair, reader: ColorReader, { uses, settings }: PairFinder): ColorPair[] {
	const { kind } = pair.source;
	const isTextless =
		kind !== "rule" &&
		kind !== "pair" &&
		reader.scenario.kind !== "theme" &&
		TEXTLESS.test(showExample(reader.scenario.levels));
	if (isExempt({ pair, reader }) || (isTextless && !reader.changes(pair.front.name))) {
		return [];
	}
	// `.disabled` and `[data-state=inactive]` are only names, so their pairs are still measured.
	const doubted: ColorPair = hasState({ pair, reader }, saysDisabled)
		? { ...pair, mayBeExempt: true, severity: "warning" }
		: pair;
	const own: ColorPair = isTextless ? { ...doubted, use: "fill", severity: "warning" } : doubted;
	return [kind === "name" ? confirmedByUses(own, uses, reader.tokenIndex, settings.hasComponents) : own];
}

/** Puts a pair on an opaque backdrop: its own, or the page's background. */
function onOpaqueBackdrop(pair: ColorPair, reader: ColorReader): Pick<Candidate, "pair" | "backdrop"> {
	const { fill, backdrop } = pair;
	const alphaOf = (key: Key): number => reader.token(key)?.color.alpha ?? 1;
	const isOwnBackdrop = fill?.name === backdrop;
	if (fill && fill.alpha * alphaOf(fill.name) === 1) {
		return { pair: { ...pair, fill: undefined, backdrop: fill.name }, backdrop: "own" };
	}
	if (!isOwnBackdrop && alphaOf(backdrop) === 1) {
		return { pair, backdrop: "own" };
	}
	const background = backgroundOf(reader);
	// A fill that is wholly clear is made to lie on something else, such as a coloured bar.
	if (background === undefined || (fill && !isOwnBackdrop) || alphaOf(backdrop) === 0) {
		return { pair, backdrop: "unknown" };
	}
	return {
		pair: { ...pair, fill: fill ?? opaque(backdrop), backdrop: background },
		backdrop: background === backdrop ? "own" : "page",
	};
}

/**
 * A scenario's pairs: all of them, or those that use one of `keys`.
 *
 * @param withOwnPaint Whether to add the pair that a context's own element paints, whatever its tokens.
 */
export function pairsIn(
	finder: PairFinder,
	reader: ColorReader,
	keys?: Key[],
	withOwnPaint = false,
): FoundPairs {
	const { scenario, tokenIndex } = reader;
	// Any translucent fill may lie on the page.
	const takesAll =
		!keys || [...tokenIndex.backgrounds, backgroundOf(reader)].some(key => key && keys.includes(key));
	const among = (index?: GroupIndex): PairGroup[] =>
		!index ? [] : takesAll ? index.all : groupsTouching(index, keys);
	// No component is tried inside a variation, so that has the pairs of the plain scenario.
	const painted = finder.painted.get(scenario.kind === "variation" ? tokenIndex.sheet.plain : scenario);
	const isOwnPaint = withOwnPaint && scenario.kind === "context";
	const found = [...among(finder.groups), ...(isOwnPaint ? (painted?.all ?? []) : among(painted))].flatMap(
		group => group.pairsIn(reader),
	);

	const candidates = found
		.flatMap(pair => inScenario(pair, reader, finder))
		.map(pair => ({
			pair,
			ignoredBy: patternsMatching(
				finder.settings.ignore,
				pair.front,
				pair.fill ?? opaque(pair.backdrop),
				reader,
			),
		}));
	const wanted = new Set(keys);
	const isWanted = ({ pair }: Found): boolean =>
		!keys ||
		(isOwnPaint && pair.source.kind === "rule") ||
		tokensIn(pair, tokenIndex).some(key => wanted.has(key));
	const pairs = candidates
		.flatMap(({ pair, ignoredBy }) => (ignoredBy.length > 0 ? [] : onOpaqueBackdrop(pair, reader)))
		.filter(isWanted)
		.map(one => ({
			pair: one.pair,
			omissions: whyUnchecked({ ...one, reader, namedFills: finder.namedFills.get(one.pair.front.name) }),
		}));
	return {
		pairs: distinct(pairs),
		matched: [
			...finder.settings.pairs.filter(({ text }) =>
				found.some(({ source }) => source.kind === "pair" && source.text === text),
			),
			...candidates.flatMap(({ ignoredBy }) => ignoredBy),
		],
		ignored: candidates.filter(({ ignoredBy }) => ignoredBy.length > 0).map(({ pair }) => pair.front.name),
	};
}
