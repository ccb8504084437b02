import { coded } from "../../support/errors.js";
import { codePoint, wordsOf } from "../design/index.js";
import { colorIn, isSameColor, showPath, type Token } from "./token.js";

/** As in Tailwind, a token called `DEFAULT` goes by its group's name. */
export function ownPath(path: string[]): string[] {
	return path.length > 1 && path.at(-1) === "DEFAULT" ? path.slice(0, -1) : path;
}

/** The sign of a number is a word, so that `surface.-1` is not `surface.1`. */
export function kebabCase(path: string[]): string {
	return ownPath(path)
		.flatMap(name => wordsOf(name.replace(/^[-−](?=\d)/, "minus ")))
		.join("-");
}

/** The words of a path, with each letter outside ASCII as a word that gives its code point. */
export function asciiWords(path: string[]): string[] {
	return kebabCase(path)
		.replace(/[^a-z\d-]/gu, character => `-${codePoint(character)}-`)
		.split("-")
		.filter(Boolean);
}

export function collision(one: string[], two: string[], name: string, target: string): Error {
	return coded(
		"HELMLAB_NAME_CONFLICT",
		new TypeError(`${showPath(one)} and ${showPath(two)} would both be called ${name} in ${target}`),
	);
}

function agree(one: Token, two: Token): boolean {
	return isSameColor(one.light, two.light) && isSameColor(colorIn(one, "dark"), colorIn(two, "dark"));
}

/**
 * Each token with its name in an export format. Two tokens that get one name are merged if their colours agree, and
 * are an error if not.
 */
export function named(
	tokens: Token[],
	target: string,
	nameOf: (path: string[]) => string,
): [string, Token][] {
	const owners = new Map<string, Token>();
	for (const token of tokens) {
		const name = nameOf(token.path);
		const owner = owners.get(name);
		if (owner && !agree(owner, token)) {
			throw collision(owner.path, token.path, name, target);
		}
		// A merged token drops its alias: if one was an alias of the other, it would now refer to itself.
		owners.set(name, owner ? { ...owner, aliases: undefined } : token);
	}
	return [...owners];
}
