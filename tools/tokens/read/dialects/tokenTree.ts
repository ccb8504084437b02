import type { Node, Reading } from "../node.js";
import { isObject, type JSONObject } from "../parse.js";
import { readDTCG } from "./dtcg.js";
import { readLegacy } from "./legacy.js";

/** Whether anything in the file has a `$value` or a reference. Each object is seen once, however it is linked. */
function hasDollarValues(file: JSONObject): boolean {
	const seen = new Set([file]);
	for (const node of seen) {
		if ("$value" in node || "$ref" in node || "$extends" in node) {
			return true;
		}
		for (const [name, child] of Object.entries(node)) {
			if (isObject(child) && name !== "$extensions") {
				seen.add(child);
			}
		}
	}
	return false;
}

/** One tree of tokens, in whichever of the two spellings it uses. */
export function readTokenTree(file: JSONObject, reading: Reading, origin?: string): Node {
	const isLegacy = !hasDollarValues(file) && Object.keys(file).some(name => !name.startsWith("$"));
	return (isLegacy ? readLegacy : readDTCG)(file, reading, origin);
}
