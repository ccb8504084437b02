import { calc } from "@csstools/css-calc";
import type { ComponentValue } from "@csstools/css-parser-algorithms";
import { isMath, quantityOf, type Quantity } from "../quantity.js";
import { fail, keywordOf } from "../syntax.js";

/** The origin's value for each channel keyword of a relative colour. */
export type Channels = ReadonlyMap<string, number | null>;

/** A calculation that comes to no finite number. CSS reads NaN as 0, and infinity as the most that it can. */
export function unboundedOf(node: ComponentValue, globals?: Map<string, string>): Quantity | undefined {
	const text = isMath(node)
		? calc(`${node}`, { toCanonicalUnits: true, rawPercentages: true, ...(globals && { globals }) })
		: "";
	const [, word, unit = ""] = /^calc\((-?infinity|nan)(?: \* 1(%|deg))?\)$/i.exec(text) ?? [];
	if (word === undefined) {
		return undefined;
	}
	return { value: word.toLowerCase() === "nan" ? 0 : word.startsWith("-") ? -Infinity : Infinity, unit };
}

/**
 * A component as a plain token, since Color.js's parser takes no `calc()` and lets stray words through.
 *
 * @param infinity The percentage that stands for infinity.
 */
export function componentText(
	node: ComponentValue,
	isHue: boolean,
	infinity: number,
	channels?: Channels,
): string {
	const keyword = keywordOf(node);
	if (keyword === "none" || channels?.has(keyword)) {
		return `${channels?.get(keyword) ?? "none"}`;
	}
	const globals = channels && new Map([...channels].map(([name, x]) => [name, `${x ?? 0}`]));
	const { value = NaN, unit } = quantityOf(node, globals) ?? unboundedOf(node, globals) ?? {};
	if (unit !== "" && unit !== (isHue ? "deg" : "%")) {
		fail(node, `Expected a finite number, ${isHue ? "an angle" : "a percentage"} or none, not ${node}`);
	}
	if (Number.isFinite(value)) {
		return `${value}${unit}`;
	}
	return isHue ? "0" : `${Math.sign(value) * infinity}%`;
}
