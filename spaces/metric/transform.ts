import type { MetricCheckpoint } from "../../checkpoints/types.js";
import type { Transform } from "../../support/colorjs/define.js";
import { bradford } from "../../support/math/bradford.js";
import { checkOverflow } from "../../support/math/finite.js";
import { byHue } from "../../support/math/fourier.js";
import { inverseShift } from "../../support/math/inverseShift.js";
import { invert, multiply, type Vector } from "../../support/math/matrix.js";
import { rows } from "../../support/math/rows.js";
import { bend, compressDarks, expandDarks, unbend } from "./lightness.js";

// Stage 2 is a signed power near ½. As a square root times a small exponential, it takes V8 a third of the
// time of `**`. `excess` is the exponent less ½, and for the inverse less 2.

function compress(x: number, excess: number): number {
	const size = Math.abs(x);
	return x === 0 ? 0 : (x / Math.sqrt(size)) * Math.exp(excess * Math.log(size));
}

function expand(x: number, excess: number): number {
	const size = Math.abs(x);
	return x === 0 ? 0 : x * size * Math.exp(excess * Math.log(size));
}

/**
 * Raw chroma under this share of raw lightness is rounding noise, and counts as 0. Lightness depends on hue
 * even there, so a hue read from the noise would move it by up to a third.
 */
const NOISE = 1e-13;

function hold(exponent: number): number {
	return exponent > 30 ? 30 : exponent < -30 ? -30 : exponent;
}

/**
 * MetricSpace to and from XYZ under `white`. Stages are numbered as in the paper. A hue is carried as its
 * unit vector `(cos, sin)`, and the chroma stages share one logarithm.
 */
