// Evaluates a stylesheet on each page that its switches lead to.

import { groupBy, memoized } from "../../../../support/collections.js";
import { budgetOf } from "../../../../support/css/budget.js";
import { Cascade, type StyledPage } from "../../../../support/css/cascade/cascade.js";
import { COLOR_SCHEME, testsIn, type Environment } from "../../../../support/css/condition/condition.js";
import { chainWith, exampleKey, type Example } from "../../../../support/css/selector/examples.js";
import type { Chain } from "../../../../support/css/selector/match.js";
import type { StyleRule, Stylesheet } from "../../../../support/css/sheet/rules.js";
import type { Mode } from "../../../color/mode.js";
import { modeInName, plainMode } from "../modeNames.js";
import { isRootTag, isThemeMark, marksOf, showExample } from "./marks.js";
import { isLostColor, propertyReader, type Property } from "./property.js";
import { insideBody, switchesOf, type Switch } from "./switches.js";
import { SheetTheme } from "./theme.js";
import { nameThemes } from "./themeNames.js";

/** Selector tests and values worked out. It is a few seconds' work. */
const MAX_STEPS = 12e6;
/** Each theme and context keeps a few kilobytes. */
const MAX_PAGES = 30_000;

function hasColors(theme: SheetTheme): boolean {
	return (
		[...theme.changed.values()].some(value => value?.color) ||
		(theme.parent !== undefined && hasColors(theme.parent))
	);
}

/** The same text for two themes that differ from the plain page by the same colours. */
function colorSignature({ changed, parent }: SheetTheme): string {
	const colorText = (value: Property | undefined): string =>
		value?.color || isLostColor(value?.text ?? "") ? `${value?.text}` : (value?.fault?.kind ?? "");
	const differing = [...changed].filter(
		([name, value]) => parent && colorText(value) !== colorText(parent.get(name)),
	);
	return differing
		.map(([name, value]) => `${name}:${colorText(value)}`)
		.sort()
		.join(";");
}

function environmentPreferring(scheme: Mode): Environment {
	return new Map(scheme === "dark" ? [[COLOR_SCHEME, scheme]] : []);
}

function rootMarksKey(levels: Example): string {
	return exampleKey([marksOf(levels.slice(0, 2))]);
}

/** A component's elements, inside those of a theme. */
function nested(outer: Example, inner: Example): Example {
	const root = [0, 1].map(level => [...(outer[level] ?? []), ...(inner[level] ?? [])]);
	return [...root, ...outer.slice(2), ...inner.slice(2)];
}

export class SheetThemes {
	readonly cascade: Cascade;
	/** The page with no class or attribute, on a default device. */
	readonly plain: SheetTheme;
	/** Every theme and variation, twins too. */
	readonly pages: SheetTheme[];
	/** The rules whose selectors can match in more ways than were tried. */
	readonly cut: Set<StyleRule>;
	readonly switches: Switch[];

	private readonly read = propertyReader();
	private readonly countPage = budgetOf(
		MAX_PAGES,
		`The stylesheet has more than the limit of ${MAX_PAGES} themes and contexts`,
	);
	private readonly spend = budgetOf(
		MAX_STEPS,
		`The stylesheet's themes take more than the limit of ${MAX_STEPS} steps to work out`,
	);
	private readonly byMatches = new Map<string, SheetTheme>();
	private readonly idOf = memoized<StyleRule, number>(() => this.ruleCount++);
	private ruleCount = 0;

	constructor(
		readonly rules: StyleRule[],
		registrations: Stylesheet["registrations"],
	) {
		const readable = rules.filter(({ obstacle }) => !obstacle);
		this.cascade = new Cascade(readable, registrations, this.spend);
		({ switches: this.switches, cut: this.cut } = switchesOf(readable, this.spend));
		this.plain = this.add("", "theme", [], new Map(), undefined) as SheetTheme;
		const asksForScheme = readable.some(({ conditions }) =>
			conditions.flatMap(testsIn).some(({ name }) => name === COLOR_SCHEME),
		);
		const schemes: Mode[] = asksForScheme || this.cascade.usesLightDark ? ["light", "dark"] : ["light"];
		this.pages = [this.plain, ...schemes.flatMap(scheme => this.addThemes(scheme))];
		for (const [, ...twins] of groupBy(this.pages, colorSignature).values()) {
			twins.forEach(twin => (twin.isTwin = true));
		}
		nameThemes(this.distinct, this.plain);
	}

	/** The themes and variations that have colours, without their twins. */
	get distinct(): SheetTheme[] {
		const colored = this.pages.filter(theme => !theme.isTwin && hasColors(theme));
		return colored.length > 0 ? colored : [this.plain];
	}

	/** The stylesheet on any one page. */
	evaluate(levels: Example, preference: Mode): SheetTheme {
		const page = this.cascade.style({
			chain: chainWith(levels) as Chain,
			environment: environmentPreferring(preference),
			assumedScheme: preference,
		});
		return new SheetTheme("", "theme", levels, page, this.plain, this.cascade, this.read);
	}

	/** The same text for two pages on which the cascade is certain to give the same values. */
	private matchesKey({ matches, assumedScheme, environment }: StyledPage): string {
		const levels = matches.map(level =>
			[...level].map(([rule, match]) => `${this.idOf(rule)}:${match.specificity}:${match.proximity}`).sort(),
		);
		this.spend(levels.flat().length);
		return `${levels.join("/")} ${this.cascade.usesLightDark ? assumedScheme + environment.get(COLOR_SCHEME) : ""}`;
	}

