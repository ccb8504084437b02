// The neutral correction of the Helmlab 2026 specification, appendix B.

import type { ColorSpace } from "colorjs.io/fn";
import type { SpaceIdentity } from "../../support/colorjs/define.js";
import { pchip, threePointSlope } from "../../support/math/pchip.js";
import { grayAt, withoutGrayPath, type GrayPath } from "./grayPath.js";

/** The Y of each gray in the table. */
function luminances(): number[] {
	const upTo = (from: number, to: number, steps: number): number[] =>
		Array.from({ length: steps }, (_, i) => from + ((to - from) * (i + 1)) / steps);
	return [0, 0.001, ...upTo(0.001, 0.01, 9), ...upTo(0.01, 0.1, 19), ...upTo(0.1, 2, 225)];
}

function rotated(a: number, b: number, angle: number): [number, number] {
	const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
	return [a * cos - b * sin, a * sin + b * cos];
}

/** PCHIP is not linear in its values, so the grays are interpolated before the space's last rotation, as specified. */
function grayPathOf(space: ColorSpace, rotation: number): GrayPath {
	const grays = luminances()
		.map(Y => grayAt(space, Y))
		.map(([L, a, b]) => [L, ...rotated(a, b, -rotation)]);
	// A level piece after the last gray makes the slope there 0.
	const [lastL, ...lastAxes] = grays[grays.length - 1];
	grays.push([lastL + 1, ...lastAxes]);

	const [ls, as, bs] = [0, 1, 2].map(i => grays.map(gray => gray[i]));
	const [a, b] = [as, bs].map(values => pchip(ls, values, threePointSlope(ls, values)));
	return L => rotated(a(L), b(L), rotation);
}

export function createSpecifiedNeutralSpace(
	base: ColorSpace,
	{ rotationDegrees }: { rotationDegrees: number },
	identity: SpaceIdentity,
): ColorSpace {
	return withoutGrayPath(base, identity, () => grayPathOf(base, (rotationDegrees * Math.PI) / 180));
}
