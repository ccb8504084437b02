import Color, { type Coords } from "colorjs.io";
import { show, toColor } from "../../input.js";
import { MAX_DEPTH, nest, showPath, type TokenTree } from "../tree.js";
import {
	EXTENSION,
	FORMAT_VERSION,
	SPACE_IDS,
	validName,
	type ColorValue,
	type TokenExtension,
} from "./format.js";

type Node = Record<string, unknown>;

interface Entry {
	path: string[];
	/** Its own `$type`, or the nearest group's. */
	type: unknown;
	node: Node;
}

function isObject(value: unknown): value is Node {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}

function extensionOf(node: Node): Node {
	const extension = isObject(node.$extensions) && node.$extensions[EXTENSION];
	return isObject(extension) ? extension : {};
}

function* entriesOf(node: unknown, path: string[], inherited?: unknown): Generator<Entry> {
	const where = showPath(path) || "The token file";
	if (!isObject(node)) {
		throw new TypeError(`${where} must be a DTCG group or token, not ${show(node)}`);
	}
	if (path.length > MAX_DEPTH) {
		throw new RangeError(`${where} nests deeper than ${MAX_DEPTH} levels`);
	}
	if ("$ref" in node || "$extends" in node) {
		throw new TypeError(`${where} uses $ref or $extends, which have to be resolved first`);
	}
	const type = node.$type ?? inherited;
	if ("$value" in node && path.length > 0) {
		yield { path, type, node };
		return;
	}
	for (const [name, child] of Object.entries(node)) {
		if (!name.startsWith("$") || name === "$root") {
			yield* entriesOf(child, [...path, name], type);
		}
	}
}

/** Follows aliases, such as `"{brand.500}"`, to the token that has a value. */
function resolve(start: Entry, byName: Map<string, Entry>): Entry {
	const seen = new Set<Entry>();
	let entry = start;
	for (let alias; typeof (alias = entry.node.$value) === "string" && /^\{[^{}]*\}$/.test(alias);) {
		const target = byName.get(alias.slice(1, -1));
		if (!target || seen.add(entry).has(target)) {
			throw new TypeError(
				`${showPath(entry.path)} is an alias of ${alias}, which ${target ? "leads back to it" : "is not a token"}`,
			);
		}
		entry = target;
	}
	return entry;
}

function colorOf(value: unknown, space: unknown, where: string): Color {
	// Drafts of the format, which many tools still write, have a CSS string here.
	if (typeof value === "string") {
		return toColor(value, where);
	}
	const { colorSpace, components, alpha = 1 } = (value ?? {}) as ColorValue;
	const id = SPACE_IDS.get(colorSpace);
	if (!id) {
		throw new TypeError(`${where} must have a colorSpace that DTCG defines, not ${show(colorSpace)}`);
	}
	if (
		!Array.isArray(components) ||
		components.length !== 3 ||
		!components.every(x => x === "none" || Number.isFinite(x))
	) {
		throw new TypeError(`${where} must have three components, each a number or "none"`);
	}
	if (typeof alpha !== "number" || !(alpha >= 0 && alpha <= 1)) {
		throw new TypeError(`${where} must have an alpha from 0 to 1, not ${show(alpha)}`);
	}
	const color = new Color(id, components.map(x => (x === "none" ? null : x)) as Coords, alpha);
	return typeof space === "string" && Object.hasOwn(Color.spaces, space) ? color.to(space) : color;
}

/** The path that the token had in its tree, unless it has been renamed since. */
function pathOf({ path, node }: Entry): string[] {
	const original = extensionOf(node).path;
	const fits =
		Array.isArray(original) &&
		original.length === path.length &&
		original.every((name, i) => typeof name === "string" && validName(name) === path[i]);
	return fits ? original : path.map(name => (name === "$root" ? "DEFAULT" : name));
}

function parse(json: string): unknown {
	try {
		return JSON.parse(json.replace(/^\uFEFF/, ""));
	} catch (cause) {
		throw new SyntaxError(`The token file is not JSON: ${(cause as Error).message}`, { cause });
	}
}

/** The colour tokens of a DTCG file. Tokens of other types are passed over. */
export function readDTCG(json: string | object): TokenTree {
	const root = typeof json === "string" ? parse(json) : json;
	const { formatVersion = FORMAT_VERSION } = isObject(root) ? extensionOf(root) : {};
	if (formatVersion !== FORMAT_VERSION) {
		throw new RangeError(
			`The token file has formatVersion ${show(formatVersion)}; this release reads ${FORMAT_VERSION}`,
		);
	}

	const entries = [...entriesOf(root, [])];
	const byName = new Map(entries.map(entry => [entry.path.join("."), entry]));
	const colors = entries.flatMap((entry): [string[], Color | TokenTree][] => {
		const { node, path, type } = (entry.type ?? "color") === "color" ? resolve(entry, byName) : entry;
		if ((entry.type ?? type) !== "color") {
			return [];
		}
		const { space, dark, darkSpace } = extensionOf(node) as TokenExtension;
		const light = colorOf(node.$value, space, showPath(path));
		return [
			[
				pathOf(entry),
				dark ? { light, dark: colorOf(dark, darkSpace, `The dark value of ${showPath(path)}`) } : light,
			],
		];
	});
	if (colors.length === 0) {
		throw new TypeError('The token file has no tokens of $type "color"');
	}
	return nest(colors);
}
