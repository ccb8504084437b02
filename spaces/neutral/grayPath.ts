import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { defineSpace, type SpaceIdentity } from "../../support/colorjs/define.js";
import { checkLab, convert } from "../../support/colorjs/graph.js";
import { checkOverflow } from "../../support/math/finite.js";
import type { Vector } from "../../support/math/matrix.js";

/** The a and the b of the D65 gray that has lightness L. */
export type GrayPath = (L: number) => [a: number, b: number];

/** The coordinates of the D65 gray with luminance Y. */
export function grayAt(space: ColorSpace, Y: number): Vector {
	return convert(XYZ_D65, space, XYZ_D65.white.map(x => x * Y) as Vector);
}

/** Defines the space that is `base` less its gray path. The path is built on first use. */
export function withoutGrayPath(
	base: ColorSpace,
	identity: SpaceIdentity,
	buildPath: () => GrayPath,
): ColorSpace {
	let path: GrayPath | undefined;

	function shift(lab: Vector, sign: number): Vector {
		const [L, a, b] = lab;
		const [grayA, grayB] = (path ??= buildPath())(L);
		return checkOverflow([L, a + sign * grayA, b + sign * grayB], lab);
	}

	return defineSpace(
		identity,
		checkLab(base),
		{ ...base.coords },
		{ fromBase: lab => shift(lab, -1), toBase: lab => shift(lab, 1) },
	);
}
