import type { ColorSpace } from "colorjs.io/fn";
import v0_11_1 from "../checkpoints/gen-v0.11.1.json" with { type: "json" };
import { genSpace } from "./gen/create.js";

/** GenSpace v0.11.1, for gradients and palettes. */
export const HelmGen: ColorSpace = genSpace(v0_11_1, {
	id: "helmgen",
	name: "HelmGen",
});
