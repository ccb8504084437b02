// The caller's own pairs, written as `text:fill` or `text:fill:ratio`.

import { coded } from "../../../../support/errors.js";
import { show } from "../../../../support/show.js";
import { parseNamedColor, type NamedColor } from "../../../design/index.js";
import { kebabCase } from "../../../tokens/index.js";
import type { ColorReader } from "../../read/colorReader.js";
import { isTokenKey, preferredKeyOf, WHITE, type Key } from "../../read/keys.js";
import {
	keysOfClass,
	plainPair,
	tokenOfClass,
	withMirrors,
	type ColorPair,
	type PairGroup,
	type PairLayer,
} from "../pair.js";

/** One side of a pattern, such as `primary/10` or `text-*`. */
export interface TokenPattern extends NamedColor {
	/** Missing if the name has no `*`. */
	wildcard: RegExp | undefined;
	hasAlpha: boolean;
}

export interface PairPattern {
	text: string;
	front: TokenPattern;
	fill: TokenPattern;
	ratio: number | undefined;
}

const SIDE = String.raw`([^:/]+(?:/(?:100|\d\d?))?)`;
const PATTERN = new RegExp(String.raw`^${SIDE}:${SIDE}(?::(\d+(?:\.\d+)?))?$`);
/** Matching takes longer with each. */
const MAX_WILDCARDS = 4;
const MAX_PAIRS = 50_000;

export function parseTokenPattern(text: string): TokenPattern {
	if (text.split(/\*+/).length > MAX_WILDCARDS + 1) {
		const message = `A name must have at most ${MAX_WILDCARDS} wildcards, not ${show(text)}`;
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(message));
	}
	const { name, alpha } = parseNamedColor(text);
	// The text between two wildcards, spelled as in a key. The letters at its ends keep a hyphen there from being dropped.
	const pieces = name
		.replace(/^-+/, "")
		.split(/\*+/)
		.map(piece => kebabCase([`0${piece}0`]).slice(1, -1));
	const wildcard = pieces.length > 1 ? new RegExp(`^(?:colors?-)?${pieces.join(".*")}$`) : undefined;
	return {
		name: preferredKeyOf(name.replace(/^-*_/, "--_")),
		alpha,
		wildcard,
		hasAlpha: text.includes("/"),
	};
}

export function parsePatterns(texts: readonly string[] = []): PairPattern[] {
	const refuse = (
		text: unknown,
		why = 'must be written as text:fill, such as "link:card" or "ring:page:3"',
	): never => {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(`A pair ${why}, not ${show(text)}`));
	};
	return (Array.isArray(texts) ? texts : refuse(texts)).map((text: string) => {
		const [, front, fill, written] = (typeof text === "string" && PATTERN.exec(text)) || refuse(text);
		const ratio = written === undefined ? undefined : Number(written);
		if (ratio !== undefined && !(ratio >= 1 && ratio <= 21)) {
			refuse(text, "must have a ratio from 1 to 21");
		}
		return { text, front: parseTokenPattern(front), fill: parseTokenPattern(fill), ratio };
	});
}

/** The token that a name stands for: the token of that name, or else the one that Tailwind's class of that name uses. */
function tokenNamed(reader: ColorReader, use: string, name: string): Key | undefined {
	return reader.has(name)
		? name
		: (tokenOfClass(reader, use, name) ?? (name === "white" ? WHITE : undefined));
}

/** The words that a pattern is matched against. A colour that is no token goes by its name in a report, such as `white`. */
function wordsOfKey(key: Key, reader: ColorReader): string {
	return kebabCase([reader.tokenIndex.propertyOf(key) ?? reader.nameOf(key)]);
}

/** A wildcard passes over what was never a colour, as `text-*` does over `--text-sm: 14px`. */
function wildcardMatch(reader: ColorReader, key: Key): Key | undefined {
	const [token, omission] = [reader.token(key), reader.omission(key)];
	return token ? (token.mirrors ?? key) : omission && omission.kind !== "not-a-color" ? key : undefined;
}

/** A group for each two names that a pattern matches. */
export function groupsOfPattern(pattern: PairPattern, plain: ColorReader): PairGroup[] {
	const { text, front, fill, ratio } = pattern;
	const namesOf = ({ name, wildcard }: TokenPattern): string[] =>
		wildcard ? plain.tokenIndex.keys.filter(key => wildcard.test(wordsOfKey(key, plain))) : [name];
	const [fronts, fills] = [namesOf(front), namesOf(fill)];
	if (fronts.length * fills.length > MAX_PAIRS) {
		throw coded(
			"HELMLAB_LIMIT",
			new RangeError(`${show(text)} matches more than the limit of ${MAX_PAIRS} pairs`),
		);
	}
	const keyOf = (reader: ColorReader, side: TokenPattern, use: string, name: string): Key | undefined =>
		side.wildcard ? wildcardMatch(reader, name) : tokenNamed(reader, use, name);

	function groupOf(frontName: string, fillName: string): PairGroup {
		const keys = [...keysOfClass("text", frontName), ...keysOfClass("background", fillName)];
		return {
			keys: withMirrors(keys, plain),
			pairsIn(reader): ColorPair[] {
				const [over, under] = [
					keyOf(reader, front, "text", frontName),
					keyOf(reader, fill, "background", fillName),
				];
				const isWithItself =
					over === under && front.alpha === fill.alpha && (front.wildcard ?? fill.wildcard);
				if (over === undefined || under === undefined || isWithItself) {
					return [];
				}
				return [
					plainPair(
						{ name: over, alpha: front.alpha },
						{ name: under, alpha: fill.alpha },
						{ use: "text", source: { kind: "pair", text }, ratio },
					),
				];
			},
		};
	}
	return fronts.flatMap(frontName => fills.map(fillName => groupOf(frontName, fillName)));
}

/** Whether a pattern names a key. */
export function matchesToken(
	{ name, wildcard }: TokenPattern,
	key: Key,
	reader: ColorReader,
	use = "",
): boolean {
	const isNamed = (): boolean =>
		(isTokenKey(key) ? key : wordsOfKey(key, reader)) === name || key === tokenNamed(reader, use, name);
	return wildcard?.test(wordsOfKey(key, reader)) ?? isNamed();
}

/** The patterns that name a pair. A side without an opacity stands for every opacity. */
export function patternsMatching(
	patterns: PairPattern[],
	over: PairLayer,
	under: PairLayer,
	reader: ColorReader,
): PairPattern[] {
	const matches = (side: TokenPattern, { name, alpha }: PairLayer, use: string): boolean =>
		matchesToken(side, name, reader, use) && (!side.hasAlpha || side.alpha === alpha);
	return patterns.filter(
		({ front, fill }) => matches(front, over, "text") && matches(fill, under, "background"),
	);
}
