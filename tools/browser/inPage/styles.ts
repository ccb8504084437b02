/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// This runs in the page, from its text, so it may use nothing outside itself.

import type { ServedDeclaration } from "../../check/index.js";

/** A theme switch: the classes and attributes of `html` and of `body`. */
export type RootAttributes = { name: string; value: string }[][];

export interface Styles {
	/** Every declaration of a custom property, a text colour or a fill. Other calls name one by its place here. */
	declarations(): ServedDeclaration[];
	/** Gives some declarations other values, until the next call. */
	dye(values: [place: number, value: string][]): void;
	/** Gives a declaration another value for good or, with `preludes`, adds a rule that overrides it. */
	edit(place: number, value: string, preludes?: string[]): void;
	/** Turns one switch on and the others off. An empty one turns all off, and `undefined` restores them. Returns which are then on. */
	switchTo(on: RootAttributes | undefined, all: RootAttributes[]): boolean[];
}

export function stylesOfPage(): Styles {
	type Found = ServedDeclaration & { rule: CSSStyleRule; copies: CSSStyleDeclaration[] };
	const found: Found[] = [];

	/** The property that holds a value. A `background` with a `var()` leaves its longhands empty. */
	const holderOf = (style: CSSStyleDeclaration, property: string): string =>
		property === "background-color" && style.getPropertyValue(property) === "" ? "background" : property;

	function collect(sheet: CSSStyleSheet | CSSRule, selectors: string[]): void {
		let rules: CSSRuleList | undefined;
		try {
			rules = ((sheet as CSSImportRule).styleSheet ?? (sheet as CSSStyleSheet)).cssRules;
		} catch {
			// A stylesheet of another origin cannot be read, nor fixed.
		}
		for (const rule of rules ?? []) {
			const { style, selectorText } = rule as CSSStyleRule;
			const own = selectorText ? [...selectors, selectorText] : selectors;
			for (const property of own.length > 0 && style ? style : []) {
				const value = /^(--|color$|background-color$)/.test(property)
					? style.getPropertyValue(holderOf(style, property)).trim()
					: "";
				found.push(
					...(value
						? [{ selectors: own, property, value, rule: rule as CSSStyleRule, copies: [style] }]
						: []),
				);
			}
			collect(rule, own);
		}
	}

	const roots: (Document | ShadowRoot)[] = [document];
	const sheets = new Set<CSSStyleSheet>();
	for (const root of roots) {
		root.querySelectorAll("*").forEach(({ shadowRoot }) => shadowRoot && roots.push(shadowRoot));
		[...root.styleSheets, ...root.adoptedStyleSheets].forEach(sheet => sheets.add(sheet));
	}
	sheets.forEach(sheet => collect(sheet, []));

	let undo: (() => void)[] = [];
	const elements = [document.documentElement, document.body];
	const asLoaded = elements.map(
		element => new Map([...element.attributes].map(({ name, value }) => [name, value])),
	);
	const last = document.body.appendChild(document.createElement("style")).sheet as CSSStyleSheet;

	const isOn = (attributes: RootAttributes): boolean =>
		attributes
			.flat()
			.every(({ name, value }) =>
				elements.some(element =>
					name === "class" ? element.classList.contains(value) : element.getAttribute(name) === value,
				),
			);

	return {
		declarations: () => found.map(({ selectors, property, value }) => ({ selectors, property, value })),
		dye(values): void {
			undo.forEach(step => step());
			undo = values.flatMap(([place, value]) =>
				found[place].copies.map(style => {
					const { property } = found[place];
					const [holder, priority] = [holderOf(style, property), style.getPropertyPriority(property)];
					const old = style.getPropertyValue(holder);
					style.setProperty(property, value, priority);
					return (): void => style.setProperty(holder, old, priority);
				}),
			);
		},
		edit(place, value, preludes): void {
			const { rule, property, copies, selectors } = found[place];
			const priority = rule.style.getPropertyPriority(property);
			const isOfRoot = /(^|, ):root(,|$)/.test(selectors.at(-1) as string);
			const parent = isOfRoot ? last : ((rule.parentRule ?? rule.parentStyleSheet) as CSSGroupingRule);
			let target = rule;
			if (preludes) {
				const index = isOfRoot ? last.cssRules.length : [...parent.cssRules].indexOf(rule) + 1;
				target = parent.cssRules[
					parent.insertRule(preludes.join("{") + "{}" + "}".repeat(preludes.length - 1), index)
				] as CSSStyleRule;
				target = preludes.length > 1 ? (target.cssRules[0] as CSSStyleRule) : target;
				copies.push(target.style);
			}
			target.style.setProperty(property, value, priority);
		},
		switchTo(on, all): boolean[] {
			for (const [level, element] of elements.entries()) {
				for (const name of new Set(all.flat(2).map(one => one.name))) {
					element.toggleAttribute(name, false);
					if (asLoaded[level].has(name) && (name === "class" || on?.length !== 0)) {
						element.setAttribute(name, asLoaded[level].get(name) as string);
					}
				}
				const own = on?.[level] ?? [];
				const classesOf = (attributes: typeof own): string[] =>
					attributes.filter(({ name }) => name === "class").map(({ value }) => value);
				const replacesClasses = on !== undefined && (on.length === 0 || classesOf(on.flat()).length > 0);
				element.classList.remove(...(replacesClasses ? classesOf(all.flat(2)) : []));
				own.forEach(({ name, value }) =>
					name === "class" ? element.classList.add(value) : element.setAttribute(name, value),
				);
			}
			return all.map(isOn);
		},
	};
}
