import type { Container, Declaration, Helpers, Plugin, PluginCreator, Result, Root } from "postcss";
import type { Wide } from "./cascade.js";
import type { Gamut } from "./color/write.js";
import { addOverrides } from "./overrides.js";
import type { Problem } from "./syntax.js";
import { rewriteValue, type Rewritten } from "./value.js";

export interface Options {
	/** The gamuts that get overrides. Defaults to `["p3", "rec2020"]`. The sRGB fallback is always written. */
	gamuts?: readonly ("srgb" | "p3" | "rec2020")[] | undefined;
}

const GAMUTS: Gamut[] = ["srgb", "p3", "rec2020"];

/** Saves parsing most values. A backslash could be hiding a letter. */
const MAY_BE_OURS = /helm|\\/i;

function gamutsOf(options: Options): Gamut[] {
	const { gamuts = GAMUTS, ...rest } = options;
	const [unknown] = Object.keys(rest);
	if (unknown) {
		throw new TypeError(`colorjs-helmlab/postcss has no option ${unknown}; its one option is gamuts`);
	}
	if (!Array.isArray(gamuts) || !gamuts.every(gamut => GAMUTS.includes(gamut))) {
		throw new TypeError(
			`gamuts must be an array of "srgb", "p3" or "rec2020", not ${JSON.stringify(gamuts)}`,
		);
	}
	return GAMUTS.filter(gamut => gamut === "srgb" || gamuts.includes(gamut));
}

/** The value with its comments, which PostCSS keeps apart. */
function writtenValue({ value, raws }: Declaration): string {
	return raws.value?.value === value ? raws.value.raw : value;
}

function warn(declaration: Declaration, result: Result, { message, start, end }: Problem): void {
	const offset = declaration.prop.length + (declaration.raws.between ?? ": ").length;
	declaration.warn(
		result,
		message,
		declaration.source?.start ? { index: offset + start, endIndex: offset + end } : {},
	);
}

/** Faster than PostCSS's `walk`, which allows for changes on the way. */
function findCandidates(container: Container, found: Declaration[]): Declaration[] {
	for (const node of container.nodes ?? []) {
		if (node.type === "decl" && MAY_BE_OURS.test(node.value)) {
			found.push(node);
		} else if ("nodes" in node) {
			findCandidates(node, found);
		}
	}
	return found;
}

function transform(root: Root, helpers: Helpers, gamuts: Gamut[]): void {
	const known = new Map<string, Rewritten>();
	const wide: Wide = new Map();

	for (const node of findCandidates(root, [])) {
		const value = writtenValue(node);
		const rewritten = known.get(value) ?? rewriteValue(value, gamuts);
		known.set(value, rewritten);
		rewritten.problems.forEach(problem => warn(node, helpers.result, problem));

		const [fallback] = rewritten.values;
		if (fallback !== value) {
			node.value = fallback;
			delete node.raws.value;
		}
		if (rewritten.values.some(other => other !== fallback)) {
			wide.set(node, rewritten);
		}
	}
	addOverrides(wide, gamuts, helpers);
}

/** Compiles Helmlab colours, mixes and gradients to CSS that browsers read. */
const helmlab: PluginCreator<Options> = (options): Plugin => {
	const gamuts = gamutsOf(options ?? {});
	return {
		postcssPlugin: "colorjs-helmlab",
		// Any other hook makes PostCSS visit every node, which adds a third to its time.
		Once: (root, helpers) => transform(root, helpers, gamuts),
	};
};
helmlab.postcss = true;

export default helmlab;
