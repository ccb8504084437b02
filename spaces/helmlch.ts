import type { ColorSpace } from "colorjs.io/fn";
import { Helmlab } from "./helmlab.js";
import { createPolarSpace } from "./polar/create.js";

/** The polar form of `helmlab`. */
export const HelmLCh: ColorSpace = createPolarSpace(Helmlab, {
	id: "helmlch",
	name: "HelmLCh",
});
