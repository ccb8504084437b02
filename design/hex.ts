import type Color from "colorjs.io";
import { gamutMap } from "../spaces/gamut/gamutMap.js";

/** `#rrggbb`, or `#rrggbbaa` if the colour is translucent. */
export function toHex(color: Color): string {
	return gamutMap(color).toString({ format: "hex", collapse: false });
}
