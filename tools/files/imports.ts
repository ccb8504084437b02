import { resolve } from "node:path";
import { coded } from "../../support/errors.js";
import { show } from "../../support/show.js";
import { memoized } from "../common/index.js";
import { isURL } from "../css/index.js";
import type { ImportOptions } from "../tokens/index.js";
import { readFile } from "./read.js";
import { realPathOf } from "./stat.js";

/** The files that a run has read, each with what it held then. Standard input is 0. */
export type Inputs = Map<string | 0, Buffer>;

/** Lets the reader open the files that others refer to. Each is read once, and added to `inputs`. */
export function importOptions(inputs: Inputs = new Map()): ImportOptions & { load(path: string): Buffer } {
	function load(reference: string): Buffer {
		if (isURL(reference)) {
			const message = `The resolver refers to ${show(reference)}. No URL is fetched: save that file beside the resolver`;
			throw coded("HELMLAB_CANNOT_READ", new Error(message));
		}
		const content = inputs.get(reference) ?? readFile(reference);
		inputs.set(reference, content);
		return content;
	}
	return {
		load,
		realPath: memoized(realPathOf),
		foldersAbove: resolve(".").split(/[\\/]/).filter(Boolean).length,
	};
}
