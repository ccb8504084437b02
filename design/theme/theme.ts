import type Color from "colorjs.io";
import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import { ratioOf } from "../contrast.js";
import { gamutOf, oneOf, optionsOf, toPlainColor, type Gamut, type GamutOption } from "../input.js";
import type { Scale } from "../scale/levels.js";
import { toScale } from "../scale/scale.js";
import { colorOf } from "../shade.js";
import { TokenExporter } from "../tokens/TokenExporter.js";
import type { TokenNode } from "../tokens/tree.js";
import { chartColors } from "./charts.js";
import { contrastChecks, warnings, type ThemeCheck } from "./checks.js";
import { calmed, palettesOf } from "./palettes.js";
import type { PaletteName, Role } from "./roles.js";
import { solve } from "./solve.js";

export interface ThemeOptions extends GamutOption {
	/** The gray of surfaces and text. Defaults to one faintly tinted by the brand. */
	neutral?: ColorTypes | undefined;
	/** The colour of hover and selection. Defaults to a neighbour of the brand's hue. */
	accent?: ColorTypes | undefined;
	/** The WCAG 2 level that all text meets. Defaults to `"AA"`. */
	contrast?: "AA" | "AAA" | undefined;
}

export interface Theme {
	scales: Record<PaletteName, Scale>;
	light: Record<Role, Color>;
	dark: Record<Role, Color>;
	checks: ThemeCheck[];
	/** The roles in both modes, and the scales. */
	tokens: TokenExporter;
}

function opaque(input: ColorTypes, name: string, gamut: Gamut): PlainColorObject {
	const color = toPlainColor(input, name);
	if (color.alpha < 1) {
		throw new RangeError(
			`${name} is translucent (alpha ${color.alpha}), so no contrast could be promised for it`,
		);
	}
	return gamutMap(color, gamut);
}

function mapValues<T, U>(object: Record<string, T>, change: (value: T) => U): Record<string, U> {
	return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));
}

/** A role that shares its name with a scale is that scale's `DEFAULT`. */
function tokensOf({ scales, light, dark }: Pick<Theme, "scales" | "light" | "dark">): TokenExporter {
	const tree: Record<string, TokenNode> = {};
	for (const role of Object.keys(light) as Role[]) {
		tree[role] = { light: light[role], dark: dark[role] };
	}
	for (const [name, levels] of Object.entries(scales)) {
		tree[name] = name in tree ? { ...levels, DEFAULT: tree[name] } : levels;
	}
	return new TokenExporter(tree);
}

/** A whole theme from one colour: scales, and shadcn/ui's roles in light and dark, with their contrast guaranteed. */
export function theme(brand: ColorTypes, options: ThemeOptions = {}): Theme {
	const { neutral, accent, contrast = "AA" } = optionsOf(options, ["neutral", "accent", "contrast", "gamut"]);
	const ratio = ratioOf({ ratio: oneOf<"AA" | "AAA">(contrast, "contrast", ["AA", "AAA"]) });
	const gamut = gamutOf(options);
	const optional = (input: ColorTypes | undefined, name: string): PlainColorObject | undefined =>
		input === undefined ? undefined : opaque(input, name, gamut);
	const palettes = palettesOf(
		opaque(brand, "brand", gamut),
		{ neutral: optional(neutral, "neutral"), accent: optional(accent, "accent") },
		gamut,
	);

	const forRoles = { ...palettes, neutral: calmed(palettes.neutral, gamut) };
	const [light, dark] = (["light", "dark"] as const).map(mode => solve(forRoles, mode, ratio, gamut));
	chartColors({ light: light.colors.primary, dark: dark.colors.primary }, gamut).forEach((series, i) => {
		light.colors[`chart-${i + 1}`] = series.light;
		dark.colors[`chart-${i + 1}`] = series.dark;
	});
	const result = {
		scales: mapValues(palettes, ({ levels }) => toScale(levels)) as Theme["scales"],
		light: mapValues(light.colors, colorOf) as Theme["light"],
		dark: mapValues(dark.colors, colorOf) as Theme["dark"],
	};
	return {
		...result,
		checks: [
			...contrastChecks("light", result.light, light.pairs),
			...contrastChecks("dark", result.dark, dark.pairs),
			...warnings(result.light, result.dark),
		],
		tokens: tokensOf(result),
	};
}
