import { addTo, closureOf } from "../../collections.js";
import type { Budget } from "../budget.js";
import type { Scheme } from "../color/value.js";
import { COLOR_SCHEME, holds, settingOf, type Environment, type Setting } from "../condition/condition.js";
import { STYLE_QUERY } from "../condition/supports.js";
import { deepestOf, matcherFor, type Chain } from "../selector/match.js";
import type { Selector } from "../selector/parse.js";
import type { Declaration, StyleRule, Stylesheet } from "../sheet/rules.js";
import { computerFor, SCHEME_PROPERTY, type Computer } from "./compute.js";
import type { Contender, Match } from "./precedence.js";
import { namesIn, templateOfDeclaration } from "./references.js";
import { indexRules, type Candidate } from "./ruleIndex.js";

/** Elements, and the device that shows them. */
export interface Page {
	chain: Chain;
	environment: Environment;
	/** The colour scheme that `light-dark()` follows if no `color-scheme` is declared. */
	assumedScheme: Scheme;
}

/** A page, with the rules that apply to each of its elements. */
export interface StyledPage extends Page {
	matches: Map<StyleRule, Match>[];
}

/** Values to try out: for a property, and a block, the value that the block is to give it. */
export type Overrides = ReadonlyMap<string, ReadonlyMap<object, string>>;

function proximityAt(
	{ bounds }: StyleRule,
	level: number,
	maskOf: (selector: Selector) => number,
): number | undefined {
	if (!bounds) {
		return Infinity;
	}
	const upToLevel = 2 ** (level + 1) - 1;
	const [root, limit] = [bounds.roots, bounds.limits].map(list =>
		deepestOf(list.reduce((mask, selector) => mask | maskOf(selector), 0) & upToLevel),
	);
	return root < 0 || limit > root ? undefined : level - root;
}

/** `--font-sans: var(--font-sans)` in `@theme inline` only gives Tailwind the name. */
export function onlyNamesItself({ name, value }: Declaration, rule: StyleRule): boolean {
	return rule.theme !== undefined && value === `var(${name})`;
}

/** Evaluates some rules on any page. */
export class Cascade {
	private readonly candidatesFor: (chain: Chain) => Candidate[];
	/** For each property, its declarations in each rule. */
	private readonly declared = new Map<string, Map<StyleRule, Declaration[]>>();
	/** For each property, those that refer to it. */
	private readonly users = new Map<string, string[]>();
	private readonly followScheme = new Set<string>();

	constructor(
		rules: StyleRule[],
		private readonly registrations: Stylesheet["registrations"],
		private readonly spend: Budget,
	) {
		this.candidatesFor = indexRules(rules);
		for (const rule of rules) {
			rule.declarations
				.filter(one => !onlyNamesItself(one, rule))
				.forEach(one => this.addDeclaration(one, rule));
		}
	}

