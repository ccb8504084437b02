// Turns postcss-selector-parser's trees into the small form that matching needs.

import type { Node, Pseudo, Selector as SelectorNode } from "postcss-selector-parser";
import { Unreadable } from "../budget.js";
import { list, selectorParser, selectorSpecificity } from "../vendor.js";
import { isMalformed, unknownPseudoIn } from "./validity.js";

/** Something that an element has, or has not. */
export type Feature =
	/** `:root` is the tag `html`. A pseudo-element and `:host` are tags too, with their colons. */
	| { kind: "tag"; name: string }
	/** A class and an id are attributes too. */
	| { kind: "attribute"; name: string; operator: string; value: string; ignoresCase: boolean }
	/** What depends on the user or on other elements, such as `:hover`, `:has(…)` or a sibling. `name` is its text. */
	| { kind: "state"; name: string; descendants?: Selector[] | undefined };

/** `:where()` and `&` are `"is"`: they differ only in specificity. */
export type SimpleSelector = Feature | { kind: "is" | "not"; list: Selector[] };

export interface Compound {
	/** How it is joined to the compound before it. `"self"` is a descendant, or else the same element. */
	combinator: " " | ">" | "self";
	simples: SimpleSelector[];
}

export interface Selector {
	compounds: Compound[];
	/** The three counts as one number. */
	specificity: number;
}

/** What surrounds a selector. */
export interface Nesting {
	/** What `&` stands for. A selector without `&` is taken to lie inside it. */
	parents?: Selector[] | undefined;
	/** What `:scope` stands for. */
	scope?: Selector[] | undefined;
	/** Whether `.dark *` also takes in `.dark` itself. */
	includesSelf?: boolean | undefined;
	/** Whether a selector without `&` may also match the parent itself. */
	mayBeParent?: boolean | undefined;
}

const COUNT_BASE = 1000;
const MAX_DEPTH = 32;
const MAX_LENGTH = 10_000;
const ALIASES_OF_IS = [":is", ":where", ":matches", ":-webkit-any", ":global", ":local"];

export const ROOT: Selector[] = [
	{ compounds: [{ combinator: " ", simples: [{ kind: "tag", name: "html" }] }], specificity: COUNT_BASE },
];

/** `:where(list)`. */
export function weightless(selectors: Selector[]): Selector[] {
	return [{ compounds: [{ combinator: " ", simples: [{ kind: "is", list: selectors }] }], specificity: 0 }];
}

const heaviest = new WeakMap<Selector[], number>();

function specificityOf(node: SelectorNode, { parents }: Nesting, isImplicitlyNested: boolean): number {
	if (parents && !heaviest.has(parents)) {
		heaviest.set(
			parents,
			parents.reduce((most, { specificity }) => Math.max(most, specificity), 0),
		);
	}
	const ofParents = (parents && heaviest.get(parents)) ?? 0;
	const counts = {
		a: Math.floor(ofParents / COUNT_BASE ** 2),
		b: Math.floor(ofParents / COUNT_BASE) % COUNT_BASE,
		c: ofParents % COUNT_BASE,
	};
	const { a, b, c } = selectorSpecificity(node, {
		customSpecificity: inner => (inner.type === "nesting" ? counts : undefined),
	});
	return (a * COUNT_BASE + b) * COUNT_BASE + c + (isImplicitlyNested ? ofParents : 0);
}

export function attribute(name: string, operator: string, value: string, ignoresCase = false): Feature {
	return { kind: "attribute", name, operator, value, ignoresCase };
}

function simplesOfPseudo(node: Pseudo, nesting: Nesting): SimpleSelector[] {
	const name = node.value.toLowerCase();
	const argumentList = (): Selector[] =>
		node.nodes.map(inner => ({ compounds: compoundsOf(inner.nodes, nesting), specificity: 0 }));
	if (name === ":root" || name === ":scope") {
		return [
			name === ":scope" && nesting.scope
				? { kind: "is", list: nesting.scope }
				: { kind: "tag", name: "html" },
		];
	}
	if (name === ":host" || name === ":host-context") {
		const host: SimpleSelector = { kind: "tag", name: ":host" };
		const around = (): Selector[] =>
			argumentList().map(({ compounds }) => ({
				compounds: [...compounds, { combinator: "self", simples: [] }],
				specificity: 0,
			}));
		return node.nodes.length === 0
			? [host]
			: [host, { kind: "is", list: name === ":host" ? argumentList() : around() }];
	}
	if (name === ":not" || (ALIASES_OF_IS.includes(name) && node.nodes.length > 0)) {
		return [{ kind: name === ":not" ? "not" : "is", list: argumentList() }];
	}
	return [
		{ kind: "state", name: `${node}`.trim(), descendants: name === ":has" ? argumentList() : undefined },
	];
}

