import { coded } from "../../../support/errors.js";
import { oneOf } from "../../../support/options.js";
import { kebabCase, named, ownPath } from "../names.js";
import { nest, type Token } from "../token.js";
import {
	block,
	DARK_QUERY,
	darkSelectorOf,
	lightDarkOf,
	schemesOf,
	usesLightDark,
	writeProperties,
	writerOf,
	type StyleOptions,
} from "./css.js";
import { textColorLines } from "./textColors.js";

export interface TailwindOptions extends StyleOptions {
	/** 4 (the default) for a `@theme` block, 3 for a config module. */
	version?: 3 | 4 | undefined;
}

/** Each token's keys under `colors`. One that shares its name with a group becomes that group's `DEFAULT`. */
function keysOf(tokens: Token[]): string[][] {
	const paths = tokens.map(({ path }) => ownPath(path).map(name => kebabCase([name])));
	const groups = new Set(paths.flatMap(path => path.map((_, i) => path.slice(0, i).join())));
	return paths.map(path => (groups.has(path.join()) ? [...path, "DEFAULT"] : path));
}

/**
 * A selector that Tailwind 3 will not purge. It drops a rule whose classes stand in no scanned file, unless one of its
 * selectors has no class.
 */
function unpurged(selector: string): string {
	const byAttribute = selector.replace(/\.([\w-]+)/g, '[class~="$1"]');
	return byAttribute === selector ? selector : `${byAttribute}, ${selector}`;
}

function writeConfig(tokens: Token[], options: StyleOptions): string {
	if (options.aliases || options.repeatPrefix === false) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError("aliases and repeatPrefix need version 4, whose colours are all custom properties"),
		);
	}
	const [value, selector] = [writerOf(options), darkSelectorOf(options)];
	const properties = named(tokens, "Tailwind", path => `--color-${kebabCase(path)}`);
	const keys = keysOf(properties.map(([, token]) => token));

	const isJoined = usesLightDark(options);

	const colors = properties.map(([name, token], i): [string[], string] => {
		const text =
			token.dark && !isJoined ? `var(${name})` : lightDarkOf(value(token, "light"), value(token, "dark"));
		// Version 3 applies an opacity, as in `bg-brand/50`, only to an opaque hex colour or to a placeholder.
		const fades = /^#\w{6}$/.test(text);
		return [keys[i], fades ? text : `color-mix(in oklab, ${text} calc(<alpha-value> * 100%), transparent)`];
	});

	const json = (data: unknown, indent: string): string =>
		JSON.stringify(data, null, "\t").replaceAll("\n", `\n${indent}`);
	const lines = [`\ttheme: ${json({ extend: { colors: nest(colors) } }, "\t")},`];

	const switching = properties.filter(([, token]) => token.dark);
	if (switching.length > 0) {
		const [light, dark] = (["light", "dark"] as const).map(mode =>
			Object.fromEntries(switching.map(([name, token]) => [name, value(token, mode)])),
		);
		const base = isJoined
			? Object.fromEntries(
					schemesOf(selector).map(([where, colorScheme]) => [unpurged(where), { colorScheme }]),
				)
			: {
					":root": light,
					...(selector ? { [unpurged(selector)]: dark } : { [DARK_QUERY]: { ":root": dark } }),
				};
		lines.push("\tplugins: [", `\t\t({ addBase }) => addBase(${json(base, "\t\t")}),`, "\t],");
	}
	return ["export default {", ...lines, "};", ""].join("\n");
}

function writeTheme(tokens: Token[], options: StyleOptions): string {
	const lines = textColorLines(
		tokens.map(({ path }) => kebabCase(path)),
		"--color-",
	);
	const properties = writeProperties(tokens, "@theme", "Tailwind", { ...options, prefix: "color" });
	return lines.length > 0 ? `${properties}\n${block("@theme inline", lines).join("\n")}\n` : properties;
}

export function writeTailwind(tokens: Token[], options: TailwindOptions): string {
	return oneOf(options.version ?? 4, "version", [3, 4]) === 3
		? writeConfig(tokens, options)
		: writeTheme(tokens, options);
}
