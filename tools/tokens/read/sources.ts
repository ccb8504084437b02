import type { FileAccess } from "../../css/index.js";
import { codeOf } from "../../../support/errors.js";
import { folderOf } from "../../common/index.js";
import { isObject, parseContent, StylesheetText, stylesheetTextOf, type TokenFile } from "./parse.js";

/** One file, several to merge in order, or several by their paths, as in `{ "dark.json": text }`. */
export type TokenInput = TokenFile | readonly TokenFile[] | ReadonlyMap<string, TokenFile>;

/** A parsed file. */
export interface Source {
	/** What messages call it. */
	name: string;
	path?: string | undefined;
	/** Its path without the folders that all the files share, and without its extension. */
	label: string;
	content: unknown;
}

const EXTENSION = /\.(json[5c]?|tokens|s?css|less|p(ost)?css)$/i;

/**
 * The files of a `Map`, or of an object whose keys all end in a file extension. No token's name may hold a dot, so
 * such an object is no token file.
 */
function namedFiles(input: TokenInput): [string, TokenFile][] | undefined {
	if (input instanceof Map) {
		return [...input];
	}
	const entries = isObject(input) && !ArrayBuffer.isView(input) ? Object.entries(input) : [];
	return entries.length > 0 && entries.every(([name]) => EXTENSION.test(name))
		? (entries as [string, TokenFile][])
		: undefined;
}

function sharedFolder(paths: string[]): string {
	let folder = folderOf(paths[0] ?? "");
	while (!paths.every(path => path.startsWith(folder))) {
		folder = folderOf(folder.slice(0, -1));
	}
	return folder;
}

export function sourcesOf(input: TokenInput): Source[] {
	const named = namedFiles(input);
	if (!named) {
		const files: TokenFile[] = Array.isArray(input) ? input : [input];
		return files.map((file, i) => {
			const name = files.length > 1 ? `Token file ${i + 1}` : "The token file";
			return { name, label: "", content: parseContent(file, name) };
		});
	}
	const paths = named.map(([path]) => `${path}`.replaceAll("\\", "/").replace(/^(\.\/)+/, ""));
	const { length } = sharedFolder(paths);
	return paths.map((path, i) => ({
		name: path,
		path,
		label: path.slice(length).replace(EXTENSION, ""),
		content: parseContent(named[i][1], path),
	}));
}

/** An import may stand for several paths, so a path that `load` fails on is only a wrong guess. */
function loaded(path: string, { load }: ImportOptions): string | undefined {
	let file: TokenFile | undefined;
	try {
		file = load?.(path);
	} catch (error) {
		if (codeOf(error) === "HELMLAB_LIMIT") {
			throw error;
		}
	}
	return file === undefined || file === null ? undefined : stylesheetTextOf(file, path);
}

/** How the stylesheet reader gets at imported files. */
export function fileAccessOf(options: ImportOptions): FileAccess {
	return {
		read: path => loaded(path, options),
		realPath: options.realPath,
		foldersAbove: options.foldersAbove,
	};
}

/** The text of each stylesheet among some files, by its name. */
export function stylesheetsAmong(sources: Source[]): Map<string, string> {
	return new Map(
		sources.flatMap(({ name, content }) => (content instanceof StylesheetText ? [[name, content.text]] : [])),
	);
}

/** What a token file is called as the origin of a value that another file overrides. */
export function originOf({ name, path }: Source): string {
	return path ?? name.replace("Token file", "file");
}

export interface ImportOptions {
	load?: ((path: string) => TokenFile) | undefined;
	/**
	 * The one name of a file that exists, with its links followed.
	 *
	 * @hidden
	 */
	realPath?: ((path: string) => string) | undefined;
	/**
	 * How many folders above the start of a relative path may hold a `node_modules`.
	 *
	 * @hidden
	 */
	foldersAbove?: number | undefined;
}
