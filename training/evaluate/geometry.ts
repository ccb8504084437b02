import { REC_2020, sRGB, type ColorSpace } from "colorjs.io/fn";
import { chromaOf } from "../../support/math/matrix.js";
import {
	sampleCoords,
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
	munsell: { pairs: number; deltaE: number; euclidean: number } | undefined;
}

function grayChroma(space: ColorSpace): number {
	return max(range(256).map(i => chromaOf(sampleCoords(space, sample(sRGB, Array(3).fill(i / 255))))));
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
		munsell: neighbours && {
			pairs: neighbours.length,
			deltaE: variation(predict(deltaE, neighbours)),
			euclidean: variation(predict(euclidean(space), neighbours)),
		},
	};
}
