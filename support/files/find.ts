import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { statOf } from "./stat.js";

const TOKEN_FILE = /\.(json[5c]?|tokens)$/i;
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

const GLOB_PIECES = /\*\*\/|\*\*?|\?|\{[^{}]*\}|\[[^\]]+\]|[^]/g;

function patternOf(glob: string): string {
	return glob.replace(GLOB_PIECES, piece => {
		if (piece.length > 1 && piece[0] === "{") {
			return `(?:${piece.slice(1, -1).split(",").map(patternOf).join("|")})`;
		}
		if (piece.length > 1 && piece[0] === "[") {
			return piece.replace("[!", "[^");
		}
		return { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" }[piece] ?? piece.replace(/\W/, "\\$&");
	});
}

function filesMatching(glob: string): string[] {
	const steps = glob.split(/[\\/]/);
	const fixed = steps.findIndex(step => /[*?{[]/.test(step));
	const [folder, rest] = [fixed === 0 ? "." : steps.slice(0, fixed).join("/") || "/", steps.slice(fixed)];
	const pattern = new RegExp(`^${patternOf(rest.join("/"))}$`);
	const all = statOf(folder)?.isDirectory()
		? filesUnder(folder, glob.includes("**") ? Infinity : rest.length)
		: [];
	return all.filter(path => pattern.test(relative(folder, path).replaceAll(sep, "/")));
}

/** The token files in a folder, or the files that a glob matches. There is no list for the path of one file. */
export function filesFor(path: string): string[] | undefined {
	const stats = statOf(path);
	if (stats ? !stats.isDirectory() : !/[*?{[]/.test(path)) {
		return undefined;
	}
	const found = (stats ? filesUnder(path, Infinity) : filesMatching(path)).filter(
		file => TOKEN_FILE.test(file) || (!stats && /\.css$/i.test(file) && /css\W?$/i.test(path)),
	);
	if (found.length === 0) {
		throw new Error(`Cannot read ${path}: ${stats ? "the folder holds no token files" : "no such file"}`);
	}
	return found;
}
