// Finds a stylesheet's themes: one scenario for each switch, device and combination of switches that changes something.

import { groupBy, uniqueBy } from "../common/index.js";
import {
	Cascade,
	COLOR_SCHEME,
	SCHEME_PROPERTY,
	testsIn,
	type Feature,
	type StyledScene,
	type StyleRule,
} from "../css/index.js";
import { modeInName, plainMode, type Mode } from "../design/index.js";
import { combinationsOf, spareRuleFor } from "./combine.js";
import { modeOf, themeNamesOf } from "./modes.js";
import { colorTextOf } from "./property.js";
import { isRootTag, isThemeQualifier, qualifiersOf, rootQualifiersKey, themeNameOf } from "./qualifiers.js";
import {
	appliesOn,
	changesOn,
	deviceWith,
	prefersDark,
	propertyOn,
	scenarioMaker,
	scenarioOf,
	sceneOf,
	type Scenario,
	type ScenarioSpec,
} from "./scenario.js";
import type { Switch } from "./switches.js";

/** Rules that are ready to be evaluated in any scenario. */
export interface Evaluator {
	/** The rules that can be read, with those that other entries lend. */
	rules: StyleRule[];
	cascade: Cascade;
	switches: Switch[];
	/** The rules whose selectors can match in more ways than were tried. */
	cut: Set<StyleRule>;
	/** The properties that may be the page's own background, the likeliest first. */
	backgrounds: string[];
}

export interface Themes {
	/** The scenario with no class or attribute, on a default device. */
	plain: Scenario;
	/** Every theme and variation, the plain one first, duplicates too. */
	scenarios: Scenario[];
	/** The scenarios that have colours, without duplicates. */
	themes: Scenario[];
}

/** The same text for two themes that differ from the plain scenario by the same colours. */
function colorSignature(scenario: Scenario): string {
	const { parent } = scenario;
	return [...(parent ? changesOn(scenario) : [])]
		.filter(([name, value]) => colorTextOf(value) !== colorTextOf(propertyOn(parent as Scenario, name)))
		.map(([name, value]) => `${name}:${colorTextOf(value)}`)
		.sort()
		.join(";");
}

function specOf(
	{ kind, name, levels }: Omit<Switch, "rule" | "environment">,
	preference: Mode,
): ScenarioSpec {
	const assumedScheme = modeInName(name) ?? preference;
	return { kind, name, levels, environment: deviceWith(preference), assumedScheme };
}

const DARK_DEVICE = specOf({ kind: "theme", name: "", levels: [] }, "dark");

/** A theme's class is tried on `html`, and also on `body` if `body { --x: … }` would override what it sets on `html`. */
function withPlacingOnBody(one: Switch, plain: Scenario): Switch[] {
	const [qualifiers, ...inside] = one.levels;
	const isFree = inside.length === 0 && qualifiers.length > 0 && !qualifiers.some(isRootTag);
	const isHidden = one.rule.declarations.some(({ name }) => propertyOn(plain, name)?.level === 1);
	return isFree && isHidden ? [one, { ...one, levels: [[], qualifiers] }] : [one];
}

/** Each switch on a light device, and on a dark one too if the stylesheet has `prefers-color-scheme` or `light-dark()`. */
function switchedSpecs(switches: Switch[], plain: Scenario, { cascade, rules }: Evaluator): ScenarioSpec[] {
	const asksForScheme = rules.some(
		({ conditions, isPaint }) =>
			!isPaint && conditions.flatMap(testsIn).some(test => test.name === COLOR_SCHEME),
	);
	const all = switches.flatMap(one => withPlacingOnBody(one, plain));
	const unswitched = { kind: "theme" as const, name: "", levels: [] };
	const onDarkDevice = asksForScheme || cascade.usesLightDark ? [unswitched, ...all] : [];
	return [...all.map(one => specOf(one, "light")), ...onDarkDevice.map(one => specOf(one, "dark"))];
}

/**
 * With no `color-scheme`, a browser takes the light side of `light-dark()` even in a dark theme. A `<meta>` may set the
 * scheme, so such a theme is read both ways.
 */
function lightSidedSpecs(scenarios: Scenario[], { cascade }: Evaluator): ScenarioSpec[] {
	const isAssumed = (scenario: Scenario): boolean =>
		scenario.assumedScheme === "dark" && propertyOn(scenario, SCHEME_PROPERTY) === undefined;
	return (cascade.usesLightDark ? scenarios.filter(isAssumed) : []).map(
		({ kind, name, levels, environment }) => ({
			kind,
			name,
			levels,
			environment,
			assumedScheme: "light",
		}),
	);
}

/** Recomputes combined scenarios with an empty rule each, such as `.dark.sea {}`, into which a fix can write. */
function withSpareRules(scenarios: Scenario[], plain: Scenario, { cascade }: Evaluator): Scenario[] {
	cascade.addSpareRules(scenarios.flatMap(spareRuleFor));
	return scenarios.map(scenario =>
		scenarioOf(cascade, scenario, sceneOf(cascade, scenario, plain) as StyledScene, plain),
	);
}

