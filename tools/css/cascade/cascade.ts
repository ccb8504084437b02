import { addTo, closureOf } from "../../common/index.js";
import type { Budget } from "../budget.js";
import type { Scheme } from "../color/value.js";
import { COLOR_SCHEME, holds, settingOf, type Environment, type Setting } from "../condition/condition.js";
import { STYLE_QUERY } from "../condition/supports.js";
import { deepestOf, matcherFor, type Chain } from "../selector/match.js";
import type { Selector } from "../selector/parse.js";
import type { Declaration, Stated, StyleRule, Stylesheet } from "../sheet/stylesheet.js";
import { Computer, SCHEME_PROPERTY, type Styling } from "./compute.js";
import type { Contender, Match } from "./precedence.js";
import { namesIn, templateOfDeclaration } from "./references.js";
import { indexRules, type Candidate } from "./ruleIndex.js";

/** Elements, and the device that shows them. */
export interface Scene {
	chain: Chain;
	environment: Environment;
	/** The colour scheme that `light-dark()` follows if no `color-scheme` is declared. */
	assumedScheme: Scheme;
}

/** A scene, with the rules that apply to each of its elements. */
export interface StyledScene extends Scene {
	/** A level that is styled as in the scene that this one was built on has that scene's own map. */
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

/** Evaluates some rules in any scene. */
export class Cascade {
	private candidatesFor: (chain: Chain) => Candidate[];
	/** For each property, its declarations in each rule. */
	private readonly declared = new Map<string, Map<StyleRule, Declaration[]>>();
	/** For each property, those that refer to it. */
	private readonly users = new Map<string, Set<string>>();
	private readonly inputs = new Map<string, Set<string>>();
	private readonly differing = new Map<string, Set<string>>();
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
		for (const input of namesIn(templateOfDeclaration(declaration))) {
			this.users.set(input, (this.users.get(input) ?? new Set<string>()).add(name));
			this.inputs.set(name, (this.inputs.get(name) ?? new Set<string>()).add(input));
		}
		if (/light-dark\(/i.test(value)) {
			this.followScheme.add(name);
		}
	}

	/** Adds rules that declare nothing, as blocks for `Overrides` to give values to. */
	addSpareRules(rules: StyleRule[]): void {
		const [earlier, added] = [this.candidatesFor, indexRules(rules)];
		this.candidatesFor = (chain): Candidate[] => [...earlier(chain), ...added(chain)];
	}

	get names(): Iterable<string> {
		return this.declared.keys();
	}

	get usesLightDark(): boolean {
		return this.followScheme.size > 0;
	}

	/** The properties that any declaration of one refers to. */
	inputsOf(name: string): Iterable<string> {
		return this.inputs.get(name) ?? [];
	}

	/** The properties whose values refer to one. */
	usersOf(name: string): Iterable<string> {
		return this.users.get(name) ?? [];
	}

	/** Some properties, and all that take a part of their value from them. */
	dependentsOf(names: Iterable<string>): Set<string> {
		const found = closureOf(names, name => this.usersOf(name));
		this.spend(found.size);
		return found;
	}

	/** Finds the rules that apply to each element. */
	style(scene: Scene, reference?: StyledScene): StyledScene {
		const styled: StyledScene = { ...scene, matches: [] };
		const maskOf = matcherFor(scene.chain, this.spend);
		const matching = this.candidatesFor(scene.chain)
			.map(([rule, selector]) => ({ rule, specificity: selector.specificity, mask: maskOf(selector) }))
			.filter(({ mask }) => mask !== 0);

		scene.chain.forEach((_, level) => {
			const matches = new Map<StyleRule, Match>();
			const settingAt = (feature: string): Setting => this.settingAt(styled, level, feature);
			for (const { rule, specificity, mask } of matching) {
				const isBest = mask & (1 << level) && specificity > (matches.get(rule)?.specificity ?? -1);
				const proximity = isBest ? proximityAt(rule, level, maskOf) : undefined;
				if (proximity !== undefined && rule.conditions.every(condition => holds(condition, settingAt))) {
					matches.set(rule, { specificity, proximity });
				}
			}
			const known = reference?.matches[level];
			const isKnown = known?.size === matches.size && changedRules(matches, known).length === 0;
			styled.matches.push(isKnown ? known : matches);
		});
		return styled;
	}

