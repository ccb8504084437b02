// Browsers mix two colours at a time, where CSS Color 5 allows any number.

import type { FunctionNode } from "@csstools/css-parser-algorithms";
import { argumentsOf, attempt, ingredientsOf, Problem, round, sharesOf } from "../css/index.js";

const percent = (share: number): string => `${round(100 * share, 4)}%`;

/** A `color-mix()` as nested mixes of two colours each. There is none if a share is a `var()`, or is no percentage. */
export function inPairs(node: FunctionNode): string | undefined {
	const [method, ...groups] = argumentsOf(node);
	const ingredients = attempt(node, () => ingredientsOf(node, groups));
	const shares = ingredients instanceof Problem ? ingredients : attempt(node, () => sharesOf(ingredients));
	if (ingredients instanceof Problem || shares instanceof Problem) {
		return undefined;
	}
	const colors = ingredients.map(([color]) => `${color}`);
	const mix = (one: string, two: string, share: number, total: number): string =>
		`color-mix(${method.join(" ")}, ${one} ${percent(total * (1 - share))}, ${two} ${percent(total * share)})`;
	if (colors.length === 1) {
		return mix(colors[0], "transparent", 0, shares[0]);
	}
	let total = shares[0];
	return colors.reduce((mixed, color, i) => {
		total += shares[i];
		// Shares that add up to less than 100% make the result translucent, so the last mix keeps their sum.
		return mix(
			mixed,
			color,
			total > 0 ? shares[i] / total : 0.5,
			i === colors.length - 1 ? Math.min(total, 1) : 1,
		);
	});
}
