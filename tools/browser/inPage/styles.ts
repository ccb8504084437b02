import type { ServedDeclaration, Trial } from "../../check/index.js";
import type { Tree } from "./tree.js";

/** A trial, with the place of its declaration. */
export type PlacedTrial = Trial & { place?: number };

export interface Styles {
	/** Every declaration of a custom property, a text colour or a fill. Other calls name one by its place in the last list. */
	declarations(): ServedDeclaration[];
	/** Adds a custom property beside each of some declarations. */
	mark(markers: [place: number, name: string, value: string][]): void;
	edit(trials: PlacedTrial[]): void;
	/** The places of the paints whose rules match an element now, or would on hover or focus. */
	matching(): number[];
}

export function stylesOfPage(tree: Tree): Styles {
	const PAINTS = ["color", "background-color", "fill", "-webkit-text-fill-color"];
	type Scope = Pick<ServedDeclaration, "selectors" | "conditions" | "sheet">;
	let found: { declaration: ServedDeclaration; style: CSSStyleDeclaration }[] = [];

	function collectStyle(style: CSSStyleDeclaration, scope: Scope): void {
		for (const property of style) {
			if (PAINTS.includes(property) || (property.startsWith("--") && !property.startsWith("--helmlab-"))) {
				// A `background` with a `var()` leaves its longhands empty.
				const whole = property === "background-color" ? style.getPropertyValue("background") : "";
				const value = (style.getPropertyValue(property) || whole).trim();
				found.push(...(value ? [{ declaration: { ...scope, property, value }, style }] : []));
			}
		}
	}

	function collect(holder: CSSStyleSheet | CSSRule, scope: Scope): void {
		for (const rule of tree.rulesOf(holder)) {
			const { style, selectorText, conditionText, styleSheet } = rule as CSSStyleRule &
				CSSConditionRule &
				CSSImportRule;
			const own = {
				sheet: styleSheet?.href ?? scope.sheet,
				selectors: selectorText ? [...scope.selectors, selectorText] : scope.selectors,
				conditions: rule instanceof CSSMediaRule ? [...scope.conditions, conditionText] : scope.conditions,
			};
			if (style && own.selectors.length > 0) {
				collectStyle(style, own);
			}
			collect(styleSheet ?? rule, own);
		}
	}

	function addRule(own: CSSRule, { css, after }: Trial & { kind: "rule" }): void {
		const around = [own];
		for (let { parentRule } = own; parentRule; { parentRule } = parentRule) {
			around.push(parentRule);
		}
		const rule =
			after === "outermost" ? (around.findLast(one => one instanceof CSSStyleRule) as CSSRule) : own;
		const parent = ((after !== "sheet" && rule.parentRule) || rule.parentStyleSheet) as CSSGroupingRule;
		parent.insertRule(
			css,
			after === "sheet" ? parent.cssRules.length : [...parent.cssRules].indexOf(rule) + 1,
		);
	}

	for (const property of PAINTS) {
		CSS.registerProperty({ name: `--helmlab-${property}`, syntax: "*", inherits: false });
	}

	return {
		declarations(): ServedDeclaration[] {
			found = [];
			for (const sheet of new Set(
				tree.roots().flatMap(root => [...root.styleSheets, ...root.adoptedStyleSheets]),
			)) {
				collect(sheet, { sheet: sheet.href ?? "", selectors: [], conditions: [] });
			}
			for (const element of tree.inside(document).filter(one => one.hasAttribute("style"))) {
				collectStyle((element as HTMLElement).style, { sheet: "", selectors: [], conditions: [] });
			}
			return found.map(({ declaration }) => declaration);
		},
		mark(markers): void {
			for (const [place, name, value] of markers) {
				const { style, declaration } = found[place];
				style.setProperty(name, value, style.getPropertyPriority(declaration.property));
			}
		},
		edit(trials): void {
			const all = tree.inside(document);
			const classes = new Map(all.map(element => [element, element.getAttribute("class")]));
			for (const trial of trials) {
				if (trial.kind === "class") {
					const isHolder = (element: Element): boolean =>
						trial.holders.some(
							one =>
								one.classes === classes.get(element) &&
								(element.textContent ?? "").trim().startsWith(one.words),
						);
					for (const { classList } of all.filter(isHolder)) {
						classList.remove(trial.old);
						classList.add(...trial.names);
					}
				} else if (trial.kind === "value") {
					const { style } = found[trial.place as number];
					const [value, isImportant] = trial.value.split(" !");
					style.setProperty(trial.property, value, isImportant ?? style.getPropertyPriority(trial.property));
				} else if (trial.kind === "rule") {
					addRule(found[trial.place as number].style.parentRule as CSSRule, trial);
				}
			}
		},
		matching(): number[] {
			const roots = tree.roots();
			const known = new Map<string, boolean>();
			function matches(selector: string): boolean {
				if (!known.has(selector)) {
					const plain = selector.replace(
						/(?<!\\)(:(hover|focus[\w-]*)|::?(before|after|placeholder))(?![\w-])/g,
						":is(*)",
					);
					known.set(
						selector,
						roots.some(root => root.querySelector(`:is(${plain})`)),
					);
				}
				return known.get(selector) as boolean;
			}
			return found.flatMap(({ declaration: { selectors, conditions, property } }, place) => {
				const whole = (): string =>
					selectors.reduce((outer, inner) =>
						inner.includes("&")
							? inner.replace(/(?<!\\)&/g, () => `:is(${outer})`)
							: `:is(${outer}) :is(${inner})`,
					);
				const isPaint = selectors.length > 0 && !property.startsWith("--");
				return isPaint && conditions.every(query => matchMedia(query).matches) && matches(whole())
					? place
					: [];
			});
		},
	};
}
