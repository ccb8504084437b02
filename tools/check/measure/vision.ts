// Colours that are read side by side, and that a colour-blind reader must be able to tell apart.

import { groupBy, memoizedWeakly, uniqueBy } from "../../common/index.js";
import { differencesOf, looksOf, toHex } from "../../design/index.js";
import type { Finding } from "../finding.js";
import { clipped } from "../read/clipped.js";
import type { ColorReader, ResolvedColor, TokenAt, TokenColor } from "../read/colorReader.js";
import type { Key, TokenKey } from "../read/keys.js";
import type { TokenIndex } from "../read/tokenIndex.js";
import { patternsMatching, type PairPattern } from "../sources/given/patterns.js";
import { opaque } from "../sources/pair.js";

export interface VisionPair {
	keys: [later: TokenKey, earlier: TokenKey];
	/** The least CIEDE2000 that tells the two apart. */
	least: number;
}

/** Two colours that must be told apart, and the finding if they cannot be. */
export interface VisionOutcome {
	reader: ColorReader;
	finding: Finding | undefined;
	/** The kind of vision with which they are closest, if that is too close. */
	vision: string | undefined;
}

/** Each family's names, and its least CIEDE2000. */
const FAMILIES: [pattern: RegExp, least: number][] = [
	[/^(.*-)?(chart|series|categorical)-\d\d?$/, 10],
	// A status has the help of its place and its words, where a chart's series has only its legend.
	[/^(.*-)?(success|warning|error|danger|destructive|info)$/, 6],
];
const VISIONS = ["normal", "protan", "deutan", "tritan"];
/** Two names for one status. */
const FAILURE = /(error|danger|destructive)$/;
/** A label's colour, such as `on-error`, tells no status from another. */
const LABEL = /(^|-)(on|contrast|inverse)-/;

export const visionKeysOf = memoizedWeakly(({ keys }: TokenIndex): TokenKey[] =>
	keys.filter(key => FAMILIES.some(([pattern]) => pattern.test(key)) && !LABEL.test(key)),
);

/** The tokens of one family, grouped by their prefix. */
function groupsOf(keys: TokenKey[], pattern: RegExp): TokenKey[][] {
	const groups = [
		...groupBy(
			keys.filter(key => pattern.test(key)),
			key => pattern.exec(key)?.[1] ?? "",
		),
	];
	// A group with a longer prefix than the shortest, such as `alert-border-error`, holds only tints.
	const length = (prefix: string): number => prefix.split("-").length;
	const shortest = groups.reduce(
		(least, [prefix, group]) => (group.length > 1 ? Math.min(least, length(prefix)) : least),
		Infinity,
	);
	return groups
		.filter(([prefix]) => length(prefix) === shortest && !/(bg|background|surface)-(color-)?$/.test(prefix))
		.map(([, group]) => group);
}

const visionPairsIn = memoizedWeakly((reader: ColorReader): VisionPair[] => {
	const solid = visionKeysOf(reader.tokenIndex).filter(
		key => reader.token(key)?.color.alpha === 1 && !reader.token(key)?.mirrors,
	);
	return FAMILIES.flatMap(([pattern, least]) =>
		groupsOf(solid, pattern).flatMap(group =>
			group.flatMap((later, i) =>
				group
					.slice(0, i)
					.flatMap((earlier): VisionPair[] =>
						FAILURE.test(later) && FAILURE.test(earlier) ? [] : [{ keys: [later, earlier], least }],
					),
			),
		),
	);
});

/** The pairs of a theme that take a colour from a key. */
export function visionPairsWith(reader: ColorReader, key: Key): VisionPair[] {
	return visionPairsIn(reader).filter(({ keys }) =>
		keys.some(one => reader.tokenIndex.inputsOf(one).includes(key)),
	);
}

const looksOfColor = memoizedWeakly((color: TokenColor) => looksOf(clipped(color).color));

/** How close two colours are with the worst kind of vision, if that is too close. */
export function visionFault(
	{ keys, least }: VisionPair,
	tokenAt: TokenAt,
): { vision: string; difference: number } | undefined {
	const [one, two] = keys.map(tokenAt);
	const differences = one && two ? differencesOf(looksOfColor(one.color), looksOfColor(two.color)) : [0];
	const difference = Math.min(...differences);
	return difference < least ? { vision: VISIONS[differences.indexOf(difference)], difference } : undefined;
}

function findingFor(pair: VisionPair, reader: ColorReader): Finding | undefined {
	const fault = visionFault(pair, reader.token);
	const [one, two] = pair.keys.map(key => reader.nameOf(key));
	const hexOf = (key: Key): string => toHex(clipped((reader.token(key) as ResolvedColor).color).color);
	return (
		fault && {
			kind: "vision",
			severity: "warning",
			theme: reader.name,
			foreground: one,
			background: two,
			message: `${one} and ${two} are ${fault.difference.toFixed(1)} CIEDE2000 apart with ${fault.vision} vision, and need ${pair.least}`,
			colors: [hexOf(pair.keys[0]), hexOf(pair.keys[1])],
			...reader.placeOf(pair.keys[0]),
			source: { kind: "name" },
		}
	);
}

/** Checks each theme's colours that are read side by side. With `keys`, a theme is checked only for those that it changes. */
export function checkVisionOn(
	scenarios: { reader: ColorReader; keys: Key[] | undefined }[],
	ignore: PairPattern[],
): { outcomes: VisionOutcome[]; matched: PairPattern[] } {
	const candidates = scenarios.flatMap(({ reader, keys }) =>
		(reader.scenario.kind === "context" ? [] : visionPairsIn(reader))
			.filter(
				pair => pair.keys.some(key => keys?.includes(key) ?? true) && pair.keys.some(key => reader.owns(key)),
			)
			.map(pair => {
				const [one, two] = pair.keys.map(opaque);
				const ignoredBy = [
					...patternsMatching(ignore, one, two, reader),
					...patternsMatching(ignore, two, one, reader),
				];
				const colors = keys && `${pair.keys} ${pair.keys.map(key => reader.token(key)?.property.text)}`;
				return { reader, pair, ignoredBy, colors };
			}),
	);
	return {
		outcomes: uniqueBy(candidates, one => one.colors ?? one)
			.filter(({ ignoredBy }) => ignoredBy.length === 0)
			.map(({ reader, pair }) => ({
				reader,
				finding: findingFor(pair, reader),
				vision: visionFault(pair, reader.token)?.vision,
			})),
		matched: candidates.flatMap(({ ignoredBy }) => ignoredBy),
	};
}
