// How a stylesheet switches between its light and its dark theme.

import { uniqueBy } from "../../../support/collections.js";
import { COLOR_SCHEME } from "../../../support/css/condition/condition.js";
import { exampleKey, type Example } from "../../../support/css/selector/examples.js";
import type { StyleRule } from "../../../support/css/sheet/rules.js";
import type { Mode } from "../../color/mode.js";
import { isRootTag, showExample } from "../read/css/marks.js";
import { isLostColor } from "../read/css/property.js";
import type { SheetTheme } from "../read/css/theme.js";
import type { SheetThemes } from "../read/css/themes.js";
import { plainMode } from "../read/modeNames.js";
import { DARK_QUERY } from "../write/css.js";
import type { Placement } from "./export.js";

/** A page on which a theme is to show one of its modes. */
export interface ModePage {
	levels: Example;
	/** The colour scheme that the user prefers. */
	preference: Mode;
	mode: Mode;
}

/** A property that stands for Tailwind's dark variant, while a stylesheet's modes are looked for. */
export const PROBE = "--colorjs-helmlab-probe";

function showsTheSame(one: SheetTheme, two: SheetTheme): boolean {
	const names = [...one.changed.keys(), ...two.changed.keys()];
	const colorText = (theme: SheetTheme, name: string): string | undefined => {
		const { color, text = "" } = theme.get(name) ?? {};
		return color || isLostColor(text) ? text : undefined;
	};
	return names.every(name => colorText(one, name) === colorText(two, name));
}

/** The plain page under each preference, and each page with a class or an attribute that is named for a mode. */
export function modePagesOf(themes: SheetThemes): ModePage[] {
	const base = plainMode(themes.plain.name) ?? "light";
	const named = themes.switches.flatMap(({ kind, name, levels }) => {
		const mode = kind === "theme" ? plainMode(name) : undefined;
		return mode ? { levels, mode } : [];
	});
	return uniqueBy([{ levels: [], mode: base }, ...named], ({ levels }) => exampleKey(levels)).flatMap(
		({ levels, mode }): ModePage[] => {
			const followsPreference = !showsTheSame(
				themes.evaluate(levels, "light"),
				themes.evaluate(levels, "dark"),
			);
			return [
				{ levels, preference: "light", mode },
				{ levels, preference: "dark", mode: followsPreference ? "dark" : mode },
			];
		},
	);
}

export function showPage({ levels, preference }: ModePage): string {
	const parts = [showExample(levels), preference === "dark" ? `${COLOR_SCHEME}: dark` : ""].filter(Boolean);
	return parts.length > 0 ? `under ${parts.join(" and ")}` : "on the plain page";
}

/**
 * Blocks that stand where the stylesheet's own theme does.
 *
 * @returns Also the mode that the rules for every page are to have: the dark, in a stylesheet that is dark first.
 */
export function ownPlacements(
	themes: SheetThemes,
	pages: ModePage[],
	isOurs: (name: string) => boolean,
): { base: Mode; placements: Placement[] } {
	const evaluated = pages.map(page => ({ ...page, theme: themes.evaluate(page.levels, page.preference) }));
	const all = [...new Set(evaluated.flatMap(({ theme }) => theme.rules))].filter(
		({ declarations }) => declarations[0].name !== PROBE,
	);
	all.sort((one, two) => one.declarations[0].order - two.declarations[0].order);
	const modesOf = (rule: StyleRule): Set<Mode> =>
		new Set(evaluated.filter(({ theme }) => theme.applies(rule)).map(({ mode }) => mode));
	const setsOurs = (rule: StyleRule): boolean =>
		!rule.theme && rule.declarations.some(({ name }) => isOurs(name));
	const onlyIn = (mode: Mode): StyleRule[] => {
		const rules = all.filter(rule => `${[...modesOf(rule)]}` === mode);
		return rules.some(setsOurs) ? rules.filter(setsOurs) : rules.filter(({ theme }) => !theme);
	};
	const hasDarkPage = pages.some(({ mode }) => mode === "dark");
	const [lights, darks] = [hasDarkPage ? onlyIn("light") : [], onlyIn("dark")];
	const base =
		pages[0].mode === "dark" || (hasDarkPage && darks.length === 0 && lights.length > 0) ? "dark" : "light";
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

/** A block for one page. Each step of `weight` adds as much specificity as a class has. */
export function placementFor({ levels, preference, mode }: ModePage, weight: number): Placement {
	const quoted = (example: Example): string =>
		showExample(example).replace(/=([^\]]*)\]/g, (_, value) => `=${JSON.stringify(value)}]`);
	const [onRoot = [], ...inside] = levels;
	const marks = quoted([onRoot.filter(feature => !isRootTag(feature))]);
	const root = ":root".repeat(weight + (marks === "" && inside.length === 0 ? 1 : 0)) + marks;
	const selector = `${root} ${quoted(inside)}`.trim();
	return { preludes: preference === "dark" ? [DARK_QUERY, selector] : [selector], mode };
}
