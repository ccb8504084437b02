import type Color from "colorjs.io";
import { gamutMap } from "../../../spaces/gamut/gamutMap.js";
import { coded } from "../../../support/errors.js";
import { oneOf } from "../../../support/options.js";
import { show } from "../../../support/show.js";
import { toHex, wordedError, wordsOf, type Mode } from "../../design/index.js";
import { kebabCase, named } from "../names.js";
import { colorIn, type Token } from "../token.js";
import { shortest } from "./shortest.js";

/** The writer for each notation. A token that `isRounded` gets the fewest digits that keep its 8-bit value. */
const FORMATS = {
	hex: (color: Color): string => toHex(color),
	oklch: (color: Color, isRounded?: boolean): string => write(color, "oklch", isRounded),
	p3: (color: Color, isRounded?: boolean): string =>
		write(isRounded && color.spaceId === "srgb" ? color : gamutMap(color, "p3"), "p3", isRounded),
	helmgenlch: (color: Color, isRounded?: boolean): string => write(color, "helmgenlch", isRounded),
};

export interface StyleOptions {
	/** The notation. Defaults to `"hex"`. */
	format?: keyof typeof FORMATS | undefined;
	/** A class or attribute selector that turns the dark values on, in place of `prefers-color-scheme`. */
	darkSelector?: string | undefined;
	/** Writes both modes in one `light-dark()`, and sets `color-scheme`, in place of a dark block. Defaults to `false`. */
	lightDark?: boolean | undefined;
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

/**
 * A colour in one space's notation. Six digits keep it on the right side of a contrast threshold, and of a gamut's
 * edge.
 */
function write(color: Color, space: string, isRounded = false): string {
	const result = isRounded ? shortest(color, space) : color.to(space);
	return result.toString({ precision: isRounded ? 8 : 6, inGamut: false, format: "default" });
}

export function writerOf({ format = "hex" }: StyleOptions): (token: Token, mode: Mode) => string {
	const notation = FORMATS[oneOf(format, "format", Object.keys(FORMATS) as (typeof format)[])];
	return (token, mode) => notation(colorIn(token, mode), token.isRounded);
}

export function darkSelectorOf({ darkSelector }: StyleOptions): string | undefined {
	const simple =
		/^(?::root|html|body)?(?:\.[a-z_][\w-]*|\[[a-z][\w-]*(?:=(?:[a-z_][\w-]*|"[\w -]*"|'[\w -]*'))?\])+$/i;
	if (darkSelector !== undefined && !(typeof darkSelector === "string" && simple.test(darkSelector))) {
		throw wordedError(
			"HELMLAB_INVALID_ARGUMENT",
			TypeError,
			options =>
				`${options.darkSelector} must be a class or an attribute, such as .dark or [data-theme="dark"], not ${show(darkSelector)}`,
		);
	}
	return darkSelector;
}

export function usesLightDark({ lightDark = false }: StyleOptions): boolean {
	return oneOf(lightDark, "lightDark", [true, false]);
}

export function lightDarkOf(light: string, dark: string): string {
	return light === dark ? light : `light-dark(${light}, ${dark})`;
}

/** The `color-scheme` of each selector. Without one, `light-dark()` is always light. */
export function schemesOf(darkSelector: string | undefined): [selector: string, scheme: string][] {
	return darkSelector
		? [
				[":root", "light"],
				[darkSelector, "dark"],
			]
		: [[":root", "light dark"]];
}

export function block(head: string, lines: string[]): string[] {
	return [`${head} {`, ...lines.map(line => `\t${line}`), "}"];
}

/** Custom properties in a block that starts with `head`, then a block with their dark values. */
export function writeProperties(tokens: Token[], head: string, target: string, options: CSSOptions): string {
	const { prefix = "color" } = options;
	if (typeof prefix !== "string") {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(`prefix must be a string, not ${show(prefix)}`));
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

	function valueOf(token: Token, mode: Mode): string {
		const alias = keepsAliases ? token.aliases?.[mode] : undefined;
		return alias ? `var(${nameOf(alias)})` : write(token, mode);
	}

	const isJoined = usesLightDark(options);
	const lights = properties.map(([name, token]) => {
		const light = valueOf(token, "light");
		return `${name}: ${isJoined && token.dark ? lightDarkOf(light, valueOf(token, "dark")) : light};`;
	});
	const switching = properties.filter(([, token]) => token.dark);

	function darkBlocks(): string[][] {
		if (isJoined) {
			return schemesOf(selector).map(([where, scheme]) => block(where, [`color-scheme: ${scheme};`]));
		}
		const darks = switching.map(([name, token]) => `${name}: ${valueOf(token, "dark")};`);
		return [selector ? block(selector, darks) : block(DARK_QUERY, block(":root", darks))];
	}

	return [block(head, lights), ...(switching.length > 0 ? darkBlocks() : [])]
		.map(lines => `${lines.join("\n")}\n`)
		.join("\n");
}
