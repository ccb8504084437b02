import Color from "colorjs.io";
import { callIn } from "../../../support/css/pieces.js";
import { show } from "../../input/show.js";
import type { Mode } from "../../color/mode.js";
import { showPath } from "../token.js";
import { evaluateArithmetic } from "./arithmetic.js";
import { guessColor, isColorType, readAlpha, readColorValue, whyUnfixed } from "./color.js";
import { findModifier, findPointer, type FindAlias } from "./lookup.js";
import type { MergedToken, Place } from "./merge.js";
import { modify } from "./modify.js";
import { isObject, member } from "./parse.js";
import { solver, type Task } from "./tasks.js";

/** A token's value in one mode, or a part of one. */
export interface Resolved {
	value: unknown;
	type?: unknown;
	color?: Color | undefined;
	/** Why a colour token has no colour. */
	unfixed?: string | undefined;
	/** The token whose value this is, unchanged. */
	alias?: MergedToken | undefined;
}

/** A whole token, or a `{ $ref }` that is being followed from one. */
type Key = MergedToken | { reference: string; from: MergedToken };
type Resolving<T> = Task<Key, Resolved, T>;

export const NO_LIGHT_VALUE = "it has a dark value and no light one";

const ALIAS = /\{([^{}]*)\}/g;
const WHOLE_ALIAS = /^\s*\{([^{}]*)\}\s*$/;
/** Aliases inside text could otherwise double its length at each step. */
const MAX_TEXT = 1000;

/** Thrown where a part of a colour turns out to be one that only a browser knows. The token is then skipped. */
class Unfixed extends Error {}

function requireFixed(reason: string | undefined): void {
	if (reason !== undefined) {
		throw new Unfixed(reason);
	}
}

function aliasCycleError(cycle: Key[]): Error {
	const names = cycle.map(key => ("path" in key ? showPath(key.path) : key.reference));
	const shown = names.length > 12 ? [...names.slice(0, 6), "…", ...names.slice(-5)] : names;
	return new TypeError(
		`${names[0]} has a reference that leads back to it, in the cycle ${shown.join(" → ")}`,
	);
}

