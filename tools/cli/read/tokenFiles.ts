import { dirname, join, relative, resolve, sep } from "node:path";
import { coded } from "../../../support/errors.js";
import {
	filesFor,
	fileTest,
	identityOfFile,
	importOptions,
	readFile,
	readStream,
	statOf,
	type Inputs,
} from "../../files/index.js";
import type { ImportOptions, ReadOptions } from "../../tokens/index.js";
import { assignmentOf, pathArgument, type Values } from "../command.js";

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
	inputs: Inputs;
}

/**
 * The files that some arguments stand for. One that starts with `!` excludes files. A folder or a glob also leaves out
 * this run's outputs, which an earlier run may have written there.
 */
export function pathsOf(
	args: string[],
	values: Values,
	find: (path: string) => string[] | undefined,
): string[] {
	const isNegated = (arg: string): boolean => /^!(?!\()/.test(arg) && !statOf(pathArgument(arg));
	const isExcluded = fileTest(args.filter(isNegated).map(arg => pathArgument(arg.slice(1))));
	const outputs = [values.out, values.report, values.baseline].flatMap(path =>
		path ? identityOfFile(pathArgument(path)) : [],
	);
	const paths = args
		.filter(arg => !isNegated(arg))
		.flatMap(arg => {
			const found = arg === "-" ? [arg] : find(pathArgument(arg));
			return found?.filter(file => !outputs.includes(identityOfFile(file))) ?? pathArgument(arg);
		})
		.filter(path => !isExcluded(path));
	if (paths.length === 0 && args.length > 0) {
		throw coded("HELMLAB_CANNOT_READ", new Error(`No file is left of ${args.join(" ")}`));
	}
	return paths;
}

/** Reads the files, the folders and the globs that a command is given. */
export function tokenFilesOf(args: string[], values: Values): TokenFiles {
	const given = pathsOf(args, values, filesFor).map(path => (path === "-" ? 0 : path));
	const inputs: Inputs = new Map();
	// The reader finds a file's mode in the part of its path that the files do not share, so the paths must be all
	// relative or all absolute.
	const paths = given.filter(path => path !== 0).map(path => resolve(path));
	const isLocal = paths.every(path => !relative(".", path).startsWith(".."));
	const nameOf = (path: string): string =>
		(isLocal ? relative(".", path) : resolve(path)).replaceAll(sep, "/");

	const files = new Map<string, Buffer>();
	for (const path of given) {
		const name = nameOf(path === 0 ? join(isLocal ? "." : dirname(paths[0]), STANDARD_INPUT) : path);
		// A file that is named twice counts in its last place.
		files.delete(name);
		files.set(name, path === 0 ? readStream(0, STANDARD_INPUT) : readFile(path));
		inputs.set(path && name, files.get(name) as Buffer);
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
