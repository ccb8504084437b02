import type { PlainColorObject } from "colorjs.io";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import {
	fitShade,
	MIDDLE,
	shadeOf,
	uiScale,
	uiShades,
	usualLightness,
	vividness,
	type Shade,
} from "../design/index.js";

export interface Palette {
	base: PlainColorObject;
	levels: PlainColorObject[];
}

export type Palettes = Record<string, Palette>;

/** Level 500 of each status, in `helmgenlch`. */
const STATUS = {
	success: { l: 0.66, c: 0.25, h: 147, alpha: 1 },
	warning: { l: 0.74, c: 0.28, h: 73, alpha: 1 },
	destructive: { l: 0.56, c: 0.31, h: 28, alpha: 1 },
	info: { l: 0.6, c: 0.25, h: 248, alpha: 1 },
};

function aroundMiddle(middle: Shade, gamut: Gamut): Palette {
	const levels = uiShades(middle, MIDDLE).map(shade => fitShade(shade, gamut));
	return { base: levels[MIDDLE], levels };
}

const statuses: Partial<Record<Gamut, Palettes>> = {};

/** The default status scales. They do not depend on the brand, so they are made once. */
function usualStatuses(gamut: Gamut): Palettes {
	return (statuses[gamut] ??= Object.fromEntries(
		Object.entries(STATUS).map(([name, middle]) => [name, aroundMiddle(middle, gamut)]),
	));
}

/**
 * The default accent: a hue near the brand's. Warm brands lean toward red and the rest toward violet, so that neither
 * becomes olive.
 */
function accentOf({ c, h }: Shade): Shade {
	const accent = { l: 0, c: Math.min(c, 0.28), h: (h + (h < 112 ? 335 : 25)) % 360, alpha: 1 };
	return { ...accent, l: usualLightness(accent) };
}

/**
 * The default gray, faintly tinted by the brand. Yellows and greens get less chroma than blues, since they tint a gray
 * more visibly.
 */
function neutralOf({ c, h }: Shade): Shade {
	const blueness = (1 + Math.cos(((h - 270) * Math.PI) / 180)) / 2;
	return { l: 0.49, c: Math.min(c, (0.012 + 0.028 * blueness ** 3) * Math.sqrt(vividness(c))), h, alpha: 1 };
}

/** @param given The colours that the caller has brought, by the name of their scale. */
export function palettesOf(
	brand: PlainColorObject,
	given: Map<string, PlainColorObject>,
	gamut: Gamut,
): Palettes {
	const around = (base: PlainColorObject): Palette => ({ base, levels: uiScale(base, gamut) });
	const shade = shadeOf(brand);
	const palettes: Palettes = {
		brand: around(brand),
		neutral: aroundMiddle(neutralOf(shade), gamut),
		accent: aroundMiddle(accentOf(shade), gamut),
		...usualStatuses(gamut),
	};
	given.forEach((base, name) => (palettes[name] = around(base)));
	return palettes;
}

/** The most chroma that the middle of a gray scale has. Slate has about this much. */
const MAX_NEUTRAL_CHROMA = 0.085;

/**
 * The scale for surfaces and text. A vivid neutral has no shades dark enough for a page, so it is replaced by a gray
 * of its hue.
 */
export function calmed(neutral: Palette, gamut: Gamut): Palette {
	const { c, h } = shadeOf(neutral.levels[MIDDLE]);
	return c > MAX_NEUTRAL_CHROMA
		? aroundMiddle({ l: 0.49, c: MAX_NEUTRAL_CHROMA, h, alpha: 1 }, gamut)
		: neutral;
}
