// The colour of a custom property's value, once its `var()`s have been replaced.

import { isFunctionNode, type ComponentValue } from "@csstools/css-parser-algorithms";
import { isTokenComment, tokenize } from "@csstools/css-tokenizer";
import Color from "colorjs.io";
import { parseHex } from "../../../support/colorjs/hex.js";
import { argumentsOf, attempt, componentsIn, nameOf, Problem } from "../syntax.js";
import { SYSTEM_COLOR } from "../systemColors.js";
import { evaluateColor } from "./read.js";

export type Scheme = "light" | "dark";

/** No colour takes this many characters. */
export const MAX_VALUE_LENGTH = 10_000;

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)`;
/** Tailwind 3 themes hold the inside of an `hsl()`. */
const BARE_HSL = new RegExp(String.raw`^${NUMBER}(deg)?([\s,]+${NUMBER}%){2}(\s*/\s*${NUMBER}%?)?$`);
const BARE_CHANNELS = new RegExp(String.raw`^${NUMBER}%?([\s,]+${NUMBER}%?){2}(\s*/\s*${NUMBER}%?)?$`);
const COLOR_FUNCTION =
	/^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color|color-mix|contrast-color|light-dark|device-cmyk|helm[\w-]+)\(/i;
/** A value that a browser or a build step works out, and that may be of any type. */
const DEFERRED = /^(if|env|attr|theme|--[\w-]+)\(|^[$@]|^[#@]\{/i;

/** A value without its comments, and with single spaces. */
export function normalizeValue(value: string): string {
	const tokens =
		value.includes("/*") && value.length <= MAX_VALUE_LENGTH ? tokenize({ css: value }) : undefined;
	const text = tokens?.map(token => (isTokenComment(token) ? " " : token[1])).join("") ?? value;
	// JavaScript's white space includes U+00A0, and CSS's does not.
	return text.replace(/[ \t\r\n\f]+/g, " ").replace(/^ | $/g, "");
}

export function isDeferred(text: string): boolean {
	return DEFERRED.test(text);
}

export function isBareHSL(text: string): boolean {
	return BARE_HSL.test(text);
}

/** Whether a value is three numbers, such as `37 99 235`, for a colour function to wrap. */
export function isBareChannels(text: string): boolean {
	return isBareHSL(text) || BARE_CHANNELS.test(text);
}

/** Whether a value that `cssColorOf` cannot work out would still be a colour on a page, or was meant to be one. */
export function mayBeColor(text: string): boolean {
	if (text.length > MAX_VALUE_LENGTH) {
		return COLOR_FUNCTION.test(text);
	}
	if (DEFERRED.test(text)) {
		const words = text.match(/#\w+|[a-z-]+\(?/gi) ?? [];
		return /colou?r|--alpha/i.test(text) || words.some(word => COLOR_FUNCTION.test(word) || cssColorOf(word));
	}
	return (
		/^(#\w+|currentcolor)$/i.test(text) ||
		SYSTEM_COLOR.test(text) ||
		(COLOR_FUNCTION.test(text) && text.endsWith(")"))
	);
}

/** Replaces each call of a function, innermost first, with what `replace` makes of its arguments. */
function withCallsReplaced(
	text: string,
	name: string,
	replace: (args: string[]) => string | undefined,
): string {
	if (text.length > MAX_VALUE_LENGTH || !text.toLowerCase().includes(`${name}(`)) {
		return text;
	}
	function rewritten(node: ComponentValue): string {
		if (!isFunctionNode(node)) {
			return `${node}`;
		}
		if (nameOf(node) !== name) {
			return `${node.name[1]}${node.value.map(rewritten).join("")})`;
		}
		const args = argumentsOf(node).map(words => words.map(rewritten).join(" "));
		return replace(args) ?? `${name}(${args.join(", ")})`;
	}
	const nodes = attempt(undefined, () => componentsIn(text));
	return nodes instanceof Problem ? text : nodes.map(rewritten).join("");
}

/** A value with each `light-dark()` replaced by its side for one scheme. */
export function inScheme(text: string, scheme: Scheme): string {
	return withCallsReplaced(text, "light-dark", args =>
		args.length === 2 ? args[scheme === "light" ? 0 : 1] : undefined,
	);
}

/** `contrast-color()` is white or black, whichever has the higher WCAG 2 contrast. */
function contrastColorOf([argument]: string[]): string | undefined {
	const color = cssColorOf(argument)?.to("srgb").toGamut({ method: "clip" });
	return color && (color.contrastWCAG21("white") >= color.contrastWCAG21("black") ? "white" : "black");
}

/** The colour that a value stands for, if it is one colour that can be known without a page. */
export function cssColorOf(value: string): Color | undefined {
	if (value.length > MAX_VALUE_LENGTH) {
		return undefined;
	}
	const hex = parseHex(value);
	if (hex) {
		return new Color(Color.spaces.srgb, hex.coords, hex.alpha);
	}
	const text = isBareHSL(value)
		? `hsl(${value.replaceAll(",", " ")})`
		: withCallsReplaced(value, "contrast-color", contrastColorOf);
	if (!COLOR_FUNCTION.test(text) && !/^[a-z]+$/i.test(text)) {
		return undefined;
	}
	const nodes = attempt(undefined, () => componentsIn(text));
	const color =
		nodes instanceof Problem || nodes.length !== 1
			? undefined
			: attempt(nodes[0], () => evaluateColor(nodes[0]));
	return color && !(color instanceof Problem)
		? new Color(color.space, color.coords, color.alpha ?? 0)
		: undefined;
}
