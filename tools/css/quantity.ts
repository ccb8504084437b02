import { calc, mathFunctionNames } from "@csstools/css-calc";
import { isTokenNode, type ComponentValue } from "@csstools/css-parser-algorithms";
import { isTokenDimension, isTokenNumeric, isTokenPercentage, tokenize } from "@csstools/css-tokenizer";
import { nameOf } from "./syntax.js";

export interface Quantity {
	value: number;
	/** The unit, in lower case: `""` for a number, `"%"`, `"deg"` for every angle, or a unit of length. */
	unit: string;
}

const DEGREES = new Map([
	["deg", 1],
	["grad", 0.9],
	["rad", 180 / Math.PI],
	["turn", 360],
]);

export function isMath(node: ComponentValue): boolean {
	return mathFunctionNames.has(nameOf(node));
}

/** The finite value of a number, a percentage, a dimension or a calculation on constants and `globals`. */
export function quantityOf(node: ComponentValue, globals?: Map<string, string>): Quantity | undefined {
	const options = { toCanonicalUnits: true, rawPercentages: true, ...(globals && { globals }) };
	// A calculation that comes to one value gives that token and the end of the text.
	const [token, ...rest] = isTokenNode(node)
		? [node.value]
		: isMath(node)
			? tokenize({ css: calc(`${node}`, options) })
			: [];
	if (!isTokenNumeric(token) || rest.length > 1) {
		return undefined;
	}
	const unit = isTokenDimension(token) ? token[4].unit.toLowerCase() : isTokenPercentage(token) ? "%" : "";
	const value = token[4].value * (DEGREES.get(unit) ?? 1);
	return Number.isFinite(value) ? { value, unit: DEGREES.has(unit) ? "deg" : unit } : undefined;
}

export function round(x: number, decimals: number): number {
	return Number(x.toFixed(decimals));
}
