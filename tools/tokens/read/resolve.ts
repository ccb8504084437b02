import Color from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { solver } from "../../common/index.js";
import type { Mode } from "../../design/index.js";
import { NO_LIGHT_VALUE, showPath } from "../token.js";
import { isColorType, readAlpha } from "./color.js";
import { readLiteral, requireFixed, resolveNumber, Unfixed } from "./literal.js";
import { findModifier, type FindAlias } from "./lookup.js";
import type { MergedToken, Place } from "./merge.js";
import { modify } from "./modify.js";
import { isObject } from "./parse.js";
import {
	fillAliases,
	follow,
	resolveAlias,
	resolvePointer,
	WHOLE_ALIAS,
	type Files,
	type Key,
	type Resolved,
	type Resolving,
} from "./references.js";

/** Converts a colour to the space that our own files ask for, and gives it Primer's sibling `alpha`. */
function* withSpaceAndAlpha(files: Files, base: Color, token: MergedToken): Resolving<Color> {
	const { alpha, space } = token.definition.modes[files.mode];
	const color = typeof space === "string" && Object.hasOwn(Color.spaces, space) ? base.to(space) : base;
	if (alpha === undefined || alpha === null) {
		return color;
	}
	const number = yield* resolveNumber(files, alpha, token, "The alpha");
	return new Color(color.space, color.coords, readAlpha(number, showPath(token.path)));
}

/** Applies Tokens Studio's modifier, such as `lighten` or `mix`, if the token has one. */
function* withModifier(files: Files, color: Color, token: MergedToken): Resolving<Color> {
	const written = token.definition.modifier;
	const shared = typeof written === "string" ? WHOLE_ALIAS.exec(written)?.[1] : undefined;
	const modifier =
		(shared && findModifier(files.root, shared)) ?? (yield* follow(files, written, token)).value;
	if (shared !== undefined && !isObject(modifier)) {
		throw coded(
			"HELMLAB_MISSING_REFERENCE",
			new TypeError(
				`The modifier of ${showPath(token.path)} is an alias of {${shared}}, which is no modifier`,
			),
		);
	}
	if (!isObject(modifier)) {
		return color;
	}
	const { type, space, format } = modifier;
	const amount = yield* resolveNumber(files, modifier.value, token, "The modifier's value");
	const other = type === "mix" && modifier.color ? yield* follow(files, modifier.color, token) : undefined;
	requireFixed(other?.unfixed);
	const mixed = other && (other.color ?? (yield* readLiteral(files, other.value, token, true)).color);
	return modify(color, { type, space, format, amount, color: mixed }, showPath(token.path));
}

/** The colour of a token whose reference, if it is one, has been followed to `found`. */
function* resolveColor(
	files: Files,
	token: MergedToken,
	found: Resolved,
	type: unknown,
): Resolving<Resolved> {
	try {
		const read = found.color ? found : yield* readLiteral(files, found.value, token, type !== undefined);
		if (!read.color) {
			return { type, value: read.value };
		}
		const color = yield* withModifier(files, yield* withSpaceAndAlpha(files, read.color, token), token);
		return {
			type: "color",
			value: read.value,
			color,
			alias: color === found.color ? found.alias : undefined,
		};
	} catch (error) {
		if (error instanceof Unfixed) {
			return { type, value: found.value, unfixed: error.why };
		}
		throw error;
	}
}

function* resolveToken(files: Files, token: MergedToken): Resolving<Resolved> {
	const { value, copyOf } = token.definition.modes[files.mode];
	if (value === undefined) {
		return { type: token.type ?? token.groupType, value, unfixed: NO_LIGHT_VALUE };
	}
	// Figma copies the value of one mode, so the variable itself is better, if its file is here too.
	const isLinked = copyOf !== undefined && (files.findAlias(copyOf, token) ?? token) !== token;
	const found = yield* isLinked ? resolveAlias(files, copyOf, token) : follow(files, value, token);
	// An alias has the type of what it refers to, whatever group it stands in.
	const type = token.type ?? (found.alias ? found.type : undefined) ?? token.groupType;
	if (type !== undefined && !isColorType(type)) {
		// A token of another type is needed only as a number inside a colour or a modifier.
		const isFormula = typeof found.value === "string" && !found.alias;
		return { type, value: isFormula ? yield* fillAliases(files, found.value as string, token) : found.value };
	}
	if (found.unfixed || (found.alias && type === undefined)) {
		return { type, value: found.value, unfixed: found.unfixed };
	}
	return yield* resolveColor(files, token, found, type);
}

function refuseCycle(cycle: Key[]): never {
	const names = cycle.map(key => ("path" in key ? showPath(key.path) : key.reference));
	const shown = names.length > 12 ? [...names.slice(0, 6), "…", ...names.slice(-5)] : names;
	throw coded(
		"HELMLAB_CYCLE",
		new TypeError(`${names[0]} has a reference that leads back to it, in the cycle ${shown.join(" → ")}`),
	);
}

/** Returns a function that resolves a token's references in one mode, and reads its colour. */
export function resolver(root: Place, findAlias: FindAlias, mode: Mode): (token: MergedToken) => Resolved {
	const files: Files = { root, mode, findAlias, pointers: new Map() };
	return solver<Key, Resolved>(
		key => ("path" in key ? resolveToken(files, key) : resolvePointer(files, key.reference, key.from)),
		refuseCycle,
	);
}
