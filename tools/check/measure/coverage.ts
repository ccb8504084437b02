// Every colour that a rule or a class paints ends in a pair, or is counted here.

import type { Declaration } from "../../css/index.js";
import type { Omission } from "../../design/index.js";
import { ColorReader } from "../read/colorReader.js";
import { declarationKey, type Key } from "../read/keys.js";
import type { ClassPairs } from "../sources/classes/classes.js";

/** A colour that is painted, and is in no pair. */
export interface LoneColor {
	omission: Omission;
	keys: Key[];
}

const NO_COLOR = /^(inherit|initial|unset|revert(-layer)?|none|transparent|currentcolor|0( 0)?)$/i;

/** The `color` and `background` declarations that no pair comes from. A fallback before another in its block needs none. */
export function unpairedDeclarations(plain: ColorReader, paired: Set<Declaration>): LoneColor[] {
	const { sheet, placeOf } = plain.tokenIndex;
	const colors = sheet.stylesheet.paints.flatMap(rule =>
		["color", "background-color"].flatMap(name => {
			const own = rule.declarations.filter(one => one.name === name);
			const declaration = own.at(-1);
			return declaration && !own.some(one => paired.has(one)) && !NO_COLOR.test(declaration.value)
				? declarationKey({ rule, declaration })
				: [];
		}),
	);
	return [...new Set(colors)].map(key => {
		const reason =
			key.rule.obstacle ??
			(key.declaration.name === "color"
				? "it was not found to colour any text"
				: "no text colour is set with this fill");
		const kind = key.rule.obstacle ? "unreadable" : "unknown-backdrop";
		return {
			keys: [key],
			omission: { kind, path: [plain.nameOf(key)], reason, ...placeOf(key.declaration) },
		};
	});
}

export function unpairedClasses({ unpaired }: ClassPairs): LoneColor[] {
	const reason = "no other class in its string makes a pair with it";
	return unpaired.map(({ name, keys, position }) => ({
		keys,
		omission: { kind: "unknown-backdrop", path: [name], reason, ...position },
	}));
}
