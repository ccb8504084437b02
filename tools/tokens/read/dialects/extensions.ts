import { show } from "../../../../support/show.js";
import { callIn } from "../../../css/index.js";
import { isUsualName, MAX_DEPTH, plainMode, type Mode } from "../../../design/index.js";
import { EXTENSION, type TokenExtension } from "../../format.js";
import { MODE_EXTENSIONS, type About } from "../../token.js";
import type { Definition, SkipPart, Written } from "../node.js";
import { isObject, member, type JSONObject } from "../parse.js";

const STUDIO = "studio.tokens";

/** A token's value with one mode's entry applied. The entry is a value or, in Primer's files, a part of a token. */
function override(base: Written, entry: unknown): Written {
	const isPart =
		isObject(entry) && ("$value" in entry || "value" in entry || Object.keys(entry).join() === "alpha");
	if (!isPart) {
		return { ...base, value: entry, copyOf: undefined };
	}
	return {
		value: entry.$value ?? entry.value ?? base.value,
		alpha: "alpha" in entry ? entry.alpha : base.alpha,
	};
}

/** Applies an object of values by mode, such as `{ default, dark }`. */
function applyModes(definition: Definition, entries: JSONObject, path: string[], skip: SkipPart): void {
	const usual = Object.keys(entries).find(isUsualName);
	const base =
		usual === undefined ? definition.modes.light : override(definition.modes.light, entries[usual]);
	if (usual !== undefined && definition.modes.light.value === entries) {
		definition.modes = { light: base, dark: base };
	}
	for (const [name, entry] of Object.entries(entries)) {
		const mode = plainMode(name);
		if (mode) {
			definition.modes[mode] = override(base, entry);
			definition.hasDark = true;
		} else if (name !== usual) {
			const cause = "only the light and dark modes are read";
			skip([...path, name], `${cause}, not ${show(name)}`, cause);
		}
	}
}

/** The side of `light-dark()` that is for `mode`. Any other value is returned as it is. */
function sideOf(value: unknown, mode: Mode, depth = 0): unknown {
	const call =
		typeof value === "string" && depth < MAX_DEPTH && /^\s*light-dark\(/i.test(value) && callIn(value);
	return call && call.args.length === 2
		? sideOf(call.args[mode === "light" ? 0 : 1], mode, depth + 1)
		: value;
}

function copiedVariable(extensions: unknown): string | undefined {
	const name = member(member(extensions, "com.figma.aliasData"), "targetVariableName");
	return typeof name === "string" ? name.replaceAll("/", ".") : undefined;
}

/** A token's value in each mode, with all that its extensions do to it. */
export function definitionOf(raw: JSONObject, value: unknown, skip: SkipPart): Definition {
	const extensions = raw.$extensions;
	const own = member(extensions, EXTENSION) as TokenExtension | undefined;
	const base: Written = {
		value,
		alpha: isObject(raw.alpha) && !raw.alpha.$ref ? undefined : raw.alpha,
		space: own?.space,
		copyOf: copiedVariable(extensions),
	};
	const modifier = member(member(extensions, STUDIO), "modify");
	const definition = { modes: { light: base, dark: base }, hasDark: false, modifier, own, raw };
	if (own?.dark) {
		return {
			...definition,
			modes: { light: base, dark: { value: own.dark, space: own.darkSpace } },
			hasDark: true,
		};
	}

	if (isObject(value) && Object.keys(value).some(name => plainMode(name) ?? /^(default|base)$/i.test(name))) {
		applyModes(definition, value, ["$value"], skip);
		const { light, dark } = definition.modes;
		// A value that gives one mode alone has nothing for the other.
		definition.modes = {
			light: light === base ? { value: undefined } : light,
			dark: dark === base ? light : dark,
		};
	}
	for (const extension of MODE_EXTENSIONS) {
		const entries = member(extensions, extension);
		if (isObject(entries)) {
			applyModes(definition, entries, ["$extensions", extension], skip);
		}
	}
	for (const mode of ["light", "dark"] as const) {
		const side = sideOf(definition.modes[mode].value, mode);
		if (side !== definition.modes[mode].value) {
			definition.modes[mode] = { ...definition.modes[mode], value: side };
			definition.hasDark = true;
		}
	}
	return definition;
}

/**
 * The description, deprecation and extensions that an export writes again. A modifier is left out, since the exported
 * value has it applied.
 */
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
