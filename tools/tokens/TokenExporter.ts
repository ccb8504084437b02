import type Color from "colorjs.io";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import { gamutOf, type Gamut } from "../../spaces/gamut/rgbGamut.js";
import { optionsOf } from "../../support/options.js";
import { textOf, toSkipped, type Skipped } from "../design/index.js";
import { nest, TokenSet } from "./token.js";
import { readTree, type ColorTree, type TokenTree } from "./tree.js";
import { writeAndroid, type AndroidResources } from "./write/android.js";
import { writeProperties, type CSSOptions } from "./write/css.js";
import { writeJSON, type JSONOptions } from "./write/json.js";
import { writeShadcn, type ShadcnOptions } from "./write/shadcn.js";
import { writeSwift, type SwiftOptions } from "./write/swift.js";
import { writeTailwind, type TailwindOptions } from "./write/tailwind.js";

export interface ExporterOptions {
	/** Maps every colour into this gamut. Without it, each target keeps all that its notation can hold. */
	gamut?: Gamut | undefined;
}

/**
 * The key of an exporter's tokens. A `#private` field cannot be read through a `Proxy`, such as Vue's `ref()` makes. The
 * property holds a function, so that a proxy does not wrap each token in turn.
 */
const TOKENS = Symbol("tokens");

/**
 * Writes one tree of named colours for the web, Android and iOS.
 *
 * @example
 * ```js
 * import { TokenExporter } from "colorjs-helmlab/design";
 *
 * const tokens = new TokenExporter({ text: { light: "#111", dark: "#eee" } });
 * tokens.css().includes("--color-text: #111111;"); // → true
 * ```
 */
export class TokenExporter {
	/** @hidden */
	declare private readonly [TOKENS]: () => TokenSet;

	constructor(tree: TokenTree, options: ExporterOptions = {}) {
		const gamut = optionsOf(options, ["gamut"]).gamut === undefined ? undefined : gamutOf(options);
		const mapped = (color: Color): Color => (gamut ? gamutMap(color, gamut) : color);
		const { tokens, skipped, groups, notes } = tree instanceof TokenSet ? tree : readTree(tree);
		const fitted = tokens.map(token => ({
			...token,
			light: mapped(token.light),
			dark: token.dark && mapped(token.dark),
		}));
		const set = new TokenSet(fitted, skipped, groups, notes);
		Object.defineProperty(this, TOKENS, { value: () => set, configurable: true });
	}

	/** Each thing in the input that did not become a colour, and why. */
	get skipped(): Skipped[] {
		return this[TOKENS]().skipped.map(toSkipped);
	}

	/** What the reader concluded where the files did not spell it out, such as which of them holds the dark mode. */
	get notes(): string[] {
		return this[TOKENS]().notes.map(note => textOf(note));
	}

	/** A copy of the tree, with a `Color` or `{ light, dark }` at each leaf. */
	get tree(): ColorTree {
		return nest<Color | ColorTree>(
			this[TOKENS]().tokens.map(({ path, light, dark }) => [
				path,
				dark ? { light: light.clone(), dark: dark.clone() } : light.clone(),
			]),
		);
	}

	/** Custom properties on `:root`, and a block with their dark values. */
	css(options: CSSOptions = {}): string {
		return writeProperties(
			this[TOKENS]().tokens,
			":root",
			"CSS",
			optionsOf(options, ["format", "prefix", "darkSelector", "lightDark", "aliases", "repeatPrefix"]),
		);
	}

	/** A `@theme` block for Tailwind 4, or a config module for Tailwind 3. */
	tailwind(options: TailwindOptions = {}): string {
		return writeTailwind(
			this[TOKENS]().tokens,
			optionsOf(options, ["version", "format", "darkSelector", "lightDark", "aliases", "repeatPrefix"]),
		);
	}

	/** The `:root`, `.dark` and `@theme inline` blocks of a shadcn/ui stylesheet. */
	shadcn(options: ShadcnOptions = {}): string {
		return writeShadcn(this[TOKENS]().tokens, optionsOf(options, ["format", "darkSelector", "lightDark"]));
	}

	/** Colour resources for day and night. */
	android(options: Record<string, never> = {}): AndroidResources {
		optionsOf(options, []);
		return writeAndroid(this[TOKENS]().tokens);
	}

	/** SwiftUI colours in Display P3 that follow the appearance. */
	swift(options: SwiftOptions = {}): string {
		return writeSwift(this[TOKENS]().tokens, optionsOf(options, ["name"]));
	}

	/** Design Tokens (DTCG) 2025.10, or plain names and hex values. */
	json(options: JSONOptions = {}): string {
		return writeJSON(this[TOKENS](), optionsOf(options, ["format", "mode"]));
	}
}

/**
 * An exporter of tokens that have been read already. The constructor accepts a `TokenSet`, though its public type
 * admits only a tree.
 */
export function exporterOf(set: TokenSet, options: ExporterOptions = {}): TokenExporter {
	return new TokenExporter(set as unknown as TokenTree, options);
}
