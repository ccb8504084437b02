// The chroma and hue of a dark scale with the "ui" curve, at any lightness.

import { cusp } from "../../../../spaces/gamut/vivid.js";
import { clamp } from "../../../../support/math/clamp.js";
import { shadeOf, type Shade } from "../../color/shade.js";
import { through } from "./levels.js";
import { near, vividness } from "./profile.js";

/** The numbers that `npm run fit:curve` fits to Radix's dark scales. */
export const DARK_FITTED = {
	/** The share of a family's chroma that is left at each lightness of `KNOTS`. */
	shares: [0.036, 0.153, 0.529, 0.632],
	/** The change to those shares for a tinted gray. */
	grayGain: [-0.116],
	/** How late the light levels lose their chroma: a constant, and a slope on the lightness of the hue's cusp. */
	tintHold: [0.75, 0.772],
	/** The degrees by which the dark levels turn, around each of `HUES`. */
	turns: [-15.9, 16.2, -12.5, 32.9],
};

export type DarkNumbers = typeof DARK_FITTED;

// The rest are set by eye against the same scales, and held fixed in the fit.

const KNOTS = [0.055, 0.09, 0.2, 0.44];
/** Red, orange, yellow and sky blue, each as a centre and a width in degrees. */
const HUES = [
	[5, 30],
	[50, 10],
	[92, 18],
	[215, 25],
] as const;
/** A family is most vivid at its base's lightness, but no darker than `least`, and no lighter than its cusp or `usual`. */
const PEAK = { least: 0.46, usual: 0.6 };
/** The most chroma that a family is given for the sake of a dark or a pale base. */
const MAX_CHROMA = 0.32;
/** The exponent on the chroma that such a base implies. It is under 1, since a faint tint says little about its family. */
const TRUST = 0.6;
/** The distance in lightness over which a base's own departure from its family fades. */
const FADE = 0.1;

/** The shade of a base's family at any lightness. At the base's own, it is the base. */
export function darkProfile(base: Shade, numbers: DarkNumbers = DARK_FITTED): (l: number) => Shade {
	const vivid = vividness(base.c);
	const cuspLightness = shadeOf(cusp(base.h)).l;
	const peak = clamp(base.l, PEAK.least, Math.max(cuspLightness, PEAK.usual));
	const hold = Math.exp(numbers.tintHold[0] + numbers.tintHold[1] * (cuspLightness - PEAK.usual));
	const shares = numbers.shares.map(share => share * (1 + numbers.grayGain[0] * (1 - vivid)));
	const shareAt = (l: number): number =>
		l > peak ? 1 - (0.98 * ((l - peak) / (1 - peak))) ** hold : through([...KNOTS, peak], [...shares, 1], l);

	const turn =
		vivid * HUES.reduce((sum, [hue, width], i) => sum + numbers.turns[i] * near(base.h, hue, width), 0);
	const turnAt = (l: number): number => turn * Math.max(1 - l / peak, 0);

	const chroma = Math.min(base.c / shareAt(base.l) ** TRUST, Math.max(base.c, MAX_CHROMA));
	const excess = chroma > 0 ? base.c / (chroma * shareAt(base.l)) : 1;
	const chromaAt = (l: number): number =>
		chroma * shareAt(l) * excess ** Math.exp(-Math.abs(l - base.l) / FADE);
	/** Between the base and the peak, chroma does not sag under the straight line from one to the other. */
	const leastAt = (l: number): number =>
		(l - base.l) * (peak - l) > 0 ? base.c + ((l - base.l) / (peak - base.l)) * (chromaAt(peak) - base.c) : 0;
	return l => ({
		l,
		c: Math.max(chromaAt(l), leastAt(l)),
		h: base.h + turnAt(l) - turnAt(base.l),
		alpha: base.alpha,
	});
}
