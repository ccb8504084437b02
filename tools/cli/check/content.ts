import { relative, sep } from "node:path";
import { MAX_CONTENT_SIZE } from "../../check/index.js";
import { allFilesFor, readFile, statOf } from "../../files/index.js";
import type { Values } from "../command.js";
import { pathsOf } from "../read/tokenFiles.js";
import { isReport } from "./html.js";

/** The files that `--content` stands for, without our own reports. A stand-in over the limit takes the place of one that is too large. */
export function contentOf(patterns: string[], values: Values): Map<string, Buffer> {
	const tooLarge = Buffer.alloc(MAX_CONTENT_SIZE + 1);
	const files = pathsOf(patterns, values, path =>
		statOf(path)?.isFile() ? undefined : allFilesFor(path),
	).map((path): [string, Buffer] => [
		relative(".", path).replaceAll(sep, "/"),
		(statOf(path)?.size ?? 0) > MAX_CONTENT_SIZE ? tooLarge : readFile(path),
	]);
	return new Map(files.filter(([, content]) => !isReport(content.toString("utf8", 0, 200))));
}
