import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { readBroad } from "../../checkpoints/readBroad.js";
import type { BroadCheckpoint } from "../../checkpoints/types.js";
import { defineSpace, labCoords, type SpaceIdentity } from "../../support/colorjs/define.js";
import { broadTransform } from "./transform.js";

/** Builds a space like `helmlab-broad` from a checkpoint. */
export function createBroadSpace(checkpoint: BroadCheckpoint, options: SpaceIdentity): ColorSpace {
	return defineSpace(
		options,
		XYZ_D65,
		labCoords(1, 0.5),
		broadTransform(readBroad(checkpoint), XYZ_D65.white),
	);
}
