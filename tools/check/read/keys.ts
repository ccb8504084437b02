// `check` knows each colour of a pair by a key, which says where the colour comes from.

import { groupBy } from "../../common/index.js";
import { TOP, type Declaration, type Stated, type StyleRule } from "../../css/index.js";
import { kebabCase } from "../../tokens/index.js";

/** A token's name in lower-case words with hyphens between: `on-primary` for `--onPrimary`. */
export type TokenKey = string;

/** A colour that is no token. Two keys for one colour are the same object, and `id` tells it from all others. */
export type LiteralKey = Stated & { id: string } &
	/** A rule's own `color` or `background`. */
	(
		| { kind: "declaration" }
		/** A value that no stylesheet declares, such as the `#123` of `bg-[#123]`. */
		| { kind: "value"; name: string }
	);

export type Key = TokenKey | LiteralKey;

export function isTokenKey(key: Key): key is TokenKey {
	return typeof key === "string";
}

export function kindOfKey(key: Key): "token" | LiteralKey["kind"] {
	return isTokenKey(key) ? "token" : key.kind;
}

/** A text that is equal only for equal lists of keys. */
export function idOfKeys(keys: Key[]): string {
	return keys.map(key => (isTokenKey(key) ? key : key.id)).join();
}

const declarationKeys = new WeakMap<Declaration, LiteralKey>();

export function declarationKey({ rule, declaration }: Stated): LiteralKey {
	const key = declarationKeys.get(declaration) ?? {
		kind: "declaration",
		id: `#${declaration.order}`,
		rule,
		declaration,
	};
	declarationKeys.set(declaration, key);
	return key;
}

export function valueKey(name: string, value: string): LiteralKey {
	const declaration = { name: "color", value, isImportant: false, order: -1 } as Declaration;
	const rule = { ...TOP, block: {} as StyleRule["block"], layer: [], declarations: [declaration] };
	return { kind: "value", id: `${name}: ${value}`, name, rule, declaration };
}

export const WHITE = valueKey("white", "#fff");

/** The key that a property has if no other has the same words. `--_bg` is private by custom, and pairs only with `--_color`. */
export function preferredKeyOf(property: string): TokenKey {
	return (property.startsWith("--_") ? "_-" : "") + kebabCase([property]);
}

/** Gives each property a key of its own, even `--on-primary` beside `--onPrimary`. */
export function keysOfNames(names: string[]): Map<string, TokenKey> {
	return new Map(
		[...groupBy(names, preferredKeyOf)].flatMap(([key, group]) =>
			group.map((name, i) => [name, i === 0 ? key : `_${i}-${key}`]),
		),
	);
}
