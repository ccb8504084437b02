import type { ColorSpace } from "colorjs.io/fn";
import type { SpaceIdentity } from "../../support/colorjs/define.js";
import { coded } from "../../support/errors.js";
import { pchip } from "../../support/math/pchip.js";
import { grayAt, withoutGrayPath, type GrayPath } from "./grayPath.js";

// The table of grays is at Y = BRIGHTEST · (i / INTERVALS)^CROWDING. Changing it would change the meaning of `helmlab`.
const INTERVALS = 4096;
const CROWDING = 4;
const BRIGHTEST = 2.59;

function grayPathOf(space: ColorSpace): GrayPath {
	// The path bends hardest next to black, so the knots crowd there.
	const grays = Array.from({ length: INTERVALS + 1 }, (_, i) =>
		grayAt(space, BRIGHTEST * (i / INTERVALS) ** CROWDING),
	);
	const [ls, as, bs] = [0, 1, 2].map(i => grays.map(gray => gray[i]));
	if (ls.some((L, i) => L <= ls[i - 1])) {
		throw coded(
			"HELMLAB_INVALID_CHECKPOINT",
			new RangeError(`Cannot correct the grays of ${space.id}: their lightness does not rise`),
		);
	}
	const [a, b] = [pchip(ls, as), pchip(ls, bs)];
	return L => [a(L), b(L)];
}

/** Builds the form of a MetricSpace whose grays have a = b = 0: the paper's stage 10. */
export function createNeutralSpace(base: ColorSpace, options: SpaceIdentity): ColorSpace {
	return withoutGrayPath(base, options, () => grayPathOf(base));
}
