import { MAX_DEPTH } from "../../../groups.js";
import { show } from "../../../input.js";
import { showPath } from "../../token.js";
import type { InheritedType, Node, Reading } from "../node.js";
import { isObject, type JSONObject } from "../parse.js";

/** How a dialect writes one token or group. */
export interface Syntax {
	/** Whether a key is one of the node's own properties, and so no child. */
	isProperty(key: string, raw: JSONObject): boolean;
	read(
		raw: JSONObject,
		skip: (path: string[], reason: string) => void,
	): Pick<Node, "definition" | "type" | "reference" | "about">;
}

/** Reads nested groups of tokens. */
export function readGroups(file: JSONObject, syntax: Syntax, reading: Reading, origin?: string): Node {
	function visit(raw: JSONObject, path: string[], inherited: InheritedType | undefined): Node {
		if (path.length > MAX_DEPTH) {
			throw new RangeError(`${showPath(path)} nests deeper than ${MAX_DEPTH} levels, or holds itself`);
		}
		reading.count();
		const skip = (rest: string[], reason: string): void => reading.skip({ path: [...path, ...rest], reason });
		const node: Node = { path, children: new Map(), inherited, origin, raw, ...syntax.read(raw, skip) };
		const passedOn = node.type === undefined ? inherited : { type: node.type, distance: 0 };

		for (const [name, child] of Object.entries(raw)) {
			if (syntax.isProperty(name, raw) || child === undefined) {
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
				skip([name], `${Array.isArray(child) ? "an array" : show(child)} is neither a token nor a group`);
			}
		}
		return node;
	}
	return visit(file, [], undefined);
}
