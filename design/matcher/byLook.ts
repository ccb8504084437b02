import type Color from "colorjs.io";
import v1 from "../../checkpoints/broad-v1.json" with { type: "json" };
import { broadSquare } from "../../deltaE/broadDistance.js";
import { deltaEHelmlab } from "../../deltaE/deltaEHelmlab.js";
import { HelmlabBroad } from "../../spaces/helmlab-broad.js";
import { coordsIn } from "../../support/colorjs/hosts.js";
import type { Search } from "./byMethod.js";

/** From clear to opaque counts as far as from black to white. */
const FULL_FADE = broadSquare(v1.distance, [0, 0, 0], [1, 0, 0], false);

/** Picks by the broad ΔE and by alpha, and reports the pick's distance in `"helmlab"` units. */
export function searchByLook(colors: Color[]): Search {
	const points = colors.map(color => coordsIn(HelmlabBroad, color));
	const alphas = colors.map(color => color.alpha);

	return color => {
		const [target, alpha] = [coordsIn(HelmlabBroad, color), color.alpha];
		let index = 0;
		let least = Infinity;
		for (let i = 0; i < points.length; i++) {
			// Two faint colours look alike, whatever their coordinates.
			const shown = Math.max(alpha, alphas[i]);
			const score =
				shown ** 2 * broadSquare(v1.distance, target, points[i], false) +
				FULL_FADE * (alpha - alphas[i]) ** 2;
			if (score < least) {
				index = i;
				least = score;
			}
		}
		const distance = v1.distance.scale * least ** (v1.distance.power / 2);
		return { index, deltaE: deltaEHelmlab(color, colors[index]), distance };
	};
}
