import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { oneOf } from "../../../support/options.js";
import { show } from "../../../support/show.js";
import { toPlainColor } from "../input/colors.js";
import { colorOf } from "./shade.js";
import { simulate, type Deficiency } from "./vision.js";

/**
 * A colour as a colour-blind reader sees it, by the model of Machado, Oliveira and Fernandes (2009) at full severity. The
 * result is in sRGB, and keeps the opacity.
 *
 * @param vision `"protan"` lacks the red cones, and `"deutan"` the green. `"tritan"` is a strong tritanomaly: the blue cones
 * are there, but shifted. The model has no form for sight without them.
 *
 * @example
 * ```js
 * import { simulateVision } from "colorjs-helmlab/design";
 *
 * simulateVision("red", "deutan").toString({ format: "hex" }); // → #a39000
 * ```
 */
export function simulateVision(color: ColorTypes, vision: "protan" | "deutan" | "tritan"): Color;
export function simulateVision(color: ColorTypes, vision: Deficiency, ...rest: unknown[]): Color {
	if (rest[0] !== undefined) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(
				`simulateVision takes no severity or options, since it always simulates full severity: got ${show(rest[0])}`,
			),
		);
	}
	return colorOf(
		simulate(toPlainColor(color, "color"), oneOf(vision, "vision", ["protan", "deutan", "tritan"] as const)),
	);
}
