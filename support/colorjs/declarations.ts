/* eslint-disable @typescript-eslint/no-namespace -- only a namespace can add static members to a class */
import type { ColorTypes, SpaceAccessor } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";

// Color.js declares these two as default exports, which cannot take new static members. TypeScript follows a
// named re-export to the declaration behind it, so this module gives them names and then augments itself.
export type { default as Color } from "colorjs.io";
export type { deltaEMethods } from "colorjs.io/fn";

declare module "./declarations.js" {
	interface Color {
		helmlab_metric: SpaceAccessor;
		helmlab_metric_neutral: SpaceAccessor;
		helmlab: SpaceAccessor;
		helmlch: SpaceAccessor;
		helmgen: SpaceAccessor;
		helmgenlch: SpaceAccessor;
		helmlab_broad: SpaceAccessor;
		deltaEHelmlab(sample: ColorTypes, options?: { strict?: boolean | undefined }): number;
		deltaEHelmlabBroad(sample: ColorTypes, options?: { touching?: boolean | undefined }): number;
		/** A new colour, brought into an RGB gamut by lowering its `helmgenlch` chroma. The default is sRGB. */
		gamutMap(gamut?: string | ColorSpace): Color;
	}

	namespace Color {
		function deltaEHelmlab(
			color: ColorTypes,
			sample: ColorTypes,
			options?: { strict?: boolean | undefined },
		): number;
		function deltaEHelmlabBroad(
			color: ColorTypes,
			sample: ColorTypes,
			options?: { touching?: boolean | undefined },
		): number;
		function gamutMap(color: ColorTypes, gamut?: string | ColorSpace): Color;
	}

	// Color.js derives the method names of `deltaE`, `toGamut` and `steps` from this object's keys.
	namespace deltaEMethods {
		// Color.js 0.7 declares `deltaEHelmlab` here itself.
		const deltaEHelmlabBroad: typeof Color.deltaEHelmlabBroad;
		/** Not a function: this key only makes `"helmlab"` a method name. */
		const deltaEhelmlab: never;
		/** Not a function: this key only makes `"helmlabBroad"` a method name. */
		const deltaEhelmlabBroad: never;
	}
}
