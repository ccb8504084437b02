import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { oneOf, toColor } from "../input.js";
import type { Mode } from "../modes.js";

/** Named colours, in groups. An object with just the keys `light` and `dark` holds one thing's two modes. */
export interface TokenTree {
	readonly [name: string]: TokenNode;
}

export type TokenNode = ColorTypes | TokenTree | readonly TokenNode[];

export interface ColorTree {
	[name: string]: Color | ColorTree;
}

export interface Token {
	path: string[];
	light: Color;
	dark?: Color | undefined;
}

export const MAX_DEPTH = 32;
const MAX_TOKENS = 100_000;

/** A path as JavaScript would write it: `brand[500]`, `["Brand Blue"].text`. */
export function showPath(path: readonly string[]): string {
	const step = (name: string, i: number): string =>
		/^[a-z_]\w*$/i.test(name)
			? `${i ? "." : ""}${name}`
			: `[${/^\d+$/.test(name) ? name : JSON.stringify(name)}]`;
	return path.map(step).join("");
}

function isGroup(node: unknown): node is Record<string, unknown> {
	if (typeof node !== "object" || !node) {
		return false;
	}
	const { coords, space, spaceId } = node as Record<string, unknown>;
	return !(Array.isArray(coords) && (space ?? spaceId));
}

function hasModes(group: Record<string, unknown>): boolean {
	return Object.keys(group).sort().join() === "dark,light";
}

/** Flattens a tree, copying its colours. */
export function readTree(tree: TokenTree): Token[] {
	if (!isGroup(tree)) {
		throw new TypeError("The token tree must be an object of named colours");
	}
	const tokens = new Map<string, Token>();

	// `path` names the token. `place` is where it stands in the tree, which includes `light` or `dark`.
	function addColor(node: unknown, path: string[], place: string[], mode?: Mode): void {
		const color = toColor(node as ColorTypes, showPath(place));
		const key = JSON.stringify(path);
		const token = tokens.get(key);
		if (mode !== "dark") {
			tokens.set(key, { path, light: color });
		} else if (token) {
			token.dark = color;
		} else {
			throw new TypeError(`${showPath(place)} has no light colour beside it`);
		}
		if (tokens.size > MAX_TOKENS) {
			throw new RangeError(`The token tree has more than ${MAX_TOKENS} colours`);
		}
	}

	function visit(node: unknown, path: string[], place: string[], mode?: Mode): void {
		if (!isGroup(node)) {
			return addColor(node, path, place, mode);
		}
		if (path.length >= MAX_DEPTH) {
			throw new RangeError(`${showPath(place)} nests deeper than ${MAX_DEPTH} levels, or holds itself`);
		}
		// At the top, two colours called light and dark have no other name, so those are their names.
		if (hasModes(node) && (place.length > 0 || isGroup(node.light))) {
			if (mode) {
				throw new TypeError(`${showPath(place)} has light and dark modes inside the ${mode} mode`);
			}
			visit(node.light, path, [...place, "light"], "light");
			return visit(node.dark, path, [...place, "dark"], "dark");
		}

		const entries = Object.entries(node);
		if (entries.length === 0 && mode !== "dark") {
			throw new TypeError(`${showPath(place) || "The token tree"} holds no colours`);
		}
		for (const [name, child] of entries) {
			if (name.trim() === "") {
				throw new TypeError(`${showPath([...place, name])} has no name`);
			}
			visit(child, [...path, name], [...place, name], mode);
		}
	}

	visit(tree, [], []);
	return [...tokens.values()];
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
	const isDark = oneOf<Mode>(mode, "mode", ["light", "dark"]) === "dark";
	return tokens.map(({ path, light, dark }) => ({ path, light: (isDark && dark) || light }));
}
