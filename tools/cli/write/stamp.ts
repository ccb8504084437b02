// A stamp is a hash of a file's content, in a place where it changes no program's reading of the file. A file whose stamp
// is right holds nothing but our output. Layout and the order of keys do not count, so a formatter or Git's line ends leave a stamp right.

import { createHash } from "node:crypto";
import { EXTENSION, isObject, member } from "../../tokens/index.js";
import { isReport } from "../check/html.js";

const COMMENT_STAMP = /^(?:\/\/|<!--) colorjs-helmlab:stamp (\w+)(?: -->)?\r?$/m;

function hashOf(text: string): string {
	return createHash("sha256").update(text.replace(/\s+/g, "")).digest("hex").slice(0, 16);
}

function withSortedKeys(data: unknown): string {
	return JSON.stringify(data, (_, value: unknown) =>
		isObject(value) && !Array.isArray(value)
			? Object.fromEntries(Object.entries(value).sort(([one], [two]) => (one < two ? -1 : 1)))
			: value,
	);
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
		extension.stamp = hashOf(withSortedKeys(data));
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
	// Earlier releases stamped JSON with its keys in the order that they wrote.
	const forms = extension ? [withSortedKeys(data), JSON.stringify(data)] : [text.replace(COMMENT_STAMP, "")];
	return stamp === undefined ? undefined : forms.some(form => stamp === hashOf(form));
}
