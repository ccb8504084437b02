// The public `TokenExporter`: the class, with `fromJSON` added. The readers and their CSS parsers are most of the toolkit's
// size, and a bundler keeps every static method of a class. Added here, they stay out of a bundle that has only a theme's exporter.

import { optionsOf } from "../../support/options.js";
import { readTokenFiles, type ReadOptions } from "./read/index.js";
import type { TokenInput } from "./read/sources.js";
import { exporterOf, TokenExporter as Exporter, type ExporterOptions } from "./TokenExporter.js";

interface Reading {
	/**
	 * Reads the colours of a token file, or of several merged in order: DTCG, Tokens Studio, Figma, CSS and others.
	 *
	 * @example
	 * ```js
	 * import { TokenExporter } from "colorjs-helmlab/design";
	 *
	 * const tokens = TokenExporter.fromJSON({
	 * 	"light.json": { page: { $value: "#fff" } },
	 * 	"dark.json": { page: { $value: "#111" } },
	 * });
	 * tokens.tree.page.dark.toString({ format: "hex" }); // → #111
	 * ```
	 */
	fromJSON(input: TokenInput, options?: ExporterOptions & ReadOptions): Exporter;
}

function fromJSON(input: TokenInput, options: ExporterOptions & ReadOptions = {}): Exporter {
	const { gamut } = optionsOf(options, ["gamut", "load", "contexts", "groupsAsModes", "modes"]);
	return exporterOf(readTokenFiles(input, options), { gamut });
}

export type TokenExporter = Exporter;

/** Writes one tree of named colours for the web, Android and iOS, and reads one from token files. */
export const TokenExporter = Object.defineProperty(Exporter, "fromJSON", {
	value: fromJSON,
	writable: true,
	configurable: true,
}) as typeof Exporter & Reading;
