// Colours that are read side by side, and that a colour-blind reader must be able to tell apart.

import { groupBy } from "../../support/collections.js";
import { toHex } from "../color/hex.js";
import { differencesOf, looksOf } from "../color/vision.js";
import { clipped } from "./contrast.js";
import type { Finding } from "./finding.js";
import type { FileTheme, Key, ThemeToken } from "./themes/theme.js";

export interface VisionPair {
	keys: [later: Key, earlier: Key];
	/** The least CIEDE2000 that tells the two apart. */
	least: number;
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

export function visionKeysOf(keys: Key[]): Key[] {
	return keys.filter(key => FAMILIES.some(([pattern]) => pattern.test(key)) && !LABEL.test(key));
}

/** The tokens of one family, grouped by their prefix. */
function groupsOf(keys: Key[], pattern: RegExp): Key[][] {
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

/** @param visionKeys What `visionKeysOf` gives. */
export function visionPairsIn(theme: FileTheme, visionKeys: Key[]): VisionPair[] {
	const opaque = visionKeys.filter(key => theme.token(key)?.color.alpha === 1 && !theme.token(key)?.mirrors);
	return FAMILIES.flatMap(([pattern, least]) =>
		groupsOf(opaque, pattern).flatMap(group =>
			group.flatMap((later, i) =>
				group
					.slice(0, i)
					.flatMap((earlier): VisionPair[] =>
						FAILURE.test(later) && FAILURE.test(earlier) ? [] : [{ keys: [later, earlier], least }],
					),
			),
		),
	);
}

const looks = new WeakMap<object, ReturnType<typeof looksOf>>();

function looksOfToken({ color }: ThemeToken): ReturnType<typeof looksOf> {
	const found = looks.get(color) ?? looksOf(clipped(color).color);
	looks.set(color, found);
	return found;
}

/** The finding for two colours that are too close with some kind of vision. */
export function checkVision(
	{ keys, least }: VisionPair,
	theme: FileTheme,
	tokenAt = theme.token,
): Finding | undefined {
	const [one, two] = keys.map(key => tokenAt(key) as ThemeToken);
	const differences = differencesOf(looksOfToken(one), looksOfToken(two));
	const worst = differences.indexOf(Math.min(...differences));
	if (differences[worst] >= least) {
		return undefined;
	}
	return {
		kind: "vision",
		severity: "warning",
		theme: theme.name,
		foreground: one.name,
		background: two.name,
		message: `${one.name} and ${two.name} are ${differences[worst].toFixed(1)} CIEDE2000 apart with ${VISIONS[worst]} vision, and need ${least}`,
		colors: [toHex(clipped(one.color).color), toHex(clipped(two.color).color)],
		...one.place(),
	};
}
