// The dark "ui" curve against the dark scales of Radix Colors (MIT).

import * as radix from "@radix-ui/colors";
import Color, { type PlainColorObject } from "colorjs.io";
import { deltaE2000, Lab, to } from "colorjs.io/fn";
import { clamp } from "../../../support/math/clamp.js";
import { dot, lerp, type Vector } from "../../../support/math/matrix.js";
import { DARK_FITTED, DARK_PAGE, darkScale } from "../../../tools/design/index.js";
import type { Curve } from "./fit.js";

/** The index of step 9, the solid colour that a family is named for. */
const SOLID = 8;

/** CIEDE2000 from a colour to the line through a scale's levels. On each stretch, it takes the point that is nearest in Lab. */
function distanceToPath(color: Color, path: Vector[]): number {
	const lab = color.to("lab").coords as Vector;
	const distances = path.slice(1).map((end, i) => {
		const along = end.map((x, axis) => x - path[i][axis]);
		const offset = lab.map((x, axis) => x - path[i][axis]);
		const share = dot(offset, along) / dot(along, along);
		const inLab = (coords: Vector): PlainColorObject => ({ space: Lab, coords, alpha: 1 });
		return deltaE2000(inLab(lab), inLab(lerp(path[i], end, clamp(share, 0, 1))));
	});
	return Math.min(...distances);
}

export const DARK_CURVE: Curve<typeof DARK_FITTED> = {
	families: Object.entries(radix)
		.filter(([name]) => name.endsWith("Dark"))
		.map(([, family]) => Object.values(family as Record<string, string>).map(step => new Color(step))),
	shape: DARK_FITTED,
	start: [0.1, 0.15, 0.5, 0.7, 0, 0.4, 0, -10, 10, -10, 20],

	/** From each of a family's twelve steps to the scale that its step 9 gives. */
	errorsOf(family, numbers) {
		const settings = { page: new Color(DARK_PAGE), gamut: "srgb", isUI: true, taper: 0, numbers } as const;
		const path = darkScale(family[SOLID], settings).map(color => to(color, Lab).coords as Vector);
		return family.map(step => distanceToPath(step, path));
	},
};
