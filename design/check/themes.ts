// Every theme of some stylesheets and token files, in the one form that `check` and the linter work on.

import type Color from "colorjs.io";
import { mirroredBy, readSheets, type SheetTheme } from "../tokens/read/css/themes.js";
import { isBareHSL } from "../tokens/read/css/value.js";
import { Undecided } from "../tokens/read/dialects/contexts.js";
import { readParsed, type ReadOptions } from "../tokens/read/index.js";
import { parseContent, Stylesheet } from "../tokens/read/parse.js";
import { sheetsIn, sourcesOf, type Source, type TokenInput } from "../tokens/read/sources.js";
import { colorIn, keyOf, type Omission, type TokenSet } from "../tokens/token.js";
import { kebabCase, ownPath } from "../tokens/names.js";
import { positionFinder, type Position } from "./positions.js";

/** A token's colour in one theme. */
export interface ThemeToken {
	/** As its file has it: without dashes in front, or with dots between its groups. */
	name: string;
	color: Color;
	/** What a stylesheet writes to use it. */
	css: string;
	place(): Position;
	/** The files that gave a part of its value. */
	files(): string[];
	/** Whether it is here only as it is in another file or theme, and is checked there. */
	isBorrowed?: boolean;
	/** The token that this name only passes on to Tailwind. */
	mirrors?: string | undefined;
}

export interface FileTheme {
	theme: string;
	/** Whether Tailwind's `@theme` says which token each class comes to. */
	isForTailwind: boolean;
	/** By name, in lower-case words with hyphens between. */
	entries: Map<string, ThemeToken>;
	/** What has no colour, by the same names. */
	others: Map<string, Omission>;
}

const MAX_READINGS = 200;

function themeOfSheet(
	file: string,
	{ name: theme, isVariation, colors, others }: SheetTheme,
	all: SheetTheme[],
	isNamed: boolean,
): FileTheme {
	const entries = new Map<string, ThemeToken>();
	for (const [name, property] of colors) {
		const { color, declaration, files, text = "" } = property;
		const mirrors = mirroredBy(property);
		entries.set(kebabCase([name]), {
			name,
			color,
			css: isBareHSL(text) ? `hsl(var(${declaration.name}))` : `var(${declaration.name})`,
			place: () => ({ ...(isNamed && { file: declaration.file }), line: declaration.line }),
			files: () => files,
			isBorrowed:
				declaration.file !== file ||
				(isVariation && all.some(other => !other.isVariation && other.colors.get(name)?.color === color)),
			mirrors: mirrors !== undefined && colors.has(mirrors) ? kebabCase([mirrors]) : undefined,
		});
	}
	return {
		theme,
		isForTailwind: [...colors.values()].some(({ declaration }) => declaration.isInTheme),
		entries,
		others: new Map([...others].map(([name, omission]) => [kebabCase([name]), omission])),
	};
}

function themesOfSet(
	{ tokens, skipped }: TokenSet,
	name: string,
	placeOf: (source?: object) => Position,
): FileTheme[] {
	const modes = tokens.some(({ dark }) => dark) ? (["light", "dark"] as const) : (["light"] as const);
	const byPath = new Map(tokens.map(token => [keyOf(token.path), token]));
	const others = new Map(
		skipped.filter(({ choice }) => !choice).map(omission => [kebabCase(omission.path), omission]),
	);
	return modes.map(mode => ({
		theme: name !== "" && modes.length === 1 ? name : `${name} ${mode}`.trim(),
		isForTailwind: false,
		others,
		entries: new Map(
			tokens.map((token): [string, ThemeToken] => {
				const key = kebabCase(token.path);
				function files(): string[] {
					const found = [];
					for (
						let step: typeof token | undefined = token;
						step;
						step = byPath.get(keyOf(step.aliases?.[mode] ?? []))
					) {
						found.push(placeOf(step.sources?.[mode]).file ?? "");
					}
					return found;
				}
				const css = `var(--color-${key.replace(/^colors?-/, "")})`;
				return [
					key,
					{
						name: ownPath(token.path).join("."),
						color: colorIn(token, mode),
						css,
						place: () => placeOf(token.sources?.[mode]),
						files,
					},
				];
			}),
		),
	}));
}

/** Reads the files as they are, and again for each theme or context that this leaves out. */
function themesOfTokens(sources: Source[], options: ReadOptions): FileTheme[] {
	const parsed = [...sources];
	const { load } = options;
	const loadOnce =
		load &&
		((path: string): object => {
			const source = parsed.find(other => other.path === path) ?? {
				name: path,
				path,
				label: "",
				content: parseContent(load(path), path),
			};
			parsed.push(...(parsed.includes(source) ? [] : [source]));
			return source.content as object;
		});
	const placeOf = positionFinder(parsed);
	let readings = 0;

	function read(
		files: Source[],
		contexts: Record<string, string>,
		names: string[],
		isLast: boolean,
	): FileTheme[] {
		if (++readings > MAX_READINGS) {
			throw new RangeError(
				`The files have more than ${MAX_READINGS} themes. Choose among them with the contexts option`,
			);
		}
		const choosing = ([axis, context]: string[], isFinal: boolean): FileTheme[] =>
			read(files, { ...contexts, [axis]: context }, [...names, context], isFinal);
		try {
			const set = readParsed(files, { ...options, load: loadOnce, contexts });
			const choices = set.skipped.flatMap(({ choice }) =>
				choice && !isLast && !(choice[0] in contexts) ? [choice] : [],
			);
			return [
				...themesOfSet(set, names.join(" "), placeOf),
				...choices.flatMap(choice => choosing(choice, true)),
			];
		} catch (error) {
			if (error instanceof Undecided) {
				return error.axis.contexts.flatMap(context => choosing([error.axis.name, context], isLast));
			}
			throw error;
		}
	}

	const merged = read(sources, { ...options.contexts }, [], false);
	// Files that redefine each other's colours may be rivals rather than layers, so each of those is also read last.
	const reasons = [...merged[0].others.values()].filter(({ isLoss }) => isLoss).map(({ reason }) => reason);
	const hidden = sources.filter(({ name }) =>
		reasons.some(reason =>
			reason
				.toLowerCase()
				.startsWith(`its value in ${name.replace("Token file", "file").toLowerCase()} gives`),
		),
	);
	return [
		...merged,
		...hidden.flatMap(source =>
			read([...sources.filter(other => other !== source), source], { ...options.contexts }, [], true),
		),
	];
}

export function themesIn(input: TokenInput, options: ReadOptions): FileTheme[] {
	const sources = sourcesOf(input);
	const sheets = sheetsIn(sources);
	const others = sources.filter(({ content }) => !(content instanceof Stylesheet));
	const isNamed = sources.every(({ path }) => path !== undefined);
	return [
		...readSheets(sheets).flatMap((themes, i) =>
			themes.map(theme => themeOfSheet(sheets[i].name, theme, themes, isNamed)),
		),
		...(others.length > 0 ? themesOfTokens(others, options) : []),
	];
}
