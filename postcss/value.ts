import {
	isFunctionNode,
	isSimpleBlockNode,
	sourceIndices,
	type ComponentValue,
	type FunctionNode,
} from "@csstools/css-parser-algorithms";
import { spaceNameOf } from "./color/method.js";
import { readColor, splitAlpha } from "./color/read.js";
import { FUNCTIONS, OUR_NAMES } from "./color/spaces.js";
import type { Gamut } from "./color/write.js";
import { GRADIENTS, readGradient } from "./gradient/read.js";
import { gradientTier } from "./gradient/write.js";
import { argumentsOf, fail, keywordOf, nameOf, parseValue, Problem } from "./syntax.js";
import { colorTier, writeTiers } from "./tiers.js";

export interface Rewritten {
	/** The value for each gamut. */
	values: string[];
	hasGradient: boolean;
	problems: Problem[];
}

function isOurs(node: FunctionNode, names: string[]): boolean {
	const [name, [head]] = [nameOf(node), argumentsOf(node)];
	if (name === "color-mix" || GRADIENTS.includes(name)) {
		return names.includes(spaceNameOf(head));
	}
	// In `color(from red --helmgen l a b)` the space comes third.
	return (
		FUNCTIONS.includes(name) ||
		(name === "color" && names.includes(keywordOf(head[keywordOf(head[0]) === "from" ? 2 : 0])))
	);
}

/** The outermost functions that a browser would not understand. */
function findOurs(nodes: ComponentValue[], names: string[]): FunctionNode[] {
	return nodes.flatMap(node => {
		if (isFunctionNode(node) && isOurs(node, names)) {
			return node;
		}
		return (isFunctionNode(node) && nameOf(node) !== "url") || isSimpleBlockNode(node)
			? findOurs(node.value, names)
			: [];
	});
}

function compile(node: FunctionNode, gamuts: Gamut[]): string[] {
	try {
		if (GRADIENTS.includes(nameOf(node))) {
			const gradient = readGradient(node);
			return writeTiers(gamuts, gamut => gradientTier(gradient, gamut));
		}
		const [opaque, alpha] = nameOf(node) === "color-mix" ? [node] : splitAlpha(node);
		const color = readColor(opaque);
		return writeTiers(gamuts, gamut => colorTier(color, gamut, alpha));
	} catch (error) {
		// The spaces throw a RangeError for coordinates so large that they overflow.
		if (error instanceof RangeError) {
			fail(node, error.message);
		}
		throw error;
	}
}

/**
 * Replaces Helmlab's colours, mixes and gradients in a value, and keeps every other character.
 *
 * @param names The names of the spaces to compile.
 */
export function rewriteValue(value: string, gamuts: Gamut[], names = OUR_NAMES): Rewritten {
	const result: Rewritten = { values: gamuts.map(() => ""), hasGradient: false, problems: [] };
	let copied = 0;

	function attempt(step: () => void): void {
		try {
			step();
		} catch (error) {
			if (!(error instanceof Problem)) {
				throw error;
			}
			result.problems.push(error);
		}
	}

	function replace(node: FunctionNode): void {
		const texts = compile(node, gamuts);
		const [start, end] = sourceIndices(node);
		result.values = result.values.map((text, i) => text + value.slice(copied, start) + texts[i]);
		result.hasGradient ||= GRADIENTS.includes(nameOf(node));
		copied = end + 1;
	}

	attempt(() => findOurs(parseValue(value, names), names).forEach(node => attempt(() => replace(node))));
	return { ...result, values: result.values.map(text => text + value.slice(copied)) };
}
