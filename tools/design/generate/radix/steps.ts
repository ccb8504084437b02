// The shades of the ten steps of a Radix scale that are not the solid colour: 1 to 8, 11 and 12.

import { cusp } from "../../../../spaces/gamut/vivid.js";
import { clamp } from "../../../../support/math/clamp.js";
import type { Mode } from "../../color/mode.js";
import { shadeOf, type Shade } from "../../color/shade.js";
import { uiPath, type Path } from "../scale/path.js";
import { vividness } from "../scale/profile.js";

/** The numbers that `npm run fit:curve` fits to Radix's scales. Each list has one for each of the ten steps. */
export const RADIX_FITTED = {
	light: {
		/** The lightness for a gray. */
		lightness: [0.996, 0.979, 0.946, 0.917, 0.892, 0.854, 0.808, 0.729, 0.418, 0.153],
		/** What a vivid colour adds to that. */
		vivid: [0, 0.00245, 0.0092, 0.00254, -0.00159, -0.0082, -0.0141, -0.0369, 0.0564, 0.0906],
		/** What a vivid colour adds for each unit by which its solid is lighter than 0.6. */
		lighter: [0.00744, -0.00422, -0.0242, -0.034, -0.0126, -0.014, -0.0391, 0.0733, 0.113, 0.0816],
		/** The logarithm of the factor on the "ui" curve's chroma. */
		chroma: [-0.534, -0.239, -0.0485, -0.216, -0.036, -0.219, -0.0973, -0.363, -0.0533, -0.38],
		/** What a vivid colour adds to that for each unit by which its hue's cusp is lighter than 0.6. */
		cuspChroma: [-0.0364, -1.19, -1.61, -0.963, -1.34, -0.768, -1.27, 0.792, -0.811, -2.61],
	},
	dark: {
		lightness: [0.0613, 0.0925, 0.14, 0.175, 0.212, 0.257, 0.318, 0.413, 0.733, 0.927],
		vivid: [-0.00622, -0.0107, 0.0104, 0.0285, 0.0413, 0.0519, 0.0569, 0.0447, 0.0237, -0.0259],
		lighter: [-0.0115, -0.00815, -0.0223, -0.0359, 0.00162, 0.0284, 0.0431, 0.0558, 0.256, 0.208],
		chroma: [1.11, 0.198, -0.0421, -0.0717, -0.0257, -0.0256, 0.0114, 0.0437, -0.0842, -0.297],
		cuspChroma: [-0.402, -0.543, -0.349, -0.41, -0.413, -0.2, -0.154, 0.0377, 0.953, 1.79],
	},
};

export type RadixNumbers = (typeof RADIX_FITTED)[Mode];

/** The lightness that slopes start from, and how far from it Radix's solids lie. Beyond that, nothing is known. */
const SOLIDS = { middle: 0.6, below: -0.15, above: 0.3 };

/** What the steps take from a solid colour. */
export interface Family {
	path: Path;
	vivid: number;
	lighter: number;
	lighterCusp: number;
}

export function familyOf(solid: Shade, mode: Mode): Family {
	const vivid = vividness(solid.c);
	const slope = (l: number): number => vivid * clamp(l - SOLIDS.middle, SOLIDS.below, SOLIDS.above);
	return {
		path: uiPath(solid, mode),
		vivid,
		lighter: slope(solid.l),
		lighterCusp: slope(shadeOf(cusp(solid.h)).l),
	};
}

/** For each of the ten steps, its lightness on Radix's own page, and its path. */
export function stepsOf(family: Family, numbers: RadixNumbers): { l: number; path: Path }[] {
	return numbers.lightness.map((lightness, i) => {
		const gain = Math.exp(numbers.chroma[i] + numbers.cuspChroma[i] * family.lighterCusp);
		return {
			l: lightness + numbers.vivid[i] * family.vivid + numbers.lighter[i] * family.lighter,
			path: (l): Shade => {
				const shade = family.path(l);
				return { ...shade, c: gain * shade.c };
			},
		};
	});
}
