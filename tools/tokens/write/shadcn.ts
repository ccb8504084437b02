import type { Token } from "../token.js";
import { block, writeProperties, type StyleOptions } from "./css.js";
import { kebabCase, named } from "../names.js";
import { textColorLines } from "./textColors.js";

export type ShadcnOptions = Pick<StyleOptions, "format" | "darkSelector" | "lightDark">;

/** A token without a top group called `color`, since shadcn/ui's names have no prefix. */
function withoutColorGroup(token: Token): Token {
	return token.path.length > 1 && /^colou?rs?$/i.test(token.path[0])
		? { ...token, path: token.path.slice(1) }
		: token;
}

/** The three blocks of a shadcn/ui stylesheet: values, dark values, and the Tailwind colours that read them. */
export function writeShadcn(
	all: Token[],
	{ format = "oklch", darkSelector = ".dark", lightDark }: ShadcnOptions,
): string {
	const tokens = all.map(withoutColorGroup);
	const values = writeProperties(tokens, ":root", "shadcn/ui", {
		format,
		darkSelector,
		lightDark,
		prefix: "",
	});
	const names = named(tokens, "shadcn/ui", kebabCase).map(([name]) => name);
	const colors = [...names.map(name => `--color-${name}: var(--${name});`), ...textColorLines(names, "--")];
	// Theme editors read these values too, and not all know `none`.
	return `${values.replaceAll(" none", " 0")}\n${block("@theme inline", colors).join("\n")}\n`;
}
