import type { ServedDeclaration } from "../../check/index.js";
import type { Tree } from "./tree.js";

/** A value for a declaration, by its place: in its own rule or, with `preludes`, in a new rule that follows. */
export interface PlacedTrial {
	place: number;
	value: string;
	preludes: string[] | undefined;
}

export interface Styles {
	/** Every declaration of a custom property, a text colour or a fill. Other calls name one by its place in the last list. */
	declarations(): ServedDeclaration[];
	/** Adds a custom property beside each of some declarations. */
	mark(markers: [place: number, name: string, value: string][]): void;
	edit(trials: PlacedTrial[]): void;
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

	function rulesOf(holder: CSSStyleSheet | CSSRule): Iterable<CSSRule> {
		try {
			return (holder as CSSStyleSheet).cssRules ?? [];
		} catch {
			// A stylesheet of another origin cannot be read, nor fixed.
			return [];
		}
	}

	function collect(holder: CSSStyleSheet | CSSRule, scope: Scope): void {
		for (const rule of rulesOf(holder)) {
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
			for (const { place, value, preludes } of trials) {
				const { style, declaration } = found[place];
				const priority = style.getPropertyPriority(declaration.property);
				const rule = style.parentRule as CSSRule;
				const parent = (rule.parentRule ?? rule.parentStyleSheet) as CSSGroupingRule;
				if (preludes) {
					const text = `${preludes.join("{")}{${declaration.property}:${value}${priority && "!important"}${"}".repeat(preludes.length)}`;
					parent.insertRule(text, [...parent.cssRules].indexOf(rule) + 1);
				} else {
					style.setProperty(declaration.property, value, priority);
				}
			}
		},
	};
}