	/** A style query asks about the parent element, whose rules are known by now. */
	private settingAt(scene: StyledScene, level: number, feature: string): Setting {
		return feature.startsWith(STYLE_QUERY) && level > 0 && !scene.environment.has(feature)
			? (this.compute(scene).valueAt(level - 1, feature.slice(STYLE_QUERY.length))?.text ?? "")
			: settingOf(scene.environment, feature);
	}

	/** The values in a scene. Those of the outer elements that it shares with a reference are taken from there. */
	computeBeside(
		scene: StyledScene,
		reference: StyledScene,
		computer: Computer,
		overrides?: Overrides,
	): Computer {
		const differs = scene.matches.findIndex((matches, level) => matches !== reference.matches[level]);
		const levels = schemeKeyOf(scene) !== schemeKeyOf(reference) ? 0 : differs < 0 ? Infinity : differs;
		return this.compute(scene, overrides, { computer, levels });
	}

	compute(scene: StyledScene, overrides?: Overrides, outer?: Styling["outer"]): Computer {
		const preferred = settingOf(scene.environment, COLOR_SCHEME) as Scheme;
		return new Computer({
			contendersAt: (level, name) => this.contendersAt(scene.matches[level], name, overrides?.get(name)),
			onTrial({ rule, declaration }): Stated {
				const value = overrides?.get(declaration.name)?.get(rule.block);
				return { rule, declaration: value === undefined ? declaration : { ...declaration, value } };
			},
			registrations: this.registrations,
			schemes: { assumed: scene.assumedScheme, preferred },
			outer,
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
				const declarations = withOverride(
					byRule.get(rule) ?? [],
					rule,
					name,
					rule.isPaint ? undefined : overrides?.get(rule.block),
				);
				const { specificity, proximity } = match;
				declarations.forEach(declaration => contenders.push({ specificity, proximity, rule, declaration }));
			}
		}
		return contenders;
	}

	/** The properties whose values may differ between two scenes. All others are certainly the same. */
	namesThatDiffer(scene: StyledScene, reference: StyledScene): Set<string> {
		const rules = scene.matches.flatMap((matches, level) =>
			changedRules(matches, reference.matches[level] ?? new Map()),
		);
		const isSameDepth = scene.chain.length === reference.chain.length;
		const isSameScheme = schemeKeyOf(scene) === schemeKeyOf(reference);
		// A component has the same rules in each theme, so the answer is kept.
		const key = `${isSameDepth} ${isSameScheme} ${rules.map(({ declarations }) => declarations[0].order)}`;
		const found = this.differing.get(key) ?? this.namesChangedBy(rules, isSameDepth, isSameScheme);
		this.differing.set(key, found);
		return found;
	}

	private namesChangedBy(rules: StyleRule[], isSameDepth: boolean, isSameScheme: boolean): Set<string> {
		const names = rules.flatMap(({ declarations }) => declarations.map(({ name }) => name));
		this.spend(names.length);
		if (!isSameDepth) {
			this.registrations.forEach(({ inherits }, name) => inherits || names.push(name));
		}
		const found = this.dependentsOf(names);
		return found.has(SCHEME_PROPERTY) || !isSameScheme
			? this.dependentsOf([...found, ...this.followScheme])
			: found;
	}
}

/** The same text for two scenes in which `light-dark()` is certain to follow the same `color-scheme` in the same way. */
export function schemeKeyOf({ assumedScheme, environment }: Scene): string {
	return `${assumedScheme} ${environment.get(COLOR_SCHEME)}`;
}

function changedRules(one: Map<StyleRule, Match>, two: Map<StyleRule, Match>): StyleRule[] {
	if (one === two) {
		return [];
	}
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
