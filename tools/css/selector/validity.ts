// A browser drops a whole rule if one selector of its list is not valid, or has a pseudo-class that it does not know.

import type { Node, Selector } from "postcss-selector-parser";

/** Chromium's pseudo-classes, and those that CSS Modules and Vue compile away. */
const PSEUDO_CLASSES =
	`active active-view-transition active-view-transition-type after any-link autofill before checked
	default defined dir disabled empty enabled first-child first-letter first-line first-of-type focus focus-visible
	focus-within fullscreen future has host host-context hover in-range indeterminate interest-source interest-target invalid
	is lang last-child last-of-type link modal not nth-child nth-last-child nth-last-of-type nth-of-type only-child
	only-of-type open optional out-of-range past picture-in-picture placeholder-shown popover-open read-only read-write
	required root scope state target target-current user-invalid user-valid valid visited where window-inactive
	-webkit-any -webkit-any-link -webkit-autofill -webkit-full-screen deep global local slotted`.split(/\s+/);
const PSEUDO_ELEMENTS =
	`after backdrop before checkmark column cue details-content file-selector-button first-letter
	first-line grammar-error highlight marker part picker picker-icon placeholder scroll-button scroll-marker
	scroll-marker-group search-text selection slotted spelling-error target-text v-deep`.split(/\s+/);
const KNOWN = new Set([
	...PSEUDO_CLASSES.map(name => `:${name}`),
	...PSEUDO_ELEMENTS.map(name => `::${name}`),
]);

/** The first pseudo-class or pseudo-element that Chromium does not know. `:is()` and `:where()` forgive theirs. */
export function unknownPseudoIn({ nodes }: Selector): string | undefined {
	const unknown = nodes.flatMap(node => {
		if (node.type !== "pseudo") {
			return [];
		}
		const name = node.value.toLowerCase();
		if (!KNOWN.has(name) && !/^::(-webkit-|view-transition)/.test(name)) {
			return name;
		}
		return name === ":not" || name === ":has"
			? node.nodes.flatMap(inner => unknownPseudoIn(inner) ?? [])
			: [];
	});
	return unknown[0];
}

/** Whether a name is written as CSS requires: not empty, and with no bare digit at its start. */
function isIdentifier(written: string): boolean {
	return !/^(-?\d|-?$)/.test(written);
}

/** Whether a simple selector breaks CSS's grammar, in a way that postcss-selector-parser lets through. */
export function isMalformed(node: Node): boolean {
	if (node.type === "attribute") {
		return node.operator !== undefined && !node.quoted && !isIdentifier(node.raws.value ?? node.value ?? "");
	}
	const isNamed = node.type === "class" || node.type === "id" || node.type === "tag";
	return isNamed && !isIdentifier(`${node}`.trim().replace(/^[.#]/, ""));
}
