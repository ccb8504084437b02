// Finds the pages on which a stylesheet's rules apply: which classes and attributes to set, and on what device.

import { uniqueBy } from "../../../../support/collections.js";
import type { Budget } from "../../../../support/css/budget.js";
import {
	COLOR_SCHEME,
	environmentFor,
	type Environment,
} from "../../../../support/css/condition/condition.js";
import {
	chainWith,
	counterexamplesOf,
	exampleKey,
	examplesOf,
	type Example,
} from "../../../../support/css/selector/examples.js";
import { matcherFor } from "../../../../support/css/selector/match.js";
import type { Feature, Selector } from "../../../../support/css/selector/parse.js";
import type { StyleRule } from "../../../../support/css/sheet/rules.js";
import { modeInName } from "../modeNames.js";
import {
	isRootTag,
	isThemeMark,
	isTiedToRoot,
	isWrapperMark,
	marksOf,
	showExample,
	themeNameOf,
} from "./marks.js";

/** What turns a rule on. */
export interface Switch {
	/**
	 * A theme is set on the whole page. A variation is a lone class that gives a theme's tokens other values, and may
	 * be either a theme or a component. A context is a component, or a setting of the device.
	 */
	kind: "theme" | "variation" | "context";
	name: string;
	/** The features of `html`, of `body`, and of each element inside. */
	levels: Example;
	environment: Environment;
	rule: StyleRule;
}

export interface Switches {
	switches: Switch[];
	/** The rules whose selectors can match in more ways than were tried. */
	cut: Set<StyleRule>;
}

/** One way in which a rule's selector can match, or, without `selector`, can be kept from matching. */
interface Way {
	example: Example;
	selector?: Selector;
}

const DEFAULT_DEVICE: Environment = new Map();

export function insideBody(example: Example): Example {
	return [[], [], ...example];
}

/** The first placing of an example on a page at which its selector matches. */
function placed({ example, selector }: Way, isOnRoot: boolean, spend: Budget): Example | undefined {
	const [first, ...rest] = example;
	const onRoot = [example, [[], ...example]];
	const underTheme =
		rest.length > 0 && first.every(mark => isRootTag(mark) || isThemeMark(mark))
			? [[first, [], ...rest]]
			: [];
	const placings = isOnRoot
		? [...onRoot, ...underTheme, insideBody(example)]
		: [...underTheme, insideBody(example), ...onRoot];
	return placings.find(levels => {
		const chain = chainWith(levels);
		return chain && (!selector || matcherFor(chain, spend)(selector) !== 0);
	});
}

function isTheme(example: Example): boolean {
	const marks = marksOf(example);
	return (
		isTiedToRoot(example) ||
		(marks.some(isThemeMark) && marks.every(mark => isThemeMark(mark) || isWrapperMark(mark)))
	);
}

function waysOf(rule: StyleRule, cut: Set<StyleRule>): Way[] {
	const ways = (rule.selectors ?? []).flatMap(selector => {
		const { examples, isCut } = examplesOf(selector);
		if (isCut) {
			cut.add(rule);
		}
		return examples.map(example => ({ example, selector }));
	});
	// `:root:not(.light)` tells of a page with that class, though no rule may be written for it.
	const plain = ways.filter(({ example }) => marksOf(example).length === 0).map(({ selector }) => selector);
	return [...ways, ...counterexamplesOf(plain).map(example => ({ example }))];
}

/** The devices on which a rule's conditions hold, and on which they do not. Colour schemes alone are left to the caller. */
function environmentsOf({ conditions }: StyleRule): { on: Environment | undefined; others: Environment[] } {
	const [on, off] = [true, false].map(outcome =>
		environmentFor({ kind: "and", parts: conditions }, outcome, DEFAULT_DEVICE),
	);
	const others = [on, off].filter((found): found is Environment =>
		[...(found?.keys() ?? [])].some(name => name !== COLOR_SCHEME),
	);
	return { on, others };
}

