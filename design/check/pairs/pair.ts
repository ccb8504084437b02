import type { NamedColor, Pair } from "../../contrast/pairs.js";
import type { FileTheme, Key } from "../themes/theme.js";

/** The key in a pair for plain white, which no token can have. */
export const WHITE = "(white)";

/** A pair of one theme's tokens, by their keys. */
export interface TokenPair extends Omit<Pair, "mode"> {
	source: "name" | "shadcn" | "caller";
	severity: "error" | "warning";
}

/** Some pairs that belong together, which a theme may or may not have. */
export interface PairRule {
	/** Every token that the pairs may use. */
	keys: Key[];
	pairsIn(theme: FileTheme): TokenPair[];
}

export function plainPair(
	front: NamedColor,
	fill: NamedColor,
	details: Pick<TokenPair, "use" | "source" | "ratio">,
): TokenPair {
	return {
		what: "",
		front,
		fill,
		backdrop: fill.name,
		severity: details.use === "text" ? "error" : "warning",
		...details,
	};
}

/** The token in front, the one directly under it, and the lowest. */
export function keysIn({ front, fill, backdrop }: TokenPair): [front: Key, ground: Key, backdrop: Key] {
	return [front.name, fill?.name ?? backdrop, backdrop];
}

export function hasName(theme: FileTheme, key: Key): boolean {
	return theme.token(key) !== undefined || theme.omission(key) !== undefined;
}

/** The keys that a class such as `text-primary` may come to. Tailwind looks in the namespace for the use first. */
export function keysOfClass(use: string, role: string): Key[] {
	return [`${use}-color-${role}`, `color-${role}`, role];
}

/** The token that a class comes to in one theme. */
export function tokenOfClass(theme: FileTheme, use: string, role: string): Key | undefined {
	const keys = keysOfClass(use, role);
	const key = keys.find(other => theme.token(other)) ?? keys.findLast(other => theme.omission(other));
	return key && (theme.token(key)?.mirrors ?? key);
}
