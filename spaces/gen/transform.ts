import type { GenCheckpoint } from "../../checkpoints/types.js";
import type { Transform } from "../../support/colorjs/define.js";
import { checkOverflow } from "../../support/math/finite.js";
import { invert, type Vector } from "../../support/math/matrix.js";
import { rows } from "../../support/math/rows.js";
import { chromaGain, coneResponse, enrichmentOf, lightnessCurve, smallSin } from "./stages.js";

/** GenSpace to and from XYZ D65. The stages are numbered as in the paper. */
export function genTransform({
	M1,
	alpha,
	M2,
	chromaPower,
	lightnessKnots,
	enrichment,
}: GenCheckpoint): Transform {
	const M = { M1, M1_INV: invert(M1), M2, M2_INV: invert(M2) };
	const [toL, toM, toS] = rows(M1);
	const [toX, toY, toZ] = rows(M.M1_INV);
	const { compress, expand } = coneResponse(alpha);
	const [toRawL, toRawA, toRawB] = rows(M2);
	const [backToL, backToM, backToS] = rows(M.M2_INV);
	const { bend, unbend } = lightnessCurve(lightnessKnots);
	const { enrich, unenrich } = enrichmentOf(enrichment);

	function fromBase(xyz: Vector): Vector {
		// 1. Cone signals, compressed.
		const l = compress(toL(xyz[0], xyz[1], xyz[2]));
		const m = compress(toM(xyz[0], xyz[1], xyz[2]));
		const s = compress(toS(xyz[0], xyz[1], xyz[2]));
		// 2. Opponent axes.
		const a = toRawA(l, m, s);
		const b = toRawB(l, m, s);
		// 3. The chroma power.
		const gain = chromaGain(a, b, chromaPower);
		// 4. The lightness curve.
		const L = bend(toRawL(l, m, s));
		// 5. The enrichment, which turns the hue.
		const sin = smallSin(enrich(L, a, b));
		const cos = Math.sqrt(1 - sin * sin);
		return checkOverflow([L, gain * (a * cos - b * sin), gain * (b * cos + a * sin)], xyz);
	}

	function toBase(lab: Vector): Vector {
		// 5.
		const sin = smallSin(unenrich(lab[0], lab[1], lab[2]));
		const cos = Math.sqrt(1 - sin * sin);
		// 4.
		const L = unbend(lab[0]);
		// 3.
		const gain = chromaGain(lab[1], lab[2], 1 / chromaPower);
		const a = gain * (lab[1] * cos + lab[2] * sin);
		const b = gain * (lab[2] * cos - lab[1] * sin);
		// 2 and 1.
		const l = expand(backToL(L, a, b));
		const m = expand(backToM(L, a, b));
		const s = expand(backToS(L, a, b));
		return checkOverflow([toX(l, m, s), toY(l, m, s), toZ(l, m, s)], lab);
	}

	return { fromBase, toBase, M };
}
