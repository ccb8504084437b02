import { dirname, join, resolve } from "node:path";
import { STYLES, type ShadcnStyle } from "../../design/index.js";
import { member, parseContent } from "../../tokens/index.js";
import { readFile, statOf } from "../../files/index.js";

function nearestConfig(file: string): string | undefined {
	for (let folder = dirname(resolve(file)); ; folder = dirname(folder)) {
		const path = join(folder, "components.json");
		if (statOf(path)?.isFile()) {
			return path;
		}
		if (folder === dirname(folder)) {
			return undefined;
		}
	}
}

/** The style that the `components.json` above a stylesheet names. It may have a prefix or a suffix, as `base-nova` and `new-york-v4` do. */
export function styleAbove(file: string, notes: Set<string>): ShadcnStyle | undefined {
	const path = nearestConfig(file);
	const name = path && member(parseContent(readFile(path), path), "style");
	// The retired style "default" paints the same pairs as new-york.
	const style = name === "default" ? "new-york" : STYLES.find(known => `-${name}-`.includes(`-${known}-`));
	if (typeof name === "string" && !style) {
		notes.add(
			`The pairs of the style ${JSON.stringify(name)} are not known, so those that only some styles paint are warnings. --style picks one`,
		);
	}
	return style;
}
