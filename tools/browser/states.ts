// Forces hover and focus on the elements of a page, through the browser's own tools.

import type { CDPSession } from "playwright-core";
import { groupBy } from "../common/index.js";

export const INTERACTIONS = ["hover", "focus"] as const;
export type Interaction = (typeof INTERACTIONS)[number];

/** An element as the DevTools protocol gives it. */
export interface DOMNode {
	nodeId: number;
	localName?: string;
	attributes?: string[];
	children?: DOMNode[];
	shadowRoots?: DOMNode[];
	shadowRootType?: string;
	contentDocument?: DOMNode;
}

/** How deep hovered elements are told apart. A link in a row is read with the row hovered, and then with both. */
const MAX_DEPTH = 3;
const PSEUDO_CLASSES = { hover: ["hover"], focus: ["focus", "focus-visible", "focus-within"] };

export function attributeOf({ attributes = [] }: DOMNode, name: string): string | undefined {
	const place = attributes.findIndex((one, i) => i % 2 === 0 && one === name);
	return place < 0 ? undefined : attributes[place + 1];
}

/** A node and all under it, through shadow roots and frames, but for the parts that `isLeftOut` picks. */
export function nodesIn(node: DOMNode, isLeftOut: (node: DOMNode) => boolean = () => false): DOMNode[] {
	const { shadowRoots = [], children = [], contentDocument } = node;
	const inner = [...shadowRoots, ...children, ...(contentDocument ? [contentDocument] : [])];
	return isLeftOut(node) ? [] : [node, ...inner.flatMap(child => nodesIn(child, isLeftOut))];
}

/** The ids of the nodes that `markInteractive` marked, by their depth, the outermost first. */
export function markedNodes(nodes: DOMNode[], state: Interaction): Map<number, number[]> {
	const marked = nodes.flatMap(node => {
		const depth = attributeOf(node, `data-helmlab-${state}`);
		return depth ? { id: node.nodeId, depth: Math.min(Number(depth), MAX_DEPTH) } : [];
	});
	return new Map(
		[...groupBy(marked, ({ depth }) => depth)].map(([depth, own]) => [depth, own.map(({ id }) => id)]),
	);
}

/** Puts a page in each of its interactive states in turn. */
export async function* statesOfPage(
	session: CDPSession,
	nodes: DOMNode[],
): AsyncGenerator<{ state: Interaction; depth: number }> {
	// A script may have removed a node by now.
	const force = (ids: number[], forcedPseudoClasses: string[]): Promise<unknown> =>
		Promise.allSettled(
			ids.map(nodeId => session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses })),
		);
	for (const state of INTERACTIONS) {
		const marked = markedNodes(nodes, state);
		for (const [depth, ids] of marked) {
			await force(ids, PSEUDO_CLASSES[state]);
			yield { state, depth };
		}
		await force([...marked.values()].flat(), []);
	}
}
