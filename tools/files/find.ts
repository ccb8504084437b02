import { readdirSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { coded } from "../../support/errors.js";
import { statOf } from "./stat.js";
import { picomatch } from "./vendor.js";

const TOKEN_FILE = /\.(json[5c]?|tokens)$/i;
const STYLESHEET = /\.(s?css|less|p(ost)?css)$/i;
/** JSON that lies beside token files, and holds none. */
const PROJECT_FILE = /^(package(-lock)?|[jt]sconfig(\..+)?)\.json$/;

/** The files under a folder, in name order. Hidden ones, `node_modules` and links to folders are passed over. */
function filesUnder(folder: string, depth: number): string[] {
	const entries = readdirSync(folder, { withFileTypes: true })
		.filter(({ name }) => !name.startsWith(".") && name !== "node_modules" && !PROJECT_FILE.test(name))
		.sort((one, two) => (one.name < two.name ? -1 : 1));
	return entries.flatMap(entry => {
		const path = join(folder, entry.name);
		if (entry.isDirectory()) {
			return depth > 1 ? filesUnder(path, depth - 1) : [];
		}
		return statOf(path)?.isFile() ? path : [];
	});
}

function filesMatching(glob: string): string[] {
	const { base, glob: rest } = picomatch.scan(glob.replaceAll("\\", "/"));
	const folder = base || ".";
	if (rest === "") {
		return [];
	}
	const matches = picomatch(rest, { posix: true });
	const depth = rest.includes("**") ? Infinity : rest.split("/").length;
	const all = statOf(folder)?.isDirectory() ? filesUnder(folder, depth) : [];
	return all.filter(path => matches(relative(folder, path).replaceAll(sep, "/")));
}

/** The token files in a folder, or the files that a glob matches. There is no list for the path of one file. */
export function filesFor(path: string): string[] | undefined {
	const stats = statOf(path);
	if (stats ? !stats.isDirectory() : !/[*?{[]/.test(path)) {
		return undefined;
	}
	const all = stats ? filesUnder(path, Infinity) : filesMatching(path);
	// Beside token files, a stylesheet is likely to have been built from them. It is taken only if the glob asks for one.
	const takesStylesheets =
		!stats && (/css|less/i.test(basename(path)) || !all.some(file => TOKEN_FILE.test(file)));
	const found = all.filter(file => TOKEN_FILE.test(file) || (takesStylesheets && STYLESHEET.test(file)));
	if (found.length === 0) {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new Error(`Cannot read ${path}: ${stats ? "the folder holds no token files" : "no such file"}`),
		);
	}
	return found;
}

/** Every file that a path stands for, of any kind: itself, those in its folder, or those that its glob matches. */
export function allFilesFor(path: string): string[] {
	const stats = statOf(path);
	const found = !stats ? filesMatching(path) : stats.isDirectory() ? filesUnder(path, Infinity) : [path];
	if (found.length === 0) {
		throw coded("HELMLAB_CANNOT_READ", new Error(`Cannot read ${path}: no such file`));
	}
	return found;
}
