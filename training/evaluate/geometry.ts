import { Lab_D65, REC_2020, sRGB, type ColorSpace } from "colorjs.io/fn";
import { chromaOf, lerp } from "../../support/math/matrix.js";
import {
	sampleCoords,
	ciede2000,
	CORNERS,
	euclidean,
	grid,
	hueOf,
	predict,
	roundTripError,
	sample,
	turn,
} from "../color/samples.js";
import { coneShares } from "../color/cones.js";
import { chromaNeighbours } from "../data/munsell.js";
import type { Chip } from "../data/types.js";
import { max, range, rms, variation } from "../math/statistics.js";
import { jacobianSummary, type JacobianSummary } from "./jacobian.js";
import type { Built } from "./methods.js";

export interface Geometry {
	grayChroma: { raw: number; corrected: number | undefined };
	hueError: { rms: number; max: number };
	roundTrip: { srgb: number; rec2020: number };
	jacobian: JacobianSummary;
	leastConeShare: number;
	stepRatios: { colors: number; space: number; lab: number }[];
	munsell: { pairs: number; deltaE: number; euclidean: number } | undefined;
}

function grayChroma(space: ColorSpace): number {
	return max(range(256).map(i => chromaOf(sampleCoords(space, sample(sRGB, Array(3).fill(i / 255))))));
}

/** The paper does not say how many colours its red-to-blue gradient has, so a coarse and a fine one are measured. */
const GRADIENT_LENGTHS = [16, 256];

/** How uneven the straight line from sRGB red to blue is: its largest CIEDE2000 step divided by its smallest. */
function stepRatio(space: ColorSpace, length: number): number {
	const [red, blue] = [
		[1, 0, 0],
		[0, 0, 1],
	].map(rgb => sampleCoords(space, sample(sRGB, rgb)));
	const colors = range(length).map(i => sample(space, lerp(red, blue, i / (length - 1))));
	const steps = colors.slice(1).map((color, i) => ciede2000(colors[i], color));
	return Math.max(...steps) / Math.min(...steps);
}

export function geometry({ checkpoint, space, neutral, deltaE }: Built, chips: Chip[] | undefined): Geometry {
	const hueErrors = CORNERS.map((rgb, i) =>
		Math.abs(turn(60 * i, hueOf(sampleCoords(space, sample(sRGB, rgb))))),
	);
	const neighbours = chips && chromaNeighbours(chips);
	return {
		grayChroma: { raw: grayChroma(space), corrected: neutral && grayChroma(neutral) },
		hueError: { rms: rms(hueErrors), max: max(hueErrors) },
		roundTrip: {
			srgb: roundTripError(space, grid(sRGB, 33)),
			rec2020: roundTripError(space, grid(REC_2020, 33)),
		},
		jacobian: jacobianSummary(space),
		leastConeShare: Math.min(...coneShares(checkpoint)),
		stepRatios: GRADIENT_LENGTHS.map(colors => ({
			colors,
			space: stepRatio(space, colors),
			lab: stepRatio(Lab_D65, colors),
		})),
		munsell: neighbours && {
			pairs: neighbours.length,
			deltaE: variation(predict(deltaE, neighbours)),
			euclidean: variation(predict(euclidean(space), neighbours)),
		},
	};
}
