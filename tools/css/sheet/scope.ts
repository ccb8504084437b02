// What surrounds a declaration: its selectors, conditions and layer. Each at-rule and style rule narrows it.

import { isSimpleBlockNode } from "@csstools/css-parser-algorithms";
import { Unreadable } from "../budget.js";
import type { Condition } from "../condition/condition.js";
import { parseMedia, type CustomMedia } from "../condition/media.js";
import { parseContainer, parseSupports } from "../condition/supports.js";
import { parseSelectors, ROOT, weightless, type Selector } from "../selector/parse.js";
import { attempt, componentsIn, keywordOf, Problem } from "../syntax.js";

export interface Scope {
	/** Missing outside any style rule. */
	selectors?: Selector[] | undefined;
	conditions: Condition[];
	/** The roots and the limits of the nearest `@scope`. */
	bounds?: { roots: Selector[]; limits: Selector[] } | undefined;
	/** The preludes that open such a block again, outermost first, without its layers. */
	preludes: string[];
	/** Whether it is Tailwind's `@theme`: the user's, or Tailwind's own default one. */
	theme?: "own" | "default" | undefined;
	/** Whether it is `@theme inline`, whose values Tailwind copies into its utilities. */
	isInline?: boolean | undefined;
	/** Whether it lies in Tailwind's `@variant dark`. */
	isDarkVariant?: boolean | undefined;
	/** Whether it is a `@variant` in no rule. A `:root` inside one is meant as the element that has the variant. */
	isBareVariant?: boolean | undefined;
	/** A test of `@supports` that was taken to pass. */
	assumption?: string | undefined;
	/** Why its declarations cannot be evaluated, if they cannot. */
	obstacle?: string | undefined;
}

export const TOP: Scope = { conditions: [], preludes: [] };

export function underSelector(scope: Scope, text: string, includesSelf = false): Scope {
	const nesting = {
		parents: scope.selectors,
		scope: scope.bounds?.roots,
		includesSelf,
		mayBeParent: scope.isBareVariant,
	};
	return { ...scope, selectors: parseSelectors(text, nesting), isBareVariant: false };
}

function underScopeRule(scope: Scope, prelude: string): Scope {
	const nodes = attempt(undefined, () => componentsIn(prelude));
	if (nodes instanceof Problem) {
		throw new Unreadable("its @scope is not valid");
	}
	if (scope.selectors) {
		throw new Unreadable("it stands in a nested @scope, which is not evaluated");
	}
	const to = nodes.findIndex(node => keywordOf(node) === "to");
	const [start, end] = (to < 0 ? [nodes, []] : [nodes.slice(0, to), nodes.slice(to)]).map(part =>
		part.find(isSimpleBlockNode)?.value.join(""),
	);
	const roots = start === undefined ? ROOT : (underSelector(scope, start).selectors as Selector[]);
	const selectors = weightless(roots);
	const limits = end === undefined ? [] : parseSelectors(end, { parents: selectors, scope: roots });
	return { ...scope, selectors, bounds: { roots, limits } };
}

/** The scope inside one of CSS's own at-rules. */
export function underAtRule(scope: Scope, name: string, prelude: string, customMedia: CustomMedia): Scope {
	const under = (condition: Condition): Scope => ({ ...scope, conditions: [...scope.conditions, condition] });
	switch (name) {
		case "media":
			return under(parseMedia(prelude, customMedia));
		case "container":
			return under(parseContainer(prelude));
		case "scope":
			return underScopeRule(scope, prelude);
		case "supports": {
			let { assumption } = scope;
			const condition = parseSupports(prelude, test => (assumption = test));
			return { ...under(condition), assumption };
		}
		default:
			throw new Unreadable(`it stands in @${name}, which is not evaluated`);
	}
}
