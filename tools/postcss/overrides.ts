import type { ChildNode, Container, Declaration, Helpers, Node, Rule } from "postcss";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import { isDefinition, runsOf, scopeOf, themeOf, type Wide } from "./cascade.js";
import { supportTestFor } from "./live/stages.js";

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
export function addOverrides(wide: Wide, gamuts: Gamut[], { AtRule, Rule }: Helpers): void {
	/** The conditions of a tier, outermost first: that the browser can work out the live values, and that it has the gamut. */
	function conditionsOf(tier: number, changed: Node[]): [name: string, params: string][] {
		const gamut = gamuts[tier % gamuts.length];
		const color = `color(${gamut === "p3" ? "display-p3" : "xyz-d65"} 0 0 0)`;
		const hasGradient = changed.some(node => wide.get(node)?.hasGradient);
		const ofGamut = hasGradient
			? `(background: linear-gradient(in oklab, ${color}, red))`
			: `(color: ${color})`;
		const test =
			tier < gamuts.length
				? ofGamut
				: supportTestFor(changed.map(node => wide.get(node)?.values[tier]).join());
		return gamut === "srgb"
			? [["supports", test]]
			: [
					["supports", test],
					["media", `(color-gamut: ${gamut})`],
				];
	}

	/** A conditional block for each tier that changes any of `declarations`. */
	function overrides(
		declarations: Node[],
		origin: Node,
		contents: (tier: number, changed: Declaration[]) => ChildNode[],
		firstTier = 1,
	): ChildNode[] {
		return [...gamuts, ...gamuts].flatMap((_, tier) => {
			const changed = declarations.filter(node => {
				const values = wide.get(node)?.values ?? [];
				return tier >= firstTier && tier < values.length && values[tier] !== values[tier - 1];
			});
			if (changed.length === 0) {
				return [];
			}
			const source = origin.source && { source: origin.source };
			const [supports] = conditionsOf(tier, changed).reduceRight(
				(nodes, [name, params]): ChildNode[] => [setNodes(new AtRule({ name, params, ...source }), nodes)],
				contents(tier, changed as Declaration[]),
			);
			// PostCSS then indents the block as it finds the rest of the file indented.
			supports.cleanRaws(true);
			return supports;
		});
	}

	const valueOf = (node: Declaration, tier: number): string => {
		const values = wide.get(node)?.values ?? [node.value];
		return values[tier < values.length ? tier : tier % gamuts.length] ?? node.value;
	};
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
	for (const theme of new Set([...wide.keys()].flatMap(node => themeOf(node) ?? []))) {
		const inLayer = (tier: number, changed: Declaration[]): ChildNode[] => [
			setNodes(new AtRule({ name: "layer", params: "theme" }), [
				setNodes(new Rule({ selector: ":root, :host" }), copies(tier, changed)),
			]),
		];
		replacements.set(theme, [theme, ...overrides(theme.nodes ?? [], theme, inLayer, gamuts.length)]);
	}
	for (const parent of new Set([...replacements.keys()].map(node => node.parent as Container))) {
		setNodes(
			parent,
			(parent.nodes ?? []).flatMap(node => replacements.get(node) ?? node),
		);
	}
}
