// The at-rules of Tailwind and daisyUI, as the plain CSS that they compile to.

import type { AtRule, Container } from "postcss";
import { Unreadable } from "../budget.js";
import { list } from "../vendor.js";

/** Each way in which a variant applies: preludes to nest, outermost first. */
export type Variant = string[][];

/** The layers that `@import "tailwindcss"` declares. */
export const TAILWIND_LAYERS = ["theme", "base", "components", "utilities"];

/** In Tailwind 3 these are no cascade layers: each one's rules move to its `@tailwind` rule. */
export const TAILWIND_3_LAYERS = ["base", "components", "utilities"];

export const BUILT_IN_VARIANTS: [string, Variant][] = [
	["dark", [["@media (prefers-color-scheme: dark)"]]],
	["contrast-more", [["@media (prefers-contrast: more)"]]],
	["contrast-less", [["@media (prefers-contrast: less)"]]],
	["print", [["@media print"]]],
	...["hover", "focus", "active"].map((state): [string, Variant] => [state, [[`&:${state}`]]]),
];

/** The deepest that a variant's definition may nest. */
const MAX_DEPTH = 8;

function pathsToSlots(container: Container, depth: number): Variant {
	return (depth < MAX_DEPTH ? (container.nodes ?? []) : []).flatMap(node => {
		if (node.type === "atrule" && node.name === "slot") {
			return [[]];
		}
		const prelude =
			node.type === "rule" ? node.selector : node.type === "atrule" ? `@${node.name} ${node.params}` : "";
		return prelude === "" ? [] : pathsToSlots(node as Container, depth + 1).map(path => [prelude, ...path]);
	});
}

/** The variant that `@custom-variant` defines, or that `@variant` did in Tailwind 4's first releases. */
export function variantDefinedBy(node: AtRule): [name: string, variant: Variant] | undefined {
	if (node.name !== "custom-variant" && node.name !== "variant") {
		return undefined;
	}
	const [, name, inline] = /^([^\s(]*)\s*(?:\((.*)\))?/s.exec(node.params) as RegExpExecArray;
	const variant = inline === undefined ? pathsToSlots(node, 0) : list.comma(inline).map(prelude => [prelude]);
	return variant.length > 0 ? [name, variant] : undefined;
}

export function variantNamed(name: string, variants: ReadonlyMap<string, Variant>): Variant {
	const variant = variants.get(name);
	if (!variant) {
		throw new Unreadable(`it stands in @variant ${name}, which no @custom-variant defines`);
	}
	return variant;
}

/** The major version of Tailwind that an at-rule belongs to, if it tells. */
export function tailwindVersionOf({ name, params }: AtRule): 3 | 4 | undefined {
	if (name === "tailwind" || (name === "import" && /tailwindcss\/(base|components)\b/.test(params))) {
		return params === "utilities" ? undefined : 3;
	}
	const isImport =
		name === "import" && /["']tailwindcss(\/(index|theme|preflight)(\.css)?)?["']/.test(params);
	return isImport || name === "theme" || name === "custom-variant" ? 4 : undefined;
}

/** The layer of Tailwind 3 that an at-rule stands for: `base` for `@tailwind base` and `@import "tailwindcss/base"`. */
export function bucketPlacedBy({ name, params }: AtRule): string | undefined {
	return name === "tailwind"
		? params
		: name === "import"
			? /^["']tailwindcss\/(base|components|utilities)["']$/.exec(params)?.[1]
			: undefined;
}

/** The value of one of an at-rule's descriptors, as it is written. */
export function descriptorOf(node: AtRule, name: string): string | undefined {
	const found = node.nodes?.findLast(child => child.type === "decl" && child.prop.toLowerCase() === name);
	return found?.type === "decl" ? found.value.trim() : undefined;
}

export function unquoted(text: string): string {
	return text.replace(/^(["'])(.*)\1$/s, "$2");
}

/** The selector that daisyUI gives a `@plugin "daisyui/theme"` block. */
export function daisySelectorOf(node: AtRule): string {
	const root = descriptorOf(node, "default") === "true" ? ":where(:root), " : "";
	return `${root}[data-theme="${unquoted(descriptorOf(node, "name") ?? "custom")}"]`;
}
