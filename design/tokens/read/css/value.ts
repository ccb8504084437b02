import Color from "colorjs.io";
import { evaluateColor } from "../../../../support/css/color/read.js";
import { listAt } from "../../../../support/css/pieces.js";
import { attempt, componentsIn, Problem } from "../../../../support/css/syntax.js";
import type { Mode } from "../../../color/mode.js";

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)`;
/** Older shadcn/ui themes hold the inside of an `hsl()`. */
const BARE_HSL = new RegExp(String.raw`^${NUMBER}(deg)?([\s,]+${NUMBER}%){2}(\s*/\s*${NUMBER}%?)?$`);
const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color|color-mix|helm[\w-]+)\(/i;

export function isBareHSL(text: string): boolean {
	return BARE_HSL.test(text);
}

export function startsAsColor(text: string): boolean {
	return text[0] === "#" || COLOR_FUNCTION.test(text);
}

/** A value with each `light-dark()` replaced by the side for one scheme. */
export function inScheme(text: string, scheme: Mode): string {
	for (let at; (at = text.search(/(?<![\w-])light-dark\(/i)) >= 0;) {
		const { items, end } = listAt(text, at + "light-dark(".length);
		text = text.slice(0, at) + (items[scheme === "light" ? 0 : 1] ?? "") + text.slice(end + 1);
	}
	return text;
}

/** The colour that a CSS value stands for, if it is one colour that can be known without a page. */
export function cssColorOf(value: string): Color | undefined {
	const text = isBareHSL(value) ? `hsl(${value.replaceAll(",", " ")})` : value;
	if (!startsAsColor(text) && !/^[a-z]+$/i.test(text)) {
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
