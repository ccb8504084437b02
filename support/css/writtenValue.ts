import type { AtRule, Declaration } from "postcss";

/** The value with its comments, which PostCSS keeps apart. */
export function writtenValue(node: Declaration | AtRule): string {
	const [value, raw] = node.type === "decl" ? [node.value, node.raws.value] : [node.params, node.raws.params];
	return raw?.value === value ? raw.raw : value;
}
