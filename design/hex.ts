import type Color from "colorjs.io";
import type { Coords, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../spaces/gamut/gamutMap.js";

/** `#rrggbb`, or `#rrggbbaa` if the colour is translucent. */
export function toHex(color: Color): string {
	return gamutMap(color).toString({ format: "hex", collapse: false });
}

/** What an sRGB colour is after being written as hex and read again. */
export function asHex({ space, coords, alpha }: PlainColorObject): PlainColorObject {
	const round = (x: number | null): number => Math.round((x ?? 0) * 255) / 255;
	return { space, coords: coords.map(round) as Coords, alpha: round(alpha) };
}