	private addDeclaration(declaration: Declaration, rule: StyleRule): void {
		const { name, value } = declaration;
		const byRule = this.declared.get(name) ?? new Map<StyleRule, Declaration[]>();
		this.declared.set(name, byRule);
		addTo(byRule, rule, declaration);
		namesIn(templateOfDeclaration(declaration)).forEach(input => addTo(this.users, input, name));
		if (/light-dark\(/i.test(value)) {
			this.followScheme.add(name);
		}
	}

	get names(): Iterable<string> {
		return this.declared.keys();
	}

	get usesLightDark(): boolean {
		return this.followScheme.size > 0;
	}

	/** The properties whose values refer to one. */
	usersOf(name: string): string[] {
		return this.users.get(name) ?? [];
	}

	/** Some properties, and all that take a part of their value from them. */
	dependentsOf(names: Iterable<string>): Set<string> {
		const found = closureOf(names, name => this.usersOf(name));
		this.spend(found.size);
		return found;
	}

	/** Finds the rules that apply to each element. */
	style(page: Page): StyledPage {
		const styled: StyledPage = { ...page, matches: [] };
		const maskOf = matcherFor(page.chain, this.spend);
		const matching = this.candidatesFor(page.chain)
			.map(([rule, selector]) => ({ rule, specificity: selector.specificity, mask: maskOf(selector) }))
			.filter(({ mask }) => mask !== 0);

		page.chain.forEach((_, level) => {
			const matches = new Map<StyleRule, Match>();
			const settingAt = (feature: string): Setting => this.settingAt(styled, level, feature);
			for (const { rule, specificity, mask } of matching) {
				const isBest = mask & (1 << level) && specificity > (matches.get(rule)?.specificity ?? -1);
				const proximity = isBest ? proximityAt(rule, level, maskOf) : undefined;
				if (proximity !== undefined && rule.conditions.every(condition => holds(condition, settingAt))) {
					matches.set(rule, { specificity, proximity });
				}
			}
			styled.matches.push(matches);
		});
		return styled;
	}

	/** A style query asks about the parent element, whose rules are known by now. */
	private settingAt(page: StyledPage, level: number, feature: string): Setting {
		return feature.startsWith(STYLE_QUERY) && level > 0 && !page.environment.has(feature)
			? (this.compute(page).valueAt(level - 1, feature.slice(STYLE_QUERY.length))?.text ?? "")
			: settingOf(page.environment, feature);
	}

	compute(page: StyledPage, overrides?: Overrides): Computer {
		const preferred = settingOf(page.environment, COLOR_SCHEME) as Scheme;
		return computerFor({
			contendersAt: (level, name) => this.contendersAt(page.matches[level], name, overrides?.get(name)),
			registrations: this.registrations,
			schemes: { assumed: page.assumedScheme, preferred },
			// Trying out values has a bound of its own: the caller's search.
			spend: overrides ? (): void => {} : this.spend,
		});
	}

	private contendersAt(
		matches: Map<StyleRule, Match>,
		name: string,
		overrides?: ReadonlyMap<object, string>,
	): Contender[] {
		const byRule = this.declared.get(name);
		if (!byRule || matches.size === 0) {
			return [];
		}
		// Either map may be very large, but seldom both.
		const rules = overrides || matches.size < byRule.size ? matches.keys() : byRule.keys();
		const contenders: Contender[] = [];
		for (const rule of rules) {
			const match = matches.get(rule);
			if (match && (overrides || byRule.has(rule))) {
				const declarations = withOverride(byRule.get(rule) ?? [], rule, name, overrides?.get(rule.block));
				const { specificity, proximity } = match;
				declarations.forEach(declaration => contenders.push({ specificity, proximity, rule, declaration }));
			}
		}
		return contenders;
	}

	/** The properties whose values may differ between two pages. All others are certainly the same. */
	namesThatDiffer(page: StyledPage, reference: StyledPage): Set<string> {
		const rules = page.matches.flatMap((matches, level) =>
			changedRules(matches, reference.matches[level] ?? new Map()),
		);
		const names = rules.flatMap(({ declarations }) => declarations.map(({ name }) => name));
		this.spend(names.length);
		if (page.chain.length !== reference.chain.length) {
			this.registrations.forEach(({ inherits }, name) => inherits || names.push(name));
		}
		const found = this.dependentsOf(names);
		const [scheme, before] = [page, reference].map(
			one => `${one.assumedScheme} ${one.environment.get(COLOR_SCHEME)}`,
		);
		return found.has(SCHEME_PROPERTY) || scheme !== before
			? this.dependentsOf([...found, ...this.followScheme])
			: found;
	}
}

function changedRules(one: Map<StyleRule, Match>, two: Map<StyleRule, Match>): StyleRule[] {
	const differs = (rule: StyleRule): boolean =>
		one.get(rule)?.specificity !== two.get(rule)?.specificity ||
		one.get(rule)?.proximity !== two.get(rule)?.proximity;
	return [...one.keys(), ...two.keys()].filter(differs);
}

/** The declaration that counts among a block's for one property: the last important one, or else the last. */
export function effectiveOf(declarations: Declaration[]): Declaration | undefined {
	return declarations.findLast(({ isImportant }) => isImportant) ?? declarations.at(-1);
}

/** A rule's declarations of a property, once it has another value. A new one comes after the rule's last. */
function withOverride(
	declarations: Declaration[],
	rule: StyleRule,
	name: string,
	value: string | undefined,
): Declaration[] {
	if (value === undefined) {
		return declarations;
	}
	const last = rule.declarations[rule.declarations.length - 1];
	return [{ ...(effectiveOf(declarations) ?? { ...last, name, isImportant: false }), value }];
}
