import { resolve } from "node:path";
import {
	fix,
	measure,
	type Fixed,
	type Measurement,
	type MeasureOptions,
	type TokenPattern,
} from "../../check/index.js";
import type { TokenFile } from "../../tokens/index.js";
import { memoized } from "../../common/index.js";
import { realPathOf, statOf } from "../../files/index.js";
import { readFile } from "../read/files.js";
import { encodedLike } from "../write/encoding.js";

/** Standard input is no file. A workspace package that is linked into `node_modules` is the user's own, so the real path decides. */
function canEdit(file: string): boolean {
	return statOf(file)?.isFile() === true && !realPathOf(resolve(file)).includes("/node_modules/");
}

/** Works out `--fix`, and the new bytes of each stylesheet. It writes nothing. */
export function fixFiles(
	first: Measurement,
	files: Map<string, Buffer>,
	options: MeasureOptions,
	keep: TokenPattern[],
): Fixed & { contents: Map<string, Buffer> } {
	function measureWith(texts: Map<string, string>): Measurement {
		const edited = new Map(
			[...files].map(([name, content]): [string, TokenFile] => [name, texts.get(name) ?? content]),
		);
		const byRealPath = new Map([...texts].map(([file, text]) => [realPathOf(resolve(file)), text]));
		return measure(edited, {
			...options,
			load: path => byRealPath.get(realPathOf(resolve(path))) ?? (options.load?.(path) as TokenFile),
		});
	}
	const fixed = fix(first, { measureWith, canEdit: memoized(canEdit), keep });
	return {
		...fixed,
		contents: new Map([...fixed.texts].map(([file, text]) => [file, encodedLike(readFile(file), text)])),
	};
}
