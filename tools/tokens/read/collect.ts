import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import type { Omission } from "../../design/index.js";
import { validName } from "../format.js";
import {
	darkLeftOut,
	isSameColor,
	keyOf,
	MAX_TOKENS,
	NO_LIGHT_VALUE,
	showPath,
	type About,
	type Token,
} from "../token.js";
import { isColorType } from "./color.js";
import { aliasFinder, tokensUnder } from "./lookup.js";
import type { MergedToken, Place } from "./merge.js";
import type { Node, Reading } from "./node.js";
import type { Resolved } from "./references.js";
import { resolver } from "./resolve.js";

function placeAt(root: Place, path: string[]): Place | undefined {
	return path.reduce<Place | undefined>((place, name) => place?.children.get(name), root);
}

function hasTokens(place: Place): boolean {
	return [...place.children.values()].some(child => child.token || hasTokens(child));
}

/** The path that the token had in its tree, if we wrote it and it has not been renamed since. */
function originalPath({ path, definition }: MergedToken): string[] | undefined {
	const original = definition.own?.path;
	const fits =
		Array.isArray(original) &&
		original.length === path.length &&
		original.every((name, i) => typeof name === "string" && validName(name) === path[i]);
	return fits ? original : undefined;
}

/** Resolves one mode's tokens. A reference is followed only as far as it takes to tell that it is no colour. */
function readerOf(root: Place, mode: "light" | "dark", reading: Reading): (token: MergedToken) => Resolved {
	const findAlias = aliasFinder(tokensUnder(root), reading.mayHaveUnnamedSets);
	const resolve = resolver(root, findAlias, mode);
	return token => {
		const { value } = token.definition.modes[mode];
		const name = typeof value === "string" ? /^\{([^{}]*)\}$/.exec(value)?.[1] : undefined;
		const mayBeAlias = (name !== undefined && findAlias(name, token)) || Object(value).$ref !== undefined;
		const type = token.type ?? (mayBeAlias ? undefined : token.groupType);
		return type === undefined || isColorType(type) ? resolve(token) : { type, value };
	};
}

function whySkipped({ type, value, unfixed }: Resolved): Omit<Omission, "path"> {
	if (type !== undefined && !isColorType(type)) {
		return { kind: "not-a-color", reason: `its type is ${show(type)}`, cause: "not of the type color" };
	}
	if (unfixed === undefined) {
		return {
			kind: "not-a-color",
			reason: `it has no type, and ${show(value)} is not a colour`,
			cause: "no type, and not a colour",
		};
	}
	return { ...unfixed, isLoss: type !== undefined || unfixed.kind === "one-mode" };
}

/** Lists each value that a later file or set overrides. It counts as a loss only if the later value differs. */
function reportOverridden({ path, nodes, token }: Place, reading: Reading): void {
	const defined = nodes.filter(node => node.definition && node.origin && keyOf(node.path) === keyOf(path));
	const winner = defined.pop();
	const valueOf = (node?: Node): string => JSON.stringify(node?.definition?.modes.light.value);
	for (const node of defined) {
		const reason = `its value in ${node.origin} gives way to that in ${winner?.origin}`;
		const isLoss =
			isColorType(token?.type ?? token?.groupType ?? "color") && valueOf(node) !== valueOf(winner);
		const cause = "a later file or set overrides the value";
		reading.skip({ kind: "overridden", path, reason, cause, isLoss, origin: node.origin });
	}
}

/** Lists what the merge left out, and returns what the groups say of themselves. */
function describeGroups(
	place: Place,
	reading: Reading,
	groups: [string[], About][] = [],
): [string[], About][] {
	const { path, nodes, token, children, about } = place;
	if (about && !token) {
		groups.push([path, about]);
	}
	if (!token && children.size === 0 && path.length > 0) {
		reading.skip({ kind: "unsupported", path, reason: "it has no value and holds no tokens" });
	}
	if (nodes.length > 1) {
		reportOverridden(place, reading);
	}
	children.forEach(child => describeGroups(child, reading, groups));
	return groups;
}

/** The colour tokens of the merged trees. */
export function collect(
	light: Place,
	dark: Place,
	reading: Reading,
): { tokens: Token[]; groups: [string[], About][]; paths: () => string[][] } {
	const all = tokensUnder(light);
	// Counted before any is read, so that a file which has grown through $extends is refused at once.
	if (all.filter(({ type, groupType }) => isColorType(type ?? groupType ?? "color")).length > MAX_TOKENS) {
		throw coded("HELMLAB_LIMIT", new RangeError(`The tokens grow past the limit of ${MAX_TOKENS} colours`));
	}
	const hasModes = dark !== light || all.some(token => token.definition.hasDark);
	const readLight = readerOf(light, "light", reading);
	const readDark = hasModes ? readerOf(dark, "dark", reading) : readLight;

	/** A group's own token is called `DEFAULT`, as in Tailwind. */
	function pathOf(token: MergedToken): string[] {
		const place = placeAt(light, token.path);
		const isAlsoGroup = token.path.length === 0 || (place && hasTokens(place));
		const original = originalPath(token);
		if (isAlsoGroup) {
			return [...(original ?? token.path), "DEFAULT"];
		}
		return original ?? token.path.map(name => (name === "$root" ? "DEFAULT" : name));
	}

	const owners = new Map<string, MergedToken>();
	const tokens = all.flatMap((token): Token[] => {
		const day = readLight(token);
		if (!day.color) {
			reading.skip({ path: token.path, ...whySkipped(day) });
			return [];
		}
		const twin = placeAt(dark, token.path)?.token;
		const night = twin ? readDark(twin) : day;
		if (!night.color) {
			reading.skip(darkLeftOut(token.path, whySkipped(night).reason));
		}

		const path = pathOf(token);
		if (path.at(-1)?.trim() === "") {
			throw coded("HELMLAB_INVALID_TOKEN", new TypeError(`${showPath(path)} has no name`));
		}
		const owner = owners.get(keyOf(path));
		if (owner) {
			throw coded(
				"HELMLAB_NAME_CONFLICT",
				new TypeError(`${showPath(owner.path)} and ${showPath(token.path)} would both be ${showPath(path)}`),
			);
		}
		owners.set(keyOf(path), token);
		const isDifferent = night.color && (twin?.definition.own?.dark || !isSameColor(day.color, night.color));
		const aliases = { light: day.alias && pathOf(day.alias), dark: night.alias && pathOf(night.alias) };
		return [
			{
				path,
				light: day.color,
				dark: isDifferent ? night.color : undefined,
				aliases,
				about: token.about,
				sources: { light: token.definition.raw, dark: (twin ?? token).definition.raw },
			},
		];
	});

	const darkOnly =
		dark === light ? [] : tokensUnder(dark).filter(token => !placeAt(light, token.path)?.token);
	for (const { path, type, groupType } of darkOnly) {
		reading.skip({ path, ...NO_LIGHT_VALUE, isLoss: isColorType(type ?? groupType ?? "color") });
	}
	return { tokens, groups: describeGroups(light, reading), paths: () => [...all, ...darkOnly].map(pathOf) };
}
