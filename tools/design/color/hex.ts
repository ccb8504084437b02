import type { Coords, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../../spaces/gamut/gamutMap.js";
import { serializeHex } from "../../../support/colorjs/hex.js";

/** `#rrggbb`, or `#rrggbbaa` if the colour is translucent. */
export function toHex({ space, coords, alpha }: PlainColorObject): string {
	return serializeHex(gamutMap({ space, coords, alpha }).coords.map(x => x ?? 0) as Coords, alpha ?? 0);
}
