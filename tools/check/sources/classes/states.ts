// Which utilities of one class string show together, in each state and mode.

import { uniqueBy } from "../../../common/index.js";
import { isLargeFont, type Mode } from "../../../design/index.js";
import type { Utility } from "./utility.js";

/** A text colour, and what it is painted with. */
export interface Showing {
	text: Utility;
	/** Missing if the string sets no fill for it. */
	fill: Utility | undefined;
	mode: Mode;
	/** The variants that turn it on. */
	states: string[];
	/** Whether the fill is that of an ancestor, which something between may cover. */
	isIndirect: boolean;
	isOnImage: boolean;
	isLarge: boolean;
	isGraphic: boolean;
}

const BREAKPOINTS = ["sm", "md", "lg", "xl", "2xl"];
/** These variants are media or container queries, which add no specificity. */
const QUERY =
	/^((max-)?(sm|md|lg|2?xl)|(min|max)-\[.*|@.*|motion-.*|contrast-.*|portrait|landscape|supports-.*)$/;
const CLEAR = /^(transparent|inherit)$/;

/** The states that hold when a utility's own do. A breakpoint brings the narrower ones with it. */
function impliedBy(states: string[]): string[] {
	return states.flatMap(state => [...BREAKPOINTS.slice(0, BREAKPOINTS.indexOf(state) + 1), state]);
}

/** Where a utility stands in the cascade: by importance, by specificity, and then in Tailwind's order, where `dark` is late. */
function rankOf({ isImportant, states, isDark }: Utility, darkWeight: number): number {
	const specificity = states.filter(state => !QUERY.test(state)).length + (isDark ? darkWeight : 0);
	// `[a&]` adds the specificity of a tag.
	const tags = states.filter(state => /^\[[a-z]+&\]$/.test(state)).length;
	const breakpoint = Math.max(-1, ...states.map(state => BREAKPOINTS.indexOf(state))) + 1;
	return [Number(isImportant), specificity - tags, tags, Number(isDark), breakpoint].reduce(
		(rank, x) => 16 * rank + x,
	);
}

/** WCAG's large text is 24px, or 18.66px in bold. `text-xl` is 20px. */
function isLargeText(size = "", weight = ""): boolean {
	const [, number, unit] = /^\[(?:length:)?([\d.]+)(px|rem)\]$/.exec(size) ?? [];
	const pixels = number
		? Number(number) * (unit === "rem" ? 16 : 1)
		: size === "xl"
			? 20
			: /^\dxl$/.test(size)
				? 24
				: 0;
	return isLargeFont(pixels, /^(bold|extrabold|black)$/.test(weight));
}

/** @param darkWeight The specificity that `dark:` adds, in classes: 1 for `:is(.dark *)`, and 0 for `:where()` or a query. */
export function showingsOf(utilities: Utility[], darkWeight: number): Showing[] {
	const ranked = utilities.toSorted((one, two) => rankOf(one, darkWeight) - rankOf(two, darkWeight));
	const stateSets = uniqueBy([[], ...utilities.map(({ states }) => impliedBy(states))], String);
	const targets = new Set(utilities.filter(({ sets }) => sets === "text").map(({ target }) => target));

	function showingIn(states: string[], mode: Mode, target: string): Showing[] {
		const active = ranked.filter(
			one => (mode === "dark" || !one.isDark) && one.states.every(state => states.includes(state)),
		);
		const winner = (sets: Utility["sets"], on: string): Utility | undefined =>
			active.findLast(one => one.sets === sets && one.target === on);
		const [text, own] = [winner("text", target), winner("fill", target)];
		const fill = [own, winner("fill", "")].find(one => one && !CLEAR.test(one.value));
		if (!text || /^(transparent|inherit|current)$/.test(text.value) || fill?.value === "current") {
			return [];
		}
		return [
			{
				text,
				fill,
				mode,
				states: [...states, ...target.split(":")],
				isIndirect: fill !== own && target !== "placeholder",
				isOnImage: winner("image", "") !== undefined,
				isLarge: isLargeText(winner("size", target)?.value, winner("weight", target)?.value),
				isGraphic: /svg|^marker$/.test(target),
			},
		];
	}

	return (["light", "dark"] as const).flatMap(mode =>
		stateSets.flatMap(states => [...targets].flatMap(target => showingIn(states, mode, target))),
	);
}
