// The light "ui" curve against Tailwind 4's palette.

import Color from "colorjs.io";
import tailwind from "tailwindcss/colors";
import { fitShade, FITTED, MIDDLE, profile, shadeOf } from "../../../tools/design/index.js";
import type { Curve } from "./fit.js";

export const LIGHT_CURVE: Curve<typeof FITTED> = {
	families: Object.values(tailwind)
		.filter(family => typeof family === "object")
		.map(family => Object.values<string>(family).map(shade => new Color(shade))),
	shape: FITTED,
	start: [2.3, -0.9, 0, 3, 0, 0.1, 0.85, -0.35, 0.3, 0.85, 0.6, -0.15, 0.35, 0.5, 0.2, 22, 22, 10, 10],

	/** From each of a family's ten other shades to the curve's in sRGB, from its 500 in sRGB. */
	errorsOf: (family, numbers) =>
		profile(shadeOf(fitShade(shadeOf(family[MIDDLE]), "srgb")), numbers)
			.map((shade, i) => Color.deltaE2000(fitShade(shade, "srgb"), family[i]))
			.toSpliced(MIDDLE, 1),
};