function showEnvironment(environment: Environment): string {
	const settings = [...environment].filter(([name]) => name !== COLOR_SCHEME);
	return settings
		.map(([name, value]) => (value === "on" ? name.replace(/^[^(].*/, "($&)") : `(${name}: ${value})`))
		.join(" and ");
}

function classesOf(features: Feature[]): string[] {
	return features.flatMap(feature =>
		feature.kind === "attribute" && feature.name === "class" ? feature.value : [],
	);
}

/** A modifier such as `.btn-primary` is used together with `.btn`, if the stylesheet has that class. */
function withBaseClass(levels: Example, classes: ReadonlySet<string>): Example {
	const subject = levels[levels.length - 1];
	const bases = classesOf(subject).flatMap(name => {
		const prefixes = [...name.matchAll(/-+/g)].map(({ index }) => name.slice(0, index));
		return prefixes.findLast(prefix => classes.has(prefix)) ?? [];
	});
	const added = bases.map((value): Feature => ({
		kind: "attribute",
		name: "class",
		operator: "~=",
		value,
		ignoresCase: false,
	}));
	return levels.length > 2 ? levels.with(-1, [...subject, ...added]) : levels;
}

export function switchesOf(rules: StyleRule[], spend: Budget): Switches {
	const cut = new Set<StyleRule>();
	const waysByRule = rules.map(rule => ({ rule, ways: waysOf(rule, cut) }));
	const themed = waysByRule.filter(({ ways }) => ways.some(({ example }) => isTheme(example)));
	const themeTokens = new Set(themed.flatMap(({ rule }) => rule.declarations.map(({ name }) => name)));
	const lone = waysByRule
		.flatMap(({ ways }) => ways.map(({ example }) => example.flat()))
		.filter(marks => marks.length === 1);
	const classes = new Set(lone.flatMap(classesOf));

	function switchesOfRule({ rule, ways }: { rule: StyleRule; ways: Way[] }): Switch[] {
		const { on, others } = environmentsOf(rule);
		const properties = rule.declarations.filter(({ name }) => name.startsWith("--"));
		const redefines = properties.filter(({ name }) => themeTokens.has(name)).length > properties.length / 2;

		return (on ? ways : []).flatMap((way): Switch[] => {
			const marks = marksOf(way.example);
			const unnamed = marks.filter(mark => !isThemeMark(mark));
			const isVariation = redefines && unnamed.length === 1 && /^(class$|data-)/.test(unnamed[0].name);
			const kind = isTheme(way.example) ? "theme" : isVariation ? "variation" : "context";
			const isWrapped = !isTiedToRoot(way.example) && marks.some(isWrapperMark);
			const isInner = kind === "context" || isWrapped || (kind === "variation" && way.example.length > 1);
			const levels = placed(way, !isInner, spend);
			if (!levels) {
				return [];
			}
			const selector = marks.length > 0 ? showExample(way.example) : "";
			const contexts = [...(kind === "context" ? [on as Environment] : []), ...others].map(
				(environment): Switch => {
					const name = `${selector} ${showEnvironment(environment)}`.trim();
					return { kind: "context", name, levels: withBaseClass(levels, classes), environment, rule };
				},
			);
			if (kind === "context") {
				return contexts;
			}
			const name = themeNameOf(marks) || (levels.length > 2 ? "host" : "");
			const isDark = rule.isDarkVariant && way.selector && marks.length > 0 && modeInName(name) === undefined;
			return [{ kind, name: isDark ? "dark" : name, levels, environment: DEFAULT_DEVICE, rule }, ...contexts];
		});
	}

	const keyOf = ({ kind, levels, environment }: Switch): string =>
		`${kind} ${exampleKey(levels)} ${[...environment]}`;
	const switches = uniqueBy(waysByRule.flatMap(switchesOfRule), one =>
		one.kind === "context" ? one : keyOf(one),
	);
	return { switches, cut };
}
