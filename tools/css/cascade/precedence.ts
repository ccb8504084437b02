import { compareLayers } from "../sheet/layers.js";
import type { Stated } from "../sheet/stylesheet.js";

/** How a rule matches one element. */
export interface Match {
	specificity: number;
	/** How many generations lie between the element and the root of the rule's `@scope`. Without one, `Infinity`. */
	proximity: number;
}

/** A declaration that applies to an element. */
export interface Contender extends Match, Stated {}

/** The cascade's sort order. Positive if the first wins. */
function compare(one: Contender, two: Contender): number {
	const { isImportant } = one.declaration;
	return (
		Number(isImportant) - Number(two.declaration.isImportant) ||
		(isImportant ? -1 : 1) * compareLayers(one.rule.layer, two.rule.layer) ||
		one.specificity - two.specificity ||
		Math.sign(two.proximity - one.proximity || 0) ||
		one.declaration.order - two.declaration.order
	);
}

export function winnerOf(contenders: Contender[]): Contender | undefined {
	return contenders.length === 0
		? undefined
		: contenders.reduce((best, next) => (compare(next, best) > 0 ? next : best));
}

/** What `revert-layer` falls back on. */
export function inEarlierLayers(contenders: Contender[], { rule }: Contender): Contender[] {
	return contenders.filter(other => compareLayers(other.rule.layer, rule.layer) < 0);
}
