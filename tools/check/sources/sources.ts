// The sources of pairs that need no context to be tried first. To add one, give it a folder, and list it here.

import { addTo } from "../../common/index.js";
import type { ShadcnStyle } from "../../design/index.js";
import { ColorReader } from "../read/colorReader.js";
import type { Key } from "../read/keys.js";
import type { ClassString } from "./classes/scan.js";
import { groupsOfPattern, type PairPattern } from "./given/patterns.js";
import { namedGroups } from "./names/names.js";
import type { PairGroup } from "./pair.js";
import { componentsFor, isRetired, shadcnGroup } from "./shadcn/shadcn.js";

export interface PairSettings {
	pairs: PairPattern[];
	ignore: PairPattern[];
	classStrings: ClassString[];
	/** Whether the class strings of the app's components could be read. shadcn/ui's table is then not used. */
	hasComponents: boolean;
	styleOf(entry: string | undefined): ShadcnStyle | undefined;
}

export interface GroupIndex {
	all: PairGroup[];
	/** The places in `all` of the groups that may use each key. */
	byKey: Map<Key, number[]>;
}

export function indexed(all: PairGroup[]): GroupIndex {
	const byKey = new Map<Key, number[]>();
	all.forEach(({ keys }, i) => keys.forEach(key => addTo(byKey, key, i)));
	return { all, byKey };
}

export function groupsTouching({ all, byKey }: GroupIndex, keys: Key[]): PairGroup[] {
	const places = new Set(keys.flatMap(key => byKey.get(key) ?? []));
	return [...places].sort((one, two) => one - two).map(i => all[i]);
}

/** @param plain The reader of the entry's scenario with no theme. */
export function pairGroupsOf(
	plain: ColorReader,
	{ hasComponents, styleOf, pairs }: PairSettings,
	ofClasses: PairGroup[],
): GroupIndex {
	const { keys, entry } = plain.tokenIndex;
	const usesTable = !hasComponents && keys.some(key => key.endsWith("muted-foreground"));
	const components = usesTable ? componentsFor(plain, styleOf(entry)) : [];
	return indexed([
		...(usesTable ? [shadcnGroup(plain, components)] : []),
		...namedGroups(plain.tokenIndex, (key, reader) => usesTable && isRetired(key, reader, components)),
		...ofClasses,
		...pairs.flatMap(pattern => groupsOfPattern(pattern, plain)),
	]);
}
