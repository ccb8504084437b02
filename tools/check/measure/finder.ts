// Gathers a page's pairs from all the sources.

import { groupBy, memoized, uniqueBy } from "../../common/index.js";
import { wcagRatio, type Omission } from "../../design/index.js";
import { modeOf, type Scenario } from "../../stylesheet/index.js";
import type { TokenIndex } from "../read/tokenIndex.js";
import { isTokenKey, type Key } from "../read/keys.js";
import type { ColorReader } from "../read/colorReader.js";
import { inComponent, mayBeComponent } from "./exemptions.js";
import { isPainted, keysIn, opaque, type PairGroup, type ColorPair } from "../sources/pair.js";
import { patternsMatching, type PairPattern } from "../sources/given/patterns.js";
import { indexed, groupsTouching, type PairSettings, type GroupIndex } from "../sources/sources.js";
import { backgroundOf, settle, type Settled } from "./settle.js";
import { confirmedByUses, usesOf, type Uses } from "../sources/names/uses.js";

export interface PairFinder {
	groups: GroupIndex;
	/** The pairs that the stylesheet's rules paint on each page. */
	painted: Map<Scenario, Pick<GroupIndex, "all" | "byKey">>;
	uses: Uses;
	settings: PairSettings;
	/** Every token that may be in a pair. */
	keys: Set<Key>;
	/** About how many pairs a theme has. */
	size: number;
}

export interface FoundPairs {
	/** The pairs that can be measured. */
	pairs: ColorPair[];
	/** The others, each with what stands in its way. */
	unchecked: { pair: ColorPair; omissions: Omission[] }[];
	/** The caller's patterns that matched a pair. */
	matched: PairPattern[];
	/** The tokens in front in the pairs that were ignored. */
	ignored: Key[];
}

/** A pair's keys, and for those that are no tokens, the tokens that they are made of. */
function tokensIn(pair: ColorPair, { inputsOf }: TokenIndex): Key[] {
	return keysIn(pair).flatMap(key => (isTokenKey(key) ? key : inputsOf(key)));
}

export function finderOf(
	groups: GroupIndex,
	painted: Map<Scenario, ColorPair[]>,
	[plain, ...others]: ColorReader[],
	settings: PairSettings,
): PairFinder {
	const { tokenIndex } = plain;
	const groupOf = memoized((pair: ColorPair): PairGroup => ({
		keys: tokensIn(pair, tokenIndex),
		pairsIn: () => [pair],
	}));
	const ofRules = [...new Set([...painted.values()].flat())];
	const modes = uniqueBy(
		[plain, ...others.filter(({ scenario }) => scenario.kind === "theme")],
		({ scenario }) => modeOf(scenario, tokenIndex.sheet),
	);
	const hasClasses = settings.classStrings !== undefined || tokenIndex.sheet.stylesheet.applied.length > 0;
	const ofClasses = (hasClasses ? modes : []).flatMap(reader =>
		groups.all.flatMap(group => group.pairsIn(reader)),
	);
	return {
		groups,
		painted: new Map([...painted].map(([scenario, pairs]) => [scenario, indexed(pairs.map(groupOf))])),
		uses: usesOf([...ofRules, ...ofClasses.filter(isPainted)], tokenIndex),
		settings,
		keys: new Set([
			...groups.byKey.keys(),
			...ofRules.flatMap(pair => groupOf(pair).keys),
			...tokenIndex.backgrounds,
		]),
		size: groups.all.length + (painted.get(plain.scenario)?.length ?? 0),
	};
}

const STRENGTH = { name: 0, shadcn: 1, class: 2, rule: 2, pair: 3 };

/**
 * Which of two reasons for one pair to go by: the caller's, then an error before a warning. What is seen to be painted
 * comes before a guess from names, and then small text before large.
 */
function compareReasons(one: ColorPair, two: ColorPair): number {
	const [first, second] = [one, two].map(({ source: { kind }, severity, isLarge, obstacle }) =>
		[kind === "pair", !obstacle, severity === "error", kind !== "name", !isLarge, STRENGTH[kind]].map(Number),
	);
	return first.map((x, i) => x - second[i]).find(Boolean) ?? 0;
}

