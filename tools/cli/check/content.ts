import { relative, sep } from "node:path";
import { MAX_CONTENT_SIZE } from "../../check/index.js";
import { allFilesFor, statOf } from "../../files/index.js";
import { pathArgument } from "../command.js";
import { readFile } from "../read/files.js";

/** The files that each `--content` stands for, by their paths. A file that is too large is not read: a stand-in over the limit takes its place. */
export function contentOf(patterns: string[]): Map<string, Uint8Array> {
	const paths = patterns.flatMap(pattern => allFilesFor(pathArgument(pattern)));
	const tooLarge = new Uint8Array(MAX_CONTENT_SIZE + 1);
	return new Map(
		paths.map(path => [
			relative(".", path).replaceAll(sep, "/"),
			(statOf(path)?.size ?? 0) > MAX_CONTENT_SIZE ? tooLarge : readFile(path),
		]),
	);
}
