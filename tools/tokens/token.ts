import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { XYZ_D65 } from "colorjs.io/fn";
import { coordsIn } from "../../support/colorjs/hosts.js";
import { oneOf } from "../../support/options.js";
import { clampAsCSS } from "../css/index.js";
import { toColor, type Mode, type Omission, type Why, type Wording } from "../design/index.js";

/**
 * What a token file says of a token or a group, beside its value.
 *
 * @hidden
 */
export interface About {
	$description?: unknown;
	$deprecated?: unknown;
	/** Other tools' data. */
	$extensions?: Record<string, unknown> | undefined;
}

/**
 * One named colour, in each mode that it has.
 *
 * @hidden
 */
export interface Token {
	path: string[];
	light: Color;
	dark?: Color | undefined;
	/** In each mode, the path of the token whose value this one takes. */
	aliases?: Partial<Record<Mode, string[] | undefined>> | undefined;
	about?: About | undefined;
	/** In each mode, the object of a token file that it was read from. */
	sources?: Record<Mode, object> | undefined;
	/** Whether its 8-bit value is all that counts, so that a stylesheet may have it in few digits. */
	isRounded?: boolean | undefined;
}

export const NO_LIGHT_VALUE: Why = { kind: "one-mode", reason: "it has a dark value and no light one" };

/**
 * All that a tree or a file holds.
 *
 * @hidden
 */
export class TokenSet {
	constructor(
		readonly tokens: Token[],
		readonly skipped: Omission[],
		readonly groups: [path: string[], about: About][] = [],
		readonly notes: Wording[] = [],
	) {}
}

export const MAX_TOKENS = 100_000;

export function keyOf(path: readonly string[]): string {
	return JSON.stringify(path);
}

/** A path as JavaScript would write it: `brand[500]`, `["Brand Blue"].text`. */
export function showPath(path: readonly string[]): string {
	const step = (name: string, i: number): string =>
		/^[a-z_$][\w$]*$/i.test(name)
			? `${i ? "." : ""}${name}`
			: `[${/^\d+$/.test(name) ? name : JSON.stringify(name)}]`;
	return path.map(step).join("");
}

/** Like `toColor`, but a string means what it would in a stylesheet. */
export function toTokenColor(input: ColorTypes, name: string): Color {
	const color = toColor(input, name);
	if (typeof input === "string") {
		color.coords = clampAsCSS(color, input.trim().split("(")[0], input.includes(","));
	}
	return color;
}

export function isSameColor(one: Color, two: Color): boolean {
	if (one === two) {
		return true;
	}
	const [first, second] =
		one.spaceId === two.spaceId ? [one.coords, two.coords] : [coordsIn(XYZ_D65, one), coordsIn(XYZ_D65, two)];
	return one.alpha === two.alpha && first.every((x, i) => Math.abs((x ?? 0) - (second[i] ?? 0)) < 1e-9);
}

export function colorIn(token: Token, mode: Mode): Color {
	return token[mode] ?? token.light;
}

export interface Nested<T> {
	[name: string]: T | Nested<T>;
}

/** Builds nested objects from paths and values. `__proto__` and `constructor` are names like any other. */
export function nest<T>(entries: [path: string[], value: T][]): Nested<T> {
	const root: Nested<T> = {};
	const put = (group: Nested<T>, name: string, value: unknown): Nested<T> =>
		Object.defineProperty(group, name, { value, enumerable: true, writable: true, configurable: true });

	for (const [path, value] of entries) {
		let group = root;
		for (const name of path.slice(0, -1)) {
			group = (Object.hasOwn(group, name) ? group : put(group, name, {}))[name] as Nested<T>;
		}
		put(group, path[path.length - 1], value);
	}
	return root;
}

/** The tokens as they are in one mode. */
export function inMode(tokens: Token[], mode: Mode): Token[] {
	oneOf<Mode>(mode, "mode", ["light", "dark"]);
	return tokens.map(token => ({
		path: token.path,
		light: colorIn(token, mode),
		aliases: { light: token.aliases?.[mode], dark: token.aliases?.[mode] },
		about: token.about && { ...token.about, $extensions: withoutModes(token.about.$extensions) },
	}));
}

/** The extensions in which other tools keep a token's value for each mode: Terrazzo's and Primer's. */
export const MODE_EXTENSIONS = ["mode", "org.primer.overrides"];

function withoutModes(extensions: About["$extensions"]): About["$extensions"] {
	return (
		extensions &&
		Object.fromEntries(Object.entries(extensions).filter(([key]) => !MODE_EXTENSIONS.includes(key)))
	);
}

/** The omission for a token that has its light colour, but whose dark one is left out. */
export function darkLeftOut(path: string[], why: string): Omission {
	const cause = "its dark value is left out";
	return { kind: "one-mode", path, reason: `${cause}: ${why}`, cause, isLoss: true };
}
