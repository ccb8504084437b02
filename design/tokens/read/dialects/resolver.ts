import { MAX_DEPTH } from "../../../groups.js";
import { oneOf, show } from "../../../input.js";
import type { Layers, Node, Reading } from "../node.js";
import { isObject, member, parseFile, parsePointer, type JSONObject } from "../parse.js";
import { choose } from "./contexts.js";
import { readTokenTree } from "./tokenTree.js";

export function isResolver(file: JSONObject): boolean {
	return Array.isArray(file.resolutionOrder);
}

/** An object, the document that its own references point into, and the references that led to it. */
interface Found {
	object: JSONObject;
	document: JSONObject;
	trail: string[];
}

/** Merging a tree twice comes to merging it in its last place. */
function lastOfEach(nodes: Node[]): Node[] {
	return [...new Set(nodes.toReversed())].reverse();
}

/** A document of the Design Tokens resolver module. */
export function readResolver(resolver: JSONObject, reading: Reading): Layers {
	const files = new Map<string, JSONObject>();
	const trees = new Map<object, Node[]>();

	function load(file: string): JSONObject {
		if (!reading.load) {
			throw new TypeError(
				`The resolver refers to ${show(file)}. Pass a load function that returns its content`,
			);
		}
		const content = files.get(file) ?? parseFile(reading.load(file), file);
		files.set(file, content);
		return content;
	}

	/** Follows a reference object. Its other keys take the place of the target's. */
	function follow(item: unknown, document: JSONObject, trail: string[]): Found {
		if (!isObject(item)) {
			throw new TypeError(
				`${trail.at(-1) ?? "Each item of the resolver"} must be an object, not ${show(item)}`,
			);
		}
		const { $ref, ...overrides } = item;
		if (typeof $ref !== "string") {
			return { object: item, document, trail };
		}
		if (trail.includes($ref) || trail.length > MAX_DEPTH) {
			const fault = trail.includes($ref) ? "form a cycle" : `nest deeper than ${MAX_DEPTH} levels`;
			throw new RangeError(`The resolver's references ${fault}: ${[...trail, $ref].join(" → ")}`);
		}
		reading.count();
		const { file, steps } = parsePointer($ref);
		const home = file === "" ? document : load(file);
		const target = steps.reduce<unknown>(member, home);
		if (target === undefined) {
			throw new TypeError(`The resolver refers to ${show($ref)}, which does not exist`);
		}
		const found = follow(target, home, [...trail, $ref]);
		return Object.keys(overrides).length > 0
			? { ...found, object: { ...found.object, ...overrides } }
			: found;
	}

	function treesOfAll(sources: unknown, { document, trail }: Found): Node[] {
		if (!Array.isArray(sources)) {
			throw new TypeError(`A resolver's sources and contexts must be arrays, not ${show(sources)}`);
		}
		return lastOfEach(sources.flatMap(source => treesOf(follow(source, document, trail))));
	}

	/** The trees of a set, or the one of a token file. */
	function treesOf(found: Found): Node[] {
		const { object, trail } = found;
		if (trail.at(-1)?.startsWith("#/modifiers/") || isResolver(object)) {
			throw new TypeError(
				`${trail.at(-1)} is a modifier or a resolver, which no set or context may refer to`,
			);
		}
		const result =
			trees.get(object) ??
			(Array.isArray(object.sources) ? treesOfAll(object.sources, found) : [readTokenTree(object, reading)]);
		trees.set(object, result);
		return result;
	}

	function readModifier(found: Found, contexts: JSONObject): Layers {
		const { object, trail } = found;
		const name = `${trail.length > 0 ? parsePointer(trail[0]).steps.at(-1) : object.name}`;
		const names = Object.keys(contexts);
		const fallback =
			object.default === undefined
				? undefined
				: oneOf(`${object.default}`, `The default of ${show(name)}`, names);
		const { light, dark } = choose(
			{ name, contexts: names, default: fallback, path: ["modifiers", name, "contexts"] },
			reading,
		);
		return { light: treesOfAll(contexts[light], found), dark: treesOfAll(contexts[dark], found) };
	}

	const steps = (resolver.resolutionOrder as unknown[]).map((item): Layers => {
		const found = follow(item, resolver, []);
		if (isObject(found.object.contexts)) {
			return readModifier(found, found.object.contexts);
		}
		const nodes = treesOf(found);
		return { light: nodes, dark: nodes };
	});
	for (const [name, set] of Object.entries(isObject(resolver.sets) ? resolver.sets : {})) {
		if (!trees.has(set as object)) {
			reading.skip({
				path: ["sets", name],
				reason: "nothing that was chosen refers to this set as it stands",
			});
		}
	}
	return {
		light: lastOfEach(steps.flatMap(step => step.light)),
		dark: lastOfEach(steps.flatMap(step => step.dark)),
	};
}
