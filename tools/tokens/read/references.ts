// Follows the references between tokens: aliases such as `{brand.500}`, and `$ref` pointers.
//
// Each step is a generator that yields a token or a pointer and is handed its resolved value. `solver` runs them on a
// stack of its own, so that a chain of 100,000 aliases cannot overflow the engine's.

import type Color from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import type { Task } from "../../common/index.js";
import type { Mode, Why } from "../../design/index.js";
import { showPath } from "../token.js";
import { findPointer, type FindAlias } from "./lookup.js";
import type { MergedToken, Place } from "./merge.js";
import { member } from "./parse.js";

/** A token's value in one mode, or a part of one. */
export interface Resolved {
	value: unknown;
	type?: unknown;
	color?: Color | undefined;
	/** Why a colour token has no colour. */
	unfixed?: Why | undefined;
	/** The token whose value this is, unchanged. */
	alias?: MergedToken | undefined;
}

/** A whole token, or a `{ $ref }` that is being followed from one. */
export type Key = MergedToken | { reference: string; from: MergedToken };
export type Resolving<T> = Task<Key, Resolved, T>;

/** The merged token files, in the mode that is being read. */
export interface Files {
	root: Place;
	mode: Mode;
	findAlias: FindAlias;
	/** One key for each `$ref`, so that it is resolved once. */
	pointers: Map<string, Key>;
}

export const ALIAS = /\{([^{}]*)\}/g;
export const WHOLE_ALIAS = /^\s*\{([^{}]*)\}\s*$/;
/** Aliases inside text could otherwise double its length at each step. */
export const MAX_TEXT = 1000;

export function* resolveAlias(files: Files, name: string, from: MergedToken): Resolving<Resolved> {
	const target = files.findAlias(name, from);
	if (!target) {
		throw coded(
			"HELMLAB_MISSING_REFERENCE",
			new TypeError(`${showPath(from.path)} is an alias of {${name}}, which is not a token`),
		);
	}
	return { ...(yield target), alias: target };
}

/** Resolves a value if the whole of it is a reference. References inside it stay as written. */
export function* follow(files: Files, value: unknown, from: MergedToken): Resolving<Resolved> {
	const reference = member(value, "$ref");
	if (typeof reference === "string") {
		const key = files.pointers.get(reference) ?? { reference, from };
		files.pointers.set(reference, key);
		return yield key;
	}
	const name = aliasIn(files, value, from);
	return name === undefined ? { value } : yield* resolveAlias(files, name, from);
}

/** The name in `{a.b}` or, as the first Tokens Studio wrote it, `$a.b`. */
function aliasIn(files: Files, value: unknown, from: MergedToken): string | undefined {
	if (typeof value !== "string") {
		return undefined;
	}
	return value.startsWith("$") && files.findAlias(value.slice(1), from)
		? value.slice(1)
		: WHOLE_ALIAS.exec(value)?.[1];
}

/** Resolves a `$ref`, which may lead to a token or to a part of one. */
export function* resolvePointer(files: Files, reference: string, from: MergedToken): Resolving<Resolved> {
	const found = findPointer(files.root, reference);
	if (found && "token" in found && found.steps.length === 0) {
		return { ...(yield found.token), alias: found.token };
	}
	let value = found && ("token" in found ? found.token.definition.modes[files.mode].value : found.value);
	for (const step of found?.steps ?? []) {
		value = member((yield* follow(files, value, from)).value, step);
	}
	if (value === undefined) {
		throw coded(
			"HELMLAB_MISSING_REFERENCE",
			new TypeError(
				`${showPath(from.path)} refers to ${show(reference)}, which is not a token or a part of one`,
			),
		);
	}
	return yield* follow(files, member(value, "$value") ?? value, from);
}

/** Text with each alias in it replaced. */
export function* fillAliases(files: Files, text: string, from: MergedToken): Resolving<string> {
	const braced = text.replace(/\$([\w.-]*\w)/g, (whole, name) =>
		files.findAlias(name, from) && !text.includes("{") ? `{${name}}` : whole,
	);
	const parts = braced.split(ALIAS);
	for (let i = 1; i < parts.length; i += 2) {
		const { value } = yield* resolveAlias(files, parts[i], from);
		parts[i] = `${value}`;
	}
	const result = parts.join("");
	if (result.length > MAX_TEXT && parts.length > 1) {
		throw coded(
			"HELMLAB_LIMIT",
			new RangeError(`${showPath(from.path)} grows past ${MAX_TEXT} characters through its aliases`),
		);
	}
	return result;
}
