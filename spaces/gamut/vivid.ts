import type { PlainColorObject } from "colorjs.io";
import { reduceChroma } from "./gamutMap.js";
import { encode, gamutOf, type GamutOption, rgbGamut, type RGBGamut } from "./rgbGamut.js";
import { HelmGen } from "../helmgen.js";
import { convert } from "../../support/colorjs/graph.js";
import { bisect } from "../../support/math/bisect.js";
import { numberOption } from "../../support/math/finite.js";
import { lerp, type Vector } from "../../support/math/matrix.js";
import { inRange, optionsOf } from "../../support/options.js";
import { hueTurn } from "../../support/math/angles.js";

/** More chroma than any colour of Rec.2020 has. */
const BEYOND_ANY_GAMUT = 1;
/** A hue this near to that of a corner of the RGB cube, in degrees, is the corner's own. */
const SAME_HUE = 1e-9;
/** Hue turns back along the edges near blue, so each edge is searched in this many parts. */
const PARTS = 32;

/** The corners of the RGB cube that have a hue, in order: red, yellow, green, cyan, blue and magenta. */
export const CORNERS: Vector[] = [
	[1, 0, 0],
	[1, 1, 0],
	[0, 1, 0],
	[0, 1, 1],
	[0, 0, 1],
	[1, 0, 1],
];

/** The edges of the cube that hold its most colourful colours: around the corners, and from black to blue. */
const EDGES: [Vector, Vector][] = [
	...CORNERS.map((corner, i): [Vector, Vector] => [corner, CORNERS[(i + 1) % CORNERS.length]]),
	[
		[0, 0, 1],
		[0, 0, 0.01],
	],
];

/** A gray's missing hue counts as 0, as `none` does in CSS. */
function hueOf(h: number | null): number {
	return h === null ? 0 : numberOption(h, "h") % 360;
}

function targetOf(options: GamutOption): RGBGamut {
	return rgbGamut(gamutOf(optionsOf(options, ["gamut"])));
}

function chromaAndHueOf(rgb: Vector, { linear }: RGBGamut): { c: number; h: number } {
	const [, a, b] = convert(linear, HelmGen, rgb);
	return { c: Math.hypot(a, b), h: (Math.atan2(b, a) * 180) / Math.PI };
}

/**
 * The largest `helmgenlch` chroma that the gamut holds at one lightness and hue. It is 0 for black and white.
 *
 * @param l The lightness, from 0 to 1.
 * @param h The hue, in degrees.
 *
 * @example
 * ```js
 * import { maxChroma } from "colorjs-helmlab";
 *
 * maxChroma(0.6, 140) < maxChroma(0.6, 140, { gamut: "p3" }); // → true
 * ```
 */
export function maxChroma(l: number, h: number | null, options: GamutOption = {}): number {
	const target = targetOf(options);
	const angle = (hueOf(h) * Math.PI) / 180;
	// The lightness of white may be computed a hair over 1.
	const isWhite = typeof l === "number" && Math.abs(l - 1) < 1e-12;
	if (isWhite || inRange(l, "l", 0, 1) === 0) {
		return 0;
	}
	const outside: Vector = [l, BEYOND_ANY_GAMUT * Math.cos(angle), BEYOND_ANY_GAMUT * Math.sin(angle)];
	return chromaAndHueOf(reduceChroma(outside, target), target).c;
}

/** The colours of one hue on an edge of the cube, in linear light. */
function crossingsOf(h: number, [from, to]: [Vector, Vector], target: RGBGamut): Vector[] {
	const at = (t: number): Vector => lerp(from, to, t);
	const turnAt = (t: number): number => hueTurn(h, chromaAndHueOf(at(t), target).h);
	const turns = Array.from({ length: PARTS + 1 }, (_, i) => turnAt(i / PARTS));

	return turns.slice(0, -1).flatMap((turn, i) => {
		if (Math.abs(turn) < SAME_HUE) {
			return [at(i / PARTS)];
		}
		// The sign also changes at the opposite hue, where the turn jumps by 360°.
		const crosses = turn * turns[i + 1] < 0 && Math.abs(turn - turns[i + 1]) < 180;
		return crosses ? [at(bisect(i / PARTS, (i + 1) / PARTS, t => turnAt(t) * turn > 0))] : [];
	});
}

/**
 * The most colourful colour of a `helmgenlch` hue that the gamut holds, in the gamut's space. It is a `Color`, or from
 * `colorjs-helmlab/fn` a plain colour object.
 *
 * @param h The hue, in degrees.
 *
 * @example
 * ```js
 * import Color from "colorjs.io";
 * import { cusp } from "colorjs-helmlab";
 *
 * cusp(new Color("#0f0").helmgenlch.h).toString({ format: "hex" }); // → #0f0
 * ```
 */
export function cusp(h: number | null, options: GamutOption = {}): PlainColorObject {
	const target = targetOf(options);
	const hue = hueOf(h);
	const [best] = EDGES.flatMap(edge => crossingsOf(hue, edge, target)).sort(
		(one, two) => chromaAndHueOf(two, target).c - chromaAndHueOf(one, target).c,
	);
	return { space: target.space, coords: encode(target, best), alpha: 1 };
}
