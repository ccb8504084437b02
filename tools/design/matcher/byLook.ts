import type Color from "colorjs.io";
import { deltaEHelmlab } from "../../../deltaE/deltaEHelmlab.js";
import type { Search } from "./byMethod.js";
import { lookOf } from "./look.js";
import { NearestLook } from "./NearestLook.js";

/** Picks by the broad ΔE and by alpha, and also gives the pick's difference in `"helmlab"` units. */
export function searchByLook(colors: Color[]): Search {
	const nearest = new NearestLook(colors.map(lookOf));
	return color => {
		const { index, distance } = nearest.find(lookOf(color));
		return { index, deltaE: deltaEHelmlab(color, colors[index]), distance };
	};
}
