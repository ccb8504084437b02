import { FunctionNode, isFunctionNode, type ComponentValue } from "@csstools/css-parser-algorithms";
import type { PlainColorObject } from "colorjs.io";
import { findRunTime, keywordOf, nameOf, refuseRunTime, partsOf } from "../syntax.js";
import { readLiteral } from "./literal.js";
import { readMix } from "./mix.js";

/** The colour after `from`, in a relative colour. */
export function originOf(node: ComponentValue): ComponentValue | undefined {
	const [first, second] = isFunctionNode(node) ? partsOf(node) : [];
	return keywordOf(first) === "from" ? second : undefined;
}

/** Any colour that can be known at build time. */
export function evaluateColor(node: ComponentValue): PlainColorObject {
	refuseRunTime(node);
	if (nameOf(node) === "color-mix") {
		return readMix(node as FunctionNode, evaluateColor);
	}
	const origin = originOf(node);
	return readLiteral(node, origin && evaluateColor(origin));
}

/** Splits off an alpha that only the browser knows, as in `helmgen(… / var(--alpha))`. */
export function splitAlpha(node: FunctionNode): [color: FunctionNode, alpha?: string] {
	const words = partsOf(node);
	const [rest, [slash, alpha]] = [words.slice(0, -2), words.slice(-2)];
	if (`${slash}` !== "/" || !alpha || !findRunTime(alpha) || rest.some(word => `${word}` === "/")) {
		return [node];
	}
	// A channel keyword means nothing outside its relative colour.
	const usesChannel = originOf(node) && /[\s(,*/](alpha|[labch])[\s),*/]/i.test(`${alpha}`);
	return usesChannel ? [node] : [new FunctionNode(node.name, node.endToken, rest), `${alpha}`];
}
