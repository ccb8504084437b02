import { invert, multiply } from "../../checkpoints/matrix.js";
import type { MetricCheckpoint, Vector } from "../../checkpoints/types.js";
import { bradford } from "../bradford.js";
import type { Transform } from "../define.js";
import { checkFinite } from "../finite.js";
import { rows } from "../rows.js";
import { inverseShift } from "./hue.js";
import { bend, compressDarks, expandDarks, unbend } from "./lightness.js";
import { byHue } from "./series.js";

const { abs, exp, log, sqrt } = Math;

// Stage 2 is a signed power near ½. As a square root times a small exponential, it takes V8 a third of the
// time of `**`. `excess` is the exponent less ½, and for the inverse less 2.

function compress(x: number, excess: number): number {
	const size = abs(x);
	return x && (x / sqrt(size)) * exp(excess * log(size));
}

function expand(x: number, excess: number): number {
	const size = abs(x);
	return x && x * size * exp(excess * log(size));
}

function hold(exponent: number): number {
	return exponent > 30 ? 30 : exponent < -30 ? -30 : exponent;
}

/**
 * MetricSpace to and from XYZ under `white`. Stages are numbered as in the paper. A hue is carried as its
 * unit vector `(cos, sin)`, and the chroma stages share one logarithm.
 */
export function metricTransform(checkpoint: MetricCheckpoint, white: number[]): Transform {
	const { M2, gamma, helmholtzKohlrausch: hk, lightnessCurve, darkCompression } = checkpoint;
	const M1 = multiply(checkpoint.M1, bradford(white, checkpoint.white));
	const [toL, toM, toS, toRawL, toRawA, toRawB] = rows([...M1, ...M2]);
	const [toX, toY, toZ, backToL, backToM, backToS] = rows([...invert(M1), ...invert(M2)]);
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

	/** Stage 8: what lightness adds to the logarithm of chroma, at `u = L − 0.5`. */
	const chromaGain = (u: number, byHue: number): number => hold(u * (l1 + l2 * u)) + hold(u * byHue);

	function fromBase(xyz: Vector): Vector {
		// 0–3: cones, compression, opponent channels
		const l = compress(toL(xyz[0], xyz[1], xyz[2]), downL);
		const m = compress(toM(xyz[0], xyz[1], xyz[2]), downM);
		const s = compress(toS(xyz[0], xyz[1], xyz[2]), downS);
		const a = toRawA(l, m, s);
		const b = toRawB(l, m, s);
		const rawC = sqrt(a * a + b * b);
		const logC = log(rawC);
		const rawCos = rawC ? a / rawC : 1;
		const rawSin = rawC ? b / rawC : 0;

		// 4: hue. A checkpoint keeps the shift under 1 radian.
		const turnSin = Math.sin(hueShift(rawCos, rawSin));
		const turnCos = sqrt(1 - turnSin * turnSin);
		const cos = rawCos * turnCos - rawSin * turnSin;
		const sin = rawSin * turnCos + rawCos * turnSin;

		// 5: Helmholtz–Kohlrausch. 6: the lightness curves.
		let L = toRawL(l, m, s) + (rawC && weight * rawC * exp((power - 1) * logC)) * hkByHue(cos, sin);
		L = bend(L, bendByHue(cos, sin), p2, p3);
		L = compressDarks(L, darkByHue(cos, sin));

		// 7–8: chroma
		const stretched = (logC + chromaScale(cos, sin)) * chromaPower(cos, sin);
		const C = exp(stretched + chromaGain(L - 0.5, chromaByHueLightness(cos, sin)));

		// 9, 11: lightness by hue, rotation
		L *= exp(lightnessByHue(cos, sin));
		return checkFinite(
			[L, C * (cos * rotationCos - sin * rotationSin), C * (sin * rotationCos + cos * rotationSin)],
			xyz,
		);
	}

	function toBase(lab: Vector): Vector {
		// 11, 9. Without chroma the hue is the one that stage 4 makes of 0.
		const C = sqrt(lab[1] * lab[1] + lab[2] * lab[2]);
		const cos = C ? (lab[1] * rotationCos + lab[2] * rotationSin) / C : Math.cos(hueShift(1, 0));
		const sin = C ? (lab[2] * rotationCos - lab[1] * rotationSin) / C : Math.sin(hueShift(1, 0));
		let L = lab[0] / exp(lightnessByHue(cos, sin));

		// 8–7: chroma
		const stretched = log(C) - chromaGain(L - 0.5, chromaByHueLightness(cos, sin));
		const logC = stretched / chromaPower(cos, sin) - chromaScale(cos, sin);
		const rawC = exp(logC);

		// 6–5: lightness
		L = expandDarks(L, darkByHue(cos, sin));
		L = unbend(L, bendByHue(cos, sin), p2, p3);
		L -= (rawC && weight * rawC * exp((power - 1) * logC)) * hkByHue(cos, sin);

		// 4: hue
		const turnSin = Math.sin(unshiftHue(cos, sin));
		const turnCos = sqrt(1 - turnSin * turnSin);
		const a = rawC * (cos * turnCos - sin * turnSin);
		const b = rawC * (sin * turnCos + cos * turnSin);

		// 3–0: opponent channels, compression, cones
		const l = expand(backToL(L, a, b), upL);
		const m = expand(backToM(L, a, b), upM);
		const s = expand(backToS(L, a, b), upS);
		return checkFinite([toX(l, m, s), toY(l, m, s), toZ(l, m, s)], lab);
	}

	return { fromBase, toBase };
}
