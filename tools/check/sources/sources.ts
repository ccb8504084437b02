// The pairs that are known before any page is looked at: from shadcn/ui, from names, from classes and from the caller.

import { addTo } from "../../common/index.js";
import type { ShadcnStyle } from "../../design/index.js";
import type { ClassString } from "./classes/scan.js";
import type { Key } from "../read/keys.js";
import type { Subject } from "../read/colorReader.js";
import { classRules } from "./classes/classes.js";
import { namedRules } from "./names/names.js";
import type { PairRule } from "./pair.js";
import { rulesOfPattern, type PairPattern } from "./given/patterns.js";
import { componentsFor, isShadcn, shadcnRule } from "./shadcn/shadcn.js";

export interface PairSettings {
	pairs: PairPattern[];
	ignore: PairPattern[];
	/** The class strings of the app's components. With them, shadcn/ui's table is not used. */
	classStrings: ClassString[] | undefined;
	styleOf(entry: string | undefined): ShadcnStyle | undefined;
}

export interface RuleIndex {
	all: PairRule[];
	/** The places in `all` of the rules that may use each token. */
	byKey: Map<Key, number[]>;
	/** For each token that names suggest as text, the fills that they suggest. */
	namedFills: Map<Key, Key[]>;
}

export function indexed(all: PairRule[]): Pick<RuleIndex, "all" | "byKey"> {
	const byKey = new Map<Key, number[]>();
	all.forEach(({ keys }, i) => keys.forEach(key => addTo(byKey, key, i)));
	return { all, byKey };
}

export function rulesTouching({ all, byKey }: Pick<RuleIndex, "all" | "byKey">, keys: Key[]): PairRule[] {
	const places = new Set(keys.flatMap(key => byKey.get(key) ?? []));
	return [...places].sort((one, two) => one - two).map(i => all[i]);
}

/** @param plain The entry's page with no theme. */
export function pairRulesOf(plain: Subject, settings: PairSettings): RuleIndex {
	const { keys, entry, sheet } = plain.catalog;
	const usesTable = !settings.classStrings && keys.some(key => key.endsWith("muted-foreground"));
	const components = usesTable ? componentsFor(plain, settings.styleOf(entry)) : [];
	// Current shadcn/ui components do not paint `destructive-foreground`, though many themes still set it.
	const isRetired = (key: Key, subject: Subject): boolean =>
		usesTable &&
		/^(color-)?destructive-foreground$/.test(key) &&
		!components.includes("tailwind-3") &&
		isShadcn(subject);
	const named = namedRules(keys, isRetired);
	const applied = sheet.stylesheet.applied.map(({ text, ...place }) => ({
		text,
		...plain.catalog.placeOf(place),
	}));
	const all = [
		...(usesTable ? [shadcnRule(plain, components)] : []),
		...named,
		...classRules([...applied, ...(settings.classStrings ?? [])], plain),
		...settings.pairs.flatMap(pattern => rulesOfPattern(pattern, plain)),
	];
	return { ...indexed(all), namedFills: new Map(named.map(({ keys: [text, ...fills] }) => [text, fills])) };
}
