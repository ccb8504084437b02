// Matches selectors against a chain of elements. A result is a bit mask, with bit 0 for `html`, bit 1 for `body`, and so on.

import type { Budget } from "../budget.js";
import type { Compound, Feature, Selector, SimpleSelector } from "./parse.js";

export interface Element {
	/** `""` for an element whose tag no selector names. */
	tag: string;
	attributes: Map<string, string>;
	states: Set<string>;
}

/** `html`, `body`, and then any elements inside, each the child of the one before. */
export type Chain = Element[];

/** A mask has to fit in 31 bits. */
export const MAX_CHAIN = 30;

/** These always hold for `html`. */
const STATES_OF_ROOT = [
	":first-child",
	":last-child",
	":only-child",
	":first-of-type",
	":nth-child(1)",
	":defined",
];

function hasValue(actual: string, operator: string, value: string): boolean {
	switch (operator) {
		case "":
			return true;
		case "=":
			return actual === value;
		case "~=":
			return actual === value || (actual.includes(value) && actual.split(" ").includes(value));
		case "|=":
			return actual === value || actual.startsWith(`${value}-`);
		case "^=":
			return value !== "" && actual.startsWith(value);
		case "$=":
			return value !== "" && actual.endsWith(value);
		default:
			return value !== "" && actual.includes(value);
	}
}

function hasFeature({ tag, attributes, states }: Element, feature: Feature): boolean {
	if (feature.kind === "tag") {
		return tag === feature.name;
	}
	if (feature.kind === "state") {
		return states.has(feature.name) || (tag === "html" && STATES_OF_ROOT.includes(feature.name));
	}
	const actual = attributes.get(feature.name);
	const { operator, value, ignoresCase } = feature;
	return (
		actual !== undefined &&
		(ignoresCase
			? hasValue(actual.toLowerCase(), operator, value.toLowerCase())
			: hasValue(actual, operator, value))
	);
}

function maskWhere(chain: Chain, test: (element: Element) => boolean): number {
	return chain.reduce((mask, element, level) => (test(element) ? mask | (1 << level) : mask), 0);
}

/** The highest level that a mask has, or −1. */
export function deepestOf(mask: number): number {
	return 31 - Math.clz32(mask);
}

/** The levels that a combinator leads to from those of `mask`. */
function reachedFrom(mask: number, combinator: Compound["combinator"]): number {
	// In two's complement, the negative of the lowest set bit has that bit and all above it.
	const selfAndInside = -(mask & -mask);
	return combinator === ">" ? mask << 1 : combinator === "self" ? selfAndInside : selfAndInside << 1;
}

const namesPseudoTagCache = new WeakMap<Selector[], boolean>();

/** Whether a selector's subject is named as `:host` or as a pseudo-element. No other selector matches those. */
function namesPseudoTag({ compounds }: Selector): boolean {
	return compounds[compounds.length - 1].simples.some(simple => {
		if (simple.kind !== "is") {
			return simple.kind === "tag" && simple.name.startsWith(":");
		}
		const result = namesPseudoTagCache.get(simple.list) ?? simple.list.some(namesPseudoTag);
		namesPseudoTagCache.set(simple.list, result);
		return result;
	});
}

/** Returns a function from a selector to the mask of the elements that it matches. */
export function matcherFor(chain: Chain, spend: Budget): (selector: Selector) => number {
	const all = 2 ** chain.length - 1;
	const ordinary = maskWhere(chain, ({ tag }) => !tag.startsWith(":"));
	// Nested rules share their parents' lists, so remembering each list's mask keeps deep nesting linear.
	const known = new Map<Selector[], number>();

	function maskOfList(list: Selector[]): number {
		const mask = known.get(list) ?? list.reduce((found, selector) => found | maskOfSelector(selector), 0);
		known.set(list, mask);
		return mask;
	}

	function maskOfSimple(simple: SimpleSelector): number {
		if ("list" in simple) {
			return simple.kind === "is" ? maskOfList(simple.list) : all & ~maskOfList(simple.list);
		}
		const own = maskWhere(chain, element => hasFeature(element, simple));
		const inner = simple.kind === "state" && simple.descendants ? maskOfList(simple.descendants) : 0;
		return inner === 0 ? own : own | (2 ** deepestOf(inner) - 1);
	}

	function maskOfSelector({ compounds }: Selector): number {
		let mask = all;
		for (let i = 0; i < compounds.length && mask !== 0; i++) {
			const { combinator, simples } = compounds[i];
			spend(1 + simples.length);
			const reached = i === 0 ? all : all & reachedFrom(mask, combinator);
			mask = simples.reduce((left, simple) => left && left & maskOfSimple(simple), reached);
		}
		return mask;
	}

	return selector =>
		maskOfSelector(selector) & (ordinary === all || namesPseudoTag(selector) ? all : ordinary);
}
