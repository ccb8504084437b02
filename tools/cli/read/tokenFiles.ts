import { dirname, join, relative, resolve, sep } from "node:path";
import type { ImportOptions, ReadOptions } from "../../tokens/index.js";
import { filesFor, statOf } from "../../files/index.js";
import { assignmentOf, pathArgument, type Values } from "../command.js";
import { isSameFile, outPathOf } from "../write/destination.js";
import { readFile, readStream } from "./files.js";
import { importOptions } from "./imports.js";

export const READ_OPTIONS: (keyof Values)[] = ["context", "light", "dark", "groups-as-modes"];

export const READ_USAGE = `  --light, --dark <name> The file, set or theme of each mode, if their names do not say
  --context <name=choice>
                         Picks a resolver's context, or a theme; may be repeated
  --groups-as-modes      Reads a group of just light and dark as two modes`;

const STANDARD_INPUT = "standard input";

export interface TokenFiles {
	files: Map<string, Buffer>;
	/** The files that were named one by one, and not found in a folder or by a glob. */
	named: Set<string>;
	options: ReadOptions & ImportOptions;
	/** All that has been read, which grows as `options.load` is called. */
	inputs: (string | 0)[];
}

/**
 * The files that the arguments stand for. A folder or a glob leaves out the `--out` file, which an earlier run may
 * have written there.
 */
function pathsOf(args: string[], values: Values): (string | 0)[] {
	const out = outPathOf(values);
	const output = out === undefined ? undefined : statOf(out);
	return args.flatMap<string | 0>(arg => {
		if (arg === "-") {
			return 0;
		}
		const path = pathArgument(arg);
		return filesFor(path)?.filter(file => !isSameFile(statOf(file), output)) ?? path;
	});
}

/** Reads the files, the folders and the globs that a command is given. */
export function tokenFilesOf(args: string[], values: Values): TokenFiles {
	const inputs = pathsOf(args, values);
	// The reader finds a file's mode in the part of its path that the files do not share, so the paths must be all
	// relative or all absolute.
	const paths = inputs.filter(path => path !== 0).map(path => resolve(path));
	const isLocal = paths.every(path => !relative(".", path).startsWith(".."));
	const nameOf = (path: string): string =>
		(isLocal ? relative(".", path) : resolve(path)).replaceAll(sep, "/");

	const files = new Map<string, Buffer>();
	for (const path of inputs) {
		const name = nameOf(path === 0 ? join(isLocal ? "." : dirname(paths[0]), STANDARD_INPUT) : path);
		// A file that is named twice counts in its last place.
		files.delete(name);
		files.set(name, path === 0 ? readStream(0, STANDARD_INPUT) : readFile(path));
	}

	const options = {
		...importOptions(inputs),
		contexts: Object.fromEntries(
			(values.context ?? []).map(text => assignmentOf(text, "context", "name=choice")),
		),
		modes: { light: values.light, dark: values.dark },
		groupsAsModes: values["groups-as-modes"],
	};
	const named = new Set(args.map(arg => nameOf(pathArgument(arg))));
	return { files, named, options, inputs };
}
