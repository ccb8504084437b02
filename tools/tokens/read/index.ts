import { coded } from "../../../support/errors.js";
import { oneOf } from "../../../support/options.js";
import { show } from "../../../support/show.js";
import { pathFrom } from "../../common/index.js";
import { identityOf, type Mode, type Omission } from "../../design/index.js";
import { MAX_TOKENS, showPath, TokenSet } from "../token.js";
import { collect } from "./collect.js";
import { readSources } from "./dialects/index.js";
import { merge } from "./merge.js";
import { groupsAsModes, looksLight, withSoundAliases } from "./modes.js";
import type { Reading } from "./node.js";
import { isObject, type TokenFile } from "./parse.js";
import { sourcesOf, type ImportOptions, type Source, type TokenInput } from "./sources.js";

export interface ReadOptions {
	/** Returns the content of a file that a resolver, Tokens Studio's `$metadata.json` or an `@import` refers to, and throws if there is none. Without it, an `@import` is listed as skipped, and any other reference is an error. */
	load?: ((reference: string) => TokenFile) | undefined;
	/** The context to read for a resolver's modifier, or the theme for a group of Tokens Studio's themes. */
	contexts?: Readonly<Record<string, string>> | undefined;
	/** Reads a group that holds just `light` and `dark` as two modes, where the format has two tokens. */
	groupsAsModes?: boolean | undefined;
	/** Says which files, sets, themes or contexts are each mode, where their names do not: `{ dark: "Ocean" }`. */
	modes?:
		| { light?: string | readonly string[] | undefined; dark?: string | readonly string[] | undefined }
		| undefined;
}

/** The most tokens and groups, together, in all the files. */
const MAX_NODES = 3 * MAX_TOKENS;

function modesOf({ modes = {} }: ReadOptions): Record<Mode, string[]> {
	const [light, dark] = [modes?.light ?? [], modes?.dark ?? []].map(names => [names].flat());
	const isSound = isObject(modes) && Object.keys(modes).every(key => key === "light" || key === "dark");
	if (!isSound || [...light, ...dark].some(name => typeof name !== "string")) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError('modes must be an object such as { light: "Day", dark: "Night" }'),
		);
	}
	return { light, dark };
}

/** A loader that first looks among the files that were given by their paths. */
function loaderOf(sources: Source[], { load }: ReadOptions): Reading["load"] {
	const given = new Map(
		sources.flatMap(({ path, content }) => (path ? [[pathFrom("./", path), content as object]] : [])),
	);
	const missing = (reference: string): never => {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new TypeError(`${show(reference)} is not among the files. Add it, or pass a load function`),
		);
	};
	return given.size === 0
		? load
		: (reference): TokenFile => given.get(pathFrom("./", reference)) ?? (load ?? missing)(reference);
}

function startReading(sources: Source[], options: ReadOptions, skipped: Map<string, Omission>): Reading {
	const { load, contexts = {} } = options;
	if (load !== undefined && typeof load !== "function") {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(`load must be a function, not ${show(load)}`));
	}
	if (!isObject(contexts)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`contexts must be an object such as { theme: "light" }, not ${show(contexts)}`),
		);
	}
	let nodes = 0;
	return {
		load: loaderOf(sources, options),
		modes: modesOf(options),
		metModes: new Set(),
		notes: new Set(),
		doubts: [],
		contexts: new Map(Object.entries(contexts)),
		axes: new Set(),
		mayHaveUnnamedSets: false,
		skip(...items): void {
			items.forEach(item => skipped.set(identityOf(item), item));
		},
		count(): void {
			if (++nodes > MAX_NODES) {
				throw coded(
					"HELMLAB_LIMIT",
					new RangeError(`The token files grow past the limit of ${MAX_NODES} tokens and groups`),
				);
			}
		},
	};
}

function checkChoices({ contexts, axes, modes, metModes }: Reading): void {
	const unmet = [...modes.light, ...modes.dark].find(name => !metModes.has(name));
	if (unmet !== undefined) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`No file, set, theme or context is called ${show(unmet)}`),
		);
	}
	const unknown = [...contexts.keys()].find(name => !axes.has(name));
	if (unknown !== undefined) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(
				`A context is given for ${show(unknown)}, but the files offer ${[...axes].map(show).join(", ") || "no choice"}`,
			),
		);
	}
}

/** Decodes and parses each file, reads its dialect, merges them, resolves references and reads the colours. */
export function readTokenFiles(input: TokenInput, options: ReadOptions & ImportOptions): TokenSet {
	return readParsed(sourcesOf(input), options);
}

export function readParsed(sources: Source[], options: ReadOptions & ImportOptions): TokenSet {
	const asModes = oneOf(options.groupsAsModes ?? false, "groupsAsModes", [true, false]);
	const skipped = new Map<string, Omission>();
	const reading = startReading(sources, options, skipped);

	const { light: lights, dark: darks } = readSources(sources, reading, options);
	checkChoices(reading);
	const light = merge(lights);
	const isOneTree = lights.length === darks.length && lights.every((node, i) => node === darks[i]);
	const { tokens, groups, paths } = collect(light, isOneTree ? light : merge(darks), reading);
	const result = withSoundAliases(asModes ? groupsAsModes(tokens, paths(), reading.skip) : tokens);

	if (result.length === 0) {
		const first = [...skipped.values()].find(({ isLoss }) => isLoss) ?? [...skipped.values()][0];
		const example = first ? `. ${showPath(first.path)} was passed over: ${first.reason}` : "";
		throw coded(
			"HELMLAB_NO_COLORS",
			new TypeError(`The token file has no tokens of $type "color"${example}`),
		);
	}
	if (reading.doubts.length > 0 && !looksLight(result)) {
		throw reading.doubts[0];
	}
	return new TokenSet(result, [...skipped.values()], groups, [...reading.notes]);
}
