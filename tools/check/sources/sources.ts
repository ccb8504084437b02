// The pairs that are known before any page is looked at: from shadcn/ui, from names, from classes and from the caller.

import { addTo } from "../../common/index.js";
import type { ShadcnStyle } from "../../design/index.js";
import type { ClassString } from "./classes/scan.js";
import type { Key } from "../read/keys.js";
import type { ColorReader } from "../read/colorReader.js";
import { classGroups } from "./classes/classes.js";
import { namedGroups } from "./names/names.js";
import type { PairGroup } from "./pair.js";
import { groupsOfPattern, type PairPattern } from "./given/patterns.js";
import { componentsFor, isShadcn, shadcnGroup } from "./shadcn/shadcn.js";

export interface PairSettings {
	pairs: PairPattern[];
	ignore: PairPattern[];
	/** The class strings of the app's components. With them, shadcn/ui's table is not used. */
	classStrings: ClassString[] | undefined;
	styleOf(entry: string | undefined): ShadcnStyle | undefined;
}

export interface GroupIndex {
	all: PairGroup[];
	/** The places in `all` of the rules that may use each token. */
	byKey: Map<Key, number[]>;
	/** For each token that names suggest as text, the fills that they suggest. */
	namedFills: Map<Key, Key[]>;
}

export function indexed(all: PairGroup[]): Pick<GroupIndex, "all" | "byKey"> {
	const byKey = new Map<Key, number[]>();
	all.forEach(({ keys }, i) => keys.forEach(key => addTo(byKey, key, i)));
	return { all, byKey };
}

export function groupsTouching({ all, byKey }: Pick<GroupIndex, "all" | "byKey">, keys: Key[]): PairGroup[] {
	const places = new Set(keys.flatMap(key => byKey.get(key) ?? []));
	return [...places].sort((one, two) => one - two).map(i => all[i]);
}

/** @param plain The entry's page with no theme. */
export function pairGroupsOf(plain: ColorReader, settings: PairSettings): GroupIndex {
	const { keys, entry, sheet } = plain.tokenIndex;
	const usesTable = !settings.classStrings && keys.some(key => key.endsWith("muted-foreground"));
	const components = usesTable ? componentsFor(plain, settings.styleOf(entry)) : [];
	// Current shadcn/ui components do not paint `destructive-foreground`, though many themes still set it.
	const isRetired = (key: Key, reader: ColorReader): boolean =>
		usesTable &&
		/^(color-)?destructive-foreground$/.test(key) &&
		!components.includes("tailwind-3") &&
		isShadcn(reader);
	const named = namedGroups(keys, isRetired);
	const applied = sheet.stylesheet.applied.map(({ text, ...place }) => ({
		text,
		...plain.tokenIndex.placeOf(place),
	}));
	const all = [
		...(usesTable ? [shadcnGroup(plain, components)] : []),
		...named,
		...classGroups([...applied, ...(settings.classStrings ?? [])], plain),
		...settings.pairs.flatMap(pattern => groupsOfPattern(pattern, plain)),
	];
	return { ...indexed(all), namedFills: new Map(named.map(({ keys: [text, ...fills] }) => [text, fills])) };
}