function simplesOf(node: Node, nesting: Nesting, previous: Node | undefined): SimpleSelector[] {
	if (node.type !== "attribute" && /[#@]\{|\$/.test(node.value ?? "")) {
		throw new Unreadable("its selector needs a preprocessor");
	}
	if (isMalformed(node) && previous?.type !== "nesting") {
		throw new Unreadable("its selector is not valid");
	}
	switch (node.type) {
		case "tag":
			if (previous && previous.type !== "combinator") {
				throw new Unreadable(
					previous.type === "nesting" ? "its selector needs a preprocessor" : "its selector is not valid",
				);
			}
			return [{ kind: "tag", name: node.value.toLowerCase() }];
		case "class":
			return [attribute("class", "~=", node.value)];
		case "id":
			return [attribute("id", "=", node.value)];
		case "attribute":
			return [
				attribute(node.attribute.toLowerCase(), node.operator ?? "", node.value ?? "", node.insensitive),
			];
		case "nesting":
			return [{ kind: "is", list: nesting.parents ?? ROOT }];
		case "pseudo":
			return simplesOfPseudo(node, nesting);
		case "universal":
			return [];
		default:
			throw new Unreadable("its selector is not valid");
	}
}

function compoundsOf(all: Node[], nesting: Nesting): Compound[] {
	const nodes = all.filter(({ type }) => type !== "comment");
	const compounds: Compound[] = [{ combinator: " ", simples: [] }];
	nodes.forEach((node, i) => {
		const { simples } = compounds[compounds.length - 1];
		if (selectorParser.isPseudoElement(node)) {
			compounds.push({
				combinator: ">",
				simples: [{ kind: "tag", name: `${node}`.trim().replace(/^:+/, "::") }],
			});
		} else if (node.type !== "combinator") {
			simples.push(...simplesOf(node, nesting, nodes[i - 1]));
		} else if (node.value === "+" || node.value === "~") {
			// An element's siblings are not modelled. Having the right one is a state, and the ancestors are shared.
			simples.splice(0, simples.length, {
				kind: "state",
				name: nodes
					.slice(0, i + 1)
					.join("")
					.trim(),
			});
		} else {
			const isSelf = nesting.includesSelf && nodes[i + 1]?.type === "universal";
			compounds.push({ combinator: node.value === ">" ? ">" : isSelf ? "self" : " ", simples: [] });
		}
	});
	return compounds;
}

function treeOf(text: string): SelectorNode {
	if (text === "" || text.length > MAX_LENGTH) {
		throw new Unreadable(
			text === "" ? "its selector is not valid" : `its selector is over ${MAX_LENGTH} characters long`,
		);
	}
	try {
		return selectorParser().astSync(text, { maxNestingDepth: MAX_DEPTH }).first;
	} catch (cause) {
		throw new Unreadable("its selector is not valid", { cause });
	}
}

function parseSelector(tree: SelectorNode, nesting: Nesting): Selector {
	if (tree.last?.type === "combinator") {
		throw new Unreadable("its selector is not valid");
	}
	let isAnchored = false;
	tree.walk(node => {
		isAnchored ||= node.type === "nesting" || (node.value === ":scope" && nesting.scope !== undefined);
	});
	const isImplicitlyNested = nesting.parents !== undefined && !isAnchored;
	const start = tree.first?.type === "combinator" ? [] : [selectorParser.combinator({ value: " " })];
	const nodes = isImplicitlyNested ? [selectorParser.nesting(), ...start, ...tree.nodes] : tree.nodes;
	const compounds = compoundsOf(nodes, nesting);
	if (isImplicitlyNested && nesting.mayBeParent && compounds[1]?.combinator === " ") {
		compounds[1].combinator = "self";
	}
	return { compounds, specificity: specificityOf(tree, nesting, isImplicitlyNested) };
}

/** Each selector is parsed apart, so that a list of any length takes linear time and little memory. */
export function parseSelectors(text: string, nesting: Nesting = {}): Selector[] {
	const unknown: string[] = [];
	const selectors = list.comma(text).map(item => {
		const tree = treeOf(item);
		unknown.push(...(item.includes(":") ? [unknownPseudoIn(tree) ?? []].flat() : []));
		return parseSelector(tree, nesting);
	});
	// A list that is all for another browser, such as `::-moz-selection`, works there.
	if (unknown.length > 0 && unknown.length < selectors.length) {
		throw new Unreadable(`a browser that does not know ${unknown[0]} drops its whole rule`);
	}
	return selectors;
}
