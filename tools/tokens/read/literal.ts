// Reads a colour that is written out, though its parts may be references.

import Color from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { callIn, cssColorOf, normalizeValue } from "../../css/index.js";
import type { Why } from "../../design/index.js";
import { showPath } from "../token.js";
import { evaluateArithmetic } from "./arithmetic.js";
import { guessColor, readColorValue, whyUnfixed } from "./color.js";
import type { MergedToken } from "./merge.js";
import { isObject } from "./parse.js";
import {
	ALIAS,
	fillAliases,
	follow,
	MAX_TEXT,
	resolveAlias,
	type Files,
	type Resolved,
	type Resolving,
} from "./references.js";

/** Thrown where a part of a colour turns out to be one that only a browser knows. The token is then skipped. */
export class Unfixed extends Error {
	constructor(readonly why: Why) {
		super(why.reason);
	}
}

export function requireFixed(why: Why | undefined): void {
	if (why) {
		throw new Unfixed(why);
	}
}

export function* resolveNumber(
	files: Files,
	written: unknown,
	from: MergedToken,
	what: string,
): Resolving<number> {
	const { value } = yield* follow(files, written, from);
	requireFixed(whyUnfixed(value));
	const number =
		typeof value === "string" && value.length <= MAX_TEXT
			? evaluateArithmetic(yield* fillAliases(files, value, from))
			: value;
	if (typeof number !== "number" || !Number.isFinite(number)) {
		throw coded(
			"HELMLAB_INVALID_TOKEN",
			new TypeError(`${what} of ${showPath(from.path)} must be a number, not ${show(value)}`),
		);
	}
	return number;
}

/** A colour object with the references in its properties and components followed. */
function* resolveComponents(
	files: Files,
	object: Record<string, unknown>,
	from: MergedToken,
): Resolving<object> {
	const result = { ...object };
	for (const key of ["colorSpace", "components", "alpha"]) {
		result[key] = (yield* follow(files, object[key], from)).value;
	}
	if (Array.isArray(result.components) && result.components.length === 3) {
		const components = [];
		for (const component of result.components) {
			components.push((yield* follow(files, component, from)).value);
		}
		result.components = components;
	}
	return result;
}

/** Tokens Studio's `rgba(<colour>, <alpha>)`. */
function* readFaded(files: Files, written: unknown, from: MergedToken): Resolving<Color | undefined> {
	const call = typeof written === "string" && /^\s*rgba?\(/i.test(written) ? callIn(written) : undefined;
	if (call?.args.length !== 2) {
		return undefined;
	}
	const base = yield* follow(files, call.args[0], from);
	requireFixed(base.unfixed ?? whyUnfixed(base.value));
	const color = base.color ?? guessColor(base.value, []);
	return (
		color &&
		new Color(color.space, color.coords, yield* resolveNumber(files, call.args[1], from, "The alpha"))
	);
}

/** A colour that CSS works out from constants or aliases, such as a `color-mix()`, a relative colour or one with `calc()`. */
function* readComputed(files: Files, written: unknown, from: MergedToken): Resolving<Resolved | undefined> {
	if (typeof written !== "string" || whyUnfixed(written)?.kind !== "run-time") {
		return undefined;
	}
	const parts = written.split(ALIAS);
	for (let i = 1; i < parts.length; i += 2) {
		const found = files.findAlias(parts[i], from) && (yield* resolveAlias(files, parts[i], from));
		parts[i] = found?.color?.toString({ precision: 15, inGamut: false }) ?? `${found?.value}`;
	}
	const color = cssColorOf(normalizeValue(parts.join("")));
	return color && { value: color.toString({ precision: 15, inGamut: false }), color };
}

/** Reads a value that is no alias. Without `isTyped`, it need not be a colour. */
export function* readLiteral(
	files: Files,
	written: unknown,
	from: MergedToken,
	isTyped: boolean,
): Resolving<Resolved> {
	const computed = yield* readComputed(files, written, from);
	if (computed) {
		return computed;
	}
	requireFixed(whyUnfixed(written));
	const color = yield* readFaded(files, written, from);
	if (color) {
		return { value: written, color };
	}
	const value = yield* withoutReferences(files, written, from);
	if (value !== written) {
		requireFixed(whyUnfixed(value));
	}
	return {
		value,
		color: isTyped ? readColorValue(value, showPath(from.path)) : guessColor(value, from.path),
	};
}

function* withoutReferences(files: Files, written: unknown, from: MergedToken): Resolving<unknown> {
	if (isObject(written)) {
		return "colorSpace" in written ? yield* resolveComponents(files, written, from) : written;
	}
	return typeof written === "string" ? yield* fillAliases(files, written, from) : written;
}
