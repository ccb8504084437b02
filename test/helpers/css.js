import { chainWith, examplesOf } from "../../build/tools/css/selector/examples.js";
import { parseSelectors } from "../../build/tools/css/selector/parse.js";
import { createImporter } from "../../build/tools/css/sheet/imports.js";
import { flatten } from "../../build/tools/css/sheet/rules.js";

/** A stylesheet's rules, with its paint. Other files are there to be imported. */
export function flattened(css, files = {}, name = "a.css", access = {}) {
	const importer = createImporter({ read: path => files[path], ...access }, true);
	return flatten(importer.parse(css, name), importer);
}

/** The features of each element that a selector names, from the outermost. */
export const exampleOf = selector => examplesOf(parseSelectors(selector)[0]).examples[0];

/** The elements that a selector names, from `html` down. */
export const chainOf = selector => chainWith(exampleOf(selector));
