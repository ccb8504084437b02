// What a component's rules tell about a pair that only its tokens' names suggest.

import { closureOf, memoizedWeakly } from "../../common/index.js";
import { namesIn, templateOf, type Declaration } from "../../css/index.js";
import type { Property } from "../../stylesheet/index.js";
import type { Key } from "../read/keys.js";
import type { TokenIndex } from "../read/tokenIndex.js";

/** A stylesheet with this many properties, of which it uses most, is taken for a whole library of components. */
const LIBRARY_SIZE = 100;

/** The tokens that no `var()` names. A file of mere tokens leaves their use to other files, so there it finds none. */
export const unusedKeysOf = memoizedWeakly(({ sheet, keys, propertyOf }: TokenIndex): Set<Key> => {
	const used = new Set(
		[...sheet.stylesheet.sheets].flatMap(({ text }) =>
			[...text.matchAll(/var\(\s*(--[\w-]+)/gi)].map(([, name]) => name),
		),
	);
	const unused = keys.filter(key => !used.has(propertyOf(key) ?? ""));
	return new Set(keys.length >= LIBRARY_SIZE && unused.length < keys.length / 2 ? unused : []);
});

/** Whether the rule that sets a text token, and not its fill, gives a background: as a property, or as a token with the text's prefix. */
export function paintsOtherFill(text: Property, fill: Property, { sheet }: TokenIndex): boolean {
	const { block, declarations } = text.rule;
	if (block === fill.rule.block) {
		return false;
	}
	const prefix = text.declaration.name.replace(/[a-z]+$/i, "");
	const isOtherToken = ({ name }: Declaration): boolean =>
		name.startsWith(prefix) && name !== fill.declaration.name && /(bg|background)(-?color)?$/i.test(name);
	const background = block.nodes?.findLast(
		node => node.type === "decl" && /^background(-color)?$/i.test(node.prop),
	);
	const inputs =
		background?.type === "decl" &&
		closureOf(namesIn(templateOf(background.value)), name => sheet.cascade.inputsOf(name));
	return (
		(prefix !== "--" && declarations.some(isOtherToken)) || (inputs && !inputs.has(fill.declaration.name))
	);
}
