import { FunctionNode, type ComponentValue } from "@csstools/css-parser-algorithms";
import Color, { type PlainColorObject } from "colorjs.io";
import { clamp } from "../../support/math/clamp.js";
import { isMath, quantityOf } from "../quantity.js";
import { argumentsOf, fail, findRunTime, nameOf, refuseRunTime, wordsOf } from "../syntax.js";
import { interpolate } from "./interpolate.js";
import { readLiteral } from "./literal.js";
import { readMethod, spaceNameOf } from "./method.js";

const DEFAULT_METHOD = { method: { space: Color.spaces.oklab, hue: "shorter" }, rest: [] } as const;

function readShare(node: ComponentValue): number {
	const { value = NaN, unit } = quantityOf(node) ?? {};
	if (unit !== "%" || !(isMath(node) || (value >= 0 && value <= 100))) {
		fail(node, `Expected a percentage from 0% to 100%, not ${node}`);
	}
	return clamp(value / 100, 0, 1);
}

function readIngredient(words: ComponentValue[]): { color: PlainColorObject; share: number | undefined } {
	const [color, share] = words.length === 2 && quantityOf(words[0]) ? [words[1], words[0]] : words;
	return { color: readColor(color), share: share && readShare(share) };
}

/** `color-mix()`, by CSS Color 5. */
function readMix(node: FunctionNode): PlainColorObject {
	const groups = argumentsOf(node);
	const { method, rest } = spaceNameOf(groups[0]) ? readMethod(groups.shift() ?? []) : DEFAULT_METHOD;
	if (rest.length > 0 || groups.length !== 2 || groups.some(words => words.length < 1 || words.length > 2)) {
		fail(node, "color-mix() takes a colour space and two colours, each with a percentage or without");
	}

	const [one, two] = groups.map(readIngredient);
	const first = one.share ?? 1 - (two.share ?? 0.5);
	const second = two.share ?? 1 - first;
	const sum = first + second;
	const color = interpolate(one.color, two.color, method)(sum > 0 ? second / sum : 0.5);
	return sum < 1 ? { ...color, alpha: (color.alpha ?? 1) * sum } : color;
}

/** Any colour that can be known at build time. */
export function readColor(node: ComponentValue): PlainColorObject {
	refuseRunTime(node);
	return nameOf(node) === "color-mix" ? readMix(node as FunctionNode) : readLiteral(node);
}

/** Splits off an alpha that only the browser knows, as in `helmgen(… / var(--alpha))`. */
export function splitAlpha(node: FunctionNode): [color: FunctionNode, alpha?: string] {
	const words = wordsOf(node);
	const [slash, alpha] = words.slice(-2);
	return `${slash}` === "/" &&
		alpha &&
		findRunTime(alpha) &&
		!words.slice(0, -2).some(word => `${word}` === "/")
		? [new FunctionNode(node.name, node.endToken, words.slice(0, -2)), `${alpha}`]
		: [node];
}
