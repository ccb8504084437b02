// Files each selector under a class, id or attribute that it needs, so that a page is not tried against every rule.

import { addTo } from "../../collections.js";
import type { Chain } from "../selector/match.js";
import type { Selector, SimpleSelector } from "../selector/parse.js";
import type { StyleRule } from "../sheet/rules.js";

export type Candidate = [rule: StyleRule, selector: Selector];

/** The key of the selectors that any page might match. */
const ANY = "";
/** A nested rule under a longer list of parents is filed under `ANY`, not under each of them. */
const MAX_KEYS = 64;

const keysOfLists = new WeakMap<Selector[], string[]>();

function keysOfSimple(simple: SimpleSelector): string[] {
	if (simple.kind === "attribute") {
		const isExact =
			!simple.ignoresCase && ["=", "~="].includes(simple.operator) && !simple.value.includes(" ");
		return [isExact ? `${simple.name}=${simple.value}` : simple.name];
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

/** Keys of which a matching page has at least one. The last part of a selector is taken, as the most telling. */
function keysOf({ compounds }: Selector): string[] {
	return (
		compounds.flatMap(({ simples }) => simples.map(keysOfSimple)).findLast(keys => keys.length > 0) ?? [ANY]
	);
}

function keysOn(chain: Chain): Set<string> {
	const attributes = chain.flatMap(element => [...element.attributes]);
	return new Set([
		ANY,
		...attributes.flatMap(([name, value]) => [name, ...value.split(" ").map(word => `${name}=${word}`)]),
	]);
}

/** Returns a function that gives the selectors which might match somewhere in a chain. */
export function indexRules(rules: StyleRule[]): (chain: Chain) => Candidate[] {
	const index = new Map<string, Candidate[]>();
	for (const rule of rules) {
		for (const selector of rule.selectors ?? []) {
			keysOf(selector).forEach(key => addTo(index, key, [rule, selector]));
		}
	}
	return chain => [...keysOn(chain)].flatMap(key => index.get(key) ?? []);
}
