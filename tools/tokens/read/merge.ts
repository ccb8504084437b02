import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { MAX_DEPTH } from "../../design/index.js";
import { MAX_TOKENS, showPath, type About } from "../token.js";
import type { Definition, InheritedType, Node } from "./node.js";
import { parsePointer } from "./parse.js";

/** A place in the merged tree. */
export interface Place {
	path: string[];
	children: Map<string, Place>;
	/** The nodes that are merged at this place, from files and through `$extends`. A later one wins. */
	nodes: Node[];
	token?: MergedToken | undefined;
	about?: About | undefined;
}

export interface MergedToken {
	path: string[];
	definition: Definition;
	type: unknown;
	groupType: unknown;
	about: About | undefined;
}

/** The most work that one merge may do, in nodes met. A file of the most tokens allowed needs about half. */
const MAX_STEPS = 3 * MAX_TOKENS;
const MAX_CHAIN = 200;

function stepsOf(reference: string, node: Node): string[] {
	if (/^\{.*\}$/s.test(reference)) {
		return reference.slice(1, -1).replace(/^\./, "").split(".");
	}
	const { file, steps } = parsePointer(reference);
	if (file !== "") {
		throw coded(
			"HELMLAB_MISSING_REFERENCE",
			new TypeError(
				`${showPath(node.path)} refers to ${show(reference)}. Pass that file in the list too, and refer to it as "#/${steps.join("/")}"`,
			),
		);
	}
	return steps;
}

function cycleError(nodes: Node[]): Error {
	const steps = nodes.map(node => `${showPath(node.path) || "the file"} → ${node.reference}`);
	return coded("HELMLAB_CYCLE", new RangeError(`$extends or $ref forms a cycle: ${steps.join(", ")}`));
}

/** The nearer of the type that a node has from its own file, and the one that the merged groups give it. */
function nearer(
	own: InheritedType | undefined,
	merged: InheritedType | undefined,
): InheritedType | undefined {
	return own && own.distance <= (merged?.distance ?? Infinity) ? own : merged;
}

/** Merges trees in order, and expands each `$extends`, and each `$ref` to a group. */
export function merge(roots: Node[]): Place {
	const expansions = new Map<Node, Node[]>();
	const expanding: Node[] = [];
	/** Nodes whose `$ref` has turned out to name a group. */
	const extenders = new Set<Node>();
	let steps = 0;

	/** The node, after those that it extends. */
	function expand(node: Node): Node[] {
		if (node.reference === undefined) {
			return [node];
		}
		const known = expansions.get(node);
		if (known) {
			return known;
		}
		if (expanding.includes(node)) {
			throw cycleError(expanding.slice(expanding.indexOf(node)));
		}
		if (expanding.push(node) > MAX_CHAIN) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(
					`${showPath(expanding[0].path)} starts a cycle, or a chain of over ${MAX_CHAIN} groups`,
				),
			);
		}
		const result = [...targetOf(node, node.reference), node];
		expanding.pop();
		expansions.set(node, result);
		return result;
	}

	function targetOf(node: Node, reference: string): Node[] {
		const path = stepsOf(reference, node);
		const isRef = node.definition !== undefined;
		// A $ref to a token, or into its value, is an alias: it is resolved later, with the rest.
		if (isRef && (path.includes("$value") || leadsToToken(path))) {
			return [];
		}
		const target = path.reduce((nodes, name) => expandAll(childrenOf(nodes, name, node)), roots);
		if (isRef && (target.length === 0 || target.some(isToken))) {
			return [];
		}
		if (target.length === 0 || (target.some(isToken) && target.every(other => other.children.size === 0))) {
			throw coded(
				"HELMLAB_MISSING_REFERENCE",
				new TypeError(`${showPath(node.path)} extends ${reference}, which is not a group`),
			);
		}
		extenders.add(node);
		return target;
	}

	/** For each `$ref`, whether it leads to a token in the end. Remembering that saves expanding a long chain. */
	const endsInToken = new Map<string, boolean>();
	function leadsToToken(start: string[]): boolean {
		const seen = new Set<string>();
		let path = start;
		let answer = endsInToken.get(`${path}`);
		while (answer === undefined) {
			const node = path.reduce((nodes, name) => childrenOf(nodes, name), roots).at(-1);
			if (node?.definition && node.reference !== undefined && !seen.has(`${path}`)) {
				seen.add(`${path}`);
				path = stepsOf(node.reference, node);
				answer = path.includes("$value") || endsInToken.get(`${path}`);
			} else {
				answer = node?.definition !== undefined;
			}
		}
		seen.forEach(key => endsInToken.set(key, answer));
		return answer;
	}

	function childrenOf(nodes: Node[], name: string, asker?: Node): Node[] {
		const children = nodes.flatMap(node => node.children.get(name) ?? []);
		if (asker && children.includes(asker)) {
			throw cycleError([asker]);
		}
		return children;
	}

	function expandAll(nodes: Node[]): Node[] {
		const all =
			nodes.length === 1 ? expand(nodes[0]) : [...new Set(nodes.flatMap(expand).reverse())].reverse();
		steps += all.length;
		if (steps > MAX_STEPS) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(`The tokens grow past the limit of ${MAX_TOKENS} through $extends or $ref`),
			);
		}
		return all;
	}

	function isToken(node: Node): boolean {
		return node.definition !== undefined && !extenders.has(node);
	}

	/** @param above The nodes with a reference that this place lies inside. Meeting one again is a cycle. */
	function visit(found: Node[], path: string[], inherited: InheritedType | undefined, above: Node[]): Place {
		const nodes = expandAll(found);
		const referring = nodes.filter(node => extenders.has(node));
		const repeated = referring.find(node => above.includes(node));
		if (repeated) {
			throw cycleError(above.slice(above.indexOf(repeated)));
		}
		if (path.length > MAX_DEPTH) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(`${showPath(path)} grows deeper than ${MAX_DEPTH} levels through $extends or $ref`),
			);
		}

		const place: Place = { path, nodes, children: new Map() };
		const winner = nodes.findLast(isToken);
		if (winner?.definition) {
			const { definition, type, about } = winner;
			place.token = { path, definition, type, about, groupType: nearer(winner.inherited, inherited)?.type };
		}
		const groups = nodes.filter(node => !isToken(node));
		place.about = groups.reduce<About | undefined>(
			(all, { about }) => (about ? { ...all, ...about } : all),
			undefined,
		);

		const type = nodes.findLast(node => node.type !== undefined)?.type;
		const passedOn =
			type === undefined
				? inherited && { ...inherited, distance: inherited.distance + 1 }
				: { type, distance: 1 };
		const inside = referring.length > 0 ? [...above, ...referring] : above;
		for (const [name, children] of childrenByName(nodes)) {
			place.children.set(name, visit(children, [...path, name], passedOn, inside));
		}
		return place;
	}

	return visit(roots, [], undefined, []);
}

function childrenByName(nodes: Node[]): Map<string, Node[]> {
	const all = new Map<string, Node[]>();
	for (const node of nodes) {
		for (const [name, child] of node.children) {
			const named = all.get(name) ?? [];
			named.push(child);
			all.set(name, named);
		}
	}
	return all;
}
