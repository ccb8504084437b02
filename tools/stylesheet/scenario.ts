// A scenario is a stylesheet on one chain of elements, on one device.

import {
	Cascade,
	chainWith,
	COLOR_SCHEME,
	schemeKeyOf,
	type Computer,
	type Environment,
	type StyledScene,
	type StyleRule,
} from "../css/index.js";
import { coded } from "../../support/errors.js";
import type { Mode } from "../design/index.js";
import { readProperty, type Property } from "./property.js";
import type { Switch } from "./switches.js";

/** What to set in a scenario, and what to call it. */
export type ScenarioSpec = Omit<Switch, "rule"> & {
	/** The side that `light-dark()` takes if no `color-scheme` is declared. */
	assumedScheme: Mode;
	/** Whether it is tried for a rule that only paints. */
	isForPaint?: boolean | undefined;
	/** What sets it apart from another with the same rules, as `a:disabled` from `a.quiet`. */
	traits?: string | undefined;
};

export interface Scenario extends ScenarioSpec {
	scene: StyledScene;
	computer: Computer;
	/** The scenario that it differs from: the plain scenario for a theme, and its theme for a context. */
	parent: Scenario | undefined;
	/** The properties that may differ from the parent's. No other is worked out again, so a scenario costs what it changes. */
	affected: Set<string>;
	/** Whether an earlier theme has the same colours. */
	isDuplicate?: boolean;
	/** Whether it is a dark mode that changes no token, only what rules or classes paint. */
	isPaintOnly?: boolean;
	/** Whether it has the switches of a mode and of another theme, which no selector joins. */
	isCombined?: boolean;
}

export function deviceWith(preference: Mode): Environment {
	return new Map(preference === "dark" ? [[COLOR_SCHEME, preference]] : []);
}

export function prefersDark({ environment }: Pick<Scenario, "environment">): boolean {
	return environment.get(COLOR_SCHEME) === "dark";
}

/** The rules that apply to a scenario's elements. There is no scene if the elements cannot exist. */
export function sceneOf(cascade: Cascade, spec: ScenarioSpec, parent?: Scenario): StyledScene | undefined {
	const { levels, environment, assumedScheme } = spec;
	const chain = chainWith(levels);
	return chain && cascade.style({ chain, environment, assumedScheme }, parent?.scene);
}

export function scenarioOf(
	cascade: Cascade,
	spec: ScenarioSpec,
	scene: StyledScene,
	parent?: Scenario,
): Scenario {
	return {
		...spec,
		scene,
		parent,
		computer: parent ? cascade.computeBeside(scene, parent.scene, parent.computer) : cascade.compute(scene),
		affected: parent ? cascade.namesThatDiffer(scene, parent.scene) : new Set(cascade.names),
	};
}

const matchKeys = new WeakMap<object, string>();

/** The same text for two scenes that have the same rules from one level inward. */
export function sceneKeyOf(scene: StyledScene, cascade: Cascade, fromLevel = 0): string {
	const levels = scene.matches.slice(fromLevel).map(matches => {
		const key =
			matchKeys.get(matches) ??
			[...matches]
				.map(([rule, match]) => `${rule.declarations[0].order}:${match.specificity}:${match.proximity}`)
				.sort()
				.join();
		matchKeys.set(matches, key);
		return key;
	});
	return `${levels.join("/")} ${cascade.usesLightDark ? schemeKeyOf(scene) : ""}`;
}

/** The level of a scenario's innermost element, on which its values are read. */
export function innermostLevelOf({ scene }: Scenario): number {
	return scene.chain.length - 1;
}

export function propertyOn(scenario: Scenario, name: string): Property | undefined {
	return scenario.parent && !scenario.affected.has(name)
		? propertyOn(scenario.parent, name)
		: readProperty(scenario.computer, innermostLevelOf(scenario), name);
}

/** The custom properties that differ from the parent's. `undefined` is one that the parent has and the scenario has not. */
export function changesOn(scenario: Scenario): Map<string, Property | undefined> {
	const changes = new Map<string, Property | undefined>();
	for (const name of [...scenario.affected].filter(one => one.startsWith("--"))) {
		const [value, before] = [
			propertyOn(scenario, name),
			scenario.parent && propertyOn(scenario.parent, name),
		];
		if (value?.text !== before?.text || value?.declaration !== before?.declaration) {
			changes.set(name, value);
		}
	}
	return changes;
}

/** Every custom property that has a value in a scenario, the parent's first. */
export function propertiesOn(scenario: Scenario): Map<string, Property> {
	const all = scenario.parent ? propertiesOn(scenario.parent) : new Map<string, Property>();
	changesOn(scenario).forEach((value, name) => (value ? all.set(name, value) : all.delete(name)));
	return all;
}

export function appliesOn({ scene }: Scenario, rule: StyleRule): boolean {
	return scene.matches.some(matches => matches.has(rule));
}

/** The rules with custom properties that apply to any of a scenario's elements. */
export function rulesOn({ scene }: Scenario): StyleRule[] {
	return [...new Set(scene.matches.flatMap(matches => [...matches.keys()]))].filter(rule => !rule.isPaint);
}

/** The rules with custom properties that apply in a scenario and not on its parent. */
export function ownRulesOn(scenario: Scenario): StyleRule[] {
	return rulesOn(scenario).filter(rule => !scenario.parent || !appliesOn(scenario.parent, rule));
}

/** Each theme and context keeps a few kilobytes. */
const MAX_SCENARIOS = 100_000;

/** Makes a scenario, unless an earlier one has the same rules. A caller that has its scene already passes that. */
export type ScenarioMaker = (
	spec: ScenarioSpec,
	parent?: Scenario,
	scene?: StyledScene,
) => Scenario | undefined;

export function scenarioMaker(cascade: Cascade, earlier: Scenario[] = []): ScenarioMaker {
	const keys = new Set(earlier.map(({ scene }) => sceneKeyOf(scene, cascade)));
	return (spec, parent, scene = sceneOf(cascade, spec, parent)) => {
		const key = scene && sceneKeyOf(scene, cascade) + (spec.traits ?? "");
		if (!scene || !key || keys.has(key)) {
			return undefined;
		}
		if (keys.add(key).size > MAX_SCENARIOS) {
			const message = `The stylesheet has more than the limit of ${MAX_SCENARIOS} themes and contexts`;
			throw coded("HELMLAB_LIMIT", new RangeError(message));
		}
		return scenarioOf(cascade, spec, scene, parent);
	};
}
