// A stamp is a hash of a file's content, in a place where it changes no program's reading of the file. A file whose stamp
// is right holds nothing but our output. Layout does not count, so a formatter or Git's line ends leave a stamp right.

import { createHash } from "node:crypto";
import { EXTENSION, isObject, member } from "../../tokens/index.js";
import { isReport } from "../check/html.js";

const COMMENT_STAMP = /^(?:\/\/|<!--) colorjs-helmlab:stamp (\w+)(?: -->)?\r?$/m;

function hashOf(text: string): string {
	return createHash("sha256").update(text.replace(/\s+/g, "")).digest("hex").slice(0, 16);
}

export function parsedJSON(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}

/** Our own object under `$extensions` at the top of a token file. */
export function extensionIn(data: unknown): { stamp?: unknown } | undefined {
	const extension = member(member(data, "$extensions"), EXTENSION);
	return isObject(extension) ? extension : undefined;
}

/** An output with its stamp, if its format has a place for one. */
export function stamped(text: string): string {
	const data = parsedJSON(text);
	const extension = extensionIn(data);
	if (extension) {
		extension.stamp = hashOf(JSON.stringify(data));
		return `${JSON.stringify(data, null, "\t")}\n`;
	}
	const stamp = `colorjs-helmlab:stamp ${hashOf(text)}`;
	return (
		text + (/^import SwiftUI$/m.test(text) ? `// ${stamp}\n` : isReport(text) ? `<!-- ${stamp} -->\n` : "")
	);
}

/** Whether a file is as it was stamped. Returns `undefined` if it has no stamp. */
export function isAsStamped(text: string): boolean | undefined {
	const data = parsedJSON(text);
	const extension = extensionIn(data);
	const stamp = extension ? extension.stamp : COMMENT_STAMP.exec(text)?.[1];
	delete extension?.stamp;
	return stamp === undefined
		? undefined
		: stamp === hashOf(extension ? JSON.stringify(data) : text.replace(COMMENT_STAMP, ""));
}
