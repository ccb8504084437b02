// Works back from each rule to what turns it on: which classes and attributes to set, and on what device.

import { uniqueBy } from "../common/index.js";
import {
	attribute,
	chainWith,
	COLOR_SCHEME,
	counterexamplesOf,
	environmentFor,
	exampleKey,
	examplesOf,
	matcherFor,
	type Budget,
	type Environment,
	type Example,
	type Selector,
	type StyleRule,
} from "../css/index.js";
import { modeInName, plainMode } from "../design/index.js";
import {
	classesOf,
	isRootTag,
	isTheme,
	isThemeQualifier,
	isTiedToRoot,
	isWrapperQualifier,
	qualifiersOf,
	showExample,
	themeNameOf,
} from "./qualifiers.js";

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

/** One way in which a rule's selector can match, or, without `selector`, can be kept from matching. */
interface Way {
	example: Example;
	selector?: Selector;
}

/** What a whole stylesheet tells about each of its rules. */
interface Vocabulary {
	/** The properties that themes set. */
	themeTokens: Set<string>;
	/** The classes that have a rule of their own, as `.btn` has. */
	classes: Set<string>;
}

export const DEFAULT_DEVICE: Environment = new Map();

export function insideBody(example: Example): Example {
	return [[], [], ...example];
}

function waysOf({ selectors = [] }: StyleRule): { ways: Way[]; isCut: boolean } {
	const found = selectors.map(selector => ({ selector, ...examplesOf(selector) }));
	const ways = found.flatMap(({ selector, examples }) => examples.map(example => ({ example, selector })));
	// `:root:not(.light)` tells of a scenario with that class, though no rule may be written for it.
	const plain = ways
		.filter(({ example }) => qualifiersOf(example).length === 0)
		.map(({ selector }) => selector);
	return {
		ways: [...ways, ...counterexamplesOf(plain).map(example => ({ example }))],
		isCut: found.some(({ isCut }) => isCut),
	};
}

function kindOf({ example }: Way, rule: StyleRule, { themeTokens }: Vocabulary): Switch["kind"] {
	if (isTheme(example)) {
		// A class that only paints, such as `.bg-scheme-main`, may have a theme's word in its name by chance.
		const isByChance = rule.isPaint && !isTiedToRoot(example) && !classesOf(example.flat()).every(plainMode);
		return isByChance ? "context" : "theme";
	}
	const [qualifier, ...others] = qualifiersOf(example).filter(one => !isThemeQualifier(one));
	const properties = rule.declarations.filter(({ name }) => name.startsWith("--"));
	const redefines = properties.filter(({ name }) => themeTokens.has(name)).length > properties.length / 2;
	return redefines && others.length === 0 && /^(class$|data-)/.test(qualifier.name) ? "variation" : "context";
}

/** The first placing of an example in a scenario at which its selector matches. Themes go on the root if they can. */
function levelsOf({ example, selector }: Way, kind: Switch["kind"], spend: Budget): Example | undefined {
	const [first, ...rest] = example;
	const isWrapped = !isTiedToRoot(example) && qualifiersOf(example).some(isWrapperQualifier);
	const isInner = kind === "context" || isWrapped || (kind === "variation" && rest.length > 0);
	const onRoot = [example, [[], ...example]];
	const startsWithTheme =
		rest.length > 0 && first.every(qualifier => isRootTag(qualifier) || isThemeQualifier(qualifier));
	const inside = [...(startsWithTheme ? [[first, [], ...rest]] : []), insideBody(example)];
	return (isInner ? [...inside, ...onRoot] : [...onRoot, ...inside]).find(levels => {
		const chain = chainWith(levels);
		return chain && (!selector || matcherFor(chain, spend)(selector) !== 0);
	});
}

/** A modifier such as `.btn-primary` is used together with `.btn`, if the stylesheet has that class. */
function withBaseClass(levels: Example, { classes }: Vocabulary): Example {
	const reader = levels[levels.length - 1];
	const bases = classesOf(reader).flatMap(name => {
		const prefixes = [...name.matchAll(/-+/g)].map(({ index }) => name.slice(0, index));
		return prefixes.findLast(prefix => classes.has(prefix)) ?? [];
	});
	const added = bases.map(name => attribute("class", "~=", name));
	return levels.length > 2 ? levels.with(-1, [...reader, ...added]) : levels;
}

/** The device nearest to the default on which a rule's conditions hold, or do not. */
function deviceFor({ conditions }: StyleRule, outcome: boolean): Environment | undefined {
	return environmentFor({ kind: "and", parts: conditions }, outcome, DEFAULT_DEVICE);
}

/** A device's settings in words. The colour scheme is left out, since it names the theme. */
function showDevice(environment: Environment): string {
	return [...environment]
		.filter(([name]) => name !== COLOR_SCHEME)
		.map(([name, value]) => (value === "on" ? name.replace(/^[^(].*/, "($&)") : `(${name}: ${value})`))
		.join(" and ");
}

function themeSwitchName({ example, selector }: Way, levels: Example, rule: StyleRule): string {
	const qualifiers = qualifiersOf(example);
	const name = themeNameOf(qualifiers) || (levels.length > 2 ? "host" : "");
	// Whatever Tailwind's dark variant is defined as, it turns on the dark.
	return rule.isDarkVariant && selector && qualifiers.length > 0 && !modeInName(name) ? "dark" : name;
}

/** A theme's switch, and a context for each device that its rule tells of. Paint alone makes no theme. */
function switchesOfWay(way: Way, rule: StyleRule, vocabulary: Vocabulary, spend: Budget): Switch[] {
	const kind = kindOf(way, rule, vocabulary);
	const [on, off] = [deviceFor(rule, true), deviceFor(rule, false)];
	const levels = on && levelsOf(way, kind, spend);
	if (!levels) {
		return [];
	}
	const isContext = kind === "context" || rule.isPaint;
	const selector = qualifiersOf(way.example).length > 0 ? showExample(way.example) : "";
	const devices = [on, off].filter(device => device && (showDevice(device) || (isContext && device === on)));
	const contexts = (devices as Environment[]).map((environment): Switch => {
		const name = `${selector} ${showDevice(environment)}`.trim();
		return { kind: "context", name, levels: withBaseClass(levels, vocabulary), environment, rule };
	});
	const name = themeSwitchName(way, levels, rule);
	return isContext ? contexts : [{ kind, name, levels, environment: DEFAULT_DEVICE, rule }, ...contexts];
}

/** The switches of some rules, and the rules whose selectors can match in more ways than were tried. */
export function switchesOf(rules: StyleRule[], spend: Budget): { switches: Switch[]; cut: Set<StyleRule> } {
	const all = rules.map(rule => ({ rule, ...waysOf(rule) }));
	const themed = all.filter(({ ways }) => ways.some(({ example }) => isTheme(example)));
	const lone = all.flatMap(({ ways }) => ways.map(({ example }) => example.flat()));
	const vocabulary = {
		themeTokens: new Set(themed.flatMap(({ rule }) => rule.declarations.map(({ name }) => name))),
		classes: new Set(lone.filter(qualifiers => qualifiers.length === 1).flatMap(classesOf)),
	};
	const switches = all.flatMap(({ rule, ways }) =>
		ways.flatMap(way => switchesOfWay(way, rule, vocabulary, spend)),
	);
	return {
		switches: uniqueBy(switches, one => (one.kind === "context" ? one : one.kind + exampleKey(one.levels))),
		cut: new Set(all.filter(({ isCut }) => isCut).map(({ rule }) => rule)),
	};
}
