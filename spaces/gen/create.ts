import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { readGen } from "../../checkpoints/readGen.js";
import type { GenCheckpoint } from "../../checkpoints/types.js";
import { defineSpace, labCoords, type SpaceIdentity } from "../../support/colorjs/define.js";
import { genTransform } from "./transform.js";

/** The checkpoint that each GenSpace was built from. */
export const checkpointOf = new WeakMap<ColorSpace, GenCheckpoint>();

/** The space of a checkpoint that is known to be valid, as a shipped one is. A bundle then needs no validation. */
export function genSpace(checkpoint: GenCheckpoint, identity: SpaceIdentity): ColorSpace {
	const space = defineSpace(identity, XYZ_D65, labCoords(1, 0.6), genTransform(checkpoint));
	checkpointOf.set(space, checkpoint);
	return space;
}

/** Builds a GenSpace from a checkpoint. */
export function createGenSpace(checkpoint: GenCheckpoint, options: SpaceIdentity): ColorSpace {
	return genSpace(readGen(checkpoint), options);
}
