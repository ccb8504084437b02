import { oneOf, show } from "../../input.js";
import { keyOf, MAX_TOKENS, showPath, TokenSet, type Skipped } from "../token.js";
import { collect } from "./collect.js";
import { readDialect } from "./dialects/index.js";
import { merge } from "./merge.js";
import { groupsAsModes, withSoundAliases } from "./modes.js";
import type { Reading } from "./node.js";
import { isObject, parseFile, type TokenFile } from "./parse.js";

export interface ReadOptions {
	/** Returns the content of a file that a resolver refers to. Without it, such a reference is an error. */
	load?: ((reference: string) => TokenFile) | undefined;
	/** The context to read for a resolver's modifier, or the theme for a group of Tokens Studio's themes. */
	contexts?: Readonly<Record<string, string>> | undefined;
	/** Reads a group that holds just `light` and `dark` as two modes, where the format has two tokens. */
	groupsAsModes?: boolean | undefined;
}

/** Tokens and groups together, over all the files. */
const MAX_NODES = 3 * MAX_TOKENS;

function startReading({ load, contexts = {} }: ReadOptions, skipped: Map<string, Skipped>): Reading {
	if (load !== undefined && typeof load !== "function") {
		throw new TypeError(`load must be a function, not ${show(load)}`);
	}
	if (!isObject(contexts)) {
		throw new TypeError(`contexts must be an object such as { theme: "light" }, not ${show(contexts)}`);
	}
	let nodes = 0;
	return {
		load,
		contexts: new Map(Object.entries(contexts)),
		axes: new Set(),
		mayHaveUnnamedSets: false,
		skip(...items): void {
			items.forEach(item => skipped.set(keyOf([...item.path, item.reason]), item));
		},
		count(): void {
			if (++nodes > MAX_NODES) {
				throw new RangeError(`The token files grow past the limit of ${MAX_NODES} tokens and groups`);
			}
		},
	};
}

function checkContexts({ contexts, axes }: Reading): void {
	const unknown = [...contexts.keys()].find(name => !axes.has(name));
	if (unknown !== undefined) {
		throw new RangeError(
			`contexts names ${show(unknown)}, but the files offer ${[...axes].map(show).join(", ") || "no choice"}`,
		);
	}
}

/** Decodes and parses each file, reads its dialect, merges them, resolves references and reads the colours. */
export function readTokenFiles(input: TokenFile | readonly TokenFile[], options: ReadOptions): TokenSet {
	const skipped = new Map<string, Skipped>();
	const reading = startReading(options, skipped);
	const asModes = oneOf(options.groupsAsModes ?? false, "groupsAsModes", [true, false]);
	const files: TokenFile[] = Array.isArray(input) ? input : [input];

	const layers = files.map((file, i) => {
		const content = parseFile(file, files.length > 1 ? `Token file ${i + 1}` : "The token file");
		return readDialect(content, reading, `file ${i + 1}`);
	});
	checkContexts(reading);
	const [lights, darks] = [layers.flatMap(({ light }) => light), layers.flatMap(({ dark }) => dark)];
	const light = merge(lights);
	const isOneTree = lights.length === darks.length && lights.every((node, i) => node === darks[i]);
	const { tokens, groups } = collect(light, isOneTree ? light : merge(darks), reading);

	if (tokens.length === 0) {
		const [first] = skipped.values();
		const example = first ? `. ${showPath(first.path)} was passed over: ${first.reason}` : "";
		throw new TypeError(`The token file has no tokens of $type "color"${example}`);
	}
	const result = withSoundAliases(asModes ? groupsAsModes(tokens, reading.skip) : tokens);
	return new TokenSet(result, [...skipped.values()], groups);
}
