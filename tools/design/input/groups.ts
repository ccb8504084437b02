/** How deep groups of colours may nest. */
export const MAX_DEPTH = 32;

/** An object or an array that is not itself a colour. */
export function isGroup(node: unknown): node is Record<string, unknown> {
	if (typeof node !== "object" || !node) {
		return false;
	}
	const { coords, space, spaceId } = node as Record<string, unknown>;
	return !(Array.isArray(coords) && (space ?? spaceId));
}

/**
 * Whether a value is a keyword such as `currentcolor` or `inherit`. CSS takes it for a colour, and Tailwind's palette
 * holds two, but it has no value of its own.
 */
export function isContextKeyword(node: unknown): boolean {
	return (
		typeof node === "string" && /^\s*(currentcolor|inherit|initial|unset|revert(-layer)?)\s*$/i.test(node)
	);
}
