import type { Node, Reading } from "../node.js";
import { isObject, member, type JSONObject } from "../parse.js";
import { aboutOf, definitionOf } from "./extensions.js";
import { readGroups, type Syntax } from "./groups.js";

/** Keys that are a token's properties, unless they hold an object. Then they are child tokens with the same name. */
const PLAIN_PROPERTIES = new Set(["type", "description", "comment", "deprecated", "alpha", "darkValue"]);
const PROPERTIES = new Set(["$type", "$description", "$extensions", "$schema"]);

/** Whether an object is a token. A `value` key is not enough, since a group may hold a token of that name. */
function isToken(raw: JSONObject): boolean {
	return (
		raw.value !== undefined && (typeof raw.type === "string" || member(raw.value, "value") === undefined)
	);
}

const SYNTAX: Syntax = {
	isProperty: (key, raw) =>
		PROPERTIES.has(key) ||
		(PLAIN_PROPERTIES.has(key) && !isObject(raw[key])) ||
		(isToken(raw) && (key === "value" || key === "attributes")),

	read(raw, skip) {
		const plain = (key: string): unknown => (isObject(raw[key]) ? undefined : raw[key]);
		const definition = isToken(raw) ? definitionOf(raw, raw.value, skip) : undefined;
		if (definition && plain("darkValue") !== undefined) {
			definition.modes.dark = { ...definition.modes.dark, value: raw.darkValue };
			definition.hasDark = true;
		}
		const isColor = member(raw.attributes, "category") === "color";
		return {
			type: plain("type") ?? raw.$type ?? (isColor ? "color" : undefined),
			definition,
			about: aboutOf(
				plain("description") ?? plain("comment") ?? raw.$description,
				plain("deprecated"),
				raw.$extensions,
			),
		};
	},
};

/** The form with `value` and `type`, of Style Dictionary 3 and older Tokens Studio. */
export function readLegacy(file: JSONObject, reading: Reading, origin?: string): Node {
	reading.mayHaveUnnamedSets = true;
	return readGroups(file, SYNTAX, reading, origin);
}
