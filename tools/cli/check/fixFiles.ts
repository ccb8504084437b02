import { resolve } from "node:path";
import {
	measure,
	type Fixed,
	type FixOptions,
	type Measurement,
	type MeasureOptions,
} from "../../check/index.js";
import { memoized } from "../../common/index.js";
import { realPathOf, refuseToWrite, statOf, type Write } from "../../files/index.js";
import type { TokenFile } from "../../tokens/index.js";
import type { TokenFiles } from "../read/tokenFiles.js";
import { encodedLike } from "../write/encoding.js";

/** Standard input is no file. A workspace package that is linked into `node_modules` is the user's own, so the real path decides. */
function canEdit(file: string): boolean {
	return statOf(file)?.isFile() === true && !realPathOf(resolve(file)).includes("/node_modules/");
}

/** What a fix needs to know of the files. */
export function fixOptionsOf(
	{ files }: TokenFiles,
	options: MeasureOptions,
): Pick<FixOptions, "measureWith" | "canEdit"> {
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
	return { measureWith, canEdit: memoized(canEdit) };
}

/** The new bytes of each stylesheet that a fix changes, beside those that were read. */
export function writesOf({ texts }: Fixed, { inputs }: TokenFiles): Write[] {
	const read = new Map([...inputs].map(([path, content]) => [path && realPathOf(resolve(path)), content]));
	return [...texts].map(([path, text]) => {
		const before =
			read.get(realPathOf(resolve(path))) ??
			refuseToWrite(path, "it has changed since it was read. Run the command again");
		return { path, before, content: encodedLike(before, text) };
	});
}
