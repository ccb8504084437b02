import { hueTurn } from "../../../../support/math/angles.js";
import { clamp } from "../../../../support/math/clamp.js";
import type { Shade } from "../../color/shade.js";
import { bendThrough, indexOfLeast, LAST, TEXT } from "./levels.js";
import { MIDDLE, near, profile, vividness } from "./profile.js";

/** The least step of lightness between neighbours: about 2 CIEDE2000 next to white or black. */
const GAP = 0.036;
/** The most chroma that level 500 is given for the sake of a base at another level. */
const MAX_CHROMA = 0.34;

/** Level 500's lightness for a gray, what a vivid colour adds, and what a vivid yellow adds to that, as in Tailwind's families. */
const MIDDLE_LIGHTNESS = { gray: 0.48, vivid: 0.08, yellow: 0.19 };
/** The hue of the lightest families, and how sharply that lightness falls away on either side. */
const YELLOW = { hue: 105, sharpness: 1.6 };
/**
 * The exponent on the chroma that a pale base implies for level 500. It is under 1, since a faint tint says little
 * about how vivid its family is.
 */
const TINT_TRUST = 0.8;
/** How many degrees a level the lightest yellows turn toward amber as they darken. Otherwise they would become olive. */
const WARMING = { degrees: 3.5, hue: 100, width: 10 };
/**
 * Two levels that differ in chroma need less of a gap in lightness. `full` is the difference in chroma that would need
 * none, but a share of the gap is always kept.
 */
const CHROMA_STEP = { full: 0.1, leastGap: 0.3 };
/** The tints of a base with this chroma need this share less room in lightness, since they differ in chroma too. */
const VIVID_ROOM = { chroma: 0.25, saving: 0.62 };
/** In choosing the base's level: the penalty, in units of lightness, for chroma that a level cannot hold. */
const EXCESS_COST = 0.2;
/** The bonus that level 500 gets in that choice. */
const HEAD_START = 0.04;
/** The share of the base's own departure from the curve that is left one level further away. */
const FADE = 0.6;

/** Where level 500 usually lies. It is lightest for vivid yellows, which have no dark form. */
export function usualLightness({ c, h }: Shade): number {
	const yellowness = Math.exp(YELLOW.sharpness * (Math.cos(((h - YELLOW.hue) * Math.PI) / 180) - 1));
	return (
		MIDDLE_LIGHTNESS.gray + vividness(c) * (MIDDLE_LIGHTNESS.vivid + MIDDLE_LIGHTNESS.yellow * yellowness)
	);
}

function usualProfile(base: Shade): Shade[] {
	return profile({ l: usualLightness(base), c: base.c, h: base.h, alpha: base.alpha });
}

/** The base at level 500 whose scale would pass nearest this one at `anchor`. */
function middleFor(base: Shade, anchor: number, usual: Shade[]): Shade {
	const kept = base.c > 0 ? usual[anchor].c / base.c : 1;
	const c = Math.min(base.c / kept ** TINT_TRUST, Math.max(base.c, MAX_CHROMA));
	const warming = WARMING.degrees * Math.max(MIDDLE - anchor, 0) * near(base.h, WARMING.hue, WARMING.width);
	const middle = { ...base, c, h: (2 * base.h - usual[anchor].h - warming + 360) % 360 };
	return { ...middle, l: usualLightness(middle) };
}

/** The least gap in lightness between two neighbouring levels. It is smaller where they also differ in chroma. */
function gapBetween(one: Shade, two: Shade): number {
	return GAP * Math.max(1 - Math.abs(one.c - two.c) / CHROMA_STEP.full, CHROMA_STEP.leastGap);
}

/** Moves `shades[1…]` apart, in the direction `sign`, without passing `limit`. `shades[0]` is the base. */
function spread(shades: Shade[], sign: number, limit: number): void {
	const gaps = shades.map((shade, i) => (i === 0 ? 0 : gapBetween(shade, shades[i - 1])));
	const distances = shades.map(({ l }) => sign * (l - shades[0].l));
	for (let i = shades.length - 2; i > 0; i--) {
		distances[i] = Math.min(distances[i], distances[i + 1] - gaps[i + 1]);
	}
	for (let i = 1; i < shades.length; i++) {
		distances[i] = Math.max(distances[i], distances[i - 1] + gaps[i]);
	}
	const squeeze = Math.min(1, (sign * (limit - shades[0].l)) / distances[shades.length - 1]);
	shades.slice(1).forEach((shade, i) => (shade.l = shades[0].l + sign * squeeze * distances[i + 1]));
}

/**
 * The index of the level that suits the base's lightness and chroma best, among those that leave room for the other
 * levels.
 */
export function uiAnchor(base: Shade): number {
	const usual = usualProfile(base);
	const room = GAP * (1 - VIVID_ROOM.saving * clamp(base.c / VIVID_ROOM.chroma, 0, 1));
	return indexOfLeast(
		usual.map(({ l, c }, i) => {
			const hasRoom = base.l + i * room <= 1 + 1e-9 && base.l - (LAST - i) * GAP >= -1e-9;
			// A vivid colour does not belong at a level that keeps little chroma.
			const excess = Math.max(base.c - (base.c > 0 ? (MAX_CHROMA * c) / base.c : 0), 0);
			// Most brands are meant as a 500, so that level gets a bonus.
			return hasRoom
				? Math.abs(l - base.l) + EXCESS_COST * excess - (i === MIDDLE ? HEAD_START : 0)
				: 1 + Math.abs(l - base.l);
		}),
	);
}

/**
 * Shades whose lightness, chroma and hue all follow the base.
 *
 * @param ceiling The most lightness that level 700 may have.
 */
export function uiShades(base: Shade, anchor: number, ceiling = 1): Shade[] {
	const nominal = profile(anchor === MIDDLE ? base : middleFor(base, anchor, usualProfile(base)));
	const usual = nominal.map(shade => shade.l);
	const ls = bendThrough(usual, anchor, base.l, Math.max(usual[0], base.l), Math.min(usual[LAST], base.l));
	const gain = nominal[anchor].c > 0 ? base.c / nominal[anchor].c : 1;
	const turn = hueTurn(nominal[anchor].h, base.h);
	const darker = anchor < TEXT ? Math.min(ceiling / ls[TEXT], 1) : 1;

	const shades = nominal.map(({ c, h }, i) => ({
		l: ls[i] * (i > anchor ? darker ** Math.min((i - anchor) / (TEXT - anchor), 1) : 1),
		c: c * gain ** (FADE ** Math.abs(i - anchor)),
		h: h + turn * FADE ** Math.abs(i - anchor),
		alpha: base.alpha,
	}));
	spread(shades.slice(0, anchor + 1).reverse(), 1, 1);
	spread(shades.slice(anchor), -1, 0);
	return shades;
}