	/** Evaluates a page, unless an earlier one is matched by the same rules. */
	private add(
		name: string,
		kind: Switch["kind"],
		levels: Example,
		environment: Environment,
		parent: SheetTheme | undefined,
	): SheetTheme | undefined {
		const chain = chainWith(levels);
		const preferred = environment.get(COLOR_SCHEME) === "dark" ? "dark" : "light";
		const assumedScheme =
			kind === "context" ? (parent?.page.assumedScheme ?? preferred) : (modeInName(name) ?? preferred);
		const page = chain && this.cascade.style({ chain, environment, assumedScheme });
		const key = page && this.matchesKey(page);
		if (!page || !key || this.byMatches.has(key)) {
			return undefined;
		}
		this.countPage(1);
		const theme = new SheetTheme(name, kind, levels, page, parent, this.cascade, this.read);
		this.byMatches.set(key, theme);
		return theme;
	}

	private addThemes(scheme: Mode): SheetTheme[] {
		const environment = environmentPreferring(scheme);
		// Of two switches with the same effect, the first names the theme. `[data-theme=sea]` makes a better name than `:has(…)`.
		const isByState = ({ levels }: Switch): number =>
			Number(marksOf(levels).some(({ kind }) => kind === "state"));
		const switches = this.switches
			.filter(({ kind }) => kind !== "context")
			.sort((one, two) => isByState(one) - isByState(two));
		const unswitched = scheme === "dark" ? this.add("", "theme", [], environment, this.plain) : undefined;
		const themes = switches.flatMap(({ name, kind, levels, rule }) => {
			const theme = this.add(name, kind, levels, environment, this.plain);
			// In `:root, [data-theme=day]`, the attribute gives the plain page's theme its name.
			const isAlias = this.plain.applies(rule) || plainMode(name) === "light";
			if (
				scheme === "light" &&
				this.plain.name === "" &&
				name !== "host" &&
				isAlias &&
				(!theme || colorSignature(theme) === "")
			) {
				this.plain.name = name;
			}
			return theme ?? [];
		});
		return unswitched ? [unswitched, ...themes] : themes;
	}

	/** A theme's class, tried on an element inside the page. There no `:root` rule can override it. */
	private asComponent({ levels, environment, rule }: Switch): Switch[] {
		const example = levels.filter(features => features.length > 0);
		const isFree = levels.length <= 2 && example.length === 1 && !example[0].some(isRootTag);
		return isFree
			? [{ kind: "context", name: showExample(example), levels: insideBody(example), environment, rule }]
			: [];
	}

	private isOverriddenOnRoot({ levels, rule }: Switch, pagesByMarks: Map<string, SheetTheme[]>): boolean {
		const [theme] = pagesByMarks.get(rootMarksKey(levels)) ?? [];
		const isOverridden = ({ name }: { name: string }): boolean =>
			!!theme.get(name) && !theme.changed.has(name);
		return !!theme?.applies(rule) && !this.plain.applies(rule) && rule.declarations.some(isOverridden);
	}

	/** Evaluates each component and each setting of the device whose rule `isWanted`, in each theme that it can stand in. */
	contexts(isWanted: (rule: StyleRule) => boolean): SheetTheme[] {
		const themes = this.pages.filter(({ kind, isTwin }) => kind === "theme" && !isTwin);
		const pagesByMarks = groupBy(this.pages, ({ levels }) => rootMarksKey(levels));
		const wanted = this.switches.filter(({ rule }) => isWanted(rule));
		// With a rule for `.dark .promo`, the stylesheet has said how `.promo` looks in each theme.
		const combined = new Set(
			wanted
				.map(({ levels }) => marksOf(levels))
				.filter(marks => marks.some(isThemeMark))
				.flatMap(marks => marks.map(mark => exampleKey([[mark]]))),
		);

		return wanted.flatMap(one => {
			const isOverridden = one.kind !== "context" && this.isOverriddenOnRoot(one, pagesByMarks);
			const mayNest = one.kind === "variation" && !combined.has(rootMarksKey(one.levels));
			const inner = one.kind === "context" ? [one] : isOverridden || mayNest ? this.asComponent(one) : [];
			return inner.flatMap(context => {
				const hasTheme = rootMarksKey(context.levels) !== "";
				const others = isOverridden
					? [this.plain]
					: themes.filter(theme => one.kind === "context" || theme !== this.plain);
				return this.addContexts(
					context,
					hasTheme ? (pagesByMarks.get(rootMarksKey(context.levels)) ?? [this.plain]) : others,
				);
			});
		});
	}

	private addContexts({ name, levels, environment }: Switch, parents: SheetTheme[]): SheetTheme[] {
		const fitting = parents.filter(
			({ page }) => !environment.has(COLOR_SCHEME) || page.environment.has(COLOR_SCHEME),
		);
		return (fitting.length > 0 ? fitting : parents).flatMap(parent => {
			const fullName =
				parent === this.plain || (rootMarksKey(levels) !== "" && parent.page.environment.size === 0)
					? name
					: `${name} in ${parent.name || "dark"}`;
			const device = new Map([...parent.page.environment, ...environment]);
			return this.add(fullName, "context", nested(parent.levels, levels), device, parent) ?? [];
		});
	}
}
