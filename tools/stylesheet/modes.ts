// The one place that tells whether a scenario is light or dark, and that names the themes.

import type { PlainColorObject } from "colorjs.io";
import { bytesOf, modeInName, plainMode, wcagLuminance, type Mode } from "../design/index.js";
import { innermostLevelOf, prefersDark, propertyOn, rulesOn, type Scenario } from "./scenario.js";

/** The luminance at which white and black text have the same contrast. */
const MIDDLE = 0.179;

export function isDarkColor(color: PlainColorObject): boolean {
	return wcagLuminance(bytesOf(color)) < MIDDLE;
}

/** A scenario is as dark as its own background. If that is not known, its theme's name tells. */
export function modeOf(scenario: Scenario, { backgrounds }: { backgrounds: string[] }): Mode {
	const theme = scenario.kind === "context" && scenario.parent ? scenario.parent : scenario;
	const background = backgrounds
		.map(name => propertyOn(scenario, name)?.color)
		.find(color => color?.alpha === 1);
	return background && !theme.isPaintOnly
		? isDarkColor(background)
			? "dark"
			: "light"
		: (modeInName(theme.name) ?? "light");
}

/** The side that `light-dark()` takes in a scenario. */
export function schemeOf(scenario: Scenario): Mode {
	return scenario.computer.schemeAt(innermostLevelOf(scenario));
}

/** A theme that needs the user's preference for dark says so in its name, as does one that shows the light side for it. */
function givenNameOf(scenario: Scenario): string {
	const name =
		prefersDark(scenario) && modeInName(scenario.name) !== "dark"
			? `${scenario.name} dark`.trim()
			: scenario.name;
	return modeInName(name) === "dark" && scenario.assumedScheme === "light"
		? `${name} without color-scheme`
		: name;
}

/** A distinct name for each theme, as in "dark" and "dark 2". The scenario with no switch is named for its mode. */
export function themeNamesOf(themes: Scenario[], plain: Scenario): string[] {
	// In a stylesheet for a web component, `:host` takes the place of `:root`.
	const given = themes.map((theme, i) => (i === 0 && theme.name === "host" ? "" : givenNameOf(theme)));
	const [hasLight, hasDark] = ["light", "dark"].map(mode => given.some(name => plainMode(name) === mode));
	const isDarkFirst =
		schemeOf(plain) === "dark" || rulesOn(plain).some(rule => rule.isDarkVariant) || (hasLight && !hasDark);
	const uses = new Map<string, number>();
	return given.map(own => {
		const name = own || (isDarkFirst ? "dark" : hasLight ? "default" : "light");
		uses.set(name, (uses.get(name) ?? 0) + 1);
		return uses.get(name) === 1 ? name : `${name} ${uses.get(name)}`;
	});
}
