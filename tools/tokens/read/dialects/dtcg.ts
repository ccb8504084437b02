import { coded } from "../../../../support/errors.js";
import { show } from "../../../../support/show.js";
import { EXTENSION, FORMAT_VERSION } from "../../format.js";
import type { Node, Reading } from "../node.js";
import { isObject, member, type JSONObject } from "../parse.js";
import { aboutOf, definitionOf } from "./extensions.js";
import { readGroups, type Syntax } from "./groups.js";

const PROPERTIES = new Set([
	"$value",
	"$type",
	"$description",
	"$deprecated",
	"$extensions",
	"$extends",
	"$ref",
	"$schema",
	"$defs",
]);

const SYNTAX: Syntax = {
	isProperty: (key, raw) =>
		PROPERTIES.has(key) || (key === "alpha" && "$value" in raw && !(isObject(raw.alpha) && !raw.alpha.$ref)),

	read(raw, skip) {
		const reference = member(raw.$extends, "$ref") ?? raw.$extends ?? raw.$ref;
		if (reference !== undefined && typeof reference !== "string") {
			throw coded(
				"HELMLAB_INVALID_TOKEN",
				new TypeError(
					`$extends and $ref must be strings such as "{group}" or "#/group", not ${show(reference)}`,
				),
			);
		}
		// Whether a $ref leads to a value or to a group shows only once the files are merged.
		const value = raw.$value === undefined && raw.$ref !== undefined ? { $ref: raw.$ref } : raw.$value;
		return {
			type: raw.$type,
			reference: raw.$value === undefined ? reference : undefined,
			definition: value === undefined ? undefined : definitionOf(raw, value, skip),
			about: aboutOf(raw.$description, raw.$deprecated, raw.$extensions),
		};
	},
};

/** The Design Tokens format, 2025.10 and its drafts. Our own files are in it. */
export function readDTCG(file: JSONObject, reading: Reading, origin?: string): Node {
	const formatVersion = member(member(file.$extensions, EXTENSION), "formatVersion") ?? FORMAT_VERSION;
	if (formatVersion !== FORMAT_VERSION) {
		throw coded(
			"HELMLAB_UNSUPPORTED_VERSION",
			new RangeError(
				`The token file has formatVersion ${show(formatVersion)}; this release reads ${FORMAT_VERSION}`,
			),
		);
	}
	return readGroups(file, SYNTAX, reading, origin);
}