/** One of each pair. The caller's pair also takes the place of a mark, so that its ratio counts. */
function distinct(all: Settled[]): Settled[] {
	const colorsOf = (pair: ColorPair): string => `${keysIn(pair)} ${pair.front.alpha} ${pair.fill?.alpha}`;
	const callers = new Set(
		all.filter(({ pair }) => pair.source.kind === "pair").map(({ pair }) => colorsOf(pair)),
	);
	const groups = groupBy(
		all,
		({ pair }) => `${pair.use === "text" || callers.has(colorsOf(pair))} ${colorsOf(pair)}`,
	);
	return [...groups.values()].map(group => {
		const [best] = group.toSorted(
			(one, two) => Number(!two.omissions) - Number(!one.omissions) || compareReasons(two.pair, one.pair),
		);
		const what =
			best.pair.what ||
			(group[0].pair.source.kind === "shadcn" ? group[0].pair.what.replace(/ \(.*/, "") : "");
		const isAlsoNamed = group.some(({ pair }) => !isPainted(pair) && pair.severity === "error");
		return group.length === 1 ? best : { ...best, pair: { ...best.pair, what, isAlsoNamed } };
	});
}

/** Two names with no colour between them are no pair, as `--font-color` and `--font-bg` need not be. Nor are two that another file lends. */
function isPair(pair: ColorPair, reader: ColorReader): boolean {
	return keysIn(pair).some(key =>
		reader.token(key) ? reader.owns(key) : (reader.omission(key)?.kind ?? "not-a-color") !== "not-a-color",
	);
}

/** A fill within this ratio of another is only a tint of it, as `muted` is of the page. */
const TINT = 1.3;

/** Whether a text's name gives it a fill unlike the one that was guessed, as `primary-foreground` has `primary`. */
function isLabelOfAnotherFill(pair: ColorPair, fills: Key[], reader: ColorReader): boolean {
	const [guessed, named] = [keysIn(pair)[1], fills[0] ?? ""].map(key => reader.token(key)?.color);
	return !!guessed && !!named && wcagRatio(guessed, named) > TINT;
}

/** A pair as a page has it, if it has: a component may not paint it, and the rules may tell against its names. */
function inScenario(
	pair: ColorPair,
	reader: ColorReader,
	{ uses, settings, groups }: PairFinder,
): ColorPair | undefined {
	if (pair.isGuess && isLabelOfAnotherFill(pair, groups.namedFills.get(pair.front.name) ?? [], reader)) {
		return { ...pair, obstacle: "it is named for another fill, and what it lies on here is not known" };
	}
	if (pair.source.kind === "rule") {
		return pair;
	}
	const own = mayBeComponent(reader) ? inComponent(pair, reader) : pair;
	if (!own || (own.source.kind !== "class" && !isPair(own, reader))) {
		return undefined;
	}
	return own.source.kind === "name"
		? confirmedByUses(own, uses, reader.tokenIndex, !!settings.classStrings)
		: own;
}

/**
 * A page's pairs: all of them, or those that use one of `keys`.
 *
 * @param withOwnPaint Whether to add the pair that the page's own element paints, whatever its tokens.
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
		!keys || keys.some(key => tokenIndex.backgrounds.includes(key) || key === backgroundOf(reader));
	const among = (index?: Pick<GroupIndex, "all" | "byKey">): PairGroup[] =>
		!index ? [] : takesAll ? index.all : groupsTouching(index, keys);
	// No component is tried inside a variation, which has the pairs of the plain page.
	const painted = finder.painted.get(scenario.kind === "variation" ? tokenIndex.sheet.plain : scenario);
	const isOwnPaint = withOwnPaint && scenario.kind === "context";
	const groups = [...among(finder.groups), ...(isOwnPaint ? (painted?.all ?? []) : among(painted))];

	const found = groups.flatMap(group => group.pairsIn(reader).map(pair => ({ group, pair })));
	const candidates = found
		.flatMap(({ pair }) => inScenario(pair, reader, finder) ?? [])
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
	const isWanted = ({ pair }: Settled): boolean =>
		!keys ||
		(isOwnPaint && pair.source.kind === "rule") ||
		tokensIn(pair, tokenIndex).some(key => wanted.has(key));
	const settled = distinct(
		candidates
			.flatMap(({ pair, ignoredBy }) => (ignoredBy.length > 0 ? [] : settle(pair, reader)))
			.filter(isWanted),
	);
	return {
		pairs: settled.flatMap(({ pair, omissions }) => (omissions ? [] : pair)),
		unchecked: settled.flatMap(({ pair, omissions }) => (omissions ? { pair, omissions } : [])),
		matched: [
			...found.flatMap(({ group }) => group.pattern ?? []),
			...candidates.flatMap(({ ignoredBy }) => ignoredBy),
		],
		ignored: candidates.filter(({ ignoredBy }) => ignoredBy.length > 0).map(({ pair }) => pair.front.name),
	};
}
