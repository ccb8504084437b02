import { memoized } from "../../common/index.js";
import { sizeBudget } from "../budget.js";
import type { Importer } from "./imports.js";
import type { ParsedSheet } from "./parse.js";

export const MAX_IMPORT_DEPTH = 64;

/**
 * Refuses a stylesheet that its imports make too large, before any of it is built. A file that is imported twice counts
 * twice, so a few files can make a very large cascade.
 */
export function checkCascadeSize(entry: ParsedSheet, importer: Importer): void {
	const count = sizeBudget();
	const importedBy = memoized(({ root, file }: ParsedSheet) => {
		const sheets: ParsedSheet[] = [];
		root.each(node => {
			const imports = node.type === "atrule" ? importer.importsOf(node, file) : [];
			sheets.push(...imports.flatMap(({ sheet }) => sheet ?? []));
		});
		return sheets;
	});
	function visit(sheet: ParsedSheet, importers: ParsedSheet[]): void {
		count(1 + sheet.size);
		const path = [...importers, sheet];
		const next = path.length > MAX_IMPORT_DEPTH ? [] : importedBy(sheet);
		next.filter(other => !path.includes(other)).forEach(other => visit(other, path));
	}
	visit(entry, []);
}
