import {
	isFunctionNode,
	isSimpleBlockNode,
	isWhiteSpaceOrCommentNode,
	sourceIndices,
	type ComponentValue,
	type FunctionNode,
} from "@csstools/css-parser-algorithms";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import { nearestName } from "../common/index.js";
import {
	argumentsOf,
	attempt,
	evaluateColor,
	findRunTime,
	interpolationSpaceOf,
	keywordOf,
	nameOf,
	originOf,
	OUR_IDS,
	OUR_NAMES,
	parseValue,
	partsOf,
	Problem,
	spaceNameOf,
	splitAlpha,
} from "../css/index.js";
import { unitMismatchIn, wordsOf } from "./coordinates.js";
import { GRADIENTS, readGradient } from "./gradient/read.js";
import { gradientTier } from "./gradient/write.js";
import { liveColorOf } from "./live/color.js";
import { followsIn, startsWithSpace } from "./looseMethod.js";
import { inPairs } from "./pairs.js";
import {
	hasMissing,
	hasNativeEquivalent,
	nativeConstantsOf,
	nativeSpaceFor,
	spaceOfColor,
	writeWithMissing,
} from "./standIns.js";
import { colorTier, writeTiers } from "./tiers.js";

export interface Rewritten {
	/** The value for each gamut. */
	values: string[];
	hasGradient: boolean;
	problems: Problem[];
	/** Whether any part is left for the browser to work out in GenSpace. */
	isLive: boolean;
}

export interface Rewriting {
	gamuts: Gamut[];
	/** Whether what cannot be compiled moves to Oklab, where that lets it paint. */
	approximates: boolean;
	/**
	 * For what a browser can work out in GenSpace: whether to write that, or its stand-in for other browsers. A colour that
	 * is only read by another, and never painted, is `"unmapped"`.
	 */
	live?: "exact" | "unmapped" | "stand-in" | undefined;
	/** The names of the spaces to compile after `in`. */
	names?: string[];
	/** Whether the value is a custom property's, and so may be a part of a method. */
	isCustomProperty?: boolean;
	/** Whether that property is known to hold the name of a space. */
	holdsSpace?: boolean;
}

/** Text, for each gamut, in place of the characters from `start` up to `end`. */
interface Edit {
	start: number;
	end: number;
	texts: string[];
}

function isBlend(node: ComponentValue): boolean {
	return nameOf(node) === "color-mix" || GRADIENTS.includes(nameOf(node));
}

function isOurColor(node: FunctionNode): boolean {
	return (nameOf(node) === "color" ? OUR_NAMES : OUR_IDS).includes(spaceOfColor(node));
}

/** Whether one of our colours with a `none` is an ingredient. Written as `rgb()`, it would lose that. */
function mixesMissing(node: FunctionNode): boolean {
	const isMissing = (word: ComponentValue): boolean =>
		isFunctionNode(word) && isOurColor(word) && partsOf(word).some(part => keywordOf(part) === "none");
	return nameOf(node) === "color-mix" && partsOf(node).some(isMissing);
}

/** @param isIngredient Whether the browser will mix the result with other colours. */
function compile(node: FunctionNode, gamuts: Gamut[], isIngredient: boolean): string[] {
	if (GRADIENTS.includes(nameOf(node))) {
		const gradient = readGradient(node);
		return writeTiers(gamuts, gamut => gradientTier(gradient, gamut));
	}
	const [opaque, alpha] = nameOf(node) === "color-mix" ? [node] : splitAlpha(node);
	const color = evaluateColor(opaque);
	if (isIngredient && alpha === undefined && hasMissing(color)) {
		return gamuts.map(gamut => writeWithMissing(color, gamut));
	}
	return writeTiers(gamuts, gamut => colorTier(color, gamut, alpha));
}

function misspelling(node: ComponentValue, name: string): Problem[] {
	const bare = name.replace(/^--/, "");
	const meant = bare.length > 4 && !OUR_NAMES.includes(name) ? nearestName(bare, OUR_IDS, 2) : undefined;
	return meant
		? [new Problem(`There is no colour space ${name}. Did you mean ${meant}?`, node.tokens())]
		: [];
}

function applyEdits(value: string, edits: Edit[], tier: number): string {
	let [text, copied] = ["", 0];
	for (const { start, end, texts } of edits.toSorted((one, two) => one.start - two.start)) {
		text += value.slice(copied, start) + texts[tier];
		copied = end;
	}
	return text + value.slice(copied);
}

/**
 * Replaces Helmlab's colours, mixes and gradients in a value, and keeps every other character.
 *
 * @param ingredients The colours inside live ones that are already rewritten. Without it, each level of nesting would double the time.
 */
