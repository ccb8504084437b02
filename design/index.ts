/**
 * `colorjs-helmlab/design`: themes, scales, gradients, contrast and tokens. Importing it also registers the plugin.
 *
 * @module design
 */

import "../index.js";

export { gradient, type GradientOptions } from "./generate/gradient/gradient.js";
export {
	harmony,
	hueRing,
	lightnessRamp,
	type Harmony,
	type HueRingOptions,
	type RampOptions,
} from "./generate/ramps.js";
export { scale, type ScaleOptions } from "./generate/scale/scale.js";
export type { Level, Scale } from "./generate/scale/levels.js";
export { cusp, maxChroma } from "./color/vivid.js";
export { ensureContrast, type ContrastOptions } from "./contrast/ensureContrast.js";
export { adaptColor, adaptPair, type AdaptOptions } from "./generate/modes.js";
export { createMatcher, type Match, type MatcherOptions } from "./matcher/createMatcher.js";
export { quantize, type Quantized, type QuantizeOptions } from "./quantize/quantize.js";
export { TokenExporter } from "./tokens/TokenExporter.js";
export type { TokenTree } from "./tokens/tree.js";
export type { Gamut } from "../spaces/gamut/rgbGamut.js";
export { theme, type Theme } from "./theme/theme.js";
export type { ThemeOptions } from "./theme/options.js";
export type { ThemeCheck } from "./theme/checks.js";
export type { Role } from "./theme/roles.js";
export { check, type CheckOptions, type CheckResult, type ContentInput } from "./check/check.js";
export type { Skipped, SkipKind } from "./input/skipped.js";
export type { ErrorCode } from "../support/errors.js";
export type { Finding, Fix, PairSource } from "./check/finding.js";
