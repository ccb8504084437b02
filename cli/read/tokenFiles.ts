import { dirname, join, relative, resolve } from "node:path";
import { show } from "../../design/input/show.js";
import type { ReadOptions } from "../../design/tokens/read/index.js";
import { statOf } from "../../support/files/stat.js";
import { assignmentOf, pathArgument, type Values } from "../command.js";
import { isSameFile, outPathOf } from "../write/destination.js";
import { readFile, readStream } from "./files.js";
import { filesFor } from "../../support/files/find.js";

export const READ_OPTIONS: (keyof Values)[] = ["context", "light", "dark", "groups-as-modes"];

export const READ_USAGE = `  --light, --dark <name> The file, set or theme of each mode, if their names do not say
  --context <name=choice>
                         Picks a resolver's context, or a theme; may be repeated
  --groups-as-modes      Reads a group of just light and dark as two modes`;

const STANDARD_INPUT = "standard input";

export interface TokenFiles {
	files: Map<string, Buffer>;
	options: ReadOptions;
	/** All that has been read, which grows as `options.load` is called. */
	inputs: (string | 0)[];
}

/** Each argument's files. One that an earlier run wrote into a folder is not read back from it. */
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
	// The reader looks for "dark" in what the paths do not share, so they must all start from one place.
	const paths = inputs.filter(path => path !== 0).map(path => resolve(path));
	const isLocal = paths.every(path => !relative(".", path).startsWith(".."));
	const nameOf = (path: string): string => (isLocal ? relative(".", path) : resolve(path));

	const files = new Map<string, Buffer>();
	for (const path of inputs) {
		const name = nameOf(path === 0 ? join(isLocal ? "." : dirname(paths[0]), STANDARD_INPUT) : path);
		// A file that is named twice counts in its last place.
		files.delete(name);
		files.set(name, path === 0 ? readStream(0, STANDARD_INPUT) : readFile(path));
	}

	function load(reference: string): Buffer {
		if (/^([a-z][\w+.-]+:|\/\/)/i.test(reference)) {
			throw new Error(
				`The resolver refers to ${show(reference)}. No URL is fetched: save that file beside the resolver`,
			);
		}
		inputs.push(reference);
		return readFile(reference);
	}

	const options = {
		load,
		contexts: Object.fromEntries(
			(values.context ?? []).map(text => assignmentOf(text, "context", "name=choice")),
		),
		modes: { light: values.light, dark: values.dark },
		groupsAsModes: values["groups-as-modes"],
	};
	return { files, options, inputs };
}
