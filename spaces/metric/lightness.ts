import { bisect } from "../../support/math/bisect.js";

// Each inverse is Halley's method, which leaves an error near the cube of its last step: a step under 1e-6
// lands within rounding. It falls back on bisection where it has not settled on a rising part of the curve.

type Curve = (L: number, k: number, p2: number, p3: number) => number;

/**
 * Both curves turn around somewhere below L = 0. A point beyond the turn counts as below the root, so a
 * target out of reach gives the turning point, or −2.
 */
function invertSlowly(curve: Curve, target: number, k: number, p2 = 0, p3 = 0): number {
	return bisect(-2, 2 * Math.abs(target) + 4, L => {
		const value = curve(L, k, p2, p3);
		return value < target || (L < 0 && curve(L - 1e-7, k, p2, p3) > value);
	});
}

/** Stage 6a: `L + t·(k + p₂(0.5 − L) + p₃t)`, where `t = L(1 − L)` and `k = p₁ + hue term`. */
export function bend(L: number, k: number, p2: number, p3: number): number {
	const t = L * (1 - L);
	return L + t * (k + p2 * (0.5 - L) + p3 * t);
}

export function unbend(target: number, k: number, p2: number, p3: number): number {
	for (let i = 0, L = target; i < 8 && target >= 0; i++) {
		const t = L * (1 - L);
		const dt = 1 - 2 * L;
		const inner = k + p2 * (0.5 - L) + 2 * p3 * t;
		const error = L + t * (inner - p3 * t) - target;
		const slope = 1 + dt * inner - p2 * t;
		L -= (error * slope) / (slope * slope - error * (dt * (p3 * dt - p2) - inner));
		if (Math.abs(error) < 1e-6 * slope) {
			return L;
		}
	}
	return invertSlowly(bend, target, k, p2, p3);
}

/** Stage 6b: `L·exp(λ·L(1 − L)²)` below 1. */
export function compressDarks(L: number, lambda: number): number {
	return L < 1 ? L * Math.exp(lambda * L * (1 - L) * (1 - L)) : L;
}

export function expandDarks(target: number, lambda: number): number {
	if (target >= 1) {
		return target;
	}
	for (let i = 0, L = target; i < 8 && target >= 0; i++) {
		// The error, the slope and the curvature are all divided by the exponential.
		const error = L - target * Math.exp(-lambda * L * (1 - L) * (1 - L));
		const rate = lambda * (1 - L) * (1 - 3 * L);
		const slope = 1 + L * rate;
		L -= (error * slope) / (slope * slope - error * (0.5 * rate * (slope + 1) + lambda * L * (3 * L - 2)));
		if (Math.abs(error) < 1e-6 * slope) {
			return L;
		}
	}
	return invertSlowly(compressDarks, target, lambda);
}
