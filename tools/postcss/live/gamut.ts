// Gamut mapping in plain CSS: a few written-out steps, each of which lowers a colour's chroma toward the gamut's edge.

import Color from "colorjs.io";
import checkpoint from "../../../checkpoints/gen-v0.11.1.json" with { type: "json" };
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";
import { linearFormOf } from "../../../support/colorjs/graph.js";
import { invert, multiply, type Matrix } from "../../../support/math/matrix.js";
import { inLCh, matrixBetween, numberText, sum, type Stage } from "./text.js";

/**
 * A step divides chroma by a power of the excess. Far outside, the excess grows faster than chroma, so a full first step
 * would overshoot. Near the edge it grows more slowly. These were tuned for the least CIEDE2000 from `gamutMap`.
 */
const POWERS = [0.45, 0.8, 1.1, 1.3];

const { alpha } = checkpoint;
const [TO_XYZ, TO_CONES] = [invert(checkpoint.M1 as Matrix), invert(checkpoint.M2 as Matrix)];

/** A row's product with (L, a, b), over its first entry, in the channels of `oklch()`. It uses no angle type. */
function polar([l, a, b]: readonly number[]): string {
	const phase = (Math.atan2(b / l, a / l) + 2 * Math.PI) % (2 * Math.PI);
	return `l + ${numberText(Math.hypot(a, b) / Math.abs(l), 4)}*c*cos(h/57.3 - ${numberText(phase, 4)})`;
}

/** How far a colour is from the gray of its lightness, where 1 is the gamut's edge. The colour is GenSpace's stage 2. */
function excessIn(gamut: Gamut): string {
	const toRGB = multiply(matrixBetween(Color.spaces["xyz-d65"], linearFormOf(Color.spaces[gamut])), TO_XYZ);
	const linear = multiply(toRGB, TO_CONES);
	// A cone signal is `y³ + αy`, and a channel is a sum of the three.
	const channels = toRGB.map((row, i) =>
		sum(
			[
				...TO_CONES.map((cone, j): [number, string] => [row[j] * cone[0] ** 3, `pow(${polar(cone)},3)`]),
				[alpha * linear[i][0], `(${polar(linear[i])})`],
			],
			5,
		),
	);
	const share = numberText(alpha * linear[0][0]);
	const gray = `l*(${numberText(1 - Number(share))}*l*l + ${share})`;
	// The small additions keep black and white from dividing by 0.
	return `max(1,1 + (max(${channels}) - 1)/(1.000001 - ${gray}),1 - min(${channels})/(1e-9 + ${gray}))`;
}

/** The stages that bring an `oklch()` carrier of stage 2 into a gamut. They leave a colour that is inside as it is. */
export function gamutStages(gamut: Gamut): Stage[] {
	const excess = excessIn(gamut);
	return POWERS.map(power => inLCh(["l", `c/pow(${excess},${numberText(power)})`, "h"]));
}
