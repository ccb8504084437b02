import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { readBroad } from "../../checkpoints/readBroad.js";
import type { BroadCheckpoint } from "../../checkpoints/types.js";
import { defineSpace, labCoords, type SpaceIdentity } from "../../support/colorjs/define.js";
import { broadTransform } from "./transform.js";

/** The space of a checkpoint that is known to be valid, as a shipped one is. A bundle then needs no validation. */
export function broadSpace(checkpoint: BroadCheckpoint, identity: SpaceIdentity): ColorSpace {
	return defineSpace(identity, XYZ_D65, labCoords(1, 0.5), broadTransform(checkpoint, XYZ_D65.white));
}

/** Builds a space like `helmlab-broad` from a checkpoint. */
export function createBroadSpace(checkpoint: BroadCheckpoint, options: SpaceIdentity): ColorSpace {
	return broadSpace(readBroad(checkpoint), options);
}
