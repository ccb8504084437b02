import { opponentMatrix } from "../../checkpoints/readBroad.js";
import type { BroadCheckpoint } from "../../checkpoints/types.js";
import type { Transform } from "../../support/colorjs/define.js";
import { clamp } from "../../support/math/clamp.js";
import { checkOverflow } from "../../support/math/finite.js";
import { byHue } from "../../support/math/fourier.js";
import { inverseShift } from "../../support/math/inverseShift.js";
import { invert, type Vector } from "../../support/math/matrix.js";
import { rows } from "../../support/math/rows.js";

/** The broad space to and from XYZ under `white`. A hue is carried as its unit vector `(cos, sin)`. */
export function broadTransform(checkpoint: BroadCheckpoint, white: number[]): Transform {
	const toCones = checkpoint.cones.map(row => row.map((x, i) => x / white[i]));
	const toOpponents = opponentMatrix(checkpoint.opponents);
	const [toL, toM, toS] = rows(toCones);
	const [toLightness, toRawA, toRawB] = rows(toOpponents);
	const [backToL, backToM, backToS] = rows(invert(toOpponents));
	const [toX, toY, toZ] = rows(invert(toCones));
	const { power, offset } = checkpoint.compression;
	const { gain, rate, byLightness } = checkpoint.chroma;
	const chromaByHue = byHue(checkpoint.chroma.byHue);
	const hueShift = byHue(checkpoint.hueShift);
	const unshiftHue = inverseShift(checkpoint.hueShift);
	const floor = Math.exp(power * Math.log(offset));
	const span = Math.exp(power * Math.log(1 + offset)) - floor;

	/** A power curve from (0, 0) to (1, 1), odd in x. The offset gives it a finite slope at 0. */
	const compress = (x: number): number =>
		(Math.sign(x) * (Math.exp(power * Math.log(Math.abs(x) + offset)) - floor)) / span;

	const expand = (y: number): number =>
		Math.sign(y) * (Math.exp(Math.log(Math.abs(y) * span + floor) / power) - offset);

	/** The factor on raw chroma inside the logarithm. It was fitted between black and white, and is held there. */
	const chromaRate = (L: number, cos: number, sin: number): number =>
		rate * Math.exp(chromaByHue(cos, sin) + byLightness * (clamp(L, 0, 1) - 0.5));

	function fromBase(xyz: Vector): Vector {
		const l = compress(toL(xyz[0], xyz[1], xyz[2]));
		const m = compress(toM(xyz[0], xyz[1], xyz[2]));
		const s = compress(toS(xyz[0], xyz[1], xyz[2]));
		const L = toLightness(l, m, s);
		const a = toRawA(l, m, s);
		const b = toRawB(l, m, s);
		const rawC = Math.sqrt(a * a + b * b);
		if (rawC === 0) {
			return [L, 0, 0];
		}
		const cos = a / rawC;
		const sin = b / rawC;
		const C = (gain * Math.log(1 + rawC * chromaRate(L, cos, sin))) / rate;

		// A checkpoint keeps the shift under 1 radian.
		const turnSin = Math.sin(hueShift(cos, sin));
		const turnCos = Math.sqrt(1 - turnSin * turnSin);
		return checkOverflow([L, C * (cos * turnCos - sin * turnSin), C * (sin * turnCos + cos * turnSin)], xyz);
	}

	/** Undoes the hue shift and the chroma curve. */
	function rawAxes([L, a, b]: Vector): [number, number] {
		const C = Math.sqrt(a * a + b * b);
		if (C === 0) {
			return [0, 0];
		}
		const hue = Math.atan2(b, a) + unshiftHue(a / C, b / C);
		const cos = Math.cos(hue);
		const sin = Math.sin(hue);
		const rawC = Math.expm1((C * rate) / gain) / chromaRate(L, cos, sin);
		return [rawC * cos, rawC * sin];
	}

	function toBase(lab: Vector): Vector {
		const [a, b] = rawAxes(lab);
		const l = expand(backToL(lab[0], a, b));
		const m = expand(backToM(lab[0], a, b));
		const s = expand(backToS(lab[0], a, b));
		return checkOverflow([toX(l, m, s), toY(l, m, s), toZ(l, m, s)], lab);
	}

	return { fromBase, toBase };
}
