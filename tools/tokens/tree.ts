import Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import { coded } from "../../support/errors.js";
import { isContextKeyword, isGroup, MAX_DEPTH, type Mode, type Skipped } from "../design/index.js";
import { keyOf, MAX_TOKENS, showPath, TokenSet, toTokenColor, type Token } from "./token.js";

/** Named colours, in groups. An object with just the keys `light` and `dark` holds one thing's two modes. */
export interface TokenTree {
	readonly [name: string]: TokenNode;
}

type TokenNode = ColorTypes | TokenTree | readonly TokenNode[];

export interface ColorTree {
	[name: string]: Color | ColorTree;
}

/** How many of a tree's colours lie outside a gamut by more than half an 8-bit step. */
export function countOutside(node: Color | ColorTree, gamut: Gamut): number {
	return node instanceof Color
		? Number(node.spaceId !== gamut && !node.inGamut(gamut, { epsilon: 0.5 / 255 }))
		: Object.values(node).reduce((sum, child) => sum + countOutside(child, gamut), 0);
}

function hasModes(group: Record<string, unknown>): boolean {
	return Object.keys(group).sort().join() === "dark,light";
}

/** Flattens a tree, copying its colours. */
export function readTree(tree: TokenTree): TokenSet {
	if (!isGroup(tree)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError("The token tree must be an object of named colours"),
		);
	}
	const tokens = new Map<string, Token>();
	const skipped: Skipped[] = [];

	// `path` names the token. `place` is where it stands in the tree, which includes `light` or `dark`.
	function addColor(node: unknown, path: string[], place: string[], mode?: Mode): void {
		const color = toTokenColor(node as ColorTypes, showPath(place));
		const key = keyOf(path);
		const token = tokens.get(key);
		if (mode !== "dark") {
			tokens.set(key, { path, light: color });
		} else if (token) {
			token.dark = color;
		} else {
			throw coded("HELMLAB_INVALID_TOKEN", new TypeError(`${showPath(place)} has no light colour beside it`));
		}
		if (tokens.size > MAX_TOKENS) {
			throw coded("HELMLAB_LIMIT", new RangeError(`The token tree has more than ${MAX_TOKENS} colours`));
		}
	}

	function visit(node: unknown, path: string[], place: string[], mode?: Mode): void {
		if (isContextKeyword(node)) {
			skipped.push({ kind: "run-time", path: place, reason: `${node} has no value of its own` });
			return;
		}
		if (!isGroup(node)) {
			return addColor(node, path, place, mode);
		}
		if (path.length >= MAX_DEPTH) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(`${showPath(place)} nests deeper than ${MAX_DEPTH} levels, or holds itself`),
			);
		}
		// At the top of the tree, `light` and `dark` are two tokens, not two modes: they would have no other name.
		if (hasModes(node) && (place.length > 0 || isGroup(node.light))) {
			if (mode) {
				throw coded(
					"HELMLAB_INVALID_TOKEN",
					new TypeError(`${showPath(place)} has light and dark modes inside the ${mode} mode`),
				);
			}
			visit(node.light, path, [...place, "light"], "light");
			return visit(node.dark, path, [...place, "dark"], "dark");
		}

		const entries = Object.entries(node);
		if (entries.length === 0 && mode !== "dark") {
			throw coded(
				"HELMLAB_NO_COLORS",
				new TypeError(`${showPath(place) || "The token tree"} holds no colours`),
			);
		}
		for (const [name, child] of entries) {
			if (name.trim() === "") {
				throw coded("HELMLAB_INVALID_TOKEN", new TypeError(`${showPath([...place, name])} has no name`));
			}
			visit(child, [...path, name], [...place, name], mode);
		}
	}

	visit(tree, [], []);
	if (tokens.size === 0) {
		throw coded("HELMLAB_NO_COLORS", new TypeError("The token tree holds no colours"));
	}
	return new TokenSet([...tokens.values()], skipped);
}
