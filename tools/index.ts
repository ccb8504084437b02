/**
 * `colorjs-helmlab/design`: themes, scales, gradients, contrast and tokens. Importing it also registers the plugin.
 *
 * @module design
 */

import "../index.js";

export {
	adaptColor,
	adaptPair,
	categorical,
	chartPalette,
	createMatcher,
	ensureContrast,
	gradient,
	harmony,
	hueRing,
	lightnessRamp,
	quantize,
	radixScale,
	scale,
	simulateVision,
	type AdaptOptions,
	type CategoricalOptions,
	type ChartPaletteOptions,
	type ContrastOptions,
	type GradientOptions,
	type Harmony,
	type HueRingOptions,
	type Level,
	type Match,
	type MatcherOptions,
	type Quantized,
	type QuantizeOptions,
	type RadixScale,
	type RadixScaleOptions,
	type RampOptions,
	type Scale,
	type ScaleOptions,
	type SkipKind,
	type Skipped,
} from "./design/index.js";
export { TokenExporter, type TokenTree } from "./tokens/index.js";
export { cusp, maxChroma } from "../index.js";
export type { Gamut, GamutOption } from "../spaces/gamut/rgbGamut.js";
export { theme, type Role, type Theme, type ThemeCheck, type ThemeOptions } from "./theme/index.js";
export {
	check,
	type CheckOptions,
	type CheckResult,
	type ContentInput,
	type Finding,
	type Fix,
	type PairSource,
} from "./check/index.js";
export type { ErrorCode } from "../support/errors.js";
