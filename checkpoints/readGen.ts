import { finite, header, matrix, positive, record, rising, where } from "./rules.js";
import type { GenCheckpoint } from "./types.js";

/** Returns a checked copy of a GenSpace checkpoint, or throws with the path of the first bad field. */
export function readGen(checkpoint: unknown): GenCheckpoint {
	return record<GenCheckpoint>({
		...header("gen"),
		M1: matrix,
		alpha: positive,
		M2: matrix,
		chromaPower: positive,
		// The lightness curve is the identity outside 0…1, so its first and last knots must meet that line.
		lightnessKnots: where(rising(21), knots => knots[0] === 0 && knots[20] === 1, "run from 0 to 1"),
		// A turn as strong as sigma could fold two hues onto one, and the transform takes turns to be small.
		enrichment: where(
			record({ amplitude: finite, centerDegrees: finite, sigma: positive, gate: rising(2) }),
			({ amplitude, sigma }) => Math.abs(amplitude) < Math.min(sigma, 0.2),
			"have an amplitude below sigma and 0.2",
		),
	})(checkpoint, "checkpoint");
}
