import Color, { type Coords, type PlainColorObject } from "colorjs.io";
import { fitLinear, gamutMap } from "../../spaces/gamut/gamutMap.js";
import { encode, rgbGamut, type Gamut } from "../../spaces/gamut/rgbGamut.js";
import { convertedTo, coordsInId, round } from "../css/index.js";
import { clamp } from "../../support/math/clamp.js";

/** Half an 8-bit step: rounding a colour's coordinates can leave it this far outside its gamut. */
const SLACK = 0.5 / 255;

/**
 * The format for `rgb()`. It is given by name: handed a format object called `rgb`, Color.js would keep it in place of
 * sRGB's own.
 */
const RGB = { format: "rgb", commas: false, coords: Array<string>(3).fill("<number>[0, 255]") };

export function fits(color: PlainColorObject, gamut: Gamut): boolean {
	return coordsInId(gamut, color).every(x => x >= -SLACK && x <= 1 + SLACK);
}

export function clip(color: PlainColorObject, gamut: Gamut): PlainColorObject {
	return {
		...color,
		space: Color.spaces[gamut],
		coords: coordsInId(gamut, color).map(x => clamp(x, 0, 1)) as Coords,
	};
}

/** Maps a computed colour, which needs none of `gamutMap`'s allowance for printed digits. */
export function withChromaReduced(color: PlainColorObject, gamut: Gamut): PlainColorObject {
	const target = rgbGamut(gamut);
	const linear = fitLinear(coordsInId("helmgen", color), target);
	return { space: target.space, coords: encode(target, linear), alpha: color.alpha };
}

/** `gamutMap`, except that a colour which `fits` is only clipped. */
export function intoGamut(color: PlainColorObject, gamut: Gamut): PlainColorObject {
	return fits(color, gamut) ? clip(color, gamut) : gamutMap(color, gamut);
}

/**
 * Writes a colour that is inside `gamut`. Rec.2020 is written as XYZ, because Color.js and browsers give
 * `color(rec2020 …)` different transfer curves.
 *
 * @param decimals How many an `rgb()` channel has.
 */
export function writeColor(color: PlainColorObject, gamut: Gamut, decimals = 0): string {
	const { space, coords } = convertedTo(gamut === "rec2020" ? "xyz-d65" : gamut, color);
	const rounded = coords.map(x =>
		gamut === "srgb" ? round(255 * (x ?? 0), decimals) / 255 : round(x ?? 0, gamut === "p3" ? 5 : 7),
	);
	const alpha = round(color.alpha ?? 0, 5);
	const notation = gamut === "srgb" ? RGB : { format: "color" };
	return new Color(space, rounded as Coords, alpha).toString({
		...notation,
		alpha: alpha < 1,
		inGamut: false,
		precision: 7,
	});
}
