// How a stylesheet switches between its light and its dark theme.

import { uniqueBy } from "../../common/index.js";
import { COLOR_SCHEME, type Declaration, type Example, type StyleRule } from "../../css/index.js";
import { plainMode, type Mode } from "../../design/index.js";
import {
	appliesOn,
	changesOn,
	colorTextOf,
	isRootTag,
	ownRulesOn,
	prefersDark,
	propertyOn,
	rootQualifiersKey,
	rulesOn,
	scenarioWith,
	selectorFor,
	showExample,
	themeNameOf,
	type Scenario,
	type Sheet,
} from "../../stylesheet/index.js";
import { DARK_QUERY } from "../write/css.js";
import type { Placement } from "./export.js";

/** A scenario on which a theme is to show one of its modes. */
export interface ModeScenario {
	levels: Example;
	/** The colour scheme that the user prefers. */
	preference: Mode;
	mode: Mode;
}

/** A property that stands for Tailwind's dark variant, while a stylesheet's modes are looked for. */
export const PROBE = "--colorjs-helmlab-probe";

/** The properties whose colours differ between two scenarios. */
function differences(one: Scenario, two: Scenario): string[] {
	const names = [...changesOn(one).keys(), ...changesOn(two).keys()];
	return names.filter(name => colorTextOf(propertyOn(one, name)) !== colorTextOf(propertyOn(two, name)));
}

function onBothDevices(levels: Example, mode: Mode): ModeScenario[] {
	return (["light", "dark"] as const).map(preference => ({ levels, preference, mode }));
}

/**
 * The plain scenario and each mode's switch, on a light and on a dark device. A switch shows its own mode on both.
 *
 * @param isOurs Whether the export sets a property. If a switch changes such a one, other properties tell nothing.
 */
export function modeScenariosOf(sheet: Sheet, isOurs: (name: string) => boolean): ModeScenario[] {
	const base = plainMode(sheet.plain.name) ?? "light";
	const switched = sheet.switches.flatMap(({ kind, name, levels }) => {
		const mode = kind === "theme" ? plainMode(name) : undefined;
		return mode ? onBothDevices(levels, mode) : [];
	});
	const changesFor = (levels: Example, preference: Mode): string[] =>
		differences(sheet.plain, scenarioWith(sheet, levels, preference));
	const switchesOurs = switched.some(({ levels }) => changesFor(levels, "light").some(isOurs));
	const followsDevice = changesFor([], "dark").some(name => !switchesOurs || isOurs(name) || name === PROBE);
	return [
		{ levels: [], preference: "light", mode: base },
		{ levels: [], preference: "dark", mode: followsDevice ? "dark" : base },
		...switched,
	];
}

/**
 * The dark halves of other themes, such as `[data-theme=sea].dark`, that keep a colour of their own while the block
 * takes over their light half.
 */
export function halfCoveredScenarios(result: Sheet, isOurs: (name: string) => boolean): ModeScenario[] {
	const themes = result.scenarios.filter(({ isCombined }) => !isCombined);
	return themes.flatMap(scenario => {
		const lightLevels = scenario.levels.map(qualifiers =>
			qualifiers.filter(qualifier => plainMode(themeNameOf([qualifier])) !== "dark"),
		);
		const isDarkHalf = rootQualifiersKey(lightLevels) !== rootQualifiersKey(scenario.levels);
		if (rootQualifiersKey(lightLevels) === "" || !(isDarkHalf || prefersDark(scenario))) {
			return [];
		}
		const lightHalf = scenarioWith(result, lightLevels, "light");
		const isHalfCovered = ({ name, node }: Declaration): boolean =>
			isOurs(name) &&
			propertyOn(scenario, name)?.declaration.node === node &&
			propertyOn(lightHalf, name)?.declaration === propertyOn(result.plain, name)?.declaration;
		const darkOnly = scenario.levels.map((qualifiers, level) =>
			qualifiers.filter(qualifier => !lightLevels[level].includes(qualifier)),
		);
		const mode = scenarioWith(result, darkOnly, prefersDark(scenario) ? "dark" : "light");
		const own = ownRulesOn(scenario).filter(rule => !appliesOn(mode, rule));
		const scenarios = onBothDevices(scenario.levels, "dark").slice(isDarkHalf ? 0 : 1);
		return own.some(({ declarations }) => declarations.some(isHalfCovered)) ? scenarios : [];
	});
}

export function showScenario({ levels, preference }: ModeScenario): string {
	const parts = [showExample(levels), preference === "dark" ? `${COLOR_SCHEME}: dark` : ""].filter(Boolean);
	return parts.length > 0 ? `under ${parts.join(" and ")}` : "on the plain page";
}

/**
 * Blocks that stand where the stylesheet's own theme does.
 *
 * @returns Also the mode that the rules for every scenario are to have: the dark, in a stylesheet that is dark first.
 */
export function ownPlacements(
	sheet: Sheet,
	scenarios: ModeScenario[],
	isOurs: (name: string) => boolean,
): { base: Mode; placements: Placement[] } {
	const evaluated = scenarios.map(scenario => ({
		...scenario,
		theme: scenarioWith(sheet, scenario.levels, scenario.preference),
	}));
	const all = [...new Set(evaluated.flatMap(({ theme }) => rulesOn(theme)))].filter(
		({ declarations }) => declarations[0].name !== PROBE,
	);
	all.sort((one, two) => one.declarations[0].order - two.declarations[0].order);
	const modesOf = (rule: StyleRule): Set<Mode> =>
		new Set(evaluated.filter(({ theme }) => appliesOn(theme, rule)).map(({ mode }) => mode));
	const setsOurs = (rule: StyleRule): boolean =>
		!rule.theme && rule.declarations.some(({ name }) => isOurs(name));
	const onlyIn = (mode: Mode): StyleRule[] => {
		const rules = all.filter(rule => `${[...modesOf(rule)]}` === mode);
		return rules.some(setsOurs) ? rules.filter(setsOurs) : rules.filter(({ theme }) => !theme);
	};
	const hasDarkScenario = scenarios.some(({ mode }) => mode === "dark");
	const [lights, darks] = [hasDarkScenario ? onlyIn("light") : [], onlyIn("dark")];
	const base =
		scenarios[0].mode === "dark" || (hasDarkScenario && darks.length === 0 && lights.length > 0)
			? "dark"
			: "light";
	const placements = all.flatMap((rule): Placement[] => {
		const mode = lights.includes(rule)
			? "light"
			: darks.includes(rule)
				? "dark"
				: setsOurs(rule)
					? base
					: undefined;
		return mode ? [{ preludes: rule.preludes, mode }] : [];
	});
	return { base, placements: uniqueBy(placements, ({ preludes }) => preludes.join("{")) };
}

/** A block for one scenario. Each step of `weight` adds as much specificity as a class has. */
export function placementFor({ levels, preference, mode }: ModeScenario, weight: number): Placement {
	const [onRoot = [], ...inside] = levels;
	const qualifiers = selectorFor([onRoot.filter(feature => !isRootTag(feature))]);
	const root = ":root".repeat(weight + (qualifiers === "" && inside.length === 0 ? 1 : 0)) + qualifiers;
	const selector = `${root} ${selectorFor(inside)}`.trim();
	return { preludes: preference === "dark" ? [DARK_QUERY, selector] : [selector], mode };
}
