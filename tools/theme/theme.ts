import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { colorOf, layerOf, LEVELS, toScale, type Layer, type Mode, type Scale } from "../design/index.js";
import { exporterOf, TokenSet, type Token, type TokenExporter } from "../tokens/index.js";
import { chartColors } from "./charts.js";
import { checksOf, type ThemeCheck } from "./checks.js";
import { CLEAR_HOVER_DIFFERENCE, hoverDifference } from "./hover.js";
import { themeSettingsOf, type ThemeOptions } from "./options.js";
import { calmed, palettesOf, type Palettes } from "./palettes.js";
import { planFor } from "./plan.js";
import { CHARTS, HOVER, type ColorRole, type PaletteName, type Role } from "./roles.js";
import { solve, type ThemeProblem, type Solved } from "./solve.js";

export interface Theme<Added extends string = never> {
	/** Eleven shades of each colour. There is a `secondary` scale only if that colour was given. */
	scales: Record<PaletteName | Added, Scale> & { secondary?: Scale };
	/** Each role's colour in the light mode. */
	light: Record<Role | ColorRole<Added>, Color>;
	/** Each role's colour in the dark mode. */
	dark: Record<Role | ColorRole<Added>, Color>;
	/** The contrast of each promised pair, and then the warnings. */
	checks: ThemeCheck[];
	/** The roles in both modes, and the scales. */
	tokens: TokenExporter;
}

function solveBoth(problem: ThemeProblem): Record<Mode, Solved> {
	return { light: solve(problem, "light"), dark: solve(problem, "dark") };
}

/** Without an accent, hover takes the brand's tint, or gray where that would look like the Delete hover. */
function solveWithHover(problem: ThemeProblem, hasAccent: boolean): Record<Mode, Solved> {
	const withHover = (name: string): ThemeProblem => ({
		...problem,
		palettes: { ...problem.palettes, [HOVER]: problem.palettes[name] },
	});
	const clarity = ({ light, dark }: Record<Mode, Solved>): number =>
		Math.min(hoverDifference(light, "light"), hoverDifference(dark, "dark"));

	const tinted = solveBoth(withHover(hasAccent ? "accent" : "brand"));
	if (hasAccent || clarity(tinted) >= CLEAR_HOVER_DIFFERENCE) {
		return tinted;
	}
	const gray = {
		light: solve(withHover("neutral"), "light", tinted.light),
		dark: solve(withHover("neutral"), "dark", tinted.dark),
	};
	return clarity(gray) > clarity(tinted) ? gray : tinted;
}

/** A role that shares its name with a scale is that scale's `DEFAULT`. */
function exporterFor(roles: string[], solved: Record<Mode, Solved>, palettes: Palettes): TokenExporter {
	const tokens: Token[] = roles.map(role => {
		const [light, dark] = [solved.light, solved.dark].map(colors =>
			colorOf((colors.get(role) as Layer).color),
		);
		return { path: Object.hasOwn(palettes, role) ? [role, "DEFAULT"] : [role], light, dark, isRounded: true };
	});
	for (const [name, { levels }] of Object.entries(palettes)) {
		tokens.push(
			...levels.map((color, i) => ({ path: [name, `${LEVELS[i]}`], light: colorOf(color), isRounded: true })),
		);
	}
	return exporterOf(new TokenSet(tokens, []));
}

/**
 * A light and a dark theme from one colour: shadcn/ui's roles, solved for the pairs that its components paint, and a
 * scale of each colour.
 *
 * @example
 * ```js
 * import { theme } from "colorjs-helmlab/design";
 *
 * const { light, tokens } = theme("#2563eb");
 * light.primary.toString({ format: "hex" }); // → #2563eb
 * const css = tokens.shadcn();
 * ```
 */
export function theme<Added extends string = never>(
	brand: ColorTypes,
	options: ThemeOptions<Added> = {},
): Theme<Added> {
	const { given, added, ...settings } = themeSettingsOf(brand, options);
	const { gamut } = settings;
	const palettes = palettesOf(settings.brand, given, gamut);
	const problem: ThemeProblem = {
		...settings,
		palettes: { ...palettes, neutral: calmed(palettes.neutral, gamut) },
		...planFor([...given.keys()], added),
	};

	const solved = solveWithHover(problem, given.has("accent"));
	chartColors(settings.brand, gamut).forEach(({ light, dark }, i) => {
		solved.light.set(CHARTS[i], layerOf(light));
		solved.dark.set(CHARTS[i], layerOf(dark));
	});

	const { roles } = problem;
	let tokens: TokenExporter | undefined;
	const colorsOf = (colors: Solved): Theme<Added>["light"] =>
		Object.fromEntries(
			roles.map(role => [role, colorOf((colors.get(role) as Layer).color)]),
		) as Theme<Added>["light"];
	const scales = Object.entries(palettes).map(([name, { levels }]) => [name, toScale(levels)]);
	return {
		scales: Object.fromEntries(scales),
		light: colorsOf(solved.light),
		dark: colorsOf(solved.dark),
		checks: checksOf(solved, problem),
		// `tokens` is made on first use: it takes a fifth of a theme's time, and many callers export nothing.
		get tokens(): TokenExporter {
			return (tokens ??= exporterFor(roles, solved, palettes));
		},
		set tokens(other: TokenExporter) {
			tokens = other;
		},
	};
}
