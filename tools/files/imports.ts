import { resolve } from "node:path";
import { show } from "../../design/index.js";
import type { ImportOptions } from "../../tokens/index.js";
import { memoized } from "../../common/index.js";
import { isURL } from "../../css/index.js";
import { coded } from "../../../support/errors.js";
import { realPathOf } from "../../files/index.js";
import { readFile } from "./files.js";

/** Lets the reader open the files that others refer to. Each one that it reads is added to `inputs`. */
export function importOptions(inputs: (string | 0)[] = []): Required<ImportOptions> {
	function load(reference: string): Buffer {
		if (isURL(reference)) {
			const message = `The resolver refers to ${show(reference)}. No URL is fetched: save that file beside the resolver`;
			throw coded("HELMLAB_CANNOT_READ", new Error(message));
		}
		const content = readFile(reference);
		inputs.push(reference);
		return content;
	}
	return {
		load,
		realPath: memoized(realPathOf),
		foldersAbove: resolve(".").split(/[\\/]/).filter(Boolean).length,
	};
}
