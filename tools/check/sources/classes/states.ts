// Which utilities of one class string show together, in each state and mode.

import { uniqueBy } from "../../../common/index.js";
import type { Mode } from "../../../design/index.js";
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
	/** The size class and the weight class, if there are any. */
	font: [size: string | undefined, weight: string | undefined];
	/** A class that may change the colours in a way that is not modelled, or that ties with the text or the fill. */
	unmodelled: string | undefined;
	/** Whether it needs two states that may never hold together. */
	isOfTwoStates: boolean;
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

/** @param darkWeight The specificity that `dark:` adds, in classes: 1 for `:is(.dark *)`, and 0 for `:where()` or a query. */
export function showingsOf(utilities: Utility[], darkWeight: number): Showing[] {
	const ranked = utilities.toSorted((one, two) => rankOf(one, darkWeight) - rankOf(two, darkWeight));
	const own = uniqueBy([[], ...utilities.map(({ states }) => impliedBy(states))], String);
	const statesOfAll = (sets: string): string[][] =>
		utilities.filter(one => one.sets === sets).map(({ states }) => impliedBy(states));
	const joint = statesOfAll("text").flatMap(ofText =>
		statesOfAll("fill").map(ofFill => [...new Set([...ofText, ...ofFill])]),
	);
	const stateSets = uniqueBy([...own, ...joint], states => `${states.toSorted()}`);
	const targets = new Set(utilities.filter(({ sets }) => sets === "text").map(({ target }) => target));

	/** Of `text-black text-white`, Tailwind's own order decides, and not that of the string. */
	const ties = (one: Utility, winner: Utility | undefined): boolean =>
		one.sets === winner?.sets &&
		one.name !== winner.name &&
		one.target === winner.target &&
		`${one.states}` === `${winner.states}` &&
		rankOf(one, darkWeight) === rankOf(winner, darkWeight);

	function showingIn(states: string[], mode: Mode, target: string): Showing[] {
		const active = ranked.filter(
			one => (mode === "dark" || !one.isDark) && one.states.every(state => states.includes(state)),
		);
		const winner = (sets: Utility["sets"], on: string): Utility | undefined =>
			active.findLast(one => one.sets === sets && one.target === on);
		const [text, ownFill] = [winner("text", target), winner("fill", target)];
		const fill = [ownFill, winner("fill", "")].find(one => one && !CLEAR.test(one.value));
		if (!text || /^(transparent|inherit|current)$/.test(text.value) || fill?.value === "current") {
			return [];
		}
		return [
			{
				text,
				fill,
				mode,
				states: [...states, ...target.split(":")],
				isIndirect: fill !== ownFill && target !== "placeholder",
				isOnImage: winner("image", "") !== undefined,
				font: [winner("size", target)?.value, winner("weight", target)?.value],
				unmodelled: active.find(
					one =>
						(one.sets === "unknown" && [target, ""].includes(one.target)) ||
						ties(one, text) ||
						ties(one, fill),
				)?.name,
				isOfTwoStates: !own.some(set => states.every(state => set.includes(state) || QUERY.test(state))),
				isGraphic: /svg|^marker$/.test(target),
			},
		];
	}

	return (["light", "dark"] as const).flatMap(mode =>
		stateSets.flatMap(states => [...targets].flatMap(target => showingIn(states, mode, target))),
	);
}
