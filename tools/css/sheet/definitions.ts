import type { Importer } from "./imports.js";
import type { ParsedSheet } from "./parse.js";
import { BUILT_IN_VARIANTS, tailwindVersionOf, variantDefinedBy, type Variant } from "./tailwind.js";

/** What holds throughout a stylesheet and its imports, wherever it is defined. */
export interface Definitions {
	/** The entry, and every file that it imports. */
	sheets: Set<ParsedSheet>;
	customMedia: Map<string, string>;
	variants: Map<string, Variant>;
	/** The variants that the stylesheet defines itself. */
	definedVariants: Set<string>;
	/** The major version of Tailwind that the stylesheet is written for, if it shows. */
	tailwind: 3 | 4 | undefined;
	/** Whether Tailwind 4 is given a prefix or a JavaScript configuration, either of which changes what a class means. */
	isTailwindConfigured: boolean;
}

export function definitionsOf(entry: ParsedSheet, importer: Importer): Definitions {
	const found: Definitions = {
		sheets: new Set([entry]),
		customMedia: new Map(),
		variants: new Map(BUILT_IN_VARIANTS),
		definedVariants: new Set(),
		tailwind: undefined,
		isTailwindConfigured: false,
	};
	// An importing file is met before what it imports, and its definitions win.
	const settled = new Set<string>();
	for (const { root, file } of found.sheets) {
		const own = new Set<string>();
		for (const node of root.nodes.filter(child => child.type === "atrule")) {
			importer.importsOf(node, file).forEach(({ sheet }) => sheet && found.sheets.add(sheet));
			found.tailwind ??= tailwindVersionOf(node);
			found.isTailwindConfigured ||=
				node.name === "config" || (node.name === "import" && /\bprefix\(/.test(node.params));
			const [variantName, variant] = variantDefinedBy(node) ?? [];
			const [, mediaName, query] = (node.name === "custom-media" && /^(\S+)(.*)$/s.exec(node.params)) || [];
			if (variantName && variant && !settled.has(variantName)) {
				found.variants.set(variantName, variant);
				found.definedVariants.add(variantName);
				own.add(variantName);
			} else if (mediaName && !settled.has(mediaName)) {
				found.customMedia.set(mediaName, query);
				own.add(mediaName);
			}
		}
		own.forEach(name => settled.add(name));
	}
	return found;
}
