import { show } from "../../../input.js";
import { EXTENSION, type TokenExtension } from "../../format.js";
import { MODE_EXTENSIONS, type About } from "../../token.js";
import type { Definition, Written } from "../node.js";
import { isObject, member, type JSONObject } from "../parse.js";

const STUDIO = "studio.tokens";

/** A mode's entry is a value or, in Primer's files, a part of a token. */
function override(base: Written, entry: unknown): Written {
	const isPart =
		isObject(entry) && ("$value" in entry || "value" in entry || Object.keys(entry).join() === "alpha");
	if (!isPart) {
		return { ...base, value: entry };
	}
	return {
		value: entry.$value ?? entry.value ?? base.value,
		alpha: "alpha" in entry ? entry.alpha : base.alpha,
	};
}

/** A token's value in each mode, with all that its extensions do to it. */
export function definitionOf(
	raw: JSONObject,
	value: unknown,
	skip: (path: string[], reason: string) => void,
): Definition {
	const extensions = raw.$extensions;
	const own = member(extensions, EXTENSION) as TokenExtension | undefined;
	const base: Written = {
		value,
		alpha: isObject(raw.alpha) && !raw.alpha.$ref ? undefined : raw.alpha,
		space: own?.space,
	};
	const modifier = member(member(extensions, STUDIO), "modify");
	if (own?.dark) {
		return {
			modes: { light: base, dark: { value: own.dark, space: own.darkSpace } },
			hasDark: true,
			modifier,
			own,
		};
	}

	const definition = { modes: { light: base, dark: base }, hasDark: false, modifier, own };
	for (const extension of MODE_EXTENSIONS) {
		const entries = member(extensions, extension);
		for (const [name, entry] of isObject(entries) ? Object.entries(entries) : []) {
			const mode = name.toLowerCase();
			if (mode === "light" || mode === "dark") {
				definition.modes[mode] = override(base, entry);
				definition.hasDark = true;
			} else {
				skip(["$extensions", extension, name], `only the light and dark modes are read, not ${show(name)}`);
			}
		}
	}
	return definition;
}

/** What is to be written out again. A modifier is not, since the value written has it applied. */
export function aboutOf($description: unknown, $deprecated: unknown, extensions: unknown): About | undefined {
	const kept = Object.entries(isObject(extensions) ? extensions : {}).flatMap(
		([key, data]): [string, unknown][] => {
			if (key === STUDIO && isObject(data) && "modify" in data) {
				const rest = Object.entries(data).filter(([name]) => name !== "modify");
				return rest.length > 0 ? [[key, Object.fromEntries(rest)]] : [];
			}
			return key === EXTENSION ? [] : [[key, data]];
		},
	);
	const $extensions = kept.length > 0 ? structuredClone(Object.fromEntries(kept)) : undefined;
	const known = Object.entries({ $description, $deprecated, $extensions }).filter(([, x]) => x !== undefined);
	return known.length > 0 ? Object.fromEntries(known) : undefined;
}
