import type Color from "colorjs.io";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import { gamutOf, optionsOf, type Gamut } from "../input.js";
import { writeAndroid, type AndroidResources } from "./android.js";
import { writeProperties, type CSSOptions } from "./css.js";
import { readDTCG } from "./dtcg/read.js";
import { writeJSON, type JSONOptions } from "./json.js";
import { writeSwift, type SwiftOptions } from "./swift.js";
import { writeTailwind, type TailwindOptions } from "./tailwind.js";
import { nest, readTree, type ColorTree, type Token, type TokenTree } from "./tree.js";

export interface ExporterOptions {
	/** Maps every colour into this gamut. Without it, each target keeps all that its notation can hold. */
	gamut?: Gamut | undefined;
}

/** Writes one tree of named colours for the web, Android and iOS. */
export class TokenExporter {
	readonly #tokens: Token[];

	constructor(tree: TokenTree, options: ExporterOptions = {}) {
		const gamut = optionsOf(options, ["gamut"]).gamut === undefined ? undefined : gamutOf(options);
		const fit = (color: Color): Color => (gamut ? gamutMap(color, gamut) : color);
		this.#tokens = readTree(tree).map(({ path, light, dark }) => ({
			path,
			light: fit(light),
			dark: dark && fit(dark),
		}));
	}

	/** Reads the colours of a Design Tokens (DTCG) file, as text or parsed. */
	static fromJSON(json: string | object, options?: ExporterOptions): TokenExporter {
		return new TokenExporter(readDTCG(json), options);
	}

	/** A copy of the tree, with a `Color` or `{ light, dark }` at each leaf. */
	get tree(): ColorTree {
		return nest<Color | ColorTree>(
			this.#tokens.map(({ path, light, dark }) => [
				path,
				dark ? { light: light.clone(), dark: dark.clone() } : light.clone(),
			]),
		);
	}

	/** Custom properties on `:root`, and a block with their dark values. */
	css(options: CSSOptions = {}): string {
		return writeProperties(
			this.#tokens,
			":root",
			"CSS",
			optionsOf(options, ["format", "prefix", "darkSelector"]),
		);
	}

	/** A `@theme` block for Tailwind 4, or a config module for Tailwind 3. */
	tailwind(options: TailwindOptions = {}): string {
		return writeTailwind(this.#tokens, optionsOf(options, ["version", "format", "darkSelector"]));
	}

	/** Colour resources for day and night. */
	android(options: Record<string, never> = {}): AndroidResources {
		optionsOf(options, []);
		return writeAndroid(this.#tokens);
	}

	/** SwiftUI colours in Display P3 that follow the appearance. */
	swift(options: SwiftOptions = {}): string {
		return writeSwift(this.#tokens, optionsOf(options, ["name"]));
	}

	/** Design Tokens (DTCG) 2025.10, or plain names and hex values. */
	json(options: JSONOptions = {}): string {
		return writeJSON(this.#tokens, optionsOf(options, ["format", "mode"]));
	}
}