export function rewriteValue(
	value: string,
	rewriting: Rewriting,
	ingredients = new Map<string, Rewritten>(),
): Rewritten {
	const { gamuts, approximates, live, names = OUR_NAMES, isCustomProperty, holdsSpace = false } = rewriting;
	const edits: Edit[] = [];
	const problems: Problem[] = [];
	let [hasGradient, isLive] = [false, false];

	function replace([start, last]: number[], texts: string | string[]): void {
		edits.push({ start, end: last + 1, texts: typeof texts === "string" ? gamuts.map(() => texts) : texts });
	}

	/** Moves a space's name to Oklab if that is allowed, and reports why it could not be compiled. */
	function standIn(word: ComponentValue, problem: Problem): void {
		if (approximates) {
			const space = nativeSpaceFor(keywordOf(word));
			replace(sourceIndices(word), space);
			problem.message += `, so ${space} stands in for ${keywordOf(word)}`;
		}
		problems.push(problem);
	}

	function approximate(node: FunctionNode, problem: Problem): void {
		const words = partsOf(node);
		if (isBlend(node)) {
			const at = words.findIndex(word => keywordOf(word) === "in");
			standIn(words[at + 1], problem);
			visit(words.toSpliced(at, 2), true);
			return;
		}
		const space = nativeSpaceFor(spaceOfColor(node));
		replace([node.name[2], node.name[3]], `${space}(`);
		if (nameOf(node) === "color") {
			replace(sourceIndices(words[originOf(node) ? 2 : 0]), "");
		}
		const [coordinates] = wordsOf(node);
		for (const [i, text] of nativeConstantsOf(node).entries()) {
			if (text !== undefined) {
				replace(sourceIndices(coordinates[i]), text);
			}
		}
		problem.message += `, so ${space} stands in for ${spaceOfColor(node)}`;
		problems.push(problem);
		visit(originOf(node) ? [words[1]] : [], false);
	}

	/** A colour that a live one reads. It is never painted, so it is not mapped, and the widest gamut holds a constant. */
	function rewriteIngredient(color: string): Rewritten {
		const widest: Gamut[] = gamuts.length > 1 ? ["rec2020"] : gamuts;
		const rewritten =
			ingredients.get(color) ??
			rewriteValue(color, { gamuts: widest, approximates: true, live: "unmapped" }, ingredients);
		ingredients.set(color, rewritten);
		return rewritten;
	}

	/** Rewrites a mix of one colour, or of more than two, by way of the mixes of two that it amounts to. */
	function leaveInPairs(node: FunctionNode, problem: Problem): void {
		const pairs = inPairs(node);
		if (!pairs) {
			problem.message += ". Browsers mix only two colours, so nest mixes of two";
			problems.push(problem);
			return;
		}
		const rewritten = rewriteValue(pairs, rewriting, ingredients);
		const messages = new Set(rewritten.problems.map(({ message }) => message));
		replace(sourceIndices(node), rewritten.values);
		problems.push(...[...messages].map(message => new Problem(message, node.tokens())));
		isLive ||= rewritten.isLive;
	}

	/** Deals with a colour or a blend of ours that cannot be worked out now. */
	function leave(node: FunctionNode, problem: Problem): void {
		const inner = new Map<string, ComponentValue>();
		const isForBrowser = problem.isDeferred || findRunTime(node) !== undefined;
		const space = interpolationSpaceOf(spaceOfColor(node));
		const mismatch = space && unitMismatchIn(node, space);
		if (mismatch) {
			problems.push(mismatch);
			return;
		}
		if (approximates && isForBrowser && nameOf(node) === "color-mix" && argumentsOf(node).length !== 3) {
			leaveInPairs(node, problem);
			return;
		}
		const write = (color: ComponentValue): string => {
			const rewritten = rewriteIngredient(`${color}`);
			rewritten.problems.forEach(({ message }) => inner.set(message, color));
			return rewritten.values[0];
		};
		const exact = isForBrowser && liveColorOf(node, write);
		if (exact && (live === "exact" || live === "unmapped")) {
			replace(
				sourceIndices(node),
				gamuts.map(gamut => exact(live === "exact" ? gamut : undefined)),
			);
			inner.forEach((color, message) => problems.push(new Problem(message, color.tokens())));
			isLive = true;
			return;
		}
		const hasStandIn = isBlend(node) || (originOf(node) && hasNativeEquivalent(node)) || (exact && live);
		if (approximates && isForBrowser && hasStandIn) {
			approximate(node, problem);
		} else {
			problems.push(problem);
		}
		problem.message += exact && !live ? '. With unresolved: "live", the browser works it out exactly' : "";
	}

	function visitFunction(node: FunctionNode, isIngredient: boolean): void {
		const isOurs = isBlend(node) ? names.includes(spaceNameOf(argumentsOf(node)[0])) : isOurColor(node);
		const result =
			isOurs || mixesMissing(node) ? attempt(node, () => compile(node, gamuts, isIngredient)) : undefined;
		if (Array.isArray(result)) {
			replace(sourceIndices(node), result);
			hasGradient ||= GRADIENTS.includes(nameOf(node));
		} else if (!result || !isOurs) {
			problems.push(...misspelling(node, spaceOfColor(node)));
			visit(node.value, isBlend(node));
		} else {
			leave(node, result);
		}
	}

	function visit(nodes: ComponentValue[], areIngredients: boolean, mayStartWithSpace = false): void {
		const words = nodes.filter(node => !isWhiteSpaceOrCommentNode(node));
		words.forEach((word, i) => {
			const name = keywordOf(word);
			const isSpace =
				followsIn(words, i) ||
				(i === 0 && mayStartWithSpace && OUR_IDS.includes(name) && startsWithSpace(words, holdsSpace));
			if (isFunctionNode(word) && nameOf(word) !== "url") {
				visitFunction(word, areIngredients);
			} else if (isSimpleBlockNode(word)) {
				visit(word.value, false);
			} else if (isSpace && OUR_NAMES.includes(name)) {
				standIn(word, new Problem(`What is mixed in ${name} cannot be known at build time`, word.tokens()));
			} else if (isSpace) {
				problems.push(...misspelling(word, name));
			}
		});
	}

	const nodes = attempt(undefined, () => parseValue(value, names));
	if (nodes instanceof Problem) {
		problems.push(nodes);
	} else {
		visit(nodes, false, isCustomProperty);
	}
	return { values: gamuts.map((_, tier) => applyEdits(value, edits, tier)), hasGradient, isLive, problems };
}
