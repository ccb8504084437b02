import type { Matrix } from "../support/math/matrix.js";
import { finite, header, isRegular, list, matrix, positive, record, series, texts, where } from "./rules.js";
import type { BroadCheckpoint } from "./types.js";

/** The matrix from compressed cones to L, a and b. Its last two rows sum to 0, so grays have no chroma. */
export function opponentMatrix({ lightness, a, b }: BroadCheckpoint["opponents"]): Matrix {
	return [lightness, [a[0], -a[0] - a[1], a[1]], [b[0], b[1], -b[0] - b[1]]];
}

function sumsToOne([x, y, z]: number[]): boolean {
	return Math.abs(x + y + z - 1) < 1e-12;
}

/** Returns a checked copy of a broad checkpoint, or throws with the path of the first bad field. */
export function readBroad(checkpoint: unknown): BroadCheckpoint {
	return record<BroadCheckpoint>({
		...header("broad"),
		fittedTo: texts,
		cones: where(matrix, rows => rows.every(sumsToOne), "have rows that sum to 1"),
		compression: record({ power: where(positive, x => x <= 1, "be at most 1"), offset: positive }),
		opponents: where(
			record({
				lightness: where(list(3, finite), sumsToOne, "sum to 1"),
				a: list(2, finite),
				b: list(2, finite),
			}),
			opponents => isRegular(opponentMatrix(opponents)),
			"not be singular",
		),
		chroma: record({ gain: positive, rate: positive, byLightness: finite, byHue: series(3) }),
		// A slope under 1 keeps the shifted hue rising, and so invertible.
		hueShift: where(
			series(3),
			({ cos, sin }) => cos.reduce((sum, c, k) => sum + (k + 1) * Math.hypot(c, sin[k]), 0) < 1,
			"have a slope below 1",
		),
		distance: record({
			lightness: list(3, finite),
			touching: finite,
			chroma: list(2, finite),
			hue: list(2, finite),
			power: where(positive, x => x <= 1, "be at most 1"),
			scale: positive,
		}),
	})(checkpoint, "checkpoint");
}
