// The stages of GenSpace that are more than a matrix, each with its inverse beside it.

import type { GenCheckpoint } from "../../checkpoints/types.js";

type Curve = (x: number) => number;
/** An angle, in radians, for a colour's L, a and b. */
type Turn = (L: number, a: number, b: number) => number;

/** Stage 1: a cone signal x becomes the real y with `y³ + αy = x`. */
export function coneResponse(alpha: number): { compress: Curve; expand: Curve } {
	const third = alpha / 3;
	const [thirdSquared, thirdCubed] = [third ** 2, third ** 3];
	return {
		// Cardano's `u − w` is written `x / (u² + uw + w²)`, which does not cancel near 0.
		compress: (x): number => {
			const half = Math.abs(x) / 2;
			const u = Math.cbrt(half + Math.sqrt(half * half + thirdCubed));
			const uu = u * u;
			return (x * uu) / (uu * (uu + third) + thirdSquared);
		},
		expand: y => y * (y * y + alpha),
	};
}

/** Stage 3: the factor on a and b that raises chroma to `power`. With `1 / power` it is the inverse. */
export function chromaGain(a: number, b: number, power: number): number {
	const squared = a * a + b * b;
	return squared === 0 ? 0 : Math.exp(0.5 * (power - 1) * Math.log(squared));
}

/** Stage 4: piecewise linear through `(i / 20, knots[i])`, and unchanged outside 0 to 1. */
export function lightnessCurve(knots: number[]): { bend: Curve; unbend: Curve } {
	return {
		bend: (L): number => {
			if (!(L > 0 && L < 1)) {
				return L;
			}
			const i = Math.floor(L * 20);
			return knots[i] + (L * 20 - i) * (knots[i + 1] - knots[i]);
		},
		unbend: (L): number => {
			if (!(L > 0 && L < 1)) {
				return L;
			}
			let i = Math.floor(L * 20);
			while (knots[i] > L) {
				i--;
			}
			while (knots[i + 1] < L) {
				i++;
			}
			return (i + (L - knots[i]) / (knots[i + 1] - knots[i])) / 20;
		},
	};
}

/** Taylor's series for the sine, exact to rounding for the turns of under 0.2 that a checkpoint allows. */
export function smallSin(x: number): number {
	const xx = x * x;
	return x + x * xx * (-1 / 6 + xx * (1 / 120 + xx * (-1 / 5040 + xx * (1 / 362880))));
}

interface Enrichment {
	/** The most that any hue turns at a lightness. */
	peakTurn: Curve;
	/** The share of the peak for a hue that is so many radians from the centre. */
	shareAt: Curve;
	/** The turn to give a colour. */
	enrich: Turn;
	/** The turn that a colour was given. */
	unenrich: Turn;
}

/** Stage 5: the turn of hue that keeps blues from going purple as they lighten. */
export function enrichmentOf({
	amplitude,
	centerDegrees,
	sigma,
	gate,
}: GenCheckpoint["enrichment"]): Enrichment {
	const [gateLow, gateHigh] = gate;
	const gateRate = Math.PI / (gateHigh - gateLow);
	const centerCos = Math.cos((centerDegrees * Math.PI) / 180);
	const centerSin = Math.sin((centerDegrees * Math.PI) / 180);
	const falloff = -0.5 / sigma ** 2;
	// Newton's method doubles its digits at each step, so what is left after a step this small is rounding.
	const lastStep = 2e-8 * Math.min(sigma, 1);

	const peakTurn: Curve = L =>
		L > gateLow && L < gateHigh ? amplitude * Math.sin(gateRate * (L - gateLow)) ** 2 : 0;
	const shareAt: Curve = delta => Math.exp(falloff * delta * delta);
	/** The hue of `(a, b)` less the centre, within ±π. */
	const offCenter = (a: number, b: number): number =>
		Math.atan2(b * centerCos - a * centerSin, a * centerCos + b * centerSin);

	const enrich: Turn = (L, a, b) => {
		const peak = peakTurn(L);
		return peak === 0 ? 0 : peak * shareAt(offCenter(a, b));
	};

	// Newton's method. A checkpoint's limits keep the slope well above 0.
	const unenrich: Turn = (L, a, b) => {
		const peak = peakTurn(L);
		if (peak === 0) {
			return 0;
		}
		const turned = offCenter(a, b);
		let turn = 0;
		for (let i = 0, step = 1; i < 20 && Math.abs(step) > lastStep; i++) {
			const delta = turned - turn - 2 * Math.PI * Math.trunc((turned - turn) / Math.PI);
			const forward = peak * shareAt(delta);
			step = (forward - turn) / (1 + 2 * falloff * delta * forward);
			turn += step;
		}
		return turn;
	};

	return { peakTurn, shareAt, enrich, unenrich };
}
