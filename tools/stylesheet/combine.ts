// Switches combine: an app that has a dark mode and a choice of themes can turn on both at once.

import { compareLayers, TOP, underSelector, type StyleRule } from "../css/index.js";
import { modeInName, plainMode } from "../design/index.js";
import { qualifiersOf, nested, selectorFor } from "./qualifiers.js";
import { isDarkColor } from "./modes.js";
import {
	changesOn,
	ownRulesOn,
	prefersDark,
	propertyOn,
	type Scenario,
	type ScenarioSpec,
} from "./scenario.js";
import { DEFAULT_DEVICE } from "./switches.js";

/** Whether a theme sets the page's background, or most of the colours that a mode turns from light to dark or back. */
function bringsOwnFills(theme: Scenario, mode: Scenario, backgrounds: string[]): boolean {
	const own = new Set(ownRulesOn(theme).flatMap(({ declarations }) => declarations.map(({ name }) => name)));
	const isDark = plainMode(mode.name) === "dark";
	const fills = [...changesOn(mode)].flatMap(([name, after]) => {
		const before = propertyOn(mode.parent as Scenario, name);
		const turns =
			before?.color &&
			after?.color &&
			isDarkColor(before.color) !== isDark &&
			isDarkColor(after.color) === isDark;
		return turns && after.inputs.length === 0 ? name : [];
	});
	const replaced = fills.filter(name => own.has(name));
	return replaced.length > fills.length / 2 || backgrounds.some(name => own.has(name));
}

/** Whether two scenarios give one attribute a value each, as `[data-theme=dark]` and `[data-theme=sea]` do. */
function shareAnAttribute(one: Scenario, two: Scenario): boolean {
	const [first, second] = [one, two].map(({ levels }) =>
		qualifiersOf(levels).flatMap(qualifier =>
			qualifier.kind === "attribute" && qualifier.name !== "class" && qualifier.operator !== "~="
				? qualifier.name
				: [],
		),
	);
	return first.some(name => second.includes(name));
}

/** Each mode with each other theme that it can meet. */
export function combinationsOf(scenarios: Scenario[], backgrounds: string[]): ScenarioSpec[] {
	const switched = scenarios.filter(
		scenario =>
			scenario.kind === "theme" &&
			!prefersDark(scenario) &&
			qualifiersOf(scenario.levels).length > 0 &&
			scenario.parent,
	);
	const modes = switched.filter(({ name }) => plainMode(name));
	const others = switched.filter(({ name }) => !modeInName(name));
	return modes.flatMap(mode =>
		others
			.filter(theme => !shareAnAttribute(theme, mode) && !bringsOwnFills(theme, mode, backgrounds))
			.map(theme => ({
				kind: "theme",
				name: `${theme.name} ${plainMode(mode.name)}`,
				levels: nested(mode.levels, theme.levels),
				environment: DEFAULT_DEVICE,
				assumedScheme: mode.assumedScheme,
			})),
	);
}

/**
 * The rule that a combined scenario lacks, with both its switches in one selector. It is empty, and is there so that a fix
 * can give a value to that scenario alone. It would follow the scenario's last rule, in the same layer.
 */
export function spareRuleFor(scenario: Scenario): StyleRule[] {
	const last = ownRulesOn(scenario)
		.filter(({ block, preludes }) => block.type === "rule" && preludes.length === 1)
		.sort(
			(one, two) =>
				compareLayers(one.layer, two.layer) || one.declarations[0].order - two.declarations[0].order,
		)
		.at(-1);
	const selector = selectorFor(scenario.levels);
	if (!last || scenario.levels.flat().some(({ kind }) => kind === "state")) {
		return [];
	}
	const anchor = last.declarations[last.declarations.length - 1];
	return [
		{
			...underSelector({ ...TOP, preludes: [selector] }, selector),
			block: Object.create(last.block),
			wouldFollow: last.block,
			layer: last.layer,
			// A rule's first declaration gives its place in the cascade.
			declarations: [{ ...anchor, name: "", order: anchor.order + 0.5 }],
		},
	];
}
