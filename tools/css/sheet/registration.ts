// `@property`.

import type { AtRule } from "postcss";
import { cssColorOf, inScheme, isBareHSL, mayBeColor } from "../color/value.js";
import { quantityOf } from "../quantity.js";
import { attempt, componentsIn, Problem } from "../syntax.js";
import { descriptorOf, unquoted } from "./tailwind.js";

export interface Registration {
	syntax: string;
	inherits: boolean;
}

/** The unit of each numeric syntax. */
const UNITS = new Map([
	["<number>", ""],
	["<percentage>", "%"],
	["<angle>", "deg"],
]);

function fitsType(text: string, type: string): boolean {
	if (type === "<color>") {
		const value = inScheme(text, "light");
		return !isBareHSL(value) && (cssColorOf(value) !== undefined || (mayBeColor(value) && value[0] !== "#"));
	}
	if (!UNITS.has(type)) {
		// Other types are no part of a colour, and are not checked.
		return type === "*" || type.startsWith("<")
			? !cssColorOf(text) || /^\*$|ident|color/.test(type)
			: text === type;
	}
	const nodes = attempt(undefined, () => componentsIn(text));
	return !(nodes instanceof Problem) && nodes.length === 1 && quantityOf(nodes[0])?.unit === UNITS.get(type);
}

export function fitsSyntax(text: string, syntax: string): boolean {
	return syntax.split("|").some(type => fitsType(text, type.trim()));
}

/** What an `@property` rule registers. A browser ignores one that lacks a descriptor, or whose initial value does not fit. */
export function registrationOf(node: AtRule): Registration | undefined {
	const [quoted, inherits, initial] = ["syntax", "inherits", "initial-value"].map(name =>
		descriptorOf(node, name),
	);
	if (quoted === undefined || (inherits !== "true" && inherits !== "false")) {
		return undefined;
	}
	const syntax = unquoted(quoted).trim();
	const isSound =
		initial === undefined ? syntax === "*" : fitsSyntax(initial, syntax) && !/var\(/i.test(initial);
	return isSound ? { syntax, inherits: inherits === "true" } : undefined;
}
