import { COLOR_SCHEME } from "../../../../support/css/condition/condition.js";
import { modeInName, plainMode } from "../modeNames.js";
import type { SheetTheme } from "./theme.js";

/** A theme that needs the user's preference for dark says so in its name. */
function givenNameOf({ name, page }: SheetTheme): string {
	const needsPreference = page.environment.has(COLOR_SCHEME) && modeInName(name) !== "dark";
	return needsPreference ? `${name} dark`.trim() : name;
}

/** Gives the unswitched page a name, and makes all the names distinct, as in "dark" and "dark 2". */
export function nameThemes(themes: SheetTheme[], plain: SheetTheme): void {
	// In a stylesheet for a web component, `:host` takes the place of `:root`.
	const given = themes.map((theme, i) => (i === 0 && theme.name === "host" ? "" : givenNameOf(theme)));
	const [hasLight, hasDark] = ["light", "dark"].map(mode => given.some(name => plainMode(name) === mode));
	const isDark =
		plain.scheme === "dark" || plain.rules.some(rule => rule.isDarkVariant) || (hasLight && !hasDark);
	const uses = new Map<string, number>();
	themes.forEach((theme, i) => {
		const name = given[i] || (isDark ? "dark" : hasLight ? "default" : "light");
		uses.set(name, (uses.get(name) ?? 0) + 1);
		theme.name = uses.get(name) === 1 ? name : `${name} ${uses.get(name)}`;
	});
}
