import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import type { Vector } from "../../support/math/matrix.js";
import { defineSpace, type SpaceIdentity } from "../../support/colorjs/define.js";
import { checkLab, convert } from "../../support/colorjs/graph.js";
import { checkOverflow } from "../../support/math/finite.js";
import { pchip } from "../../support/math/pchip.js";

// These three numbers are part of what `helmlab` means.
const INTERVALS = 4096;
const CROWDING = 4;
const BRIGHTEST = 2.59;

/** The a and the b of the D65 grays, as functions of L. */
type GrayPath = Record<"a" | "b", (L: number) => number>;

function grayPath(space: ColorSpace): GrayPath {
	// The path bends hardest next to black, so the knots crowd there.
	const grays = Array.from({ length: INTERVALS + 1 }, (_, i) => {
		const Y = BRIGHTEST * (i / INTERVALS) ** CROWDING;
		return convert(XYZ_D65, space, XYZ_D65.white.map(x => x * Y) as Vector);
	});
	const [ls, as, bs] = [0, 1, 2].map(i => grays.map(gray => gray[i]));
	if (ls.some((L, i) => L <= ls[i - 1])) {
		throw new RangeError(`Cannot correct the grays of ${space.id}: their lightness does not rise`);
	}
	return { a: pchip(ls, as), b: pchip(ls, bs) };
}

/** Builds the form of a MetricSpace whose grays have a = b = 0: the paper's stage 10. */
export function createNeutralSpace(base: ColorSpace, options: SpaceIdentity): ColorSpace {
	let gray: GrayPath | undefined;

	function shift(lab: Vector, sign: number): Vector {
		gray ??= grayPath(base);
		const [L, a, b] = lab;
		return checkOverflow([L, a + sign * gray.a(L), b + sign * gray.b(L)], lab);
	}

	return defineSpace(
		options,
		checkLab(base),
		{ ...base.coords },
		{
			fromBase: lab => shift(lab, -1),
			toBase: lab => shift(lab, 1),
		},
	);
}
