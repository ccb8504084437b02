/**
 * `colorjs-helmlab/design`: themes, scales, gradients, contrast and tokens. Importing it also registers the plugin.
 *
 * @module design
 */

import "../index.js";

export { gradient, type GradientOptions } from "./design/generate/gradient/gradient.js";
export {
	harmony,
	hueRing,
	lightnessRamp,
	type Harmony,
	type HueRingOptions,
	type RampOptions,
} from "./design/generate/ramps.js";
export { scale, type ScaleOptions } from "./design/generate/scale/scale.js";
export type { Level, Scale } from "./design/generate/scale/levels.js";
export { cusp, maxChroma } from "./design/color/vivid.js";
export { ensureContrast, type ContrastOptions } from "./design/contrast/ensureContrast.js";
export { adaptColor, adaptPair, type AdaptOptions } from "./design/generate/modes.js";
export { createMatcher, type Match, type MatcherOptions } from "./design/matcher/createMatcher.js";
export { quantize, type Quantized, type QuantizeOptions } from "./design/quantize/quantize.js";
export { TokenExporter } from "./tokens/TokenExporter.js";
export type { TokenTree } from "./tokens/tree.js";
export type { Gamut } from "../spaces/gamut/rgbGamut.js";
export { theme, type Theme } from "./theme/theme.js";
export type { ThemeOptions } from "./theme/options.js";
export type { ThemeCheck } from "./theme/checks.js";
export type { Role } from "./theme/roles.js";
export { check, type CheckOptions, type CheckResult, type ContentInput } from "./check/check.js";
export type { Skipped, SkipKind } from "./design/input/skipped.js";
export type { ErrorCode } from "../support/errors.js";
export type { Finding, Fix, PairSource } from "./check/finding.js";
