import { show } from "../../../input.js";
import type { Mode } from "../../../modes.js";
import type { Layers, Reading } from "../node.js";
import { isObject, member, type JSONObject } from "../parse.js";
import { choose, modesAmong } from "./contexts.js";
import { readTokenTree } from "./tokenTree.js";

export function isStudio(file: JSONObject): boolean {
	return Array.isArray(member(file.$metadata, "tokenSetOrder")) || Array.isArray(file.$themes);
}

/** The sets of each mode's themes, one theme from each group. As in Figma, a group's first is its default. */
function setsOfThemes(themes: JSONObject[], order: string[], reading: Reading): Record<Mode, string[]> {
	const groupOf = (theme: JSONObject): string => `${theme.group ?? "theme"}`;
	const active: Record<Mode, JSONObject[]> = { light: [], dark: [] };
	for (const name of new Set(themes.map(groupOf))) {
		const group = themes.filter(theme => groupOf(theme) === name);
		const contexts = group.map(theme => `${theme.name}`);
		const { light, dark } = choose(
			{ name, contexts, default: contexts[0], path: ["$themes", name] },
			reading,
		);
		active.light.push(group[contexts.indexOf(light)]);
		active.dark.push(group[contexts.indexOf(dark)]);
	}

	function setsIn(mode: Mode): string[] {
		const having = (status: string): string[] =>
			order.filter(set => active[mode].some(theme => member(theme.selectedTokenSets, set) === status));
		const enabled = having("enabled");
		return [...having("source").filter(set => !enabled.includes(set)), ...enabled];
	}
	return { light: setsIn("light"), dark: setsIn("dark") };
}

/** With no themes, sets called light and dark are the modes, and every other set is in both. */
function setsByName(order: string[]): Record<Mode, string[]> {
	const dark = modesAmong(order)?.dark;
	// A light set stays under the dark one, and gives it whatever it leaves out.
	const light = order.filter(set => set !== dark);
	return { light, dark: dark === undefined ? light : [...light, dark] };
}

/** Tokens Studio's single file, whose top groups are sets. They are merged, and are no part of a token's name. */
export function readStudio(file: JSONObject, reading: Reading): Layers {
	const listed = member(file.$metadata, "tokenSetOrder");
	const present = Object.keys(file).filter(name => !name.startsWith("$"));
	const order = [...new Set([...(Array.isArray(listed) ? listed.map(String) : []), ...present])];
	const themes = Array.isArray(file.$themes) ? file.$themes.filter(isObject) : [];
	const sets = themes.length > 0 ? setsOfThemes(themes, order, reading) : setsByName(order);

	const used = new Set([...sets.light, ...sets.dark]);
	const trees = new Map(
		order.flatMap(name => {
			const set = member(file, name);
			if (used.has(name) && isObject(set)) {
				return [[name, readTokenTree(set, reading, `the set ${show(name)}`)] as const];
			}
			reading.skip({
				path: [name],
				reason: isObject(set) ? "no chosen theme uses this set" : "the file holds no such set",
			});
			return [];
		}),
	);
	return {
		light: sets.light.flatMap(name => trees.get(name) ?? []),
		dark: sets.dark.flatMap(name => trees.get(name) ?? []),
	};
}
