import Color, { type PlainColorObject } from "colorjs.io";
import { gamutMap } from "../spaces/gamut/gamutMap.js";
import { convert } from "../support/colorjs/graph.js";
import { HelmGenLCh } from "../spaces/helmgenlch.js";
import type { Gamut } from "./input.js";

/** A colour in `helmgenlch`, to be varied with `{ ...shade, l }`. A gray has hue 0. */
export interface Shade {
	l: number;
	c: number;
	h: number;
	alpha: number;
}

export function shadeOf(color: Color): Shade {
	const [l, c, h] = convert(color.space, HelmGenLCh, color.coords);
	return { l, c, h: h ?? 0, alpha: color.alpha };
}

/** The shade with as much of its chroma as the gamut holds. */
export function fit({ l, c, h, alpha }: Shade, gamut: Gamut): PlainColorObject {
	return gamutMap({ space: HelmGenLCh, coords: [l, c, h], alpha }, gamut);
}

export function fitColor(shade: Shade, gamut: Gamut): Color {
	return new Color(fit(shade, gamut));
}
