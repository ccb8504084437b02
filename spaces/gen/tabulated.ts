// GenSpace's `fromBase` with its roots, powers and angles read from tables. It saves about a third of the time of a
// colour, and the tables take some milliseconds to fill, so only a large batch uses it.

import type { ColorSpace } from "colorjs.io/fn";
import type { GenCheckpoint } from "../../checkpoints/types.js";
import type { Step } from "../../support/colorjs/graph.js";
import { prepareCubics, solveCubics } from "../../support/math/depressedCubic.js";
import { checkOverflow } from "../../support/math/finite.js";
import { rows } from "../../support/math/rows.js";
import { errorOf, lookUp, tabulate } from "../../support/math/table.js";
import { checkpointOf } from "./create.js";
import { chromaGain, enrichmentOf, lightnessCurve, smallSin } from "./stages.js";

/** Below this square root of chroma, the chroma power is too steep for a table. */
const LEAST_ROOT = 0.125;
/** The most that a table may be off. */
const TOLERANCE = 1e-12;

/** Returns nothing for a checkpoint whose curves are too sharp for a table, as a narrow enrichment is. */
function tabulatedFromBase({
	M1,
	alpha,
	M2,
	chromaPower,
	lightnessKnots,
	enrichment,
}: GenCheckpoint): Step | undefined {
	// With `y = √α·w`, stage 1 is `w³ + w = x / α^1.5`. So α goes into the matrices on either side.
	const [toL, toM, toS] = rows(M1, alpha ** -1.5);
	const [toRawL, toRawA, toRawB] = rows(M2, Math.sqrt(alpha));
	const cones = new Float64Array(3);
	const { bend } = lightnessCurve(lightnessKnots);
	const { peakTurn, shareAt } = enrichmentOf(enrichment);
	const [gateLow, gateHigh] = enrichment.gate;
	const centerCos = Math.cos((enrichment.centerDegrees * Math.PI) / 180);
	const centerSin = Math.sin((enrichment.centerDegrees * Math.PI) / 180);

	const gainAt = (root: number): number => chromaGain(root * root, 0, chromaPower);
	const peakAt = (x: number): number => peakTurn(gateLow + x * (gateHigh - gateLow));
	// A hue is known by where it crosses the diamond `|along| + |across| = 1`, which takes no angle to find.
	const shareOnDiamond = (x: number): number => shareAt(Math.atan2(1 - Math.abs(2 * x - 1), 2 * x - 1));
	const [gains, peaks, shares] = [gainAt, peakAt, shareOnDiamond].map(tabulate);
	if (errorOf(gains, gainAt, LEAST_ROOT) > TOLERANCE || errorOf(shares, shareOnDiamond, 0) > TOLERANCE) {
		return undefined;
	}
	prepareCubics();

	return xyz => {
		// Stages 1, 2 and 4.
		cones[0] = toL(xyz[0], xyz[1], xyz[2]);
		cones[1] = toM(xyz[0], xyz[1], xyz[2]);
		cones[2] = toS(xyz[0], xyz[1], xyz[2]);
		solveCubics(cones);
		const L = bend(toRawL(cones[0], cones[1], cones[2]));
		const a = toRawA(cones[0], cones[1], cones[2]);
		const b = toRawB(cones[0], cones[1], cones[2]);

		// Stage 3.
		const root = Math.sqrt(Math.sqrt(a * a + b * b));
		const gain = root > LEAST_ROOT && root < 1 ? lookUp(gains, root) : chromaGain(a, b, chromaPower);

		// Stage 5.
		const inGate = (L - gateLow) / (gateHigh - gateLow);
		const along = a * centerCos + b * centerSin;
		const size = Math.abs(along) + Math.abs(b * centerCos - a * centerSin);
		const turns = inGate > 0 && inGate < 1 && size > 0;
		const sin = turns ? smallSin(lookUp(peaks, inGate) * lookUp(shares, (1 + along / size) / 2)) : 0;
		const cos = Math.sqrt(1 - sin * sin);
		return checkOverflow([L, gain * (a * cos - b * sin), gain * (b * cos + a * sin)], xyz);
	};
}

const built = new WeakMap<GenCheckpoint, Step | undefined>();

/** The tabulated `fromBase` of a GenSpace, built when it is first asked for. Any other space has none. */
export function tabulatedStepOf(space: ColorSpace): Step | undefined {
	const checkpoint = checkpointOf.get(space);
	if (checkpoint && !built.has(checkpoint)) {
		built.set(checkpoint, tabulatedFromBase(checkpoint));
	}
	return checkpoint && built.get(checkpoint);
}
