import { finite, header, list, matrix, positive, record, series, where, type Rule } from "./rules.js";
import type { FourierSeries } from "../support/math/fourier.js";
import type { MetricCheckpoint } from "./types.js";

/**
 * ΔE holds `|L − 0.5|` to this in its lightness weight `S_L = 1 + sL·(L − 0.5)²`. Unheld, v21's weight
 * crosses zero at L = 1.545, inside Display P3. sRGB ends at L = 1.3271, so no sRGB pair is affected.
 */
export const MAX_LIGHTNESS_OFFSET = 0.85;

/** A series that stays within ±1. */
function smallSeries(harmonics: number): Rule<FourierSeries> {
	return where(
		series(harmonics),
		({ cos, sin }) => cos.reduce((sum, c, k) => sum + Math.hypot(c, sin[k]), 0) < 1,
		"have amplitudes that sum to less than 1",
	);
}

/** Returns a checked copy of a MetricSpace checkpoint, or throws with the path of the first bad field. */
export function readMetric(checkpoint: unknown): MetricCheckpoint {
	const notNegative = where(finite, x => x >= 0, "not be negative");

	return record<MetricCheckpoint>({
		...header("metric"),
		white: list(3, positive),
		M1: matrix,
		gamma: list(3, positive),
		M2: matrix,
		hueShift: smallSeries(4),
		helmholtzKohlrausch: record({ weight: finite, power: positive, hue: series(2) }),
		lightnessCurve: record({ p: list(3, finite), hue: series(1) }),
		darkCompression: record({ base: finite, hue: series(1) }),
		chromaScale: series(4),
		// Chroma is raised to 1 + F(h), which has to stay positive.
		chromaPower: smallSeries(2),
		chromaByLightness: list(2, finite),
		chromaByHueLightness: series(2),
		lightnessByHue: series(2),
		rotationDegrees: finite,
		distance: record({
			sL: where(finite, sL => 1 + sL * MAX_LIGHTNESS_OFFSET ** 2 > 0, "keep S_L above 0"),
			sC: notNegative,
			wC: positive,
			p: positive,
			c: notNegative,
			q: positive,
		}),
	})(checkpoint, "checkpoint");
}
