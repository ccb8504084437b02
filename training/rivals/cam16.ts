// Color.js has CAM16 under any viewing conditions, but only in a module that its entry points leave out.
import { environment, toCam16 } from "colorjs.io/src/spaces/cam16.js";
import type { Vector } from "../../support/math/matrix.js";

/** From XYZ to CAM16's lightness J, colourfulness M and hue h, for an average surround and a background of 20. */
export function cam16(
	white: Vector,
	adaptingLuminance: number,
	isFullyAdapted: boolean,
): (xyz: Vector) => Vector {
	const conditions = environment(white, adaptingLuminance, 20, "average", isFullyAdapted);
	return xyz => {
		const { J, M, h } = toCam16(xyz, conditions);
		return [J, M, h];
	};
}
