// Token files, in each of their themes, in the form that `check` reads.

import type Color from "colorjs.io";
import { sRGB } from "colorjs.io/fn";
import { convert } from "../../../support/colorjs/graph.js";
import { serializeHex } from "../../../support/colorjs/hex.js";
import { groupBy } from "../../common/index.js";
import { plainMode, wordedError, type Mode } from "../../design/index.js";
import { readSheets } from "../../stylesheet/index.js";
import {
	colorIn,
	isSameColor,
	kebabCase,
	originOf,
	ownPath,
	parseContent,
	readParsed,
	showPath,
	TokenSet,
	Undecided,
	type ReadOptions,
	type Source,
} from "../../tokens/index.js";
import { keysOfNames } from "./keys.js";
import { positionFinder, type Position } from "./positions.js";
import { tokenIndexOf, type Origin, type TokenIndex } from "./tokenIndex.js";

const MAX_READINGS = 200;

type PlaceOf = (source?: object) => Position;

/** A colour in CSS. Hex is quicker to read, where it holds the colour exactly. */
function cssOf(color: Color): string {
	const coords = convert(color.space, sRGB, color.coords);
	const isHex = color.alpha === 1 && coords.every(x => x >= 0 && x <= 1 && Number.isInteger(255 * x));
	return isHex ? serializeHex(coords, 1) : `color(srgb ${coords.join(" ")} / ${color.alpha})`;
}

/** One mode of some tokens, as the stylesheet that sets them all. `check` then knows only stylesheets. */
function indexOfMode({ tokens, skipped }: TokenSet, mode: Mode, name: string, placeOf: PlaceOf): TokenIndex {
	const byPath = new Map(tokens.map(token => [showPath(token.path), token]));
	// Hyphens at the end keep `cardText` and `card-text` apart as properties, and leave their words as they are.
	const propertyByPath = new Map(
		[...groupBy(tokens, ({ path }) => kebabCase(path))].flatMap(([words, group]) =>
			group.map(({ path }, i) => [showPath(path), `--${words}${"-".repeat(i)}`]),
		),
	);
	const properties = new Map<string, Origin & { value: string }>();
	for (const omission of skipped.filter(({ choice, path }) => !choice && path.length > 0)) {
		const name = ownPath(omission.path).join(".");
		// Any value that is no colour will do: the omission says why.
		properties.set(`--${kebabCase(omission.path)}`, { name, place: () => ({}), omission, value: "none" });
	}
	for (const [path, token] of byPath) {
		const [property, alias] = [propertyByPath.get(path) as string, showPath(token.aliases?.[mode] ?? [])];
		const [color, target] = [colorIn(token, mode), byPath.get(alias)];
		const isAlias = target && alias !== path && isSameColor(color, colorIn(target, mode));
		properties.set(property, {
			name: ownPath(token.path).join("."),
			place: () => placeOf(token.sources?.[mode]),
			omission: properties.get(property)?.omission,
			value: isAlias ? `var(${propertyByPath.get(alias)})` : cssOf(color),
		});
	}
	const css = `:root{${[...properties].map(([property, { value }]) => `${property}:${value}`).join(";")}}`;
	const origins = new Map(
		[...keysOfNames([...properties.keys()])].map(([property, key]) => [
			key,
			properties.get(property) as Origin,
		]),
	);
	const [sheet] = readSheets(new Map([["tokens.css", css]]));
	sheet.plain.name = name;
	return tokenIndexOf(sheet, false, origins);
}

function indexesOfReading(set: TokenSet, name: string, placeOf: PlaceOf): TokenIndex[] {
	const modes: Mode[] = set.tokens.some(({ dark }) => dark) ? ["light", "dark"] : ["light"];
	const nameIn = (mode: Mode): string =>
		name !== "" && modes.length === 1 ? name : `${name} ${mode}`.trim();
	return modes.map(mode => indexOfMode(set, mode, nameIn(mode), placeOf));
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
export function readTokenEntries(sources: Source[], options: ReadOptions): TokenIndex[] {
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
			// A theme that is read by default goes by its own name too, so that it keeps that if the themes are reordered.
			const defaults = set.skipped.flatMap(({ chosen }) =>
				chosen && !isLast && !plainMode(chosen) ? chosen : [],
			);
			return [
				[[...new Set([...names, ...defaults])].join(" "), set],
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
	// Files that redefine each other's colours may be rivals rather than layers, so each overridden file is also read last.
	const overridden = new Set(merged[0][1].skipped.flatMap(({ origin, isLoss }) => (isLoss ? origin : [])));
	const rivals = sources
		.filter(source => overridden.has(originOf(source)))
		.flatMap(source =>
			read([...sources.filter(other => other !== source), source], { ...options.contexts }, [], true),
		);
	const placeOf = positionFinder(parsed);
	return [...merged, ...rivals].flatMap(([name, set]) => indexesOfReading(set, name, placeOf));
}
