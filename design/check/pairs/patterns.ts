// The caller's own pairs, written as `text:fill` or `text:fill:ratio`.

import { coded } from "../../../support/errors.js";
import { parseNamedColor, type NamedColor } from "../../contrast/pairs.js";
import { show } from "../../input/show.js";
import { kebabCase } from "../../tokens/names.js";
import type { FileTheme, Key, ThemeSet } from "../themes/theme.js";
import {
	hasName,
	keysOfClass,
	plainPair,
	tokenOfClass,
	WHITE,
	type PairRule,
	type TokenPair,
} from "./pair.js";

/** One side of a pattern, such as `primary/10` or `text-*`. */
interface Side extends NamedColor {
	/** Missing if the name has no `*`. */
	wildcard: RegExp | undefined;
	hasAlpha: boolean;
}

export interface PairPattern {
	text: string;
	front: Side;
	fill: Side;
	ratio: number | undefined;
}

const SIDE = String.raw`([^:/]+(?:/(?:100|\d\d?))?)`;
const PATTERN = new RegExp(String.raw`^${SIDE}:${SIDE}(?::(\d+(?:\.\d+)?))?$`);
/** Matching takes longer with each. */
const MAX_WILDCARDS = 4;
const MAX_PAIRS = 50_000;

function sideOf(text: string): Side {
	const { name, alpha } = parseNamedColor(text);
	// The text between two wildcards, spelled as in a key. The letters at its ends keep a hyphen there from being dropped.
	const pieces = name
		.replace(/^-+/, "")
		.split(/\*+/)
		.map(piece => kebabCase([`0${piece}0`]).slice(1, -1));
	const wildcard =
		pieces.length > 1 ? new RegExp(`^(?:_\\d*-)?(?:colors?-)?${pieces.join(".*")}$`) : undefined;
	return {
		name: (/^-*_/.test(name) ? "_-" : "") + kebabCase([name]),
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
		if ([front, fill].some(side => side.split(/\*+/).length > MAX_WILDCARDS + 1)) {
			refuse(text, `must have at most ${MAX_WILDCARDS} wildcards on a side`);
		}
		return { text, front: sideOf(front), fill: sideOf(fill), ratio };
	});
}

/** The token that a name stands for: the token of that name, or else the one that Tailwind's class of that name uses. */
function tokenNamed(theme: FileTheme, use: string, name: string): Key | undefined {
	return hasName(theme, name)
		? name
		: (tokenOfClass(theme, use, name) ?? (name === "white" ? WHITE : undefined));
}

/** A wildcard passes over what was never a colour, as `text-*` does over `--text-sm: 14px`. */
function wildcardMatch(theme: FileTheme, key: Key): Key | undefined {
	const [token, omission] = [theme.token(key), theme.omission(key)];
	return token ? (token.mirrors ?? key) : omission && omission.kind !== "not-a-color" ? key : undefined;
}

/** A rule for each two names that a pattern matches. */
export function rulesOfPattern({ text, front, fill, ratio }: PairPattern, set: ThemeSet): PairRule[] {
	const namesOf = ({ name, wildcard }: Side): string[] =>
		wildcard ? set.keys.filter(key => wildcard.test(key)) : [name];
	const [fronts, fills] = [namesOf(front), namesOf(fill)];
	if (fronts.length * fills.length > MAX_PAIRS) {
		throw coded(
			"HELMLAB_LIMIT",
			new RangeError(`${show(text)} matches more than the limit of ${MAX_PAIRS} pairs`),
		);
	}
	const keyOf = (theme: FileTheme, side: Side, use: string, name: string): Key | undefined =>
		side.wildcard ? wildcardMatch(theme, name) : tokenNamed(theme, use, name);

	function ruleOf(frontName: string, fillName: string): PairRule {
		const keys = [...keysOfClass("text", frontName), ...keysOfClass("background", fillName)];
		return {
			keys: [...keys, ...keys.flatMap(key => set.themes[0].token(key)?.mirrors ?? [])],
			pairsIn(theme): TokenPair[] {
				const [over, under] = [
					keyOf(theme, front, "text", frontName),
					keyOf(theme, fill, "background", fillName),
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
						{ use: "text", source: "caller", ratio },
					),
				];
			},
		};
	}
	return fronts.flatMap(frontName => fills.map(fillName => ruleOf(frontName, fillName)));
}

function matchesSide(side: Side, color: NamedColor, theme: FileTheme, use: string): boolean {
	const name = color.name === WHITE ? "white" : color.name;
	const isNamed =
		side.wildcard?.test(name) ?? (name === side.name || color.name === tokenNamed(theme, use, side.name));
	return isNamed && (!side.hasAlpha || side.alpha === color.alpha);
}

/** Whether a pattern names a pair. A side without an opacity stands for every opacity. */
export function matchesPair(
	{ front, fill }: PairPattern,
	over: NamedColor,
	under: NamedColor,
	theme: FileTheme,
): boolean {
	return matchesSide(front, over, theme, "text") && matchesSide(fill, under, theme, "background");
}
