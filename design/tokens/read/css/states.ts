// Which classes and attributes of a stylesheet switch its theme, and which only belong to a component.

import type { Mode } from "../../../color/mode.js";
import { wordsOf } from "../../names.js";
import { plainMode } from "../modeNames.js";
import type { StyleRule } from "./rules.js";
import { matches, pageWith, wishesOf, type Page, type Selector, type Wish } from "./selector.js";

/** A page, a user's preference, and the rules that may then apply. */
export interface State {
	/** The values of its classes and attributes. The page as it is has "". */
	name: string;
	page: Page;
	/** Whether it may be only a component's class, which gives a few tokens other values. */
	isVariation: boolean;
	scheme: Mode;
	rules: StyleRule[];
}

const THEME_WORD = /^(theme|scheme)$/;
const LEVELS = [0, 1];

/** The attributes that make a selector match, on `html` if they can stand there. */
function waysToMatch(selector: Selector): Wish[][] {
	for (const level of LEVELS) {
		const ways = wishesOf(selector, level).filter(wishes => matches(selector, pageWith(wishes), level));
		if (ways.length > 0) {
			return ways;
		}
	}
	return [];
}

function isNamedAsTheme({ name, value }: Wish): boolean {
	const words = wordsOf(name === "class" ? value : name);
	return (
		plainMode(value) !== undefined ||
		words.some(word => THEME_WORD.test(word)) ||
		(name !== "class" && words.includes("mode"))
	);
}

/** As `html.ocean` is, and `.ocean` is not. */
function isOnlyForRoot({ selectors }: StyleRule, wishes: Wish[]): boolean {
	const onBody = pageWith(wishes.map(wish => ({ ...wish, level: 1 })));
	return (
		wishes.every(({ level }) => level === 0) && !selectors.some(selector => matches(selector, onBody, 1))
	);
}

function stateName(wishes: Wish[]): string {
	const values = wishes.map(({ name, value }) =>
		value === "" || value === "true" ? name.replace(/^data-/, "") : value,
	);
	return [...new Set(values)].join(" ");
}

/** Whether a rule applies to the page as it is. */
export function isBase({ selectors }: StyleRule): boolean {
	return selectors.some(selector => LEVELS.some(level => matches(selector, pageWith([]), level)));
}

/** The page as it is, and with each theme switched on, under each preference that the stylesheet answers to. */
export function statesOf(all: StyleRule[]): State[] {
	const rules = all.filter(({ schemes }) => schemes.length > 0);
	const base = rules.filter(isBase);
	const baseNames = new Set(base.flatMap(({ declarations }) => declarations.map(({ name }) => name)));
	const themes = new Map([["", { wishes: [] as Wish[], isVariation: false }]]);
	// By the name or the value of an attribute that they ask for, so that no theme has to try every rule.
	const byWish = new Map<string, Set<StyleRule>>();
	const keyOf = ({ name, value }: Wish): string => (value === "" ? name : `${name}=${value}`);

	for (const rule of rules) {
		const properties = rule.declarations.filter(({ name }) => name !== "color-scheme");
		const redefines = properties.filter(({ name }) => baseNames.has(name)).length > properties.length / 2;
		for (const wishes of rule.selectors.flatMap(waysToMatch)) {
			wishes.forEach(wish =>
				byWish.set(keyOf(wish), (byWish.get(keyOf(wish)) ?? new Set<StyleRule>()).add(rule)),
			);
			const key = wishes
				.map(wish => wish.level + keyOf(wish))
				.sort()
				.join();
			const unnamed = wishes.filter(wish => !isNamedAsTheme(wish));
			if (unnamed.length === 0 || isOnlyForRoot(rule, wishes)) {
				themes.set(key, { wishes, isVariation: false });
			} else if (
				redefines &&
				unnamed.length === 1 &&
				/^(class$|data-)/.test(unnamed[0].name) &&
				!themes.has(key)
			) {
				themes.set(key, { wishes, isVariation: true });
			}
		}
	}

	const places = new Map(rules.map((rule, i) => [rule, i]));
	const hasPreference = rules.some(
		({ schemes, declarations }) =>
			schemes.length === 1 || declarations.some(({ value }) => /light-dark\(/i.test(value)),
	);
	return (hasPreference ? (["light", "dark"] as const) : (["light"] as const)).flatMap(scheme =>
		[...themes.values()].map(({ wishes, isVariation }) => {
			const asked = wishes
				.flatMap(wish => [keyOf(wish), wish.name])
				.flatMap(key => [...(byWish.get(key) ?? [])]);
			const own = [...new Set([...base, ...asked])].filter(rule => rule.schemes.includes(scheme));
			own.sort((one, two) => (places.get(one) ?? 0) - (places.get(two) ?? 0));
			return { name: stateName(wishes), page: pageWith(wishes), isVariation, scheme, rules: own };
		}),
	);
}
