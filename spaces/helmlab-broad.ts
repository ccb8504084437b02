import type { ColorSpace } from "colorjs.io/fn";
import v1 from "../checkpoints/broad-v1.json" with { type: "json" };
import { broadSpace } from "./broad/create.js";

/** The space of the broad ΔE. It is this project's own, not the paper's. */
export const HelmlabBroad: ColorSpace = broadSpace(v1, {
	id: "helmlab-broad",
	name: "Helmlab Broad",
});
