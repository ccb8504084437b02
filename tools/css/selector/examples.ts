// Works backward from a selector to the smallest chains of elements that it could match.

import { MAX_CHAIN, type Chain, type Element } from "./match.js";
import type { Compound, Feature, Selector, SimpleSelector } from "./parse.js";

/** The features of each element that a selector asks for, from its outermost ancestor to its subject. */
export type Example = Feature[][];

export interface Examples {
	examples: Example[];
	/** Whether there are more than were listed. */
	isCut: boolean;
}

/** `:is(a, b):is(c, d)` multiplies the examples, and so does nesting. */
const MAX_EXAMPLES = 256;

function featureKey(feature: Feature): string {
	return feature.kind === "attribute" ? `[${feature.name}=${feature.value}]` : feature.name;
}

export function exampleKey(example: Example): string {
	return example.map(features => features.map(featureKey).sort().join("")).join(" ");
}

/** The example that has the features of both, with their subjects aligned. */
function merged(one: Example, two: Example): Example {
	const length = Math.max(one.length, two.length);
	return Array.from({ length }, (_, i) => {
		const features = [...(one.at(i - length) ?? []), ...(two.at(i - length) ?? [])];
		return [...new Map(features.map(feature => [featureKey(feature), feature])).values()];
	});
}

function product(ones: Examples, twos: Examples, join: (one: Example, two: Example) => Example): Examples {
	if (ones.examples.length === 1 && twos.examples.length === 1) {
		return { examples: [join(ones.examples[0], twos.examples[0])], isCut: ones.isCut || twos.isCut };
	}
	const found = new Map<string, Example>();
	for (const one of ones.examples) {
		for (const two of twos.examples) {
			if (found.size === MAX_EXAMPLES) {
				return { examples: [...found.values()], isCut: true };
			}
			const example = join(one, two);
			found.set(exampleKey(example), example);
		}
	}
	return { examples: [...found.values()], isCut: ones.isCut || twos.isCut };
}

const ANY_ELEMENT: Examples = { examples: [[[]]], isCut: false };
const ofLists = new WeakMap<Selector[], Examples>();

function examplesOfList(list: Selector[]): Examples {
	let result = ofLists.get(list);
	if (!result) {
		const parts = list.slice(0, MAX_EXAMPLES).map(examplesOf);
		const isCut = list.length > MAX_EXAMPLES || parts.some(part => part.isCut);
		result = product({ examples: parts.flatMap(part => part.examples), isCut }, ANY_ELEMENT, merged);
		ofLists.set(list, result);
	}
	return result;
}

function examplesOfSimple(simple: SimpleSelector): Examples {
	if (!("list" in simple)) {
		return { examples: [[[simple]]], isCut: false };
	}
	// What a selector denies needs no feature, unless it is denied twice.
	return simple.kind === "is" ? examplesOfList(simple.list) : doublyDenied(simple.list);
}

function doublyDenied(list: Selector[]): Examples {
	const inner = list.flatMap(({ compounds }) => compounds[compounds.length - 1].simples);
	const lists = inner.flatMap(simple => (simple.kind === "not" ? [examplesOfList(simple.list)] : []));
	const examples = [...ANY_ELEMENT.examples, ...lists.flatMap(part => part.examples)];
	return { examples, isCut: lists.some(part => part.isCut) };
}

function joinBy(combinator: Compound["combinator"]): (outer: Example, inner: Example) => Example {
	return (outer, inner) => {
		if (combinator === "self") {
			return merged(outer, inner);
		}
		return combinator === ">" ? merged([...outer, []], inner) : [...outer, ...inner].slice(-MAX_CHAIN);
	};
}

export function examplesOf({ compounds }: Selector): Examples {
	const parts = compounds.map(({ simples }) =>
		simples.map(examplesOfSimple).reduce((all, next) => product(all, next, merged), ANY_ELEMENT),
	);
	return parts.reduce((outer, inner, i) => product(outer, inner, joinBy(compounds[i].combinator)));
}

/** Examples of what a selector denies: `.light` for `:root:not(.light)`. */
export function counterexamplesOf(selectors: Selector[]): Example[] {
	const lists = new Set([selectors]);
	const found: Example[] = [];
	for (const list of lists) {
		for (const simple of list.flatMap(({ compounds }) => compounds.flatMap(({ simples }) => simples))) {
			if (simple.kind === "not") {
				found.push(...examplesOfList(simple.list).examples);
			} else if (simple.kind === "is") {
				lists.add(simple.list);
			}
		}
	}
	return found;
}

function elementWith(features: Feature[], fixedTag: string): Element | undefined {
	const element: Element = { tag: fixedTag, attributes: new Map(), states: new Set() };
	for (const feature of features) {
		if (feature.kind === "tag") {
			const isFree = element.tag === "" && feature.name !== "html" && feature.name !== "body";
			if (!isFree && element.tag !== feature.name) {
				return undefined;
			}
			element.tag = feature.name;
		} else if (feature.kind === "state") {
			element.states.add(feature.name);
		} else {
			const { name, operator, value } = feature;
			const before = element.attributes.get(name);
			const adds = before !== undefined && (name === "class" || operator === "~=" || operator === "");
			element.attributes.set(name, adds ? `${before} ${value}`.trim() : value);
		}
	}
	return element;
}

/** The chain whose elements have these features, starting at `html`. There is none if a tag cannot stand in its place. */
export function chainWith(levels: Feature[][]): Chain | undefined {
	const chain = Array.from({ length: Math.max(levels.length, 2) }, (_, level) =>
		elementWith(levels[level] ?? [], ["html", "body"][level] ?? ""),
	);
	return chain.length <= MAX_CHAIN && !chain.includes(undefined) ? (chain as Chain) : undefined;
}