export function metricTransform(checkpoint: MetricCheckpoint, white: number[]): Transform {
	const { M1, M2, gamma, helmholtzKohlrausch: hk, lightnessCurve, darkCompression } = checkpoint;
	const adaptation = bradford(white, checkpoint.white);
	const toCones = multiply(M1, adaptation);
	const [toL, toM, toS] = rows(toCones);
	const [toRawL, toRawA, toRawB] = rows(M2);
	const [backToL, backToM, backToS] = rows(invert(M2));
	const [toX, toY, toZ] = rows(invert(toCones));
	const [downL, downM, downS] = gamma.map(g => g - 0.5);
	const [upL, upM, upS] = gamma.map(g => 1 / g - 2);
	const hueShift = byHue(checkpoint.hueShift);
	const unshiftHue = inverseShift(checkpoint.hueShift);
	const { weight, power } = hk;
	const hkByHue = byHue(hk.hue, 1);
	const [p1, p2, p3] = lightnessCurve.p;
	const bendByHue = byHue(lightnessCurve.hue, p1);
	const darkByHue = byHue(darkCompression.hue, darkCompression.base);
	const chromaScale = byHue(checkpoint.chromaScale);
	const chromaPower = byHue(checkpoint.chromaPower, 1);
	const [l1, l2] = checkpoint.chromaByLightness;
	const chromaByHueLightness = byHue(checkpoint.chromaByHueLightness);
	const lightnessByHue = byHue(checkpoint.lightnessByHue);
	const rotation = (checkpoint.rotationDegrees * Math.PI) / 180;
	const rotationCos = Math.cos(rotation);
	const rotationSin = Math.sin(rotation);
	// Without chroma the hue is the one that stage 4 makes of 0.
	const huelessCos = Math.cos(hueShift(1, 0));
	const huelessSin = Math.sin(hueShift(1, 0));

	/** Stage 8: what lightness adds to the logarithm of chroma, at `u = L − 0.5`. */
	const chromaGain = (u: number, byHue: number): number => hold(u * (l1 + l2 * u)) + hold(u * byHue);

	function fromBase(xyz: Vector): Vector {
		// 0–3: cones, compression, opponent channels
		const l = compress(toL(xyz[0], xyz[1], xyz[2]), downL);
		const m = compress(toM(xyz[0], xyz[1], xyz[2]), downM);
		const s = compress(toS(xyz[0], xyz[1], xyz[2]), downS);
		const a = toRawA(l, m, s);
		const b = toRawB(l, m, s);
		const rawL = toRawL(l, m, s);
		const length = Math.sqrt(a * a + b * b);
		const hasHue = length > NOISE * Math.abs(rawL);
		const rawC = hasHue ? length : 0;
		const rawCos = hasHue ? a / length : 1;
		const rawSin = hasHue ? b / length : 0;
		const logC = Math.log(rawC);

		// 4: hue. A checkpoint keeps the shift under 1 radian.
		const turnSin = Math.sin(hueShift(rawCos, rawSin));
		const turnCos = Math.sqrt(1 - turnSin * turnSin);
		const cos = rawCos * turnCos - rawSin * turnSin;
		const sin = rawSin * turnCos + rawCos * turnSin;

		// 5: Helmholtz–Kohlrausch. One factor of C^power is taken out, since `exp` is quicker on a small exponent.
		const lift = hasHue ? weight * rawC * Math.exp((power - 1) * logC) : 0;
		let L = rawL + lift * hkByHue(cos, sin);

		// 6: the lightness curves
		L = bend(L, bendByHue(cos, sin), p2, p3);
		L = compressDarks(L, darkByHue(cos, sin));

		// 7–8: chroma
		const stretched = (logC + chromaScale(cos, sin)) * chromaPower(cos, sin);
		const C = Math.exp(stretched + chromaGain(L - 0.5, chromaByHueLightness(cos, sin)));

		// 9, 11: lightness by hue, rotation
		L *= Math.exp(lightnessByHue(cos, sin));
		return checkOverflow(
			[L, C * (cos * rotationCos - sin * rotationSin), C * (sin * rotationCos + cos * rotationSin)],
			xyz,
		);
	}

	function toBase(lab: Vector): Vector {
		// 11, 9
		const C = Math.sqrt(lab[1] * lab[1] + lab[2] * lab[2]);
		const cos = C === 0 ? huelessCos : (lab[1] * rotationCos + lab[2] * rotationSin) / C;
		const sin = C === 0 ? huelessSin : (lab[2] * rotationCos - lab[1] * rotationSin) / C;
		let L = lab[0] / Math.exp(lightnessByHue(cos, sin));

		// 8–7: chroma
		const stretched = Math.log(C) - chromaGain(L - 0.5, chromaByHueLightness(cos, sin));
		const logC = stretched / chromaPower(cos, sin) - chromaScale(cos, sin);
		const rawC = Math.exp(logC);

		// 6–5: lightness
		L = expandDarks(L, darkByHue(cos, sin));
		L = unbend(L, bendByHue(cos, sin), p2, p3);
		L -= weight * Math.exp(power * logC) * hkByHue(cos, sin);
		if (C > 0 && rawC <= NOISE * Math.abs(L)) {
			return toBase([lab[0], 0, 0]);
		}

		// 4: hue
		const turnSin = Math.sin(unshiftHue(cos, sin));
		const turnCos = Math.sqrt(1 - turnSin * turnSin);
		const a = rawC * (cos * turnCos - sin * turnSin);
		const b = rawC * (sin * turnCos + cos * turnSin);

		// 3–0: opponent channels, compression, cones
		const l = expand(backToL(L, a, b), upL);
		const m = expand(backToM(L, a, b), upM);
		const s = expand(backToS(L, a, b), upS);
		return checkOverflow([toX(l, m, s), toY(l, m, s), toZ(l, m, s)], lab);
	}

	const M = {
		CAT_TO_HELM: adaptation,
		CAT_FROM_HELM: invert(adaptation),
		M1,
		M1_INV: invert(M1),
		M2,
		M2_INV: invert(M2),
	};
	return { fromBase, toBase, M };
}
