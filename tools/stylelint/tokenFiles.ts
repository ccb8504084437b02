import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { coded, codeOf } from "../../support/errors.js";
import { readEntries, tokenFinder } from "../check/index.js";
import { isPreprocessed } from "../css/index.js";
import { filesFor, importOptions, statOf } from "../files/index.js";

export interface TokenFiles {
	find: ReturnType<typeof tokenFinder>;
	/** Every file that was read. */
	files: string[];
}

/**
 * The token files that have been read. An editor lints on each keystroke, so they are read again only once one has
 * changed.
 */
const known = new Map<string, TokenFiles & { stamp: string }>();

function stampOf(paths: string[]): string {
	return paths.map(path => [statOf(path)?.mtimeMs, statOf(path)?.size]).join();
}

function hasFiles(path: string): boolean {
	try {
		return statOf(path) !== undefined || filesFor(path) !== undefined;
	} catch {
		// It is a glob that matches nothing here.
		return false;
	}
}

/** A path is from the nearest folder above the linted file that has it, and failing that, from the working folder. */
function located(path: string, linted: string | undefined): string {
	const folders = [];
	for (let folder = linted; folder && folder !== dirname(folder); folder = dirname(folder)) {
		folders.push(dirname(folder));
	}
	// Outside a package, a glob that starts with a wildcard might search the whole disk.
	const isTooWide = (folder: string): boolean =>
		path.startsWith("*") && !statOf(resolve(folder, "package.json"));
	return (
		folders
			.filter(folder => !isTooWide(folder))
			.map(folder => resolve(folder, path))
			.find(hasFiles) ?? resolve(path)
	);
}

/** Says why a file of Sass or Less variables gives no tokens. */
function explained(error: unknown, files: string[]): unknown {
	const hasVariables = files.some(
		path => isPreprocessed(path) && /^\s*[$@][\w-]+\s*:/m.test(readFileSync(path, "utf8")),
	);
	const message = "The token files set no custom property to a colour. Sass and Less variables are not read";
	return codeOf(error) === "HELMLAB_NO_COLORS" && hasVariables
		? coded("HELMLAB_NO_COLORS", new TypeError(message))
		: error;
}

export function tokenFilesFor(
	tokens: string[],
	linted: string | undefined,
	threshold: number,
	findsAny: boolean,
): TokenFiles {
	const given = tokens.map(path => located(path, linted)).flatMap(path => filesFor(path) ?? path);
	const key = JSON.stringify([given, threshold, findsAny]);
	const before = known.get(key);
	if (before && before.stamp === stampOf(before.files)) {
		return before;
	}

	const inputs = new Map<string, Buffer>();
	const options = importOptions(inputs);
	try {
		const tokenIndexes = readEntries(new Map(given.map(path => [path, options.load(path)])), options);
		const paths = [...inputs.keys()];
		const read = { find: tokenFinder(tokenIndexes, threshold, findsAny), files: paths };
		known.set(key, { ...read, stamp: stampOf(paths) });
		return read;
	} catch (error) {
		throw explained(error, [...inputs.keys()]);
	}
}
