import { P3, XYZ_D65 } from "colorjs.io/fn";
import { multiply } from "../../support/math/matrix.js";
import type { MetricCheckpoint } from "../../checkpoints/types.js";
import { bradford } from "../../support/math/bradford.js";
import { sample } from "./samples.js";
import { sum } from "../math/statistics.js";

const PRIMARIES = [
	[1, 0, 0],
	[0, 1, 0],
	[0, 0, 1],
].map(rgb => sample(P3, rgb).coords);

/**
 * Each cone's response to each P3 primary, as a share of its responses to all three. If these nine are positive, no
 * cone signal crosses zero inside P3.
 */
export function coneShares({ M1, white }: MetricCheckpoint): number[] {
	return multiply(M1, bradford(XYZ_D65.white, white)).flatMap(cone => {
		const responses = PRIMARIES.map(xyz => sum(cone.map((x, i) => x * xyz[i])));
		return responses.map(x => x / sum(responses.map(Math.abs)));
	});
}
