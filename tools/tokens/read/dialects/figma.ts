import { show } from "../../../../support/show.js";
import { modeInName } from "../../../design/index.js";
import type { Reading } from "../node.js";
import { member, type JSONObject } from "../parse.js";
import { colorKeysOf, shareIn, type Part } from "../parts.js";
import { choose } from "./contexts.js";

/** Figma exports a collection of variables as a file for each mode, and marks each with the mode's name. */
export function figmaModeOf(file: JSONObject): string | undefined {
	const name = member(file.$extensions, "com.figma.modeName");
	return typeof name === "string" ? name : undefined;
}

/** Groups Figma's files by collection. No file names its collection, but the modes of one have the same variables. */
function collectionsOf(modeOf: Map<Part, string>): Part[][] {
	const collections: { keys: Set<string>; parts: Part[] }[] = [];
	for (const [part, mode] of modeOf) {
		const keys = colorKeysOf([part]);
		const home = collections.find(
			other =>
				Math.max(shareIn(keys, other.keys), shareIn(other.keys, keys)) > 0.5 &&
				other.parts.every(sibling => modeOf.get(sibling) !== mode),
		);
		if (home) {
			home.parts.push(part);
		} else {
			collections.push({ keys, parts: [part] });
		}
	}
	return collections.map(({ parts }) => parts);
}

/** Puts one part, with both modes, in the place of each collection's files. */
export function withCollectionsJoined(parts: Part[], modeOf: Map<Part, string>, reading: Reading): Part[] {
	const replacements = new Map<Part, Part[]>();
	let count = 0;
	for (const files of collectionsOf(modeOf)) {
		const contexts = files.map(file => modeOf.get(file) ?? "");
		if (files.length === 1) {
			// A collection with one file is labelled by its mode's name, if that says light or dark.
			const label = modeInName(contexts[0]) ? contexts[0] : files[0].label;
			replacements.set(files[0], [{ ...files[0], label }]);
			continue;
		}
		const name = ++count === 1 ? "mode" : `mode${count}`;
		const chosen = choose({ name, contexts, path: [name] }, reading);
		const [light, dark] = [chosen.light, chosen.dark].map(mode => files[contexts.indexOf(mode)].layers);
		const layers = { light: light.light, dark: light === dark ? light.dark : [...light.dark, ...dark.dark] };
		files.forEach(file => replacements.set(file, []));
		replacements.set(files[0], [{ name: `the collection of ${show(chosen.light)}`, label: "", layers }]);
	}
	return parts.flatMap(part => replacements.get(part) ?? part);
}
