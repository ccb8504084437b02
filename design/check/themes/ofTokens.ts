import { closureOf, groupBy } from "../../../support/collections.js";
import { cssColorOf } from "../../../support/css/color/value.js";
import { toHex } from "../../color/hex.js";
import type { Mode } from "../../color/mode.js";
import { wordedError } from "../../input/wording.js";
import { kebabCase, ownPath } from "../../tokens/names.js";
import { Undecided } from "../../tokens/read/dialects/contexts.js";
import { readParsed, type ReadOptions } from "../../tokens/read/index.js";
import { parseContent } from "../../tokens/read/parse.js";
import { originOf, type Source } from "../../tokens/read/sources.js";
import { colorIn, type Omission, type Token, type TokenSet } from "../../tokens/token.js";
import { positionFinder, type Position } from "./positions.js";
import type { FileTheme, Key, ThemeSet, ThemeToken } from "./theme.js";

const MAX_READINGS = 200;

type PlaceOf = (source?: object) => Position;

function themeOfMode(
	name: string,
	mode: Mode,
	byKey: Map<Key, Token>,
	omissions: Map<Key, Omission>,
	placeOf: PlaceOf,
): FileTheme {
	const aliasOf = (key: Key): Key[] => {
		const path = byKey.get(key)?.aliases?.[mode];
		return path ? [kebabCase(path)] : [];
	};
	const chainFrom = (key: Key): Key[] => [...closureOf([key], aliasOf)];

	function token(key: Key): ThemeToken | undefined {
		const found = byKey.get(key);
		return (
			found && {
				name: ownPath(found.path).join("."),
				color: colorIn(found, mode),
				get value(): string {
					return toHex(this.color);
				},
				get text(): string {
					return this.value;
				},
				css: `var(--color-${key.replace(/^colors?-/, "")})`,
				place: () => placeOf(found.sources?.[mode]),
				files: () => chainFrom(key).map(step => placeOf(byKey.get(step)?.sources?.[mode]).file ?? ""),
			}
		);
	}

	const theme: FileTheme = {
		name,
		kind: "theme",
		changed: undefined,
		token,
		omission: key => (byKey.has(key) ? undefined : omissions.get(key)),
		under: overrides => key => {
			const [own, text] = [
				token(key),
				chainFrom(key)
					.map(step => overrides.get(step)?.get(theme))
					.find(Boolean),
			];
			const color = text === undefined ? undefined : cssColorOf(text);
			return own && color ? Object.assign(own, { color }) : own;
		},
		sitesFor: key => [{ block: theme, property: key }],
		paintsOtherFill: () => false,
		blocks: () => [theme],
	};
	return theme;
}

function themeSetOf({ tokens, skipped }: TokenSet, name: string, placeOf: PlaceOf): ThemeSet {
	const modes: Mode[] = tokens.some(({ dark }) => dark) ? ["light", "dark"] : ["light"];
	const byKey = new Map(tokens.map(token => [kebabCase(token.path), token]));
	const omissions = new Map(
		skipped.filter(({ choice }) => !choice).map(omission => [kebabCase(omission.path), omission]),
	);
	const aliases = [...byKey].flatMap(([key, token]) =>
		Object.values(token.aliases ?? {}).flatMap(path => (path ? { key, target: kebabCase(path) } : [])),
	);
	const [byAlias, byTarget] = [groupBy(aliases, ({ key }) => key), groupBy(aliases, ({ target }) => target)];
	const nameIn = (mode: Mode): string =>
		name !== "" && modes.length === 1 ? name : `${name} ${mode}`.trim();
	return {
		entry: undefined,
		imports: [],
		keys: [...new Set([...byKey.keys(), ...omissions.keys()])],
		tailwind: undefined,
		themes: modes.map(mode => themeOfMode(nameIn(mode), mode, byKey, omissions, placeOf)),
		isOwn: () => true,
		dependentsOf: keys => [...closureOf(keys, target => (byTarget.get(target) ?? []).map(({ key }) => key))],
		inputsOf: keys => [...closureOf(keys, key => (byAlias.get(key) ?? []).map(({ target }) => target))],
		isUnused: () => false,
		contextsFor: keys => ({
			contexts: [],
			skipped: keys.flatMap(key =>
				byKey.has(key) && omissions.get(key)?.kind === "one-mode" ? (omissions.get(key) as Omission) : [],
			),
		}),
	};
}

/** A loader that parses each file once, and adds it to `parsed`. */
function loaderOnto(parsed: Source[], load: NonNullable<ReadOptions["load"]>): (path: string) => object {
	return path => {
		let source = parsed.find(other => other.path === path);
		if (!source) {
			source = { name: path, path, label: "", content: parseContent(load(path), path) };
			parsed.push(source);
		}
		return source.content as object;
	};
}

/** Reads the files as they are, and again for each theme or context that this leaves out. */
export function themeSetsOfTokens(sources: Source[], options: ReadOptions): ThemeSet[] {
	const parsed = [...sources];
	const load = options.load && loaderOnto(parsed, options.load);
	let readings = 0;

	/** @param isLast Whether to leave the contexts that are still not chosen unread. */
	function read(
		files: Source[],
		contexts: Record<string, string>,
		names: string[],
		isLast: boolean,
	): [string, TokenSet][] {
		if (++readings > MAX_READINGS) {
			throw wordedError(
				"HELMLAB_LIMIT",
				RangeError,
				flags => `The files have more than ${MAX_READINGS} themes. Choose among them with ${flags.contexts}`,
			);
		}
		const choosing = ([axis, context]: string[], isFinal: boolean): [string, TokenSet][] =>
			read(files, { ...contexts, [axis]: context }, [...names, context], isFinal);
		try {
			const set = readParsed(files, { ...options, load, contexts });
			const choices = set.skipped.flatMap(({ choice }) =>
				choice && !isLast && !(choice[0] in contexts) ? [choice] : [],
			);
			return [[names.join(" "), set], ...choices.flatMap(choice => choosing(choice, true))];
		} catch (error) {
			if (error instanceof Undecided) {
				return error.axis.contexts.flatMap(context => choosing([error.axis.name, context], isLast));
			}
			throw error;
		}
	}

	const merged = read(sources, { ...options.contexts }, [], false);
	// Files that redefine each other's colours may be rivals rather than layers, so each overridden file is also read last.
	const overridden = new Set(merged[0][1].skipped.flatMap(({ origin, isLoss }) => (isLoss ? origin : [])));
	const rivals = sources
		.filter(source => overridden.has(originOf(source)))
		.flatMap(source =>
			read([...sources.filter(other => other !== source), source], { ...options.contexts }, [], true),
		);
	const placeOf = positionFinder(parsed);
	return [...merged, ...rivals].map(([name, set]) => themeSetOf(set, name, placeOf));
}
