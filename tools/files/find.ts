import { basename, join } from "node:path";
import { coded } from "../../support/errors.js";
import { isComponentPath } from "../common/index.js";
import { identityOfFile, statOf } from "./stat.js";
import { globSync } from "./vendor.js";

const TOKEN_FILE = /\.(json[5c]?|tokens)$/i;
const STYLESHEET = /\.(s?css|less|p(ost)?css)$/i;
/** JSON that lies beside token files, and holds none. */
const PROJECT_FILE = /^(package(-lock)?|[jt]sconfig(\..+)?)\.json$/;

/** Next.js has folders such as `(auth)`. Only `(a|b)` and extglobs such as `@(a)` are groups. */
const LITERAL_PARENTHESES = /(?<![@!?*+])\(([^()|]*)\)/g;

/**
 * The files that a path stands for, in name order: itself, all under its folder, or those that its glob matches. The part
 * of a glob that names an existing folder is taken as it is. Wildcards pass over hidden files and `node_modules`.
 */
function filesMatching(path: string): string[] {
	if (statOf(path)?.isDirectory() === false) {
		return [path];
	}
	const steps = path.split(/[\\/]/);
	const folderAt = (length: number): string => steps.slice(0, length).join("/") + (length > 0 ? "/" : ".");
	const length = steps.findLastIndex((_, i) => statOf(folderAt(i + 1))?.isDirectory()) + 1;
	const glob = steps.slice(length).join("/").replace(LITERAL_PARENTHESES, "\\($1\\)") || "**";
	const inOrder = (file: string): string => file.replaceAll("/", "\0");
	return globSync(glob, { cwd: folderAt(length), ignore: "**/node_modules/**", expandDirectories: false })
		.filter(file => !PROJECT_FILE.test(basename(file)))
		.sort((one, two) => (inOrder(one) < inOrder(two) ? -1 : 1))
		.map(file => join(folderAt(length), file));
}

/** The token files in a folder, or the files that a glob matches. There is no list for the path of one file. */
export function filesFor(path: string): string[] | undefined {
	const stats = statOf(path);
	if (stats ? !stats.isDirectory() : !/[*?{[]/.test(path)) {
		return undefined;
	}
	const all = filesMatching(path);
	// Beside token files, a stylesheet is likely to have been built from them. It is taken only if the glob asks for one.
	const takesStylesheets =
		!stats && (/css|less/i.test(basename(path)) || !all.some(file => TOKEN_FILE.test(file)));
	const takesComponents = !stats && /vue|svelte|astro/i.test(basename(path));
	const found = all.filter(
		file =>
			TOKEN_FILE.test(file) ||
			(takesStylesheets && STYLESHEET.test(file)) ||
			(takesComponents && isComponentPath(file)),
	);
	if (found.length === 0) {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new Error(`Cannot read ${path}: ${stats ? "the folder holds no token files" : "no such file"}`),
		);
	}
	return found;
}

/** Every file that a path stands for, of any kind. */
export function allFilesFor(path: string): string[] {
	const found = filesMatching(path);
	if (found.length === 0) {
		throw coded("HELMLAB_CANNOT_READ", new Error(`Cannot read ${path}: no such file`));
	}
	return found;
}

/** Returns a test for whether a file is among those that some paths stand for. */
export function fileTest(paths: string[]): (file: string) => boolean {
	const identities = new Set(paths.flatMap(filesMatching).map(identityOfFile));
	return file => identities.size > 0 && identities.has(identityOfFile(file));
}
