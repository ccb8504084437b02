import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { themesIn } from "../design/check/themes.js";
import { tokenFinder } from "../design/check/tokenFinder.js";
import { checkSize } from "../design/tokens/read/parse.js";
import { filesFor } from "../support/files/find.js";
import { statOf } from "../support/files/stat.js";

type Finder = ReturnType<typeof tokenFinder>;

/** An editor lints on each key, so tokens are read again only once a file has changed. */
const known = new Map<string, { finder: Finder; paths: string[]; stamp: string }>();

function stampOf(paths: string[]): string {
	return paths.map(path => [statOf(path)?.mtimeMs, statOf(path)?.size]).join();
}

/** A path is from the working folder or, since an editor may have another, from a folder above the linted file. */
function located(path: string, linted: string | undefined): string {
	const folders = [process.cwd()];
	for (let folder = linted; folder && folder !== dirname(folder); folder = dirname(folder)) {
		folders.push(dirname(folder));
	}
	return folders.map(folder => resolve(folder, path)).find(statOf) ?? resolve(path);
}

export function finderFor(
	tokens: string[],
	linted: string | undefined,
	threshold: number,
	findsAny: boolean,
): Finder {
	const given = tokens.map(path => located(path, linted)).flatMap(path => filesFor(path) ?? path);
	const key = JSON.stringify([given, threshold, findsAny]);
	const before = known.get(key);
	if (before && before.stamp === stampOf(before.paths)) {
		return before.finder;
	}

	const paths: string[] = [];
	function load(path: string): Buffer {
		const stats = statOf(path);
		if (!stats?.isFile()) {
			throw new Error(`Cannot read ${path}: no such file`);
		}
		checkSize(stats.size, path);
		paths.push(path);
		return readFileSync(path);
	}
	const finder = tokenFinder(
		themesIn(new Map(given.map(path => [path, load(path)])), { load }),
		threshold,
		findsAny,
	);
	known.set(key, { finder, paths, stamp: stampOf(paths) });
	return finder;
}
