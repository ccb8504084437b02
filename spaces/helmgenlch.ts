import type { ColorSpace } from "colorjs.io/fn";
import { HelmGen } from "./helmgen.js";
import { createPolarSpace } from "./polar/create.js";

/** The polar form of `helmgen`. */
export const HelmGenLCh: ColorSpace = createPolarSpace(HelmGen, {
	id: "helmgenlch",
	name: "HelmGenLCh",
	maxChroma: 0.65,
});
