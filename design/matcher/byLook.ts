import type Color from "colorjs.io";
import { deltaEHelmlab } from "../../deltaE/deltaEHelmlab.js";
import type { Search } from "./byMethod.js";
import { lookOf, nearestLook } from "./look.js";

/** Picks by the broad ΔE and by alpha, and also gives the pick's difference in `"helmlab"` units. */
export function searchByLook(colors: Color[]): Search {
	const looks = colors.map(lookOf);
	return color => {
		const { index, distance } = nearestLook(looks, lookOf(color));
		return { index, deltaE: deltaEHelmlab(color, colors[index]), distance };
	};
}