/** In `:root, [data-theme=day]`, the attribute gives the plain scenario its name. */
function aliasOf(plain: Scenario, switches: Switch[], scenarios: Scenario[]): string {
	const changesColors = ({ levels }: Switch): boolean =>
		scenarios.some(
			scenario => scenario.levels === levels && !prefersDark(scenario) && colorSignature(scenario) !== "",
		);
	const isAlias = (one: Switch): boolean =>
		!["", "host"].includes(one.name) &&
		(appliesOn(plain, one.rule) || plainMode(one.name) === "light") &&
		!changesColors(one);
	return switches.find(isAlias)?.name ?? "";
}

/** The switches of the dark modes that paint tells of: `.dark body {}`, a media query, `light-dark()` or a `dark:` class. */
function paintedDarkSpecs({ switches, rules }: Evaluator): ScenarioSpec[] {
	const isDark = (feature: Feature): boolean =>
		isThemeQualifier(feature) && plainMode(themeNameOf([feature])) === "dark";
	const onRoot = switches
		.filter(({ rule }) => rule.isPaint)
		.map(({ levels }) => levels.slice(0, 2).map(features => features.filter(isDark)))
		.filter(levels => levels.flat().length > 0);
	const asksDevice = rules.some(
		({ isPaint, conditions, declarations }) =>
			isPaint &&
			(conditions.flatMap(testsIn).some(test => test.name === COLOR_SCHEME) ||
				declarations.some(({ value }) => /light-dark\(/i.test(value))),
	);
	return [
		...uniqueBy(onRoot, rootQualifiersKey).map(levels =>
			specOf({ kind: "theme", name: "dark", levels }, "light"),
		),
		...(asksDevice ? [DARK_DEVICE] : []),
	];
}

/** Makes a theme of each dark mode that changes no token. Returns those that are not among `scenarios` yet. */
function paintOnlyThemes(scenarios: Scenario[], evaluator: Evaluator, hasDarkClasses: boolean): Scenario[] {
	const [[plain], { cascade }, specs] = [scenarios, evaluator, paintedDarkSpecs(evaluator)];
	const isDark = (one: Scenario): boolean =>
		one.kind === "theme" && !one.isDuplicate && (prefersDark(one) || modeOf(one, evaluator) === "dark");
	const needsOne = hasDarkClasses && specs.length === 0 && !scenarios.some(isDark);
	return (needsOne ? [DARK_DEVICE] : specs).flatMap(spec => {
		const known = scenarios.find(
			one =>
				one.kind === "theme" &&
				one.levels.length <= 2 &&
				rootQualifiersKey(one.levels) === rootQualifiersKey(spec.levels) &&
				prefersDark(one) === prefersDark(spec),
		);
		if (known && colorSignature(known) !== "") {
			return [];
		}
		const theme = known ?? scenarioOf(cascade, spec, sceneOf(cascade, spec, plain) as StyledScene, plain);
		Object.assign(theme, { isPaintOnly: true, isDuplicate: false });
		return known ? [] : theme;
	});
}

/** Whether a scenario or its parent sets a colour, or a value that failed to be one. */
function mayHaveColors(scenario: Scenario | undefined): boolean {
	return (
		!!scenario && ([...changesOn(scenario).values()].some(colorTextOf) || mayHaveColors(scenario.parent))
	);
}

/** Evaluates every theme and variation. `themes` leaves out the duplicates, and those without a colour. */
export function themesOf(evaluator: Evaluator, hasDarkClasses: boolean): Themes {
	const newScenario = scenarioMaker(evaluator.cascade);
	const plain = newScenario(specOf({ kind: "theme", name: "", levels: [] }, "light")) as Scenario;
	const scenariosOf = (specs: ScenarioSpec[]): Scenario[] =>
		specs.flatMap(spec => newScenario(spec, plain) ?? []);
	// Of two switches with the same effect, the first names the theme. `[data-theme=sea]` makes a better name than `:has(…)`.
	const isByState = ({ levels }: Switch): number =>
		Number(qualifiersOf(levels).some(({ kind }) => kind === "state"));
	const switches = evaluator.switches
		.filter(({ kind }) => kind !== "context")
		.sort((one, two) => isByState(one) - isByState(two));

	const switched = scenariosOf(switchedSpecs(switches, plain, evaluator));
	const combined = withSpareRules(
		scenariosOf(combinationsOf(switched, evaluator.backgrounds)),
		plain,
		evaluator,
	);
	const lightSided = scenariosOf(lightSidedSpecs([...switched, ...combined], evaluator));
	[...combined, ...lightSided].forEach(scenario => (scenario.isCombined = true));
	const scenarios = [plain, ...switched, ...combined, ...lightSided];
	const alike = [...groupBy(scenarios, colorSignature).values()];
	alike.flatMap(([, ...duplicates]) => duplicates).forEach(textToken => (textToken.isDuplicate = true));

	scenarios.push(...paintOnlyThemes(scenarios, evaluator, hasDarkClasses));

	const hasPlainColors = mayHaveColors(plain);
	const colored = scenarios.filter(
		scenario => !scenario.isDuplicate && (hasPlainColors || mayHaveColors(scenario)),
	);
	const paintOnly = scenarios.filter(({ isPaintOnly }) => isPaintOnly);
	const themes = [...new Set([...(colored.length > 0 ? colored : [plain]), ...paintOnly])];
	plain.name = aliasOf(plain, switches, switched);
	themeNamesOf(themes, plain).forEach((name, i) => (themes[i].name = name));
	alike.forEach(([first, ...duplicates]) => duplicates.forEach(textToken => (textToken.name ||= first.name)));
	return { plain, scenarios, themes };
}
