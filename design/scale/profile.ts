import { clamp } from "../../support/math/clamp.js";
import { hueTurn, type Shade } from "../shade.js";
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

export type CurveNumbers = typeof FITTED;

export const MIDDLE = 5;

/** From 0 for a gray toward 1. A tinted gray such as slate is under a half. */
export function vividness(chroma: number): number {
	return chroma ** 4 / (chroma ** 4 + 0.12 ** 4);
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
	// Held to the range of the fitted families.
	const lighter = clamp(l - 0.6, -0.1, 0.16);
	const top = 0.985 + 0.05 * vivid * Math.min(l - 0.75, 0);
	const [sky, violet] = [near(h, 222, 16), near(h, 280, 32)];
	const tintTurn = vivid * (numbers.goldTurn[0] * near(h, 64, 22) - numbers.skyTurn[0] * sky);
	const shadeTurn = vivid * (numbers.skyTurn[1] * sky - numbers.amberTurn[0] * near(h, 82, 26));
	const hold = Math.exp(tintHold[0] + vivid * (tintHold[1] * lighter + tintHold[2]));
	const drop = shadeDrop[0] + vivid * (shadeDrop[1] + shadeDrop[2] * lighter);

	/** Lightness eases toward the top as chroma drains away. Oranges turn toward gold, and so not peach. */
	function tint(steps: number): Shade {
		const left = (1 - steps / MIDDLE) ** (tintEase[0] + tintEase[1] * vivid);
		const kept = 1 - (1 - tintFloor[0]) * (1 - left) ** hold;
		return { l: top + left * (l - top), c: c * kept, h: h + tintTurn * (1 - left * left), alpha };
	}

	/** A vivid base keeps more lightness and less chroma than a gray. Violets gain chroma at first. Yellows turn toward amber, not olive. */
	function shade(steps: number): Shade {
		const progress = Math.min(steps / 4, 1);
		const last = steps === LAST - MIDDLE ? 1 - lastDrop[0] - lastDrop[1] * vivid : 1;
		const share = (1 - drop * progress ** shadeEase[0]) * last;
		const swell = 1 + vivid * violet * numbers.violetSwell[0] * 4 * progress * (1 - progress);
		const kept =
			swell * (1 - vivid * (shadeCalm[0] + shadeCalm[1] * lighter) * progress ** 1.5) * Math.sqrt(last);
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
