import { oneOf } from "../../../support/options.js";
import { toHex, type Mode } from "../../design/index.js";
import { kebabCase, named } from "../names.js";
import { inMode, type Token, type TokenSet } from "../token.js";
import { writeDTCG } from "./dtcg.js";

export interface JSONOptions {
	/** `"dtcg"` (the default) for Design Tokens 2025.10, or `"hex"` for a flat object of names and hex values. */
	format?: "dtcg" | "hex" | undefined;
	/** Writes one mode alone. Without it DTCG holds both, and `"hex"` the light one. */
	mode?: Mode | undefined;
}

function hexByName(tokens: Token[]): object {
	return Object.fromEntries(
		named(tokens, "JSON", kebabCase).map(([name, { light }]) => [name, toHex(light)]),
	);
}

export function writeJSON({ tokens, groups }: TokenSet, { format = "dtcg", mode }: JSONOptions): string {
	const chosen = mode === undefined ? tokens : inMode(tokens, mode);
	const content =
		oneOf(format, "format", ["dtcg", "hex"]) === "hex" ? hexByName(chosen) : writeDTCG(chosen, groups);
	return `${JSON.stringify(content, null, "\t")}\n`;
}
