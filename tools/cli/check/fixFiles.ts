import { SourceMap } from "node:module";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import {
	measure,
	scanContent,
	type Fixed,
	type FixOptions,
	type Measurement,
	type MeasureOptions,
	type OriginOptions,
} from "../../check/index.js";
import { decodeText, isComponentPath, memoized } from "../../common/index.js";
import { realPathOf, refuseToWrite, statOf, type Write } from "../../files/index.js";
import type { TokenFile } from "../../tokens/index.js";
import type { TokenFiles } from "../read/tokenFiles.js";
import { encodedLike } from "../write/encoding.js";

/** Standard input is no file. A workspace package that is linked into `node_modules` is the user's own, so the real path decides. */
function canEdit(file: string): boolean {
	return statOf(file)?.isFile() === true && !realPathOf(resolve(file)).includes("/node_modules/");
}

/** A server may answer for a missing map with its app's HTML. */
function sourceMapOf(json: string): SourceMap | undefined {
	try {
		return new SourceMap(JSON.parse(json));
	} catch {
		return undefined;
	}
}

/** A source map's file, from the working directory. If the place of the served file is not known, it is taken to be within that. */
function pathOfSource(source: string, servedFile: string | undefined): string {
	const path = source.startsWith("file://") ? fileURLToPath(source) : source.replace(/^\w+:\/\/[^/]*\//, "");
	const placed = isAbsolute(path)
		? path
		: servedFile
			? join(dirname(servedFile), path)
			: path.replace(/^(\.\.?\/)+/, "");
	return relative(".", placed).replaceAll(sep, "/");
}

/** What a fix needs to know of the files. */
export function fixOptionsOf(
	{ files }: TokenFiles,
	content: Map<string, Buffer> | undefined,
	options: MeasureOptions,
): Pick<FixOptions, "measureWith"> & OriginOptions {
	function measureWith(texts: Map<string, string>): Measurement {
		const edited = new Map(
			[...files].map(([name, content]): [string, TokenFile] => [name, texts.get(name) ?? content]),
		);
		const byRealPath = new Map([...texts].map(([file, text]) => [realPathOf(resolve(file)), text]));
		return measure(edited, {
			...options,
			...(content &&
				[...texts.keys()].some(file => content.has(file)) && {
					scanned: scanContent(
						new Map([...content].map(([file, bytes]) => [file, texts.get(file) ?? bytes])),
					),
				}),
			load: path => byRealPath.get(realPathOf(resolve(path))) ?? (options.load?.(path) as TokenFile),
		});
	}
	// A file that is no valid text could not be written back as it was.
	const templates = [...(content ?? []), ...[...files].filter(([name]) => isComponentPath(name))]
		.map(([file, bytes]): [string, string, Buffer] => [file, decodeText(bytes), bytes])
		.filter(([, text, bytes]) => !text.includes("\0") && encodedLike(bytes, text).equals(bytes));
	const mapOf = memoized(sourceMapOf);
	return {
		measureWith,
		canEdit: memoized(canEdit),
		templates: new Map(templates.map(([file, text]) => [file, text])),
		originalOf(json, line, column, servedFile): ReturnType<Required<OriginOptions>["originalOf"]> {
			const entry = mapOf(json)?.findEntry(line - 1, column - 1);
			return entry && "originalSource" in entry && entry.originalSource
				? { file: pathOfSource(entry.originalSource, servedFile), line: entry.originalLine + 1 }
				: undefined;
		},
	};
}

/** The new bytes of each file that a fix changes, beside those that were read. */
export function writesOf({ texts }: Fixed, { inputs }: TokenFiles): Write[] {
	const read = new Map([...inputs].map(([path, content]) => [path && realPathOf(resolve(path)), content]));
	return [...texts].map(([path, text]) => {
		const before =
			read.get(realPathOf(resolve(path))) ??
			refuseToWrite(path, "it has changed since it was read. Run the command again");
		return { path, before, content: encodedLike(before, text) };
	});
}
