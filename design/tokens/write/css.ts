import type Color from "colorjs.io";
import { gamutMap } from "../../../spaces/gamut/gamutMap.js";
import { toHex } from "../../hex.js";
import { oneOf, show } from "../../input.js";
import { kebabCase, named, wordsOf } from "./names.js";
import type { Mode } from "../../modes.js";
import { colorIn, type Token } from "../token.js";

const FORMATS = {
	hex: toHex,
	oklch: (color: Color): string => write(color.to("oklch")),
	p3: (color: Color): string => write(gamutMap(color, "p3")),
	helmgenlch: (color: Color): string => write(color.to("helmgenlch")),
};

export interface StyleOptions {
	/** The notation. Defaults to `"hex"`. */
	format?: keyof typeof FORMATS | undefined;
	/** A class or attribute selector that turns the dark values on, in place of `prefers-color-scheme`. */
	darkSelector?: string | undefined;
	/** Writes a token file's aliases as `var()`. Defaults to `false`. */
	aliases?: boolean | undefined;
	/** With `false`, a name that starts with the prefix, such as `color.brand`, does not get it again. */
	repeatPrefix?: boolean | undefined;
}

export interface CSSOptions extends StyleOptions {
	/** The first word of each property. Defaults to `"color"`. */
	prefix?: string | undefined;
}

export const DARK_QUERY = "@media (prefers-color-scheme: dark)";

/** Six digits keep a colour on the right side of a contrast threshold, and of a gamut's edge. */
function write(color: Color): string {
	return color.toString({ precision: 6, inGamut: false, format: "default" });
}

export function writerOf({ format = "hex" }: StyleOptions): (color: Color) => string {
	return FORMATS[oneOf(format, "format", Object.keys(FORMATS) as (typeof format)[])];
}

export function darkSelectorOf({ darkSelector }: StyleOptions): string | undefined {
	const simple =
		/^(?::root|html|body)?(?:\.[a-z_][\w-]*|\[[a-z][\w-]*(?:=(?:[a-z_][\w-]*|"[\w -]*"|'[\w -]*'))?\])+$/i;
	if (darkSelector !== undefined && !(typeof darkSelector === "string" && simple.test(darkSelector))) {
		throw new TypeError(
			`darkSelector must be a class or an attribute, such as .dark or [data-theme="dark"], not ${show(darkSelector)}`,
		);
	}
	return darkSelector;
}

export function block(head: string, lines: string[]): string[] {
	return [`${head} {`, ...lines.map(line => `\t${line}`), "}"];
}

/** Custom properties in a block that starts with `head`, then a block with their dark values. */
export function writeProperties(tokens: Token[], head: string, target: string, options: CSSOptions): string {
	const { prefix = "color" } = options;
	if (typeof prefix !== "string") {
		throw new TypeError(`prefix must be a string, not ${show(prefix)}`);
	}
	const [write, selector] = [writerOf(options), darkSelectorOf(options)];
	const keepsAliases = oneOf(options.aliases ?? false, "aliases", [true, false]);
	const repeatsPrefix = oneOf(options.repeatPrefix ?? true, "repeatPrefix", [true, false]);
	const start = wordsOf(prefix)
		.map(word => `${word}-`)
		.join("");
	const repeated = new RegExp(`^${start.slice(0, -1)}s?-`);
	const nameOf = (path: string[]): string =>
		`--${start}${repeatsPrefix || start === "" ? kebabCase(path) : kebabCase(path).replace(repeated, "")}`;
	const properties = named(tokens, target, nameOf);

	function declaration([name, token]: [string, Token], mode: Mode): string {
		const alias = keepsAliases ? token.aliases?.[mode] : undefined;
		return `${name}: ${alias ? `var(${nameOf(alias)})` : write(colorIn(token, mode))};`;
	}

	const lights = properties.map(property => declaration(property, "light"));
	const darks = properties.filter(([, token]) => token.dark).map(property => declaration(property, "dark"));
	const darkBlock = selector ? block(selector, darks) : block(DARK_QUERY, block(":root", darks));
	return [...block(head, lights), ...(darks.length > 0 ? ["", ...darkBlock] : []), ""].join("\n");
}
