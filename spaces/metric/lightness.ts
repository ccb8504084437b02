import { bisect } from "../../support/math/bisect.js";

// Each inverse solves f(L) = curve(L) − target = 0 by Halley's method:
//
//     L ← L − f·f′ / (f′² − f·f″/2)
//
// In the code, `error` is f and `slope` is f′. A step leaves an error near the cube of the last one, so after a step under
// 1e-6 the result is within rounding. Where the steps do not settle on a rising part of the curve, bisection takes over.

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

/**
 * The inverse of `bend`. With t′ = 1 − 2L, t″ = −2, and `inner` = k + p₂(0.5 − L) + 2p₃t:
 *
 *     f     = L + t·(inner − p₃t) − target
 *     f′    = 1 + t′·inner − p₂t
 *     f″/2  = t′·(p₃t′ − p₂) − inner,   since inner′ = 2p₃t′ − p₂
 */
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

/**
 * The inverse of `compressDarks`. Let g = λL(1 − L)², so that `rate` = g′ = λ(1 − L)(1 − 3L) and g″ = 2λ(3L − 2). Halley's step
 * is the same if f, f′ and f″ are all divided by eᵍ, which leaves one exponential to work out:
 *
 *     f / eᵍ     = L − target·e⁻ᵍ
 *     f′ / eᵍ    = 1 + L·g′
 *     f″ / 2eᵍ   = (g′·(2 + L·g′) + L·g″) / 2 = g′·(slope + 1) / 2 + λL(3L − 2)
 */
export function expandDarks(target: number, lambda: number): number {
	if (target >= 1) {
		return target;
	}
	for (let i = 0, L = target; i < 8 && target >= 0; i++) {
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
