import { oneOf } from "../../../../support/options.js";
import { show } from "../../../../support/show.js";
import { modeInName, type Mode, type Omission } from "../../../design/index.js";
import type { Layers, Node, Reading } from "../node.js";
import { isObject, member, type JSONObject } from "../parse.js";
import { inBothModes, splitByMode } from "../parts.js";
import { choose } from "./contexts.js";
import { readTokenTree } from "./tokenTree.js";

/** Whether a file lists sets in Tokens Studio's way, in its set order or its themes, but holds none of them. */
export function listsOnlyAbsentSets(file: JSONObject): boolean {
	const order = member(file.$metadata, "tokenSetOrder");
	const selections = Array.isArray(file.$themes)
		? file.$themes.map(theme => member(theme, "selectedTokenSets"))
		: [];
	const names = [...(Array.isArray(order) ? order : []), ...selections.filter(isObject).flatMap(Object.keys)];
	return names.length > 0 && !names.some(name => Object.hasOwn(file, name));
}

/** Whether the top groups of a file are Tokens Studio's sets. */
export function isStudio(file: JSONObject): boolean {
	const hasMetadata = Array.isArray(member(file.$metadata, "tokenSetOrder")) || Array.isArray(file.$themes);
	return hasMetadata && !listsOnlyAbsentSets(file);
}

function groupOf(theme: JSONObject): string {
	return `${theme.group ?? "theme"}`;
}

/** Some files have a group for each brand, each with its own light and dark. The context `group` picks one. */
function groupsToRead(themes: JSONObject[], reading: Reading): string[] {
	const groups = [...new Set(themes.map(groupOf))];
	const withModes = [...new Set(themes.filter(({ name }) => modeInName(`${name}`) === "dark").map(groupOf))];
	if (withModes.length < 2 || groups.includes("group")) {
		return groups;
	}
	reading.axes.add("group");
	const wanted = reading.contexts.get("group");
	if (wanted === undefined) {
		reading.notes.add(
			options =>
				`The theme groups ${withModes.map(show).join(", ")} are merged. To read one, ${options.pickingAGroup}`,
		);
		reading.skip(
			...withModes.slice(0, -1).map((name): Omission => ({
				kind: "not-chosen",
				path: ["$themes", name],
				reason: "a later group of themes is merged over it",
				choice: ["group", name],
			})),
		);
		return groups;
	}
	oneOf(wanted, 'The context of "group"', withModes);
	return groups.filter(group => group === wanted || !withModes.includes(group));
}

/** One theme from each group, for each mode. As in Figma, a group's first is its default. */
function activeThemes(themes: JSONObject[], reading: Reading): Record<Mode, JSONObject[]> {
	const active: Record<Mode, JSONObject[]> = { light: [], dark: [] };
	for (const name of groupsToRead(themes, reading)) {
		const group = themes.filter(theme => groupOf(theme) === name);
		const contexts = group.map(theme => `${theme.name}`);
		const { light, dark } = choose(
			{ name, contexts, default: contexts[0], path: ["$themes", name] },
			reading,
		);
		active.light.push(group[contexts.indexOf(light)]);
		active.dark.push(group[contexts.indexOf(dark)]);
	}
	return active;
}

function setsOf(themes: JSONObject[], order: string[]): string[] {
	const having = (status: string): string[] =>
		order.filter(set => themes.some(theme => member(theme.selectedTokenSets, set) === status));
	const enabled = having("enabled");
	return [...having("source").filter(set => !enabled.includes(set)), ...enabled];
}

/** Tokens Studio's single file, whose top groups are sets. They are merged, and are no part of a token's name. */
export function readStudio(file: JSONObject, reading: Reading): Layers {
	const listed = member(file.$metadata, "tokenSetOrder");
	const present = Object.keys(file).filter(name => !name.startsWith("$"));
	const order = [...new Set([...(Array.isArray(listed) ? listed.map(String) : []), ...present])];
	const themes = Array.isArray(file.$themes) ? file.$themes.filter(isObject) : [];
	const active = activeThemes(themes, reading);
	const [lights, darks] = [active.light, active.dark].map(chosen =>
		themes.length > 0 ? setsOf(chosen, order) : order,
	);

	const trees = new Map<string, Node>();
	for (const name of order) {
		const set = member(file, name);
		if (!isObject(set)) {
			reading.skip({ kind: "undefined", path: [name], reason: "the files hold no such set", isLoss: true });
		} else if (lights.includes(name) || darks.includes(name)) {
			trees.set(name, readTokenTree(set, reading, `the set ${show(name)}`));
		} else {
			const isLoss = modeInName(name) === "dark" && setsOf(themes, [name]).length === 0;
			reading.skip({ kind: "not-chosen", path: [name], reason: "no chosen theme uses this set", isLoss });
		}
	}
	const treesOf = (names: string[]): Node[] => names.flatMap(name => trees.get(name) ?? []);

	const themesGiveModes = active.dark.some(
		(theme, i) => theme !== active.light[i] || modeInName(`${theme.name}`) === "dark",
	);
	return themesGiveModes
		? { light: treesOf(lights), dark: treesOf(darks) }
		: splitByMode(
				lights.map(name => ({ name, label: name, layers: inBothModes(treesOf([name])) })),
				reading,
			);
}
