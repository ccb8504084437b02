import { hueTurn } from "../../../../support/math/angles.js";
import { clamp } from "../../../../support/math/clamp.js";
import type { Shade } from "../../color/shade.js";
import { LAST } from "./levels.js";

/**
 * The numbers of the "ui" curve, which `npm run fit:curve` prints. A list is a constant and then slopes: on how
 * vivid the base is, or on how much lighter than 0.6, as its formula shows.
 */
export const FITTED = {
	tintEase: [2.28, -0.858],
	tintHold: [0.194, 2.55, 0.97],
	tintFloor: [0.129],
	shadeDrop: [0.857, -0.351, 0.601],
	shadeEase: [0.873],
	lastDrop: [0.629, -0.184],
	shadeCalm: [0.161, -1.79],
	violetSwell: [0.279],
	goldTurn: [23.4],
	amberTurn: [22.9],
	skyTurn: [17.9, 12.6],
};

// The rest are set by eye against the same palette, and held fixed in the fit.

/** The chroma that is half vivid. It lies between slate's and that of the dullest coloured family. */
const HALF_VIVID = 0.12;
/** Level 500's lightness in a middling family, and how far from it the fitted families lie. */
const FITTED_LIGHTNESS = { middle: 0.6, below: -0.1, above: 0.16 };
/** Level 50's lightness. Under a vivid base that is darker than `from`, it falls at `slope`. */
const TOP = { usual: 0.985, from: 0.75, slope: 0.05 };
/** The hues at which each correction acts, as a centre and a width in degrees. */
const HUES = { gold: [64, 22], amber: [82, 26], sky: [222, 16], violet: [280, 32] } as const;
/** Shades keep their chroma at first, and lose it at this power of their progress. */
const CALMING_POWER = 1.5;

export type CurveNumbers = typeof FITTED;

export const MIDDLE = 5;

/** How vivid a chroma is: from 0 for a gray toward 1. A tinted gray such as slate is under a half. */
export function vividness(chroma: number): number {
	return chroma ** 4 / (chroma ** 4 + HALF_VIVID ** 4);
}

/** 1 around the hue `centre`, falling smoothly to 0 beyond `width` on either side. */
export function near(hue: number, centre: number, width: number): number {
	const away = hueTurn(centre, hue) / width;
	return Math.exp(-0.5 * (away * away) ** 2);
}

/** The eleven shades around a base that stands at level 500. */
export function profile({ l, c, h, alpha }: Shade, numbers: CurveNumbers = FITTED): Shade[] {
	const { tintEase, tintHold, tintFloor, shadeDrop, shadeEase, lastDrop, shadeCalm } = numbers;
	const vivid = vividness(c);
	// The base's lightness is clamped to the range of the families that the curve was fitted to.
	const lighter = clamp(l - FITTED_LIGHTNESS.middle, FITTED_LIGHTNESS.below, FITTED_LIGHTNESS.above);
	const top = TOP.usual + TOP.slope * vivid * Math.min(l - TOP.from, 0);
	const [sky, violet] = [near(h, ...HUES.sky), near(h, ...HUES.violet)];
	const tintTurn = vivid * (numbers.goldTurn[0] * near(h, ...HUES.gold) - numbers.skyTurn[0] * sky);
	const shadeTurn = vivid * (numbers.skyTurn[1] * sky - numbers.amberTurn[0] * near(h, ...HUES.amber));
	const hold = Math.exp(tintHold[0] + vivid * (tintHold[1] * lighter + tintHold[2]));
	const drop = shadeDrop[0] + vivid * (shadeDrop[1] + shadeDrop[2] * lighter);

	/**
	 * A level lighter than 500. Its lightness eases toward the top as its chroma falls. Oranges turn toward gold, so
	 * that they do not look peach.
	 */
	function tint(steps: number): Shade {
		const left = (1 - steps / MIDDLE) ** (tintEase[0] + tintEase[1] * vivid);
		const kept = 1 - (1 - tintFloor[0]) * (1 - left) ** hold;
		return { l: top + left * (l - top), c: c * kept, h: h + tintTurn * (1 - left * left), alpha };
	}

	/**
	 * A level darker than 500. A vivid base keeps more lightness and less chroma than a gray. Violets gain chroma at
	 * first. Yellows turn toward amber, not olive.
	 */
	function shade(steps: number): Shade {
		const progress = Math.min(steps / 4, 1);
		const last = steps === LAST - MIDDLE ? 1 - lastDrop[0] - lastDrop[1] * vivid : 1;
		const share = (1 - drop * progress ** shadeEase[0]) * last;
		const swell = 1 + vivid * violet * numbers.violetSwell[0] * 4 * progress * (1 - progress);
		const kept =
			swell *
			(1 - vivid * (shadeCalm[0] + shadeCalm[1] * lighter) * progress ** CALMING_POWER) *
			Math.sqrt(last);
		return { l: l * share, c: c * kept, h: h + shadeTurn * progress * (2 - progress), alpha };
	}

	return [
		tint(5),
		tint(4),
		tint(3),
		tint(2),
		tint(1),
		{ l, c, h, alpha },
		shade(1),
		shade(2),
		shade(3),
		shade(4),
		shade(5),
	];
}
