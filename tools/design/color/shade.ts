import Color, { type PlainColorObject } from "colorjs.io";
import { fitLinear } from "../../../spaces/gamut/gamutMap.js";
import { encode, rgbGamut, type Gamut } from "../../../spaces/gamut/rgbGamut.js";
import { HelmGenLCh } from "../../../spaces/helmgenlch.js";
import { convert } from "../../../support/colorjs/graph.js";

/** A colour in `helmgenlch`, to be varied with `{ ...shade, l }`. A gray has hue 0. */
export interface Shade {
	l: number;
	c: number;
	h: number;
	alpha: number;
}

const GAMUTS = {
	srgb: rgbGamut(Color.spaces.srgb),
	p3: rgbGamut(Color.spaces.p3),
	rec2020: rgbGamut(Color.spaces.rec2020),
};

export function shadeOf(color: PlainColorObject): Shade {
	const [l, c, h] = convert(color.space, HelmGenLCh, color.coords);
	return { l, c, h: h ?? 0, alpha: color.alpha ?? 0 };
}

/** The shade with as much of its chroma as the gamut holds. */
export function fitShade({ l, c, h, alpha }: Shade, gamut: Gamut): PlainColorObject {
	const target = GAMUTS[gamut];
	const angle = (h * Math.PI) / 180;
	const linear = fitLinear([l, c * Math.cos(angle), c * Math.sin(angle)], target);
	return { space: target.space, coords: encode(target, linear), alpha };
}

/**
 * A plain colour as a `Color`. The space is looked up by id, since in a minified bundle the class refuses a space from
 * Color.js's other copy.
 */
export function colorOf({ space, coords, alpha }: PlainColorObject): Color {
	return new Color(Color.spaces[space.id] ?? space, coords, alpha);
}

export function fitColor(shade: Shade, gamut: Gamut): Color {
	return colorOf(fitShade(shade, gamut));
}
