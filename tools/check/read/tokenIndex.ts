// An entry's tokens by their keys, whatever page they are read on.

import { closureOf, memoized, memoizedWeakly } from "../../common/index.js";
import {
	namesIn,
	onlyNamesItself,
	statedIn,
	templateOfDeclaration,
	TOP,
	type Declaration,
	type Stated,
	type StyleRule,
} from "../../css/index.js";
import type { Omission } from "../../design/index.js";
import type { Sheet } from "../../stylesheet/index.js";
import { isTokenKey, keysOfNames, paintKey, type Key } from "./keys.js";
import type { Position } from "./positions.js";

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
	keys: Key[];
	/** The keys that may be the page's own background, the likeliest first. */
	backgrounds: Key[];
	/** For token files, the origin of each key. */
	origins: ReadonlyMap<Key, Origin> | undefined;
	keyOf(property: string): Key | undefined;
	keysOf(properties: ReadonlySet<string>): ReadonlySet<Key>;
	propertyOf(key: Key): string | undefined;
	/** The declaration that a key stands for, if it is worked out where it is used: a paint, a value, or one of `@theme inline`. */
	statedOf(key: Key): Stated | undefined;
	/** Some keys, and all tokens that take a part of their value from them. */
	dependentsOf(keys: Key[]): Key[];
	/** A key, and all tokens that it takes a part of its value from on any page. */
	inputsOf(key: Key): Key[];
	/** A place as the caller is told it: without the file, if that was given with no name. */
	placeOf(place: { file?: string | undefined; line?: number | undefined }): Position;
}

function statedValue(key: Key): Stated {
	const value = key.slice(key.indexOf("=", 1) + 1);
	const declaration = { name: "color", value, isImportant: false, order: -1 } as Declaration;
	return {
		declaration,
		rule: { ...TOP, block: {} as StyleRule["block"], layer: [], declarations: [declaration] },
	};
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
	const nameByKey = new Map([...keysOfNames(unread), ...keyByName].map(([name, key]) => [key, name]));
	const toKeys = (names: Iterable<string>): Key[] => [...names].flatMap(name => keyByName.get(name) ?? []);
	const stated = new Map<Key | undefined, Stated>([
		...statedIn(stylesheet.paints).map(one => [paintKey(one.declaration), one] as const),
		...inlinedIn(rules).map(one => [keyByName.get(one.declaration.name), one] as const),
	]);
	const valueOf = memoized(statedValue);
	const statedOf = (key: Key): Stated | undefined => (key[0] === "=" ? valueOf(key) : stated.get(key));

	function inputsOf(key: Key): Key[] {
		const own = isTokenKey(key)
			? [nameByKey.get(key) ?? ""]
			: namesIn(templateOfDeclaration((statedOf(key) as Stated).declaration));
		return [...new Set([key, ...toKeys(closureOf(own, name => cascade.inputsOf(name)))])];
	}

	return {
		sheet,
		entry: origins ? undefined : sheet.file,
		keys: [...new Set([...keyByName.values(), ...nameByKey.keys()])],
		backgrounds: toKeys(sheet.backgrounds),
		origins,
		keyOf: name => keyByName.get(name),
		keysOf: memoizedWeakly((names: ReadonlySet<string>) => new Set(toKeys(names))),
		propertyOf: key => nameByKey.get(key),
		statedOf,
		dependentsOf(keys): Key[] {
			const names = keys.flatMap(key => nameByKey.get(key) ?? []);
			return [...new Set([...keys, ...toKeys(closureOf(names, name => cascade.usersOf(name)))])];
		},
		inputsOf: memoized(inputsOf),
		placeOf: ({ file, line }) => ({
			...(file !== undefined && (isNamed || file !== sheet.file) && { file }),
			...(line !== undefined && { line }),
		}),
	};
}
