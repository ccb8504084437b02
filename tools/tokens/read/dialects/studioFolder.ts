import type { Reading } from "../node.js";
import { isObject, member, parseContent, type JSONObject } from "../parse.js";
import { folderOf } from "../../../common/index.js";
import type { Source } from "../sources.js";

/** Whether a file is `$metadata.json`. One that has tokens beside its `tokenSetOrder` is a token file. */
function isMetadata({ path = "", content }: Source): boolean {
	return (
		Array.isArray(member(content, "tokenSetOrder")) &&
		(/(^|\/)\$metadata\.json$/.test(path) || !Object.values(content as JSONObject).some(isObject))
	);
}

function isThemes({ path, content }: Source): boolean {
	return (
		Array.isArray(content) &&
		(/(^|\/)\$themes\.json$/.test(path ?? "") ||
			(content.length > 0 && content.every(theme => member(theme, "selectedTokenSets"))))
	);
}

/** A folder's files in the form of Tokens Studio's single file. What is not among `members` is loaded. */
function asSingleFile(folder: string, members: Source[], { load }: Reading): JSONObject {
	function loadIfThere(name: string): unknown {
		let file;
		try {
			file = load?.(`${folder}${name}.json`);
		} catch {
			// A set that is missing is listed as skipped, and a folder need not have both of the $ files.
			return undefined;
		}
		return file === undefined ? undefined : parseContent(file, `${folder}${name}.json`);
	}

	const $metadata = members.find(isMetadata)?.content ?? loadIfThere("$metadata");
	const $themes = members.find(isThemes)?.content ?? loadIfThere("$themes") ?? [];
	const sets = new Map(
		members
			.filter(source => !isMetadata(source) && !isThemes(source))
			.map(({ path = "", content }) => [path.slice(folder.length).replace(/\.json[5c]?$/i, ""), content]),
	);
	const listed = member($metadata, "tokenSetOrder");
	const selected = (Array.isArray($themes) ? $themes : [])
		.map(theme => member(theme, "selectedTokenSets"))
		.flatMap(statuses => (isObject(statuses) ? Object.keys(statuses) : []));
	const tokenSetOrder = Array.isArray(listed)
		? listed.map(String)
		: [...new Set([...selected, ...sets.keys()])];
	for (const name of tokenSetOrder.filter(other => !sets.has(other))) {
		sets.set(name, loadIfThere(name));
	}
	return { ...Object.fromEntries(sets), $metadata: { tokenSetOrder }, $themes };
}

/** Tokens Studio saves to git as `$metadata.json`, `$themes.json` and a file a set. Each such folder becomes one source. */
export function withStudioFoldersJoined(sources: Source[], reading: Reading): Source[] {
	const markers = sources.filter(source => isMetadata(source) || isThemes(source));
	const folders = [...new Set(markers.map(({ path = "" }) => folderOf(path)))];
	folders.sort((one, two) => two.length - one.length);
	const homes = sources.map(source =>
		source.path === undefined && !markers.includes(source)
			? undefined
			: folders.find(folder => (source.path ?? "").startsWith(folder)),
	);
	return sources.flatMap((source, i) => {
		const folder = homes[i];
		if (folder === undefined) {
			return source;
		}
		const members = sources.filter((_, j) => homes[j] === folder);
		return members[0] === source
			? { name: folder || "the folder", label: "", content: asSingleFile(folder, members, reading) }
			: [];
	});
}
