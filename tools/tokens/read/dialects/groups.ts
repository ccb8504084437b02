import { coded } from "../../../../support/errors.js";
import { show } from "../../../../support/show.js";
import { MAX_DEPTH } from "../../../design/index.js";
import { showPath } from "../../token.js";
import type { InheritedType, Node, Reading, SkipPart } from "../node.js";
import { isObject, isTooDeep, type JSONObject } from "../parse.js";

/** How a dialect writes one token or group. */
export interface Syntax {
	/** Whether a key is one of the node's own properties, and so no child. */
	isProperty(key: string, raw: JSONObject): boolean;
	read(raw: JSONObject, skip: SkipPart): Pick<Node, "definition" | "type" | "reference" | "about">;
}

const BUILD_RECORDS = ["original", "path", "name", "key", "filePath", "isSource", "attributes"];

/**
 * Whether a key is one that Style Dictionary's built JSON adds to each token. Its `original` looks like a token, but
 * is not one.
 */
function isBuildRecord(key: string, raw: JSONObject): boolean {
	return (
		BUILD_RECORDS.includes(key) &&
		("value" in raw || "$value" in raw) &&
		(Array.isArray(raw.path) || typeof (raw.filePath ?? raw.name) === "string")
	);
}

/** Reads nested groups of tokens. */
export function readGroups(file: JSONObject, syntax: Syntax, reading: Reading, origin?: string): Node {
	function visit(raw: JSONObject, path: string[], inherited: InheritedType | undefined): Node {
		if (path.length > MAX_DEPTH) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(`${showPath(path)} nests deeper than ${MAX_DEPTH} levels, or holds itself`),
			);
		}
		reading.count();
		const skip: SkipPart = (rest, reason, cause) =>
			reading.skip({ kind: "unsupported", path: [...path, ...rest], reason, cause });
		const names = Object.keys(raw);
		const isProperty = (name: string): boolean => syntax.isProperty(name, raw) || isBuildRecord(name, raw);
		const deep = names.find(
			name => typeof raw[name] === "object" && isProperty(name) && isTooDeep(raw[name]),
		);
		if (deep !== undefined) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(`${showPath([...path, deep])} nests too deep, or holds itself`),
			);
		}
		const node: Node = { path, children: new Map(), inherited, origin, raw, ...syntax.read(raw, skip) };
		const passedOn = node.type === undefined ? inherited : { type: node.type, distance: 0 };

		for (const name of names) {
			const child = raw[name];
			if (isProperty(name) || child === undefined) {
				continue;
			}
			if (name.startsWith("$") && name !== "$root") {
				skip([name], "a name that starts with $ is reserved, and this one is not known");
			} else if (isObject(child)) {
				node.children.set(
					name,
					visit(child, [...path, name], passedOn && { ...passedOn, distance: passedOn.distance + 1 }),
				);
			} else {
				const what = Array.isArray(child) ? "an array" : show(child);
				reading.skip({
					kind: "unsupported",
					path: [...path, name],
					reason: `${what} is neither a token nor a group`,
					cause: "neither a token nor a group",
					isLoss: typeof child === "string" && /^(#[\da-f]{3,8}$|(rgb|hsl|oklch)a?\()/i.test(child),
				});
			}
		}
		return node;
	}
	return visit(file, [], undefined);
}
