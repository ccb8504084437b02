import type { ColorSpace } from "colorjs.io/fn";
import { defineSpace, polarTransform, type SpaceIdentity } from "../../support/colorjs/define.js";
import { checkLab } from "../../support/colorjs/graph.js";
import { numberOption } from "../../support/math/finite.js";

export interface PolarSpaceOptions extends SpaceIdentity {
	/** The chroma that 100% stands for. Defaults to the top of the base's range for a. */
	maxChroma?: number | undefined;
}

/** Builds the lightness, chroma and hue form of a space with coordinates l, a and b. */
export function createPolarSpace(base: ColorSpace, options: PolarSpaceOptions): ColorSpace {
	const { l, a } = checkLab(base).coords;
	const maxChroma = numberOption(options?.maxChroma ?? a.refRange?.[1], "maxChroma", 0);

	return defineSpace(
		options,
		base,
		{
			l,
			c: { refRange: [0, maxChroma], name: "Chroma" },
			h: { refRange: [0, 360], type: "angle", name: "Hue" },
		},
		polarTransform(),
	);
}
