import "../index.js";

export { gradient, type GradientOptions } from "./gradient.js";
export {
	harmony,
	hueRing,
	lightnessRamp,
	type Harmony,
	type HueRingOptions,
	type RampOptions,
} from "./palettes.js";
export { scale, type Level, type Scale, type ScaleOptions } from "./scale.js";
export { ensureContrast, type ContrastOptions } from "./contrast.js";
export { adaptColor, adaptPair, type AdaptOptions } from "./modes.js";
export { createMatcher, type Match, type MatcherOptions } from "./matcher/createMatcher.js";
export { TokenExporter } from "./tokens/TokenExporter.js";
export type { TokenTree } from "./tokens/tree.js";
export type { Gamut } from "./input.js";
