import { coded } from "../../../../support/errors.js";
import { oneOf } from "../../../../support/options.js";
import { show } from "../../../../support/show.js";
import { pathFrom } from "../../../common/index.js";
import { MAX_DEPTH } from "../../../design/index.js";
import type { Layers, Node, Reading } from "../node.js";
import {
	asTokenObject,
	isObject,
	isTooDeep,
	member,
	parseContent,
	parsePointer,
	type JSONObject,
} from "../parse.js";
import type { Source } from "../sources.js";
import { choose } from "./contexts.js";
import { readTokenTree } from "./tokenTree.js";

export function isResolver(file: JSONObject): boolean {
	return Array.isArray(file.resolutionOrder);
}

function referredFiles(node: unknown): string[] {
	const reference = member(node, "$ref");
	return typeof reference === "string"
		? [parsePointer(reference).file]
		: Object.values(typeof node === "object" && node ? node : {}).flatMap(referredFiles);
}

/** The sources, without the files that a resolver among them refers to. Those are read through the resolver alone. */
export function withoutReferred(sources: Source[]): Source[] {
	const reached = new Set(sources.filter(({ content }) => isObject(content) && isResolver(content)));
	const referred = new Set<Source>();
	for (const { path, content } of reached) {
		const files = path === undefined || isTooDeep(content) ? [] : referredFiles(content).filter(Boolean);
		const paths = new Set(files.map(file => pathFrom(`./${path}`, file)));
		for (const source of sources.filter(
			other => paths.has(pathFrom("./", other.path ?? "")) && !reached.has(other),
		)) {
			reached.add(source);
			referred.add(source);
		}
	}
	return sources.filter(source => !referred.has(source));
}

/** A file's content, and the path that its references to other files start from. */
interface Document {
	path: string;
	content: JSONObject;
}

/** An object, the document that its own references point into, and the references that led to it. */
interface Found {
	object: JSONObject;
	document: Document;
	trail: string[];
}

/** A list of trees with each only in its last place. Merging a tree twice gives the same result. */
function lastOfEach(nodes: Node[]): Node[] {
	return [...new Set(nodes.toReversed())].reverse();
}

/** A document of the Design Tokens resolver module. */
export function readResolver(resolver: JSONObject, path: string, reading: Reading): Layers {
	const files = new Map<string, Document>();
	const trees = new Map<object, Node[]>();

	function load(file: string): Document {
		if (!reading.load) {
			throw coded(
				"HELMLAB_CANNOT_READ",
				new TypeError(`The resolver refers to ${show(file)}. Pass a load function that returns its content`),
			);
		}
		const document = files.get(file) ?? {
			path: file,
			content: asTokenObject(parseContent(reading.load(file), file), file),
		};
		files.set(file, document);
		return document;
	}

	/** Follows a reference object. Its other keys take the place of the target's. */
	function follow(item: unknown, document: Document, trail: string[]): Found {
		if (!isObject(item)) {
			throw coded(
				"HELMLAB_INVALID_TOKEN",
				new TypeError(`${trail.at(-1) ?? "Each item of the resolver"} must be an object, not ${show(item)}`),
			);
		}
		const { $ref, ...overrides } = item;
		if (typeof $ref !== "string") {
			return { object: item, document, trail };
		}
		const { file, steps } = parsePointer($ref);
		// A reference is identified with its file, since the same `#/sets/a` means different things in two files.
		const isHome = file === "" && document.content === resolver;
		const target = file === "" ? document.path : pathFrom(document.path, file);
		const place = isHome ? $ref : target + $ref.replace(/^[^#]*/, "");
		if (trail.includes(place) || trail.length > MAX_DEPTH) {
			const fault = trail.includes(place) ? "form a cycle" : `nest deeper than ${MAX_DEPTH} levels`;
			throw coded(
				trail.includes(place) ? "HELMLAB_CYCLE" : "HELMLAB_LIMIT",
				new RangeError(`The resolver's references ${fault}: ${[...trail, place].join(" → ")}`),
			);
		}
		reading.count();
		const home = file === "" ? document : load(target);
		const pointed = steps.reduce<unknown>(member, home.content);
		if (pointed === undefined) {
			throw coded(
				"HELMLAB_MISSING_REFERENCE",
				new TypeError(`The resolver refers to ${show($ref)}, which does not exist`),
			);
		}
		const found = follow(pointed, home, [...trail, place]);
		return Object.keys(overrides).length > 0
			? { ...found, object: { ...found.object, ...overrides } }
			: found;
	}

	function treesOfAll(sources: unknown, { document, trail }: Found): Node[] {
		if (!Array.isArray(sources)) {
			throw coded(
				"HELMLAB_INVALID_TOKEN",
				new TypeError(`A resolver's sources and contexts must be arrays, not ${show(sources)}`),
			);
		}
		return lastOfEach(sources.flatMap(source => treesOf(follow(source, document, trail))));
	}

	/** The trees of a set, or the one of a token file. */
	function treesOf(found: Found): Node[] {
		const { object, trail } = found;
		const isModifier = isObject(object.contexts) && Object.values(object.contexts).every(Array.isArray);
		if (isModifier || isResolver(object)) {
			throw coded(
				"HELMLAB_INVALID_TOKEN",
				new TypeError(`${trail.at(-1)} is a modifier or a resolver, which no set or context may refer to`),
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
		const found = follow(item, { path, content: resolver }, []);
		if (isObject(found.object.contexts)) {
			return readModifier(found, found.object.contexts);
		}
		const nodes = treesOf(found);
		return { light: nodes, dark: nodes };
	});
	for (const [name, set] of Object.entries(isObject(resolver.sets) ? resolver.sets : {})) {
		if (!trees.has(set as object)) {
			reading.skip({
				kind: "not-chosen",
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
