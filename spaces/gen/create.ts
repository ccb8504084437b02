import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { readGen } from "../../checkpoints/readGen.js";
import type { GenCheckpoint } from "../../checkpoints/types.js";
import { defineSpace, labCoords, type SpaceIdentity } from "../../support/colorjs/define.js";
import { genTransform } from "./transform.js";

/** Builds a GenSpace from a checkpoint. */
export function createGenSpace(checkpoint: GenCheckpoint, options: SpaceIdentity): ColorSpace {
	return defineSpace(options, XYZ_D65, labCoords(1, 0.6), genTransform(readGen(checkpoint)));
}
