import type { AtRule, ChildNode, Container, Declaration, Node, Rule } from "postcss";
import type { Rewritten } from "./value.js";

/** The declarations that get overrides. `values` has one for each gamut, and then as many again if they are live. */
export type Wide = Map<Node, Rewritten>;

/** At-rules that hold ordinary rules, so that `@supports` can stand in them. */
const GROUPS = ["media", "supports", "layer", "container", "scope", "starting-style"];
/** At-rules of Tailwind and PostCSS plugins whose contents end up in a style rule. */
const RULE_BODIES = ["utility", "variant", "nest", "define-mixin"];
/** At-rules that cannot hold `@supports`, but can stand in it, and of which the last with a name wins. */
const DEFINITIONS = /^(-\w+-)?keyframes$|^property$/;

function atRuleName(node: Node): string {
	return node.type === "atrule" ? (node as AtRule).name.toLowerCase() : "";
}

export function isDefinition(node: Node): boolean {
	return DEFINITIONS.test(atRuleName(node));
}

/**
 * The first word of a property, such as `border`. A shorthand and its longhands share it, among the properties that
 * can hold a colour.
 */
function familyOf({ prop }: Declaration): string {
	return prop.startsWith("--")
		? prop
		: prop
				.toLowerCase()
				.replace(/^(-\w+-)?((column|row)-)?/, "")
				.split("-")[0];
}

/**
 * The node whose contents are copied into the overrides for `declaration`: its parent, or the `@keyframes` or
 * `@property` that it is part of. There is none where no override can stand.
 */
export function scopeOf(declaration: Node): Container | undefined {
	const chain: Container[] = [];
	for (let node = declaration.parent; node && node.type !== "root"; node = node.parent) {
		chain.push(node as Container);
	}
	const isBody = (node: Node): boolean => node.type === "rule" || RULE_BODIES.includes(atRuleName(node));
	const isGroup = (node: Node): boolean => GROUPS.includes(atRuleName(node));

	const definition = chain.findIndex(isDefinition);
	if (definition >= 0) {
		return chain.slice(definition + 1).every(isGroup) ? chain[definition] : undefined;
	}
	// CSS Modules read `:export` as data.
	const isStyle =
		chain.some(isBody) && atRuleName(chain[0]) !== "scope" && (chain[0] as Rule).selector !== ":export";
	return isStyle && chain.every(node => isBody(node) || isGroup(node)) ? chain[0] : undefined;
}

/** Tailwind's `@theme`, if a node is in one whose values are used through `var()`. It takes no `@supports`. */
export function themeOf({ parent }: Node): AtRule | undefined {
	const isTheme =
		parent && atRuleName(parent) === "theme" && !/inline|reference/.test((parent as AtRule).params);
	return isTheme ? (parent as AtRule) : undefined;
}

export function takesOverrides(node: Node): boolean {
	return node.type === "decl" && (scopeOf(node) ?? themeOf(node)) !== undefined;
}

/**
 * Splits a block's nodes into runs. A run ends after wide-gamut declarations that a later node could override, since
 * their overrides must come before that node.
 */
export function runsOf(nodes: ChildNode[], wide: Wide): ChildNode[][] {
	const runs: ChildNode[][] = [[]];
	const families = new Set<string>();
	for (const node of nodes) {
		const mayOverride =
			node.type === "decl"
				? families.has(familyOf(node)) || familyOf(node) === "all"
				: node.type !== "comment";
		if (families.size > 0 && mayOverride) {
			runs.push([]);
			families.clear();
		}
		runs[runs.length - 1].push(node);
		if (node.type === "decl" && wide.has(node)) {
			families.add(familyOf(node));
		}
	}
	return runs;
}
