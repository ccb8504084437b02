import type { AtRule, Declaration } from "postcss";

/** postcss-scss rewrites a `//` comment in `raw`, and keeps what was written in `scss`. */
interface RawValue {
	value: string;
	raw: string;
	scss?: string;
}

function rawOf(node: Declaration | AtRule): [value: string, raw: RawValue | undefined] {
	const [value, raw] = node.type === "decl" ? [node.value, node.raws.value] : [node.params, node.raws.params];
	return [value, raw?.value === value ? raw : undefined];
}

/** The value with its comments, which PostCSS keeps apart. */
export function writtenValue(node: Declaration | AtRule): string {
	const [value, raw] = rawOf(node);
	return raw?.raw ?? value;
}

/** The value as its file has it, with any `//` comment unchanged. */
export function sourceValue(node: Declaration | AtRule): string {
	return rawOf(node)[1]?.scss ?? writtenValue(node);
}
