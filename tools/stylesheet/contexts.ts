// A context is a component, such as `.btn:hover`, or a setting of the device. Each is evaluated inside every theme.

import { groupBy, memoized, uniqueBy } from "../common/index.js";
import { COLOR_SCHEME, exampleKey, type Example, type StyleRule } from "../css/index.js";
import { modeOf } from "./modes.js";
import {
	isRootTag,
	isThemeQualifier,
	nested,
	qualifiersOf,
	rootQualifiersKey,
	showExample,
} from "./qualifiers.js";
import {
	appliesOn,
	changesOn,
	prefersDark,
	propertyOn,
	scenarioMaker,
	scenarioOf,
	sceneKeyOf,
	sceneOf,
	type Scenario,
	type ScenarioSpec,
} from "./scenario.js";
import type { Sheet } from "./sheet.js";
import { insideBody, type Switch } from "./switches.js";

/** A context inside one theme. `alsoIn` has the other themes that give it the same colours, where it was not evaluated again. */
export interface Context {
	scenario: Scenario;
	alsoIn: Scenario[];
}

export interface ContextOptions {
	/** Whether to try the contexts that turn a rule on. */
	isWanted(rule: StyleRule): boolean;
	/** A text that differs for two elements which the caller treats differently, even under the same rules. */
	traitsOf?(levels: Example): string;
	/** The properties that the caller reads in a scenario. Of themes that agree on those, only the first is tried. */
	readsOn?: ((scenario: Scenario) => Iterable<string>) | undefined;
}

/** A context to try, and the scenarios to try it in. */
type Plan = [context: Switch, parents: Scenario[]];

/** A theme's class as a component: `.dark` on a `div`, where no `:root` rule can override it. */
function asComponent(one: Switch): Switch | undefined {
	const example = one.levels.filter(features => features.length > 0);
	const isFree = one.levels.length <= 2 && example.length === 1 && !example[0].some(isRootTag);
	return isFree
		? { ...one, kind: "context", name: showExample(example), levels: insideBody(example) }
		: undefined;
}

/** Whether a theme's rule loses to another on the root, as `.dark { --x }` does to a later `:root { --x }`. */
function isOverriddenOnRoot(rule: StyleRule, theme: Scenario | undefined, plain: Scenario): boolean {
	if (!theme || !appliesOn(theme, rule) || appliesOn(plain, rule)) {
		return false;
	}
	const changes = changesOn(theme);
	return rule.declarations.some(
		({ name }) => name.startsWith("--") && propertyOn(theme, name) && !changes.has(name),
	);
}

/** Decides in which themes to try each switch as a context. */
function plansOf({ scenarios, plain }: Sheet, switches: Switch[]): Plan[] {
	const themes = scenarios.filter(({ kind, isDuplicate }) => kind === "theme" && !isDuplicate);
	const byQualifiers = groupBy(scenarios, ({ levels }) => rootQualifiersKey(levels));
	// With a rule for `.dark .promo`, the stylesheet has said how `.promo` looks in each theme.
	const themedQualifiers = new Set(
		switches
			.map(({ levels, rule }) => (rule.isPaint ? [] : qualifiersOf(levels)))
			.filter(qualifiers => qualifiers.some(isThemeQualifier))
			.flatMap(qualifiers => qualifiers.map(qualifier => exampleKey([[qualifier]]))),
	);
	return switches.flatMap((one): Plan[] => {
		const qualifiers = rootQualifiersKey(one.levels);
		if (one.kind === "context") {
			return [[one, qualifiers === "" ? themes : (byQualifiers.get(qualifiers) ?? [plain])]];
		}
		const component = asComponent(one);
		if (component && isOverriddenOnRoot(one.rule, byQualifiers.get(qualifiers)?.[0], plain)) {
			return [[component, [plain]]];
		}
		const mayNest = component && one.kind === "variation" && !themedQualifiers.has(qualifiers);
		return mayNest ? [[component, themes.filter(theme => theme !== plain)]] : [];
	});
}

function specIn(parent: Scenario, { name, levels, environment, rule }: Switch): ScenarioSpec {
	const namesTheme = !parent.parent || (rootQualifiersKey(levels) !== "" && parent.environment.size === 0);
	return {
		kind: "context",
		name: namesTheme ? name : `${name} in ${parent.name || "dark"}`,
		levels: nested(parent.levels, levels),
		environment: new Map([...parent.environment, ...environment]),
		assumedScheme: parent.assumedScheme,
		isForPaint: rule.isPaint,
	};
}

/** Evaluates each component and each setting of the device that is wanted. */
export function contextsOf(sheet: Sheet, { isWanted, readsOn, traitsOf }: ContextOptions): Context[] {
	const { cascade } = sheet;
	const varying = new Set(
		sheet.scenarios.flatMap(scenario => (scenario.parent ? [...changesOn(scenario).keys()] : [])),
	);
	const modeIn = memoized((scenario: Scenario) => modeOf(scenario, sheet));
	const textsOn = memoized((scenario: Scenario) =>
		memoized((name: string) => propertyOn(scenario, name)?.text),
	);
	const newScenario = scenarioMaker(cascade, sheet.scenarios);

	function contextsIn([one, parents]: Plan): Context[] {
		const fitting = parents.filter(parent => !one.environment.has(COLOR_SCHEME) || prefersDark(parent));
		const contexts = new Map<unknown, Context | undefined>();
		const reads = new Map<string, string[]>();
		for (const parent of fitting.length > 0 ? fitting : parents) {
			const spec = { ...specIn(parent, one), traits: traitsOf?.(one.levels) };
			const scene = sceneOf(cascade, spec, parent);
			if (!scene) {
				continue;
			}
			// A component inside `body` changes nothing on `html` or `body`. Two themes that agree on the values that it reads
			// then give it the same colours, so it is evaluated in the first alone.
			const isInner = readsOn && [0, 1].every(level => scene.matches[level] === parent.scene.matches[level]);
			const rules = sceneKeyOf(scene, cascade, 2);
			if (isInner && parents.length > 1 && !reads.has(rules)) {
				const names = [...readsOn(scenarioOf(cascade, spec, scene, parent))];
				reads.set(
					rules,
					names.filter(name => varying.has(name)),
				);
			}
			const values = reads.get(rules)?.map(textsOn(parent));
			const likeness = isInner ? `${rules} ${modeIn(parent)} ${values?.join(";")}` : parent;
			if (contexts.has(likeness)) {
				contexts.get(likeness)?.alsoIn.push(parent);
			} else {
				const made = newScenario(spec, parent, scene);
				contexts.set(likeness, made && { scenario: made, alsoIn: [] });
			}
		}
		return [...contexts.values()].filter(context => context !== undefined);
	}

	const wanted = sheet.switches.filter(({ rule }) => isWanted(rule));
	const plans = uniqueBy(plansOf(sheet, wanted), ([{ levels, environment }, { length }]) =>
		[exampleKey(levels), ...environment, length].join(),
	);
	return plans.flatMap(contextsIn);
}