/** Resolves the references of tokens in one mode, and reads their colours. */
export function resolver(root: Place, findAlias: FindAlias, mode: Mode): (token: MergedToken) => Resolved {
	const pointers = new Map<string, Key>();

	function* named(name: string, from: MergedToken): Resolving<Resolved> {
		const target = findAlias(name, from);
		if (!target) {
			throw new TypeError(`${showPath(from.path)} is an alias of {${name}}, which is not a token`);
		}
		return { ...(yield target), alias: target };
	}

	/** A value that may itself be a reference. What lies inside it stays as written. */
	function* follow(value: unknown, from: MergedToken): Resolving<Resolved> {
		const reference = member(value, "$ref");
		if (typeof reference === "string") {
			const key = pointers.get(reference) ?? { reference, from };
			pointers.set(reference, key);
			return yield key;
		}
		const name = aliasIn(value, from);
		return name === undefined ? { value } : yield* named(name, from);
	}

	/** The name in `{a.b}` or, as the first Tokens Studio wrote it, `$a.b`. */
	function aliasIn(value: unknown, from: MergedToken): string | undefined {
		if (typeof value !== "string") {
			return undefined;
		}
		return value.startsWith("$") && findAlias(value.slice(1), from)
			? value.slice(1)
			: WHOLE_ALIAS.exec(value)?.[1];
	}

	function* pointed(reference: string, from: MergedToken): Resolving<Resolved> {
		const found = findPointer(root, reference);
		if (found && "token" in found && found.steps.length === 0) {
			return { ...(yield found.token), alias: found.token };
		}
		let value = found && ("token" in found ? found.token.definition.modes[mode].value : found.value);
		for (const step of found?.steps ?? []) {
			value = member((yield* follow(value, from)).value, step);
		}
		if (value === undefined) {
			throw new TypeError(
				`${showPath(from.path)} refers to ${show(reference)}, which is not a token or a part of one`,
			);
		}
		return yield* follow(member(value, "$value") ?? value, from);
	}

	/** Text with each alias in it replaced. */
	function* filled(text: string, from: MergedToken): Resolving<string> {
		const braced = text.replace(/\$([\w.-]*\w)/g, (whole, name) =>
			findAlias(name, from) && !text.includes("{") ? `{${name}}` : whole,
		);
		const parts = braced.split(ALIAS);
		for (let i = 1; i < parts.length; i += 2) {
			const { value } = yield* named(parts[i], from);
			parts[i] = `${value}`;
		}
		const result = parts.join("");
		if (result.length > MAX_TEXT && parts.length > 1) {
			throw new RangeError(`${showPath(from.path)} grows past ${MAX_TEXT} characters through its aliases`);
		}
		return result;
	}

	function* numberOf(written: unknown, from: MergedToken, what: string): Resolving<number> {
		const { value } = yield* follow(written, from);
		requireFixed(whyUnfixed(value));
		const number =
			typeof value === "string" && value.length <= MAX_TEXT
				? evaluateArithmetic(yield* filled(value, from))
				: value;
		if (typeof number !== "number" || !Number.isFinite(number)) {
			throw new TypeError(`${what} of ${showPath(from.path)} must be a number, not ${show(value)}`);
		}
		return number;
	}

	/** A colour object with the references in its properties and components followed. */
	function* completed(object: Record<string, unknown>, from: MergedToken): Resolving<object> {
		const result = { ...object };
		for (const key of ["colorSpace", "components", "alpha"]) {
			result[key] = (yield* follow(object[key], from)).value;
		}
		if (Array.isArray(result.components) && result.components.length === 3) {
			const components = [];
			for (const component of result.components) {
				components.push((yield* follow(component, from)).value);
			}
			result.components = components;
		}
		return result;
	}

	/** Tokens Studio's `rgba(<colour>, <alpha>)`. */
	function* faded(written: unknown, from: MergedToken): Resolving<Color | undefined> {
		const call = typeof written === "string" && /^\s*rgba?\(/i.test(written) ? callIn(written) : undefined;
		if (call?.args.length !== 2) {
			return undefined;
		}
		const base = yield* follow(call.args[0], from);
		requireFixed(base.unfixed ?? whyUnfixed(base.value));
		const color = base.color ?? guessColor(base.value, []);
		return color && new Color(color.space, color.coords, yield* numberOf(call.args[1], from, "The alpha"));
	}

	/** Reads a value that is no alias. Without `isTyped`, it need not be a colour. */
	function* literal(written: unknown, from: MergedToken, isTyped: boolean): Resolving<Resolved> {
		requireFixed(whyUnfixed(written));
		const color = yield* faded(written, from);
		if (color) {
			return { value: written, color };
		}
		const value = yield* withoutReferences(written, from);
		if (value !== written) {
			requireFixed(whyUnfixed(value));
		}
		return {
			value,
			color: isTyped ? readColorValue(value, showPath(from.path)) : guessColor(value, from.path),
		};
	}

	function* withoutReferences(written: unknown, from: MergedToken): Resolving<unknown> {
		if (isObject(written)) {
			return "colorSpace" in written ? yield* completed(written, from) : written;
		}
		return typeof written === "string" ? yield* filled(written, from) : written;
	}

	/** Applies Primer's alpha and Tokens Studio's modifier. */
	function* adjusted(base: Color, token: MergedToken): Resolving<Color> {
		const where = showPath(token.path);
		const { alpha, space } = token.definition.modes[mode];
		let color = typeof space === "string" && Object.hasOwn(Color.spaces, space) ? base.to(space) : base;
		if (alpha !== undefined && alpha !== null) {
			color = new Color(
				color.space,
				color.coords,
				readAlpha(yield* numberOf(alpha, token, "The alpha"), where),
			);
		}
		const written = token.definition.modifier;
		const shared = typeof written === "string" ? WHOLE_ALIAS.exec(written)?.[1] : undefined;
		const modifier = (shared && findModifier(root, shared)) ?? (yield* follow(written, token)).value;
		if (shared !== undefined && !isObject(modifier)) {
			throw new TypeError(`The modifier of ${where} is an alias of {${shared}}, which is no modifier`);
		}
		if (!isObject(modifier)) {
			return color;
		}
		const amount = yield* numberOf(modifier.value, token, "The modifier's value");
		const other =
			modifier.type === "mix" && modifier.color ? yield* follow(modifier.color, token) : undefined;
		requireFixed(other?.unfixed);
		const mixed = other && (other.color ?? (yield* literal(other.value, token, true)).color);
		return modify(
			color,
			{ type: modifier.type, space: modifier.space, format: modifier.format, amount, color: mixed },
			where,
		);
	}

	function* evaluate(token: MergedToken): Resolving<Resolved> {
		const { value, copyOf } = token.definition.modes[mode];
		if (value === undefined) {
			return { type: token.type ?? token.groupType, value, unfixed: NO_LIGHT_VALUE };
		}
		// Figma copies the value of one mode, so the variable itself is better, if its file is here too.
		const isLinked = copyOf !== undefined && (findAlias(copyOf, token) ?? token) !== token;
		const found = yield* isLinked ? named(copyOf, token) : follow(value, token);
		// An alias has the type of what it refers to, whatever group it stands in.
		const type = token.type ?? (found.alias ? found.type : undefined) ?? token.groupType;
		if (type !== undefined && !isColorType(type)) {
			// Only a number inside a colour or a modifier can be needed of it.
			const isFormula = typeof found.value === "string" && !found.alias;
			return { type, value: isFormula ? yield* filled(found.value as string, token) : found.value };
		}
		if (found.unfixed || (found.alias && type === undefined)) {
			return { type, value: found.value, unfixed: found.unfixed };
		}
		try {
			const read = found.color ? found : yield* literal(found.value, token, type !== undefined);
			if (!read.color) {
				return { type, value: read.value };
			}
			const color = yield* adjusted(read.color, token);
			return {
				type: "color",
				value: read.value,
				color,
				alias: color === found.color ? found.alias : undefined,
			};
		} catch (error) {
			if (error instanceof Unfixed) {
				return { type, value: found.value, unfixed: error.message };
			}
			throw error;
		}
	}

	return solver<Key, Resolved>(
		key => ("path" in key ? evaluate(key) : pointed(key.reference, key.from)),
		aliasCycleError,
	);
}
