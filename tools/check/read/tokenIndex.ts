// The tokens of one entry, by their keys. Their colours depend on the scenario, and a ColorReader reads those.

import { closureOf, memoized, memoizedWeakly } from "../../common/index.js";
import {
	namesIn,
	onlyNamesItself,
	statedIn,
	templateOfDeclaration,
	type Stated,
	type StyleRule,
} from "../../css/index.js";
import type { Omission } from "../../design/index.js";
import type { Sheet } from "../../stylesheet/index.js";
import { isTokenKey, keysOfNames, type Key, type TokenKey } from "./keys.js";
import { positionOf, type Position } from "./positions.js";

/** What a token file says of a token that was turned into a custom property. */
export interface Origin {
	name: string;
	place(): Position;
	omission?: Omission | undefined;
}

export interface TokenIndex {
	sheet: Sheet;
	/** The entry stylesheet. Token files have none. */
	entry: string | undefined;
	keys: TokenKey[];
	/** The tokens that may be the page's own background, the likeliest first. */
	backgrounds: TokenKey[];
	/** For token files, the origin of each token. */
	origins: ReadonlyMap<Key, Origin> | undefined;
	keyOf(property: string): TokenKey | undefined;
	keysOf(properties: ReadonlySet<string>): ReadonlySet<Key>;
	propertyOf(key: Key): string | undefined;
	/** The declaration that a key stands for, if it is computed where it is used: a literal's, or one in `@theme inline`. */
	statedOf(key: Key): Stated | undefined;
	/** Some keys, and all tokens that take a part of their value from them. */
	dependentsOf(keys: Key[]): Key[];
	/** A key, and all tokens that it takes a part of its value from in any scenario. */
	inputsOf(key: Key): Key[];
	/** A place as the caller is told it: without the file, if that was given with no name. */
	placeOf(place: { file?: string | undefined; line?: number | undefined }): Position;
}

/** Tailwind copies the last value of a name into its utilities, if that stands in `@theme inline`. */
function inlinedIn(rules: StyleRule[]): Stated[] {
	const themed = statedIn(rules.filter(({ theme }) => theme === "own"));
	const last = new Map(themed.map(one => [one.declaration.name, one]));
	return [...last.values()].filter(
		({ rule, declaration }) => rule.isInline && !onlyNamesItself(declaration, rule),
	);
}

/** @param isNamed Whether the entry was given with its path. */
export function tokenIndexOf(sheet: Sheet, isNamed: boolean, origins?: TokenIndex["origins"]): TokenIndex {
	const { cascade, rules, stylesheet } = sheet;
	const keyByName = keysOfNames([...cascade.names].filter(name => name.startsWith("--")));
	// A token that only an unreadable rule sets has a key too, so that its pairs can be counted.
	const unread = statedIn(stylesheet.rules.filter(({ obstacle }) => obstacle)).map(
		one => one.declaration.name,
	);
	const nameByKey = new Map<Key, string>(
		[...keysOfNames(unread), ...keyByName].map(([name, key]) => [key, name]),
	);
	const toKeys = (names: Iterable<string>): TokenKey[] =>
		[...names].flatMap(name => keyByName.get(name) ?? []);
	const inlined = new Map(inlinedIn(rules).map(one => [keyByName.get(one.declaration.name), one]));

	function inputsOf(key: Key): Key[] {
		const own = isTokenKey(key)
			? [nameByKey.get(key) ?? ""]
			: namesIn(templateOfDeclaration(key.declaration));
		return [...new Set([key, ...toKeys(closureOf(own, name => cascade.inputsOf(name)))])];
	}

	return {
		sheet,
		entry: origins ? undefined : sheet.file,
		keys: [...new Set([...keyByName.values(), ...([...nameByKey.keys()] as TokenKey[])])],
		backgrounds: toKeys(sheet.backgrounds),
		origins,
		keyOf: name => keyByName.get(name),
		keysOf: memoizedWeakly((names: ReadonlySet<string>) => new Set(toKeys(names))),
		propertyOf: key => nameByKey.get(key),
		statedOf: key => (isTokenKey(key) ? inlined.get(key) : key),
		dependentsOf(keys): Key[] {
			const names = keys.flatMap(key => nameByKey.get(key) ?? []);
			return [...new Set([...keys, ...toKeys(closureOf(names, name => cascade.usersOf(name)))])];
		},
		inputsOf: memoized(inputsOf),
		placeOf: ({ file, line }) =>
			positionOf({ file: isNamed || file !== sheet.file ? file : undefined, line }),
	};
}
