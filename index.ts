import Color from "colorjs.io";
import { ColorSpace, deltaEMethods } from "colorjs.io/fn";
import type { GamutOption } from "./spaces/gamut/rgbGamut.js";
import { cusp as plainCusp } from "./spaces/gamut/vivid.js";
import { install } from "./register.js";

// Except in 0.7 under ESM, the two APIs are separate copies of Color.js.
install({ Space: ColorSpace, deltaEMethods });
install(Color);

export * from "./fn.js";

/** The most colourful colour of a `helmgenlch` hue, in degrees, that the gamut holds. It is in the gamut's space. */
export function cusp(h: number | null, options?: GamutOption): Color {
	const { space, coords } = plainCusp(h, options);
	return new Color(space.id, coords);
}
