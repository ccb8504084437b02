// `check` knows each colour of a pair by a key.

import { groupBy } from "../../common/index.js";
import { kebabCase } from "../../tokens/index.js";

/**
 * For a token, its name in lower-case words with hyphens between: `on-primary` for `--onPrimary`. A colour that is no
 * token has a key that starts with `@` or `=`.
 */
export type Key = string;

/** The key of a rule's own `color` or `background`. */
export function paintKey({ order }: { order: number }): Key {
	return `@${order}`;
}

/** The key of a value that no stylesheet declares, such as the `#123` of `bg-[#123]`. The name holds no `=`. */
export function valueKey(name: string, value: string): Key {
	return `=${name}=${value}`;
}

export const WHITE = valueKey("white", "#fff");

export function isTokenKey(key: Key): boolean {
	return key[0] !== "@" && key[0] !== "=";
}

/** Whether a token has the same words as an earlier one, as `--on-primary` has beside `--onPrimary`. */
export function isNamesake(key: Key): boolean {
	return /^_\d+-/.test(key);
}

/** Gives each property a key of its own. `--_bg` is private by custom, and pairs with `--_color`, not with `--color`. */
export function keysOfNames(names: string[]): Map<string, Key> {
	const plainKeyOf = (name: string): Key => (name.startsWith("--_") ? "_-" : "") + kebabCase([name]);
	return new Map(
		[...groupBy(names, plainKeyOf)].flatMap(([key, group]) =>
			group.map((name, i) => [name, i === 0 ? key : `_${i}-${key}`]),
		),
	);
}
