import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { oneOf } from "../../../support/options.js";
import { toPlainColor } from "../input/colors.js";
import { colorOf } from "./shade.js";
import { simulate } from "./vision.js";

/**
 * A colour as a colour-blind reader sees it, by the model of Machado, Oliveira and Fernandes (2009) at full severity. The
 * result is in sRGB, and keeps the opacity.
 *
 * @param vision `"protan"` lacks the red cones, `"deutan"` the green, and `"tritan"` the blue.
 *
 * @example
 * ```js
 * import { simulateVision } from "colorjs-helmlab/design";
 *
 * simulateVision("red", "deutan").toString({ format: "hex" }); // → #a39000
 * ```
 */
export function simulateVision(color: ColorTypes, vision: "protan" | "deutan" | "tritan"): Color {
	return colorOf(
		simulate(toPlainColor(color, "color"), oneOf(vision, "vision", ["protan", "deutan", "tritan"] as const)),
	);
}
