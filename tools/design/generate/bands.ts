// Near blue, the most chroma that a gamut holds jumps from one lightness to the next. In a fine ramp that shows as a band.

import type { PlainColorObject } from "colorjs.io";
import { encode, rgbGamut, type Gamut } from "../../../spaces/gamut/rgbGamut.js";
import { HelmGen } from "../../../spaces/helmgen.js";
import { convert } from "../../../support/colorjs/graph.js";
import { bisect } from "../../../support/math/bisect.js";
import { lerp, type Vector } from "../../../support/math/matrix.js";
import { ciede2000 } from "../color/vision.js";
import { isNearFold } from "./gradient/path.js";

/** The lightness on each side of a jump over which it is spread. A ramp with wider steps shows no band, and stays as it is. */
const SPREAD = 0.04;
/** A step is a jump if it is this many times as large as both of its neighbours. */
const JUMP = 1.5;

/** Replaces the steps around each jump with colours of the same lightness, on a straight line in linear light. */
export function withoutBands(colors: PlainColorObject[], levels: number[], gamut: Gamut): PlainColorObject[] {
	const target = rgbGamut(gamut);
	const reach = Math.floor(SPREAD / Math.abs(levels[1] - levels[0]));
	const sizes = reach > 0 ? colors.slice(1).map((color, i) => ciede2000(colors[i], color)) : [];
	const linearOf = ({ space, coords }: PlainColorObject): Vector => convert(space, target.linear, coords);
	const result = [...colors];
	for (const [i, size] of sizes.entries()) {
		const [first, last] = [Math.max(i + 1 - reach, 0), Math.min(i + reach, colors.length - 1)];
		if (
			size > JUMP * Math.max(sizes[i - 1] ?? 0, sizes[i + 1] ?? 0) &&
			isNearFold({ linear: linearOf(colors[i]) })
		) {
			const at = (t: number): Vector => lerp(linearOf(result[first]), linearOf(result[last]), t);
			for (let j = first + 1; j < last; j++) {
				const isShort = (t: number): boolean =>
					(convert(target.linear, HelmGen, at(t))[0] - levels[j]) * (levels[1] - levels[0]) < 0;
				result[j] = { ...colors[j], coords: encode(target, at(bisect(0, 1, isShort))) };
			}
		}
	}
	return result;
}
