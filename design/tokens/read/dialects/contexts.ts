import { oneOf, show } from "../../../input.js";
import type { Mode } from "../../../modes.js";
import type { Reading } from "../node.js";

/** A choice that a file leaves open: a resolver's modifier, or a group of themes. */
export interface Axis {
	name: string;
	contexts: string[];
	default?: string | undefined;
	/** Where its contexts stand in the file. */
	path: string[];
}

/** The name that is `mode` or, failing that, the only one with it as a word, as in "Dark Mode". */
function contextFor(mode: Mode, names: string[]): string | undefined {
	const wordsOf = (name: string): string[] =>
		name
			.replace(/(?<=[a-z])(?=[A-Z])/g, " ")
			.toLowerCase()
			.split(/[^a-z]+/);
	const loose = names.filter(name => wordsOf(name).includes(mode));
	return names.find(name => name.toLowerCase() === mode) ?? (loose.length === 1 ? loose[0] : undefined);
}

/** The contexts that stand for light and dark, if any do. */
export function modesAmong(names: string[], fallback?: string): Record<Mode, string> | undefined {
	const dark = contextFor("dark", names);
	const others = names.filter(name => name !== dark);
	const light = contextFor("light", names) ?? (others.length === 1 ? others[0] : fallback);
	return dark !== undefined && light !== undefined && light !== dark ? { light, dark } : undefined;
}

/** The context to read in each mode. The rest are listed as skipped. */
export function choose(
	{ name, contexts, default: fallback, path }: Axis,
	reading: Reading,
): Record<Mode, string> {
	reading.axes.add(name);
	const wanted = reading.contexts.get(name);
	const both = (context: string): Record<Mode, string> => ({ light: context, dark: context });
	const only = fallback ?? (contexts.length === 1 ? contexts[0] : undefined);

	const chosen =
		wanted !== undefined
			? both(oneOf(wanted, `contexts[${show(name)}]`, contexts))
			: (modesAmong(contexts, fallback) ?? (only === undefined ? undefined : both(only)));
	if (!chosen) {
		throw new TypeError(
			`${show(name)} has no default. Choose one of ${contexts.map(show).join(", ")} with the contexts option`,
		);
	}
	for (const context of contexts.filter(other => other !== chosen.light && other !== chosen.dark)) {
		reading.skip({ path: [...path, context], reason: `not the chosen context of ${show(name)}` });
	}
	return chosen;
}
