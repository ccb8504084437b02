import type { GenCheckpoint } from "../../checkpoints/types.js";
import type { Transform } from "../../support/colorjs/define.js";
import { prepareCubics, solveCubics } from "../../support/math/depressedCubic.js";
import { checkOverflow } from "../../support/math/finite.js";
import { invert, type Vector } from "../../support/math/matrix.js";
import { rows } from "../../support/math/rows.js";
import { emptyTable, lookUp, tabulate } from "../../support/math/table.js";

const CELLS = 256;

/** Taylor's series, for the turns of under 0.2 that a checkpoint allows. */
function smallSin(x: number): number {
	const xx = x * x;
	return x + x * xx * (-1 / 6 + xx * (1 / 120 - xx * (1 / 5040)));
}

/** GenSpace to and from XYZ D65. */
export function genTransform({
	M1,
	alpha,
	M2,
	chromaPower,
	lightnessKnots,
	enrichment,
}: GenCheckpoint): Transform {
	const M = { M1, M1_INV: invert(M1), M2, M2_INV: invert(M2) };
	// Stage 1 finds the real y with `y³ + αy = x` for each cone signal x. With `y = √α·w`, that is `w³ + w = x / α^1.5`, so α goes into the matrices on either side.
	const [toL, toM, toS] = rows(M1, alpha ** -1.5);
	const [toRawL, toRawA, toRawB] = rows(M2, Math.sqrt(alpha));
	const [backToL, backToM, backToS] = rows(M.M2_INV);
	const [toX, toY, toZ] = rows(M.M1_INV);
	const knots = Float64Array.from(lightnessKnots);
	const cones = new Float64Array(3);
	/** For each cell of L, the last knot at or below its start: where `unbend` begins to look. */
	const firstKnot = Array.from({ length: CELLS }, (_, cell) =>
		knots.findLastIndex(knot => knot <= cell / CELLS),
	);
	const { amplitude, centerDegrees, sigma, gate } = enrichment;
	const [gateLow, gateHigh] = gate;
	const gateMiddle = (gateLow + gateHigh) / 2;
	const gateRate = Math.PI / 2 / (gateHigh - gateLow);
	const center = (centerDegrees * Math.PI) / 180;
	const centerCos = Math.cos(center);
	const centerSin = Math.sin(center);
	const falloff = -0.5 / sigma ** 2;

	/** Stage 1, backwards. */
	const expand = (y: number): number => y * (y * y + alpha);

	/** Stage 3, both ways: the factor on a and b that raises chroma to `power`. */
	const chromaGain = (a: number, b: number, power: number): number => {
		const squared = a * a + b * b;
		return squared === 0 ? 0 : Math.exp(0.5 * (power - 1) * Math.log(squared));
	};

	/** Stage 4: piecewise linear through `(i / 20, knots[i])`. */
	const bend = (L: number): number => {
		if (!(L > 0 && L < 1)) {
			return L;
		}
		const i = (L * 20) | 0;
		return knots[i] + (L * 20 - i) * (knots[i + 1] - knots[i]);
	};

	const unbend = (L: number): number => {
		if (!(L > 0 && L < 1)) {
			return L;
		}
		let i = firstKnot[Math.floor(L * CELLS)];
		while (knots[i + 1] < L) {
			i++;
		}
		return (i + (L - knots[i]) / (knots[i + 1] - knots[i])) / 20;
	};

	/** The most that stage 5 turns any hue at this lightness. `sin πt = 1 − 2 sin²(π(t − ½)/2)` keeps the angle small, and so fast. */
	const peakTurn = (L: number): number => {
		const sin = Math.sin(gateRate * (L - gateMiddle));
		const wave = 1 - 2 * sin * sin;
		return L > gateLow && L < gateHigh ? amplitude * wave * wave : 0;
	};

	/** The hue of `(a, b)` less the centre, within ±π. */
	const offCenter = (a: number, b: number): number =>
		Math.atan2(b * centerCos - a * centerSin, a * centerCos + b * centerSin);

	/** Stage 5: the turn that keeps blues from going purple as they lighten. */
	const enrich = (peak: number, delta: number): number => peak * Math.exp(falloff * delta * delta);

	/**
	 * The turn that left a hue `turned` off the centre, by Newton's method. A checkpoint's limits keep the
	 * slope near 1.
	 */
	const unenrich = (peak: number, turned: number): number => {
		let turn = 0;
		for (let i = 0, step = 1; i < 20 && Math.abs(step) > 2e-8; i++) {
			const delta = turned - turn - 2 * Math.PI * Math.trunc((turned - turn) / Math.PI);
			const forward = enrich(peak, delta);
			step = (forward - turn) / (1 + 2 * falloff * delta * forward);
			turn += step;
		}
		return turn;
	};

	// `fromBase` reads stages 3 and 5 from tables of the functions above, whose powers and angles would take half of its time.
	const [gainByRootOfChroma, peakInGate, shareByHue] = [emptyTable(), emptyTable(), emptyTable()];
	let hasTables = false;

	function buildTables(): void {
		prepareCubics();
		tabulate(gainByRootOfChroma, root => chromaGain(root * root, 0, chromaPower));
		tabulate(peakInGate, x => peakTurn(gateLow + x * (gateHigh - gateLow)));
		// A hue is known by where it crosses the diamond `|along| + |across| = 1`, which takes no angle to find.
		tabulate(shareByHue, x => enrich(1, Math.atan2(1 - Math.abs(2 * x - 1), 2 * x - 1)));
		hasTables = true;
	}

	function fromBase(xyz: Vector): Vector {
		if (!hasTables) {
			buildTables();
		}
		// Stages 1, 2 and 4.
		cones[0] = toL(xyz[0], xyz[1], xyz[2]);
		cones[1] = toM(xyz[0], xyz[1], xyz[2]);
		cones[2] = toS(xyz[0], xyz[1], xyz[2]);
		solveCubics(cones);
		const L = bend(toRawL(cones[0], cones[1], cones[2]));
		const a = toRawA(cones[0], cones[1], cones[2]);
		const b = toRawB(cones[0], cones[1], cones[2]);

		// Stage 3. Near gray, the power is too steep for a table.
		const root = Math.sqrt(Math.sqrt(a * a + b * b));
		const gain = root > 0.125 && root < 1 ? lookUp(gainByRootOfChroma, root) : chromaGain(a, b, chromaPower);

		// Stage 5.
		const inGate = (L - gateLow) / (gateHigh - gateLow);
		const along = a * centerCos + b * centerSin;
		const size = Math.abs(along) + Math.abs(b * centerCos - a * centerSin);
		const turns = inGate > 0 && inGate < 1 && size > 0;
		const sin = turns ? smallSin(lookUp(peakInGate, inGate) * lookUp(shareByHue, (1 + along / size) / 2)) : 0;
		const cos = Math.sqrt(1 - sin * sin);
		return checkOverflow([L, gain * (a * cos - b * sin), gain * (b * cos + a * sin)], xyz);
	}

	function toBase(lab: Vector): Vector {
		const peak = peakTurn(lab[0]);
		const sin = peak === 0 ? 0 : smallSin(unenrich(peak, offCenter(lab[1], lab[2])));
		const cos = Math.sqrt(1 - sin * sin);
		const L = unbend(lab[0]);
		const gain = chromaGain(lab[1], lab[2], 1 / chromaPower);
		const a = gain * (lab[1] * cos + lab[2] * sin);
		const b = gain * (lab[2] * cos - lab[1] * sin);
		const l = expand(backToL(L, a, b));
		const m = expand(backToM(L, a, b));
		const s = expand(backToS(L, a, b));
		return checkOverflow([toX(l, m, s), toY(l, m, s), toZ(l, m, s)], lab);
	}

	return { fromBase, toBase, M };
}
