import type { ChildNode, Container, Declaration, Helpers, Node, Rule } from "postcss";
import { isDefinition, runsOf, scopeOf, type Wide } from "./cascade.js";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";

/**
 * Replaces a container's children. Unlike PostCSS's `insertAfter`, this takes linear time for many insertions, and
 * leaves white space alone.
 */
function setNodes<T extends Container>(container: T, nodes: ChildNode[]): T {
	container.nodes = [];
	nodes.forEach(node => container.push(node));
	return container;
}

/** Adds each wider gamut's values straight after the fallbacks, so that nothing changes places in the cascade. */
export function addOverrides(wide: Wide, gamuts: Gamut[], { AtRule }: Helpers): void {
	/** A conditional block for each gamut that changes any of `declarations`. */
	function overrides(
		declarations: Node[],
		origin: Node,
		contents: (tier: number, changed: Declaration[]) => ChildNode[],
	): ChildNode[] {
		return gamuts.flatMap((gamut, tier) => {
			const changed = declarations.filter(
				node => tier > 0 && wide.get(node)?.values[tier] !== wide.get(node)?.values[tier - 1],
			);
			if (changed.length === 0) {
				return [];
			}
			const color = `color(${gamut === "p3" ? "display-p3" : "xyz-d65"} 0 0 0)`;
			const hasGradient = changed.some(node => wide.get(node)?.hasGradient);
			const test = hasGradient
				? `(background: linear-gradient(in oklab, ${color}, red))`
				: `(color: ${color})`;
			const source = origin.source && { source: origin.source };
			const media = setNodes(
				new AtRule({ name: "media", params: `(color-gamut: ${gamut})`, ...source }),
				contents(tier, changed as Declaration[]),
			);
			const supports = setNodes(new AtRule({ name: "supports", params: test, ...source }), [media]);
			// PostCSS then indents the block as it finds the rest of the file indented.
			supports.cleanRaws(true);
			return supports;
		});
	}

	const valueOf = (node: Declaration, tier: number): string => wide.get(node)?.values[tier] ?? node.value;
	const copies = (tier: number, changed: Declaration[]): Declaration[] =>
		changed.map(node => node.clone({ value: valueOf(node, tier) }));

	function redefine(definition: Container): ChildNode[] {
		const originals: Declaration[] = [];
		definition.walkDecls(node => {
			originals.push(node);
		});
		return overrides(originals, definition, tier => {
			const copy = definition.clone();
			let i = 0;
			copy.walkDecls(node => {
				node.value = valueOf(originals[i++], tier);
			});
			return [copy as ChildNode];
		});
	}

	/**
	 * Splits a rule, with the overrides between its parts. They cannot be nested in it, since the browsers that need the
	 * fallback do not know nesting.
	 */
	function split(rule: Rule): ChildNode[] {
		const runs = runsOf(rule.nodes, wide);
		const empty = rule.removeAll().clone();
		delete empty.raws.before;
		return runs.flatMap((run, i) => [
			setNodes(i === 0 ? rule : empty.clone(), run),
			...overrides(run, rule, (tier, changed) => [setNodes(empty.clone(), copies(tier, changed))]),
		]);
	}

	const scopes = new Set([...wide.keys()].flatMap(node => scopeOf(node) ?? []));
	const replacements = new Map<Node, ChildNode[]>();

	for (const scope of scopes) {
		if (scope.type === "rule") {
			replacements.set(scope, split(scope as Rule));
		} else if (isDefinition(scope)) {
			replacements.set(scope, [scope as ChildNode, ...redefine(scope)]);
		} else {
			setNodes(
				scope,
				runsOf(scope.nodes ?? [], wide).flatMap(run => [...run, ...overrides(run, scope, copies)]),
			);
		}
	}
	for (const parent of new Set([...replacements.keys()].map(node => node.parent as Container))) {
		setNodes(
			parent,
			(parent.nodes ?? []).flatMap(node => replacements.get(node) ?? node),
		);
	}
}
