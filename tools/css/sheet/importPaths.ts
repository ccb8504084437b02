// The paths that an `@import` may stand for, as bundlers and Sass resolve it.

import { exports as resolveExports } from "resolve.exports";
import { folderOf, normalizePath, pathFrom } from "../../common/index.js";
import { isPreprocessed } from "./parse.js";

export interface FileAccess {
	/** A file's text, or `undefined` if there is no such file. */
	read(path: string): string | undefined;
	/** The one name of a file that exists, with its links followed. */
	realPath?: ((path: string) => string) | undefined;
	/** How many folders above the start of a relative path may hold a `node_modules`. */
	foldersAbove?: number | undefined;
}

export function isURL(specifier: string): boolean {
	return /^([a-z][\w+.-]+:|\/\/)/i.test(specifier);
}

/** A path as it is written, and then with what may be left out of it: an extension, Sass's `_`, an index file. */
function spellingsOf(path: string, importer: string): string[] {
	const extension = isPreprocessed(importer) ? importer.slice(importer.lastIndexOf(".")) : ".css";
	const partial = `${folderOf(path)}_${path.slice(folderOf(path).length)}`;
	if (/\.(s?css|less|p(ost)?css)$/i.test(path)) {
		return isPreprocessed(importer) ? [path, partial] : [path];
	}
	const stems = isPreprocessed(importer) ? [path, partial, `${path}/_index`] : [];
	return [...stems.map(stem => stem + extension), `${path}.css`, `${path}/index${extension}`, path];
}

function foldersUpFrom(file: string, foldersAbove: number): string[] {
	const steps = folderOf(file).split("/").slice(0, -1);
	const inside = steps.map((_, i) => `${steps.slice(0, steps.length - i).join("/")}/`);
	const isAbsolute = /^([a-z]:)?\//i.test(file);
	return isAbsolute
		? inside
		: [...inside, ...Array.from({ length: foldersAbove + 1 }, (_, i) => "../".repeat(i))];
}

/** The paths inside a package that its manifest gives for a subpath. */
function entriesOf(manifest: string | undefined, subpath: string): string[] {
	try {
		const fields = JSON.parse(manifest ?? "{}");
		const exported = resolveExports(fields, `.${subpath}`, { conditions: ["style"], unsafe: true });
		return [...(exported ?? []), subpath === "" && fields.style].filter(path => /ss$/.test(path));
	} catch {
		// The manifest is not JSON, or does not export the subpath. The file may be there all the same.
		return [];
	}
}

/** The candidates for an import, the likeliest first. A package's manifest is read only once its turn has come. */
export function* importPaths(specifier: string, importer: string, access: FileAccess): Generator<string> {
	const bare = specifier.replace(/^~/, "").replace(/[?#].*/, "");
	const beside = pathFrom(importer, bare);
	yield* spellingsOf(normalizePath(beside), importer);
	yield beside;
	if (/^[./]/.test(bare)) {
		return;
	}
	const [name] = /^(@[^/]*\/)?[^/]*/.exec(bare) as RegExpExecArray;
	const subpath = bare.slice(name.length);
	for (const folder of foldersUpFrom(importer, access.foldersAbove ?? 0)) {
		const home = `${folder}node_modules/${name}`;
		yield* entriesOf(access.read(`${home}/package.json`), subpath).map(entry =>
			normalizePath(`${home}/${entry}`),
		);
		yield* spellingsOf(normalizePath(home + subpath), importer);
	}
	yield bare;
}
