// Files each selector under a class, id, attribute or tag that it needs, so that a scene is not tried against every rule.

import { addTo } from "../../common/index.js";
import type { Chain } from "../selector/match.js";
import type { Selector, SimpleSelector } from "../selector/parse.js";
import type { StyleRule } from "../sheet/stylesheet.js";

export type Candidate = [rule: StyleRule, selector: Selector];

/** The key of the selectors that any scene might match. */
const ANY = "";
const ALWAYS_PRESENT = ["<html", "<body"];
/** A nested rule under a longer list of parents is filed under `ANY`, not under each of them. */
const MAX_KEYS = 64;

const keysOfLists = new WeakMap<Selector[], string[]>();

function keysOfSimple(simple: SimpleSelector): string[] {
	if (simple.kind === "attribute") {
		const isExact =
			!simple.ignoresCase && ["=", "~="].includes(simple.operator) && !simple.value.includes(" ");
		return [isExact ? `${simple.name}=${simple.value}` : simple.name];
	}
	if (simple.kind === "tag") {
		return [`<${simple.name}`];
	}
	if (simple.kind !== "is") {
		return [];
	}
	let keys = keysOfLists.get(simple.list);
	if (!keys) {
		const all = new Set(simple.list.flatMap(keysOf));
		keys = all.has(ANY) || all.size > MAX_KEYS ? [] : [...all];
		keysOfLists.set(simple.list, keys);
	}
	return keys;
}

/** Lists of keys. A scene that matches has at least one key of each list. */
function keyListsOf({ compounds }: Selector): string[][] {
	return compounds.flatMap(({ simples }) => simples.map(keysOfSimple)).filter(keys => keys.length > 0);
}

function keysOf(selector: Selector): string[] {
	return keyListsOf(selector).at(-1) ?? [ANY];
}

function keysOn(chain: Chain): Set<string> {
	const keys = new Set([ANY]);
	for (const { tag, attributes } of chain) {
		keys.add(`<${tag}`);
		for (const [name, value] of attributes) {
			keys.add(name);
			value.split(" ").forEach(word => keys.add(`${name}=${word}`));
		}
	}
	return keys;
}

/** Returns a function that gives the selectors which might match somewhere in a chain. */
export function indexRules(rules: StyleRule[]): (chain: Chain) => Candidate[] {
	const index = new Map<string, Candidate[]>();
	const all = rules.flatMap(rule => (rule.selectors ?? []).map((selector): Candidate => [rule, selector]));
	const lists = all.map(([, selector]) => keyListsOf(selector));
	const uses = new Map<string, number>(ALWAYS_PRESENT.map(key => [key, all.length]));
	lists.flat(2).forEach(key => uses.set(key, (uses.get(key) ?? 0) + 1));
	const usesOf = (keys: string[]): number => keys.reduce((sum, key) => sum + (uses.get(key) as number), 0);

	// The rarest key is the one that the fewest scenes have.
	all.forEach((candidate, i) => {
		const [rarest = [ANY]] = lists[i].sort((one, two) => usesOf(one) - usesOf(two));
		rarest.forEach(key => addTo(index, key, candidate));
	});
	// `concat` is several times as quick as `flatMap`, and this runs for every scene.
	return chain => ([] as Candidate[]).concat(...[...keysOn(chain)].map(key => index.get(key) ?? []));
}
